"""The torque and power for which a gearbox must be rated."""

from tools.core.check import Check
from tools.core.figure import Figure
from tools.core.note import Note, label
from tools.core.report import Missing, Refusal, Report, ask_for
from tools.core.request import Factor, Force, Power, Request, Torque
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.tramec.fields import Site
from tools.families.tramec.power import (
    Output,
    input_power,
    output_power,
    output_torque,
    read_speeds,
)
from tools.families.tramec.service_factor import ServiceDuty, service_factor, warn_of_lifting
from tools.families.tramec.site import TRAMEC, check_site

_TORQUE_RULE = TRAMEC.source("Service factor", 71, 75)
_POWER_RULE = TRAMEC.source("Selection", 159, 167)
_OTHER_SPEED = TRAMEC.source("Selection", 173, 181)


class RatingDuty(Site, ServiceDuty, Output):
    """A duty. With `gearbox_rating_nm`, T2M from Tramec's full catalog, that gearbox is checked."""

    motor_power_kw: Power | None = None
    service_factor: Factor | None = None
    gearbox_rating_nm: Torque | None = None
    peak_torque_nm: Torque | None = None
    radial_load_n: Force | None = None
    axial_load_n: Force | None = None
    explosive: bool | None = None


@tool("calculate", "tramec")
def tramec_required_rating(duty: RatingDuty, sheet: Worksheet) -> Report:
    """The rated torque and power that a Tramec gearbox needs for a duty. It names no size."""
    if duty.explosive:
        raise Refusal("not_in_catalog", TRAMEC.quote("atex"), TRAMEC.refer_to_maker())
    check_site(sheet)
    fast, slow, ratio = read_speeds(sheet)
    torque, power = output_torque(sheet, slow), input_power(sheet, slow)
    if power is None and (power := sheet.given("motor_power_kw", "P'")):
        sheet.assumptions.append(TRAMEC.note("motor_is_input", power=power))
    lacks_load = torque is None and (power is None or duty.gearbox_rating_nm is not None)
    wanted = "output_speed_rpm" if duty.output_power_kw else "output_torque_nm"
    factor_steps = _factor(duty, sheet, [Missing(slot=wanted)] if lacks_load else [])
    factor = factor_steps[-1]
    warn_of_lifting(duty, sheet)

    by_torque = torque and (torque * factor).named("needed_rating", "Nm", "T2M", _TORQUE_RULE)
    by_power = power and (power * factor).named("needed_power_rating", "kW", "P", _POWER_RULE)
    needs = tuple(
        TRAMEC.note("at_least", what=label(f.name), value=f) for f in (by_torque, by_power) if f
    )
    steps = (fast, slow, ratio, torque, *factor_steps, by_torque, power, by_power)
    report = Report(
        headline=TRAMEC.note("requirement", factor=factor, needs=needs),
        details=(*_power_advice(sheet, fast, slow, power), TRAMEC.quote("ratings")),
        steps=tuple(filter(None, steps)),
        checks=_open_checks(sheet),
    )
    if torque and by_torque and (rating := sheet.given("gearbox_rating_nm", "T2M")):
        return _judged(report, torque, by_torque, rating, factor)
    return report


def _factor(duty: RatingDuty, sheet: Worksheet, missing: list[Missing]) -> tuple[Figure, ...]:
    given = sheet.given("service_factor", "FS")
    if given is None:
        return service_factor(duty, sheet, missing)[0]
    if missing:
        raise ask_for(*missing)
    if duty.brake_motor or duty.load or duty.application or duty.driver not in (None, "electric"):
        sheet.assumptions.append(TRAMEC.note("own_factor", factor=given))
    return (given,)


def _power_advice(
    sheet: Worksheet, fast: Figure | None, slow: Figure | None, power: Figure | None
) -> tuple[Note, ...]:
    """What the power rating still lacks, or the speed at which it must be read."""
    if power is None:
        delivered = output_power(sheet, slow)
        return (TRAMEC.note("power_lacks_efficiency", power=delivered),) if delivered else ()
    rated_speed = TRAMEC.value("rated_input_speed")
    if fast and round(fast.number) == rated_speed.number:
        return ()
    return (TRAMEC.note("other_speed", _OTHER_SPEED, speed=rated_speed),)


def _open_checks(sheet: Worksheet) -> tuple[Check, ...]:
    """Loads that the user named and that only the missing chapters could judge."""
    checks = [
        Check.not_checked(slot, TRAMEC.quote(why))
        for slot, why in (
            ("peak_torque_nm", "overload"),
            ("radial_load_n", "shaft_loads"),
            ("axial_load_n", "shaft_loads"),
        )
        if sheet.given(slot)
    ]
    return (*checks, Check.not_checked("thermal_power", TRAMEC.note("needs_base_power")))


def _judged(
    report: Report, torque: Figure, needed: Figure, rating: Figure, factor: Figure
) -> Report:
    """The verdict on a gearbox whose rating the user has: FS' = T2M / T2' must reach FS."""
    check = Check.at_most("needed_rating", needed, rating)
    reached = (rating / torque).named("gearbox_own_factor", "", "FS'", _TORQUE_RULE)
    passed = check.outcome == "passed"
    key = "rating_enough" if passed else "rating_too_low"
    no_margin = passed and Check.at_most(check.name, rating, needed).outcome == "passed"
    changes = {
        "headline": TRAMEC.note(key, rating=rating, reached=reached, factor=factor, needed=needed),
        "verdict": passed,
        "details": report.details[:-1],
        "steps": (*report.steps, reached),
        "checks": (check, *report.checks),
        "warnings": (TRAMEC.quote("no_margin"),) if no_margin else (),
    }
    return report.model_copy(update=changes)


@tool("order_code", "tramec")
def tramec_order_code(request: Request, sheet: Worksheet) -> Report:
    """Says that the text holds no order code for Tramec's gearboxes."""
    return Report(status="not_in_catalog", headline=TRAMEC.quote("order_code"))
