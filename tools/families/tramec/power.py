"""Torque, speed and the input power P' that follows from them."""

from tools.core.drive import NM_RPM_PER_KW, RATIO_TOLERANCE
from tools.core.figure import Figure
from tools.core.note import note
from tools.core.report import Missing, Refusal, Report, ask_for
from tools.core.request import Percent, Power, Ratio, Request, Speed, Torque
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.tramec.site import TRAMEC

_POWER = TRAMEC.source("Selection", 127, 129)
_RATIO = TRAMEC.source("Selection", 137, 139)


class Output(Request):
    """What the machine takes from the gearbox, and the gearbox's efficiency."""

    output_torque_nm: Torque | None = None
    output_power_kw: Power | None = None
    input_speed_rpm: Speed | None = None
    output_speed_rpm: Speed | None = None
    ratio: Ratio | None = None
    efficiency_percent: Percent | None = None


@tool("calculate", "tramec")
def tramec_input_power(request: Output, sheet: Worksheet) -> Report:
    """The input power and ratio that a torque and speed call for, by Tramec's formulas."""
    fast, slow, ratio = read_speeds(sheet)
    power = input_power(sheet, slow)
    if power is None:
        if ratio and ratio.terms and not (request.output_torque_nm or request.output_power_kw):
            return Report(headline=TRAMEC.note("ratio", ratio=ratio), steps=(ratio,))
        missing = [] if request.output_power_kw else sheet.lacking("output_torque_nm")
        if slow is None and request.output_power_kw is None:
            missing.append(Missing(slot="output_speed_rpm"))
        because = () if request.efficiency_percent else (TRAMEC.note("no_efficiency"),)
        raise ask_for(*missing, *sheet.lacking("efficiency_percent"), because=because)
    return Report(
        headline=TRAMEC.note("input_power", power=power),
        steps=(*filter(None, (fast, slow, ratio)), power),
    )


def read_speeds(sheet: Worksheet) -> tuple[Figure | None, Figure | None, Figure | None]:
    """n1, n2 and i = n1/n2, as far as they follow from what the user gave."""
    fast, slow = sheet.given("input_speed_rpm", "n1"), sheet.given("output_speed_rpm", "n2")
    ratio = sheet.given("ratio", "i")
    if fast and slow:
        implied = (fast / slow).named("wanted_ratio", "", "i", _RATIO)
        if ratio and abs(implied.number / ratio.number - 1) > RATIO_TOLERANCE:
            conflict = note("speeds_conflict", fast=fast, slow=slow, implied=implied, ratio=ratio)
            raise Refusal("needs_input", conflict, missing=(Missing(slot="ratio"),))
        ratio = ratio or implied
    elif fast and ratio:
        slow = (fast / ratio).named("output_speed_rpm", "rpm", "n2", _RATIO)
    elif slow and ratio:
        fast = (slow * ratio).named("input_speed_rpm", "rpm", "n1", _RATIO)
    return fast, slow, ratio


def output_torque(sheet: Worksheet, slow: Figure | None) -> Figure | None:
    """T2', given or from the output power."""
    if torque := sheet.given("output_torque_nm", "T2'"):
        return torque
    if slow and (power := sheet.given("output_power_kw", "P2")):
        return (power * NM_RPM_PER_KW / slow).named("output_torque_nm", "Nm", "T2'")
    return None


def output_power(sheet: Worksheet, slow: Figure | None) -> Figure | None:
    if slow and (torque := sheet.given("output_torque_nm", "T2'")):
        return (torque * slow / NM_RPM_PER_KW).named("output_power_kw", "kW", "P2", _POWER)
    return sheet.given("output_power_kw", "P2")


def input_power(sheet: Worksheet, slow: Figure | None) -> Figure | None:
    """P' = T2' · n2 / (9550 · η). The text gives no efficiency, so without the user's, None."""
    delivered = output_power(sheet, slow)
    efficiency = sheet.given("efficiency_percent", "η") if delivered else None
    if delivered is None or efficiency is None:
        return None
    spelt_out = delivered.named("") if delivered.terms else delivered
    return (spelt_out / (efficiency / 100)).named("absorbed_input_power", "kW", "P'", _POWER)
