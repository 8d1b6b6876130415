"""Choosing a VF or W: Mn2 ≥ Mr2 · fs · ftp, then motor, loads and ATEX option."""

from dataclasses import dataclass
from itertools import takewhile
from typing import Literal

from tools.core.catalog import figure_of
from tools.core.check import Check
from tools.core.drive import NM_RPM_PER_KW, Drive, Duty, nearest_ratio, read_drive
from tools.core.figure import Figure, largest
from tools.core.note import Note, choice, label, note
from tools.core.report import Curve, Recommendation, Refusal, Report
from tools.core.request import Factor, Load
from tools.core.selection import Candidate, choose, ratio_not_offered
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.vfw.designation import Designation
from tools.families.vfw.loads import LoadFields, Loads, read_loads, worked_figures
from tools.families.vfw.motor import IEC_CHECKS, Motor, iec_checks
from tools.families.vfw.rating import Rating, input_speed_or_rated, warn_off_rated_speed
from tools.families.vfw.site import (
    Site,
    meaning,
    needed_option,
    refuse_outside_limits,
    refuse_speed,
)
from tools.families.vfw.units import (
    VFW,
    Frame,
    Input,
    atex_options,
    inputs,
    known,
    ratio_list,
    ratios,
)

_CLEARLY = 0.99  # a size at its very limit is left to the checks
_POWER_FORMULA = VFW.source("Selection procedure", 227)
_TORQUE_FORMULA = VFW.source("Selecting a gearbox", 259)


class WormDuty(Duty, Site, LoadFields):
    """A duty for a worm gearbox. The service factor has no default: its graph is lost."""

    service_factor: Factor | None = None
    load: Load | None = None
    worm_input: Input | None = None
    motor_frame: Frame | None = None
    motor_flange: Literal["B5", "B14"] | None = None
    explosive: bool | None = None
    lifting: bool | None = None


@dataclass(frozen=True)
class _Demand:
    """The duty, read once for all sizes. `torque` is None where only the motor sets it."""

    wanted_ratio: Figure
    input_speed: Figure
    torque: Figure | None
    service_factor: Figure
    temperature_factor: Figure
    motor: Motor
    loads: Loads
    option: str | None
    named_input: Input | None


@tool("select", "vfw")
def vfw_select(duty: WormDuty, sheet: Worksheet) -> Report:
    """Choose or check a Bonfiglioli VF/W ATEX worm gearbox, with IEC adapter or solid input shaft,
    by torque, motor power, peak torque, shaft loads and ATEX zone. Needs the service factor."""
    if duty.size:
        VFW.size(duty.size)
    if duty.lifting:
        sheet.warnings += [note("lifting_warning"), VFW.quote("lifting")]
    demand = _read(duty, sheet)
    nearest = (nearest_ratio(ratios(s), demand.wanted_ratio, duty.exact_ratio) for s in VFW.sizes)
    ratings = [
        Rating(size, ratio, demand.input_speed)
        for size, ratio in zip(VFW.sizes, nearest, strict=True)
        if ratio
    ]
    if not ratings:
        raise ratio_not_offered(VFW, demand.wanted_ratio, ratio_list(*VFW.sizes))
    ratings = [rating for rating in ratings if demand.named_input in (None, *inputs(rating.size))]
    if duty.size is None:
        ratings = _without_hopeless(ratings, demand)
    return choose(VFW, (_best_input(demand, rating) for rating in ratings), duty.size)


def _read(duty: WormDuty, sheet: Worksheet) -> _Demand:
    refuse_outside_limits(duty, sheet)
    option = needed_option(duty, sheet)
    drive = _drive(duty, sheet)
    assert drive.input_speed is not None
    warn_off_rated_speed(drive.input_speed, sheet)
    motor = Motor(
        sheet.given("motor_power_kw", "P1"), sheet.given("motor_frame"), duty.motor_flange
    )
    from_motor = duty.output_torque_nm is None and duty.output_power_kw is None
    if from_motor and motor.power:
        # The shared reading lets the whole power reach the output; a worm gear loses too much.
        sheet.assumptions.remove(note("full_motor_power", power=motor.power))
        sheet.assumptions.append(VFW.note("motor_sets_torque", power=motor.power))
    loads = read_loads(sheet)
    return _Demand(
        wanted_ratio=drive.ratio,
        input_speed=drive.input_speed,
        torque=None if from_motor else drive.torque,
        service_factor=_service_factor(sheet),
        temperature_factor=_temperature_factor(sheet),
        motor=motor,
        loads=loads,
        option=option,
        named_input="HS" if loads.on_input else duty.worm_input,
    )


def _drive(duty: WormDuty, sheet: Worksheet) -> Drive:
    if duty.input_speed_rpm is None and duty.ratio and duty.output_speed_rpm:
        speed = sheet.needed("output_speed_rpm", "n2") * sheet.needed("ratio", "i")
        speed = speed.named("input_speed_rpm", "rpm", "n1")
    else:
        speed = input_speed_or_rated(sheet)
    refuse_speed(speed)
    unknown_factor = sheet.lacking("service_factor")
    try:
        return read_drive(sheet, also=unknown_factor, input_speed=speed)
    except Refusal as question:
        if any(entry.slot == "service_factor" for entry in question.report.missing):
            why: tuple[Note, ...] = (VFW.quote("service_factor_graph"),)
            if duty.lifting:
                why += (note("lifting_warning"),)
            question.report = question.report.model_copy(update={"details": why})
        raise


def _service_factor(sheet: Worksheet) -> Figure:
    given = sheet.needed("service_factor", "fs")
    if given.number >= 1:
        return given
    floor = VFW.rule(1, "", "least_service_factor", "service_factor", "fs")
    source = VFW.source("Symbols and units", 90)
    sheet.assumptions.append(VFW.note("factor_raised", source, given=given, used=floor))
    return floor


def _temperature_factor(sheet: Worksheet) -> Figure:
    """ftp at the next listed temperature. The load type matters only above the first."""
    name = "worm_temperature_factor"
    coolest = VFW.axis(name, "ambient_c")[0]
    ambient = sheet.given_or("ambient_c", coolest.number, "vfw.no_derating", coolest.source)
    point = VFW.point_at_or_above(name, "ambient_c", ambient)
    if point == coolest.number:
        return VFW.value(name, ambient_c=point)
    return VFW.value(name, ambient_c=point, load=sheet.chosen_or("load", "heavy", "safe_side"))


def _without_hopeless(ratings: list[Rating], demand: _Demand) -> list[Rating]:
    """Of the sizes too weak even for the bare torque, only the largest is worth working through."""
    torque = demand.torque.number if demand.torque else 0
    weak = list(takewhile(lambda rating: rating.torque.number < torque * _CLEARLY, ratings))
    return ratings[max(len(weak) - 1, 0) :]


def _best_input(demand: _Demand, rating: Rating) -> Candidate:
    """With an IEC adapter, unless the choice is open and only that adapter's checks fail."""
    candidate = _candidate(demand, rating, demand.named_input or "IEC")
    is_open = demand.named_input is None and not any(vars(demand.motor).values())
    failed = {check.name for check in candidate.failures}
    if is_open and failed and failed <= IEC_CHECKS and "HS" in inputs(rating.size):
        return _candidate(demand, rating, "HS")
    return candidate


def _candidate(demand: _Demand, rating: Rating, kind: Input) -> Candidate:
    speed = (rating.input_speed / rating.ratio).named("output_speed_rpm", "rpm", "n2")
    torque, required = _torque_and_power(demand, rating, speed)
    design = torque * demand.service_factor * demand.temperature_factor
    design = design.named("design_torque", "Nm", "Mc2", _TORQUE_FORMULA)
    checks = [Check.at_most("design_torque", design, rating.torque)]
    details: tuple[Note, ...] = ()
    if demand.motor.power and demand.torque:
        checks.append(Check.at_most("worm_motor_enough", required, demand.motor.power))
    if kind == "IEC":
        motor_checks, details = iec_checks(rating, demand.motor, required, demand.service_factor)
        checks += motor_checks
    checks += demand.loads.checks(rating, torque)
    checks.append(_option_check(rating, kind, demand.option))
    if demand.option and checks[-1].outcome == "passed":
        details = (VFW.note("order_option", option=meaning(demand.option)), *details)
    unit = Recommendation(
        size=rating.size,
        family=VFW.key,
        ratio=rating.ratio,
        order_code=str(_code_so_far(demand, rating, kind)),
        output_speed=speed,
        efficiency=rating.efficiency,
        mass=_mass(rating.size, kind, demand.motor),
        checks=tuple(checks),
    )
    steps = (speed, torque, rating.efficiency, required, demand.temperature_factor)
    return Candidate(
        unit,
        steps=(*steps, *(f for f in worked_figures(checks) if f is not required)),
        details=details,
        assumptions=() if demand.named_input or demand.motor.frame else (_input_assumed(kind),),
        warnings=(VFW.quote("option_extent"),) if demand.option else (),
        curves=(_torque_by_ratio(rating, design),),
    )


def _torque_and_power(demand: _Demand, rating: Rating, speed: Figure) -> tuple[Figure, Figure]:
    """Mr2 and Pr1 = Mr2 · n2 / (9550 · ηd), from whichever of the two is known."""
    per_kw = NM_RPM_PER_KW * rating.efficiency / 100
    if demand.torque:
        required = demand.torque * speed / per_kw
        return demand.torque, required.named("worm_required_power", "kW", "Pr1", _POWER_FORMULA)
    assert demand.motor.power is not None
    torque = demand.motor.power * per_kw / speed
    return torque.named("output_torque_nm", "Nm", "M2", _POWER_FORMULA), demand.motor.power


def _option_check(rating: Rating, kind: Input, option: str | None) -> Check:
    offered = atex_options(rating.size, rating.ratio.number, kind)
    if not offered:
        why = VFW.note("option_unlabelled")
        return Check.holds("atex_option", False, why) if option else _unchecked(why)
    if option is None:
        return _unchecked(VFW.note("option_open", offered=tuple(offered.values())))
    if option in offered:
        return Check.holds("atex_option", True, VFW.note("plain", text=offered[option]))
    why = VFW.note("option_not_offered", wanted=option, offered=tuple(offered.values()))
    return Check.holds("atex_option", False, why)


def _unchecked(why: Note) -> Check:
    return Check.not_checked("atex_option", why)


def _input_assumed(kind: Input) -> Note:
    value, reason = choice("worm_input", kind), VFW.note("input_assumed")
    return note("assumed", slot=label("worm_input"), value=value, reason=reason)


def _code_so_far(demand: _Demand, rating: Rating, kind: Input) -> Designation:
    return Designation(
        size=rating.size,
        ratio=rating.ratio.number,
        worm_input=kind,
        motor_frame=demand.motor.frame.number if demand.motor.frame else None,
        motor_flange=demand.motor.flange,
        atex_option=demand.option,
    )


def _mass(size: str, kind: Input, motor: Motor) -> Figure | None:
    """Of the heaviest adapter that is still in question."""
    frame = motor.frame.number if motor.frame else None
    keys = known(size=size, worm_input=kind, motor_frame=frame, motor_flange=motor.flange)
    cells = VFW.cells("mass", **keys)
    return largest(*map(figure_of, cells)) if cells else None


def _torque_by_ratio(rating: Rating, design: Figure) -> Curve:
    speed = rating.input_speed.number
    derating = min(1, VFW.value("rated_input_speed").number / speed)
    points = tuple(
        (speed / ratio.number, figure_of(cell).number * derating)
        for ratio, cell in zip(
            ratios(rating.size), VFW.cells("rated_torque", size=rating.size), strict=True
        )
    )
    return Curve(
        name="rated_torque",
        x="output_speed_rpm",
        x_unit="rpm",
        y="rated_torque",
        y_unit="Nm",
        points=points[::-1],
        mark=(speed / rating.ratio.number, design.number),
    )
