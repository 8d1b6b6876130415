"""Sizing by the catalog's procedure: design torque, heat, shaft loads, motor."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Literal

from tools.core.check import Check
from tools.core.drive import NM_RPM_PER_KW, nearest_ratio, read_drive
from tools.core.figure import Figure
from tools.core.note import Note, note
from tools.core.report import Curve, Recommendation, Refusal, Report
from tools.core.request import Arcminutes, Factor, Force, Mass
from tools.core.selection import Candidate, choose, ratio_not_offered
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.bg.catalog import BG, below_table, listed, takes_flange
from tools.families.bg.code import Frame, Option, Order, spell
from tools.families.bg.factors import Factors, Service, design_torque, read_factors
from tools.families.bg.thermal import (
    Climate,
    ThermalDuty,
    input_power,
    load_power,
    lowest_efficiency,
    read_climate,
)

_SHAFT_LOADS = {
    "radial_load_n": ("radial_load", "output"),
    "axial_load_n": ("axial_load", "output"),
    "input_radial_load_n": ("radial_load", "input"),
    "input_axial_load_n": ("axial_load", "input"),
}


class BevelDuty(Service, ThermalDuty):
    """A duty for a BG gearbox. The catalog's reference conditions stand in for what is left out."""

    service_factor: Factor | None = None
    driver: Literal["electric", "multi_cylinder", "single_cylinder", "engine"] | None = None
    cooling: Literal["natural", "forced", "secondary", "enclosed"] | None = None
    radial_load_n: Force | None = None
    axial_load_n: Force | None = None
    input_radial_load_n: Force | None = None
    input_axial_load_n: Force | None = None
    max_backlash_arcmin: Arcminutes | None = None
    max_mass_kg: Mass | None = None
    motor_frame: Frame | None = None
    motor_flange: Option | None = None
    explosive: bool | None = None
    lifting: bool | None = None


@dataclass(frozen=True)
class _Demand:
    """What the duty asks of any size."""

    ratio: Figure
    input_speed: Figure
    output_speed: Figure
    table_speed: float
    torque: Figure
    design_torque: Figure
    running_power: Figure
    design_power: Figure | None
    """None where the motor's power is all that is known of the load."""
    climate: Climate
    steps: tuple[Figure, ...]


@tool("select", "bg")
def bg_select(duty: BevelDuty, sheet: Worksheet) -> Report:
    """Choose or check a Servomech BG bevel gearbox by torque, thermal power and shaft loads."""
    named = BG.size(duty.size) if duty.size else None
    if duty.explosive:
        raise Refusal("no_match", BG.quote("no_atex"))
    demand = _read_demand(duty, sheet)
    if duty.driver not in (None, "electric"):
        sheet.warnings.append(BG.quote("other_drives"))
    if duty.lifting:
        sheet.warnings.append(note("lifting_warning"))
    too_hot: list[str] = []

    def candidates() -> Iterator[Candidate]:
        for size in BG.sizes:
            candidate = _candidate(size, demand, duty, sheet)
            if [check.name for check in candidate.failures] == ["thermal_power"]:
                too_hot.append(size)
            yield candidate

    report = choose(BG, candidates(), named)
    coolable = [size for size in too_hot if named in (None, size)]
    if not coolable:
        return report
    alternative = BG.note(
        "cooling_would_do", BG.source("Thermal power", 220, 222), size=coolable[0]
    )
    return report.model_copy(update={"details": (*report.details, alternative)})


def _read_demand(duty: BevelDuty, sheet: Worksheet) -> _Demand:
    drive = read_drive(sheet)
    ratio = _offered_ratio(drive.ratio, duty, sheet)
    input_speed, output_speed = drive.input_speed, drive.output_speed(ratio)
    assert input_speed is not None and output_speed is not None
    table_speed = _table_speed(input_speed, sheet)
    torque, motor = drive.torque, None
    if duty.output_torque_nm is None and duty.output_power_kw is None:
        motor = sheet.needed("motor_power_kw", "P1")
        torque = _full_motor_torque(motor, output_speed)
    factors = read_factors(duty, sheet, torque)
    design = design_torque(torque, _governing_factor(factors, sheet))
    running = motor or input_power("bevel_running_power", "Pe", torque, output_speed)
    design_power = None if motor else input_power("bevel_design_power", "P1", design, output_speed)
    climate = read_climate(sheet)
    powers = (load_power(torque, output_speed), design_power, running) if design_power else ()
    steps = (input_speed, output_speed, torque, *factors.steps, design, *powers)
    return _Demand(
        ratio=ratio,
        input_speed=input_speed,
        output_speed=output_speed,
        table_speed=table_speed,
        torque=torque,
        design_torque=design,
        running_power=running,
        design_power=design_power,
        climate=climate,
        steps=(*steps, climate.ambient, climate.intermittence),
    )


def _offered_ratio(wanted: Figure, duty: BevelDuty, sheet: Worksheet) -> Figure:
    ratios = listed("ratios")
    ratio = nearest_ratio(ratios, wanted, duty.exact_ratio)
    if ratio is None:
        raise ratio_not_offered(BG, wanted, ratios)
    if abs(ratio.number - wanted.number) > 1e-6:
        sheet.assumptions.append(BG.note("other_ratio", wanted=wanted, ratio=ratio))
    return ratio


def _table_speed(speed: Figure, sheet: Worksheet) -> float:
    """Rated torque falls with speed, so the next faster row is on the safe side."""
    point = BG.point_at_or_above("rated_torque", "input_speed_rpm", speed)
    if too_slow := below_table("rated_torque", "input_speed_rpm", speed):
        sheet.warnings += too_slow
    elif point != speed.number:
        row = next(p for p in BG.axis("rated_torque", "input_speed_rpm") if p.number == point)
        uncited = row.model_copy(update={"source": None})
        sheet.assumptions.append(BG.note("next_speed", point=uncited, speed=speed))
    return point


def _governing_factor(factors: Factors, sheet: Worksheet) -> Figure:
    """A service factor of the user's own may raise the catalog's, never lower it."""
    own, product = sheet.given("service_factor", "fs"), factors.product
    if own is None:
        return product
    if own.number < product.number - 1e-9:
        sheet.warnings.append(BG.note("own_factor_lower", given=own, factor=factors.combined))
        return product
    return own


def _full_motor_torque(power: Figure, output_speed: Figure) -> Figure:
    return (power * NM_RPM_PER_KW / output_speed).named("output_torque_nm", "Nm", "M2")


def _candidate(size: str, demand: _Demand, duty: BevelDuty, sheet: Worksheet) -> Candidate:
    ratio = demand.ratio.number
    rating = BG.value("rated_torque", size=size, ratio=ratio, input_speed_rpm=demand.table_speed)
    checks = (
        *_torque_checks(demand, rating),
        _thermal_check(size, demand, duty),
        *(_shaft_check(size, slot, demand, sheet) for slot in _SHAFT_LOADS),
        *_wishes(size, duty, sheet),
    )
    unit = Recommendation(
        size=size,
        family=BG.key,
        ratio=demand.ratio,
        order_code=spell(Order(size=size, ratio=ratio)),
        output_speed=demand.output_speed,
        efficiency=(lowest_efficiency() * 100).named("efficiency", "%"),
        mass=BG.value("mass", size=size),
        backlash=BG.value("backlash"),
        checks=checks,
    )
    curve = _rating_curve(size, ratio).model_copy(
        update={"mark": (demand.input_speed.number, demand.design_torque.number)}
    )
    return Candidate(
        unit,
        steps=(*demand.steps, demand.climate.limit(size)),
        details=(_motor(size, demand),),
        warnings=tuple(_motor_warnings(demand, rating, sheet)),
        curves=(curve,),
    )


def _torque_checks(demand: _Demand, rating: Figure) -> Iterator[Check]:
    """Short hours and a short life give a factor below one; the real torque must still fit."""
    yield Check.at_most("design_torque", demand.design_torque, rating)
    if demand.torque.number > demand.design_torque.number:
        yield Check.at_most("output_torque_nm", demand.torque, rating)


def _thermal_check(size: str, demand: _Demand, duty: BevelDuty) -> Check:
    check = demand.climate.check(size, demand.running_power)
    if check.outcome == "passed" or duty.cooling != "forced":
        return check
    cooled = BG.note("cooled", power=demand.running_power, limit=demand.climate.limit(size))
    return Check.not_checked(check.name, cooled)


def _shaft_check(size: str, slot: str, demand: _Demand, sheet: Worksheet) -> Check:
    """The limits hold at one speed. At another, a load above them fails but none passes."""
    load = sheet.given(slot)
    if load is None:
        return Check.not_checked(slot)
    name, side = _SHAFT_LOADS[slot]
    limit, speed = BG.value(name, size=size, side=side), BG.value("shaft_load_speed")
    check = Check.at_most(slot, load, limit)
    if check.outcome == "failed" or speed.number == demand.input_speed.number or not load.number:
        return check
    return Check.not_checked(slot, BG.note("load_off_speed", load=load, limit=limit, speed=speed))


def _wishes(size: str, duty: BevelDuty, sheet: Worksheet) -> Iterator[Check]:
    """Checks that are made only where the user asks for something."""
    if allowed := sheet.given("max_backlash_arcmin"):
        check = Check.at_most("backlash", BG.value("backlash"), allowed)
        if check.outcome == "failed":
            reduced = BG.value("reduced_backlash", span_end="high")
            check = Check.at_most("backlash", reduced, allowed, BG.note("reduced_backlash"))
        yield check
    if allowed := sheet.given("max_mass_kg"):
        yield Check.at_most("mass", BG.value("mass", size=size), allowed)
    if frame := sheet.given("motor_frame"):
        fits = takes_flange(size, frame.number, duty.motor_flange)
        yield Check.holds("motor_flange", fits, _flanges(size))


def _motor(size: str, demand: _Demand) -> Note:
    if demand.design_power is None:
        return BG.note("motor_given", flanges=_flanges(size))
    running, design = demand.running_power, demand.design_power
    if design.number <= running.number:
        return BG.note("motor_plain", running=running, flanges=_flanges(size))
    return BG.note("motor", running=running, design=design, flanges=_flanges(size))


def _motor_warnings(demand: _Demand, rating: Figure, sheet: Worksheet) -> Iterator[Note]:
    """Where both load and motor are known, the load sizes the gearbox and the motor is compared."""
    motor = sheet.given("motor_power_kw")
    if motor is None or demand.design_power is None:
        return
    if motor.number < demand.running_power.number:
        yield BG.note("motor_too_weak", motor=motor, running=demand.running_power)
    torque = _full_motor_torque(motor, demand.output_speed)
    if torque.number > rating.number:
        yield BG.note("motor_too_strong", motor=motor, torque=torque, rating=rating)


@cache
def _flanges(size: str) -> Note:
    return BG.note("flanges", size=size, flanges=listed("motor_sizes", size=size))


@cache
def _rating_curve(size: str, ratio: float) -> Curve:
    speeds = [point.number for point in BG.axis("rated_torque", "input_speed_rpm")]
    torques = [BG.value("rated_torque", size=size, ratio=ratio, input_speed_rpm=n) for n in speeds]
    return Curve(
        name="rated_torque",
        x="input_speed_rpm",
        x_unit="rpm",
        y="output_torque_nm",
        y_unit="Nm",
        points=tuple(zip(speeds, (torque.number for torque in torques), strict=True)),
    )
