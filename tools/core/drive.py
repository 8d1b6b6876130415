"""Ratio, speeds and torque from whichever of them the user gave."""

from collections.abc import Sequence
from dataclasses import dataclass

from tools.core.figure import Figure
from tools.core.note import note
from tools.core.report import Missing, Refusal, ask_for
from tools.core.request import Name, Power, Ratio, Request, Speed, Torque
from tools.core.worksheet import Worksheet

NM_RPM_PER_KW = 9550
RATIO_TOLERANCE = 0.10
_SAME_RATIO = 0.005  # speeds are rounded when people quote them


class Duty(Request):
    """What every fixed-ratio gearbox is sized on. With `size`, that size is checked."""

    size: Name | None = None
    ratio: Ratio | None = None
    exact_ratio: bool = False
    input_speed_rpm: Speed | None = None
    output_speed_rpm: Speed | None = None
    output_torque_nm: Torque | None = None
    output_power_kw: Power | None = None
    motor_power_kw: Power | None = None


@dataclass(frozen=True)
class Drive:
    """The wanted ratio and the load. `input_speed` is None only where the procedure allowed it."""

    ratio: Figure
    input_speed: Figure | None
    torque: Figure

    def output_speed(self, ratio: Figure) -> Figure | None:
        """The real output speed with a listed ratio."""
        if self.input_speed is None:
            return None
        return (self.input_speed / ratio).named("output_speed_rpm", "rpm", "n2")


def read_drive(
    sheet: Worksheet,
    *,
    also: Sequence[Missing] = (),
    speed_needed: bool = True,
    input_speed: Figure | None = None,
    torque: Figure | None = None,
) -> Drive:
    """Complete the drive, or ask at once for what it lacks and for `also`.

    `input_speed` and `torque` are values that the procedure has found by its own means.
    """
    ratio, fast, slow = _speeds(sheet, input_speed)
    torque = torque or sheet.given("output_torque_nm", "M2")
    power = None if torque else _power(sheet)
    missing = {
        "ratio": ratio is None,
        "input_speed_rpm": fast is None and (speed_needed or power is not None) and slow is None,
        "output_torque_nm": torque is None and power is None,
    }
    asked = [Missing(slot=slot) for slot, absent in missing.items() if absent]
    if ratio is None and fast is None and slow is not None:
        asked[0] = Missing(slot="input_speed_rpm")
    if asked or also:
        raise ask_for(*asked, *also)
    assert ratio is not None
    if torque is None:
        assert power is not None and slow is not None
        torque = (power * NM_RPM_PER_KW / slow).named("output_torque_nm", "Nm", "M2")
    return Drive(ratio, fast, torque)


def nearest_ratio(listed: Sequence[Figure], wanted: Figure, exact: bool) -> Figure | None:
    """The listed ratio closest to the wanted one, if it is close enough."""
    aim = wanted.number
    deviations = [abs(ratio.number / aim - 1) for ratio in listed]
    allowed = _SAME_RATIO if exact else RATIO_TOLERANCE + 1e-9
    if not deviations or (least := min(deviations)) > allowed:
        return None
    return listed[deviations.index(least)].model_copy(update={"symbol": "i"})


def _speeds(
    sheet: Worksheet, input_speed: Figure | None
) -> tuple[Figure | None, Figure | None, Figure | None]:
    ratio = sheet.given("ratio", "i")
    fast = input_speed or sheet.given("input_speed_rpm", "n1")
    slow = sheet.given("output_speed_rpm", "n2")
    if fast and slow:
        implied = (fast / slow).named("wanted_ratio", "", "i")
        if ratio and abs(implied.number / ratio.number - 1) > RATIO_TOLERANCE:
            conflict = note("speeds_conflict", fast=fast, slow=slow, implied=implied, ratio=ratio)
            raise Refusal("needs_input", conflict, missing=(Missing(slot="ratio"),))
        return ratio or implied, fast, slow
    if ratio and fast:
        return ratio, fast, (fast / ratio).named("output_speed_rpm", "rpm", "n2")
    if ratio and slow:
        return ratio, (slow * ratio).named("input_speed_rpm", "rpm", "n1"), slow
    return ratio, fast, slow


def _power(sheet: Worksheet) -> Figure | None:
    if power := sheet.given("output_power_kw", "P2"):
        return power
    if power := sheet.given("motor_power_kw", "P1"):
        sheet.assumptions.append(note("full_motor_power", power=power))
    return power


def output_speed_if_known(sheet: Worksheet, symbol: str = "n2") -> Figure | None:
    """The output speed, where the user gave it or the motor's speed and the ratio."""
    if speed := sheet.given("output_speed_rpm", symbol):
        return speed
    if sheet.lacking("input_speed_rpm", "ratio"):
        return None
    speed = sheet.needed("input_speed_rpm", "n1") / sheet.needed("ratio", "i")
    return speed.named("output_speed_rpm", "rpm", symbol)
