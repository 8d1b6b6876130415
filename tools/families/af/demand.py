"""What a steady duty or a motion cycle asks of an AF, whatever its size."""

from dataclasses import dataclass
from typing import Literal

from tools.core.drive import Duty, read_drive
from tools.core.figure import Figure, largest
from tools.core.report import Curve, ask_for
from tools.core.request import (
    Arcminutes,
    Factor,
    Hours,
    Length,
    Load,
    Speed,
    Temperature,
    Torque,
)
from tools.core.worksheet import Worksheet
from tools.families.af.catalog import AF, BacklashClass, ShaftStyle, listed_ratio, stages_of
from tools.families.af.cycle import (
    Motion,
    cycles_per_hour,
    lacking_for_mean_torque,
    magnitude,
    read_cycle,
    read_torques,
)
from tools.families.af.inertia import Inertias
from tools.families.af.peak import Peak, read_peak
from tools.families.af.shaft_loads import PlacedForces, ShaftLoads, read_shaft_loads


class ServoDuty(Inertias, PlacedForces, Motion, Duty):
    """A steady duty or, with the times of its phases, a motion cycle."""

    max_input_speed_rpm: Speed | None = None
    motor_torque_nm: Torque | None = None
    motor_peak_torque_nm: Torque | None = None
    peak_torque_nm: Torque | None = None
    service_factor: Factor | None = None
    load: Load | None = None
    max_backlash_arcmin: Arcminutes | None = None
    backlash_class: Literal[BacklashClass, "FINEST"] | None = None
    output_shaft_style: ShaftStyle | None = None
    motor_shaft_mm: Length | None = None
    ambient_c: Temperature | None = None
    min_ambient_c: Temperature | None = None
    life_h: Hours | None = None
    explosive: bool | None = None
    lifting: bool | None = None

    @property
    def has_input_speed(self) -> bool:
        return bool(self.input_speed_rpm or (self.ratio and self.output_speed_rpm))

    @property
    def is_cycle(self) -> bool:
        """Ramp torques beside a running torque, with no times, are only peaks of a steady duty."""
        has_ramps = self.accel_torque_nm is not None or self.decel_torque_nm is not None
        return self.has_times or (has_ramps and self.output_torque_nm is None)


@dataclass(frozen=True)
class Demand:
    """`mean_speed` is a cycle's n2m; `running_speed` is a steady duty's input speed."""

    ratio: Figure
    torque: Figure
    peak: Peak | None
    output_speed: Figure | None
    mean_speed: Figure | None
    running_speed: Figure | None
    top_input_speed: Figure | None
    loads: ShaftLoads
    steps: tuple[Figure, ...]
    curves: tuple[Curve, ...] = ()


def read_demand(duty: ServoDuty, sheet: Worksheet) -> Demand:
    return _cyclic(duty, sheet) if duty.is_cycle else _steady(duty, sheet)


def _steady(duty: ServoDuty, sheet: Worksheet) -> Demand:
    load = sheet.given("output_torque_nm", "T2")
    if load is None and (constant := sheet.given("constant_torque_nm", "T2")):
        load = magnitude(constant)
    motor = None if load or duty.output_power_kw else sheet.given("motor_torque_nm", "Tm")
    limit = sheet.given("max_input_speed_rpm", "n1max")
    stand_in = None if duty.has_input_speed else limit
    drive = read_drive(sheet, speed_needed=False, input_speed=stand_in, torque=load or motor)
    ratio, torque = listed_ratio(drive.ratio, duty.exact_ratio), drive.torque
    if motor:
        efficiency = AF.value("efficiency", stages=stages_of(ratio.number))
        torque = (motor * ratio * efficiency / 100).named("output_torque_nm", "Nm", "T2")
        sheet.assumptions.append(AF.note("full_motor_torque", torque=motor))
    ramps = filter(None, map(sheet.given, ("accel_torque_nm", "decel_torque_nm")))
    peak = read_peak(sheet, ratio, cycles_per_hour(sheet, None), *map(magnitude, ramps))
    speed, design = drive.output_speed(ratio), _with_service_factor(sheet, torque)
    loads = read_shaft_loads(sheet, None, speed)
    return Demand(
        ratio=ratio,
        torque=design,
        peak=peak,
        output_speed=speed,
        mean_speed=None,
        running_speed=None if stand_in and not duty.output_speed_rpm else drive.input_speed,
        top_input_speed=_fastest(drive.input_speed, limit),
        loads=loads,
        steps=_steps(drive.ratio, drive.input_speed, speed, torque, design, peak=peak),
    )


def _cyclic(duty: ServoDuty, sheet: Worksheet) -> Demand:
    if missing := lacking_for_mean_torque(duty, sheet):
        has_speeds = duty.output_speed_rpm and (duty.input_speed_rpm or duty.max_input_speed_rpm)
        raise ask_for(*(() if has_speeds else sheet.lacking("ratio")), *missing)
    cycle, torques = read_cycle(sheet), read_torques(sheet)
    rate, mean = cycles_per_hour(sheet, cycle), cycle.mean_torque(torques)
    limit = sheet.given("max_input_speed_rpm", "n1max")
    stand_in = None if duty.has_input_speed else limit
    drive = read_drive(sheet, speed_needed=False, input_speed=stand_in, torque=mean)
    ratio = listed_ratio(drive.ratio, duty.exact_ratio)
    peak, design = read_peak(sheet, ratio, rate, *torques), _with_service_factor(sheet, mean)
    speed = drive.output_speed(ratio)
    mean_speed = cycle.mean_speed(speed) if speed else None
    loads = read_shaft_loads(sheet, cycle, mean_speed)
    timing = (cycle.duty_factor, rate, drive.ratio, drive.input_speed, speed, mean_speed)
    return Demand(
        ratio=ratio,
        torque=design,
        peak=peak,
        output_speed=speed,
        mean_speed=mean_speed,
        running_speed=None,
        top_input_speed=_fastest(drive.input_speed, limit),
        loads=loads,
        steps=_steps(*timing, mean, design, *loads.steps, peak=peak),
        curves=cycle.curves(torques, speed),
    )


def _with_service_factor(sheet: Worksheet, torque: Figure) -> Figure:
    """The catalog has no service factor of its own; a user's is honoured."""
    factor = sheet.given("service_factor", "fs")
    return (torque * factor).named("design_torque", "Nm") if factor else torque


def _fastest(*speeds: Figure | None) -> Figure | None:
    given = [speed for speed in speeds if speed]
    return largest(*given) if given else None


def _steps(*figures: Figure | None, peak: Peak | None) -> tuple[Figure, ...]:
    """Each figure once, in order."""
    steps = {id(figure): figure for figure in figures if figure}
    return (*steps.values(), *((peak.factor, peak.torque) if peak else ()))
