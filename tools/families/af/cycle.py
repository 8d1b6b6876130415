"""A motion cycle: accelerate, run at constant speed, brake, pause."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

from pydantic import Field

from tools.core.drive import output_speed_if_known
from tools.core.figure import Figure, applied, cube_root, largest
from tools.core.report import Curve, Missing, Refusal, Report, ask_for
from tools.core.request import Force, PerHour, Ratio, Request, Seconds, Speed, Torque
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.af.catalog import AF

PhaseTime = Annotated[float, Field(ge=0.0001, le=1e6, description="s")]
PhaseTorque = Annotated[float, Field(ge=-1e7, le=1e7, description="Nm; the sign is ignored")]
Phases = tuple[Figure, Figure, Figure]
"""One value each for accelerating, constant speed and braking."""

SECONDS_PER_HOUR = 3600
TIMES = ("accel_time_s", "constant_time_s", "decel_time_s")
_DUTY_FACTOR = AF.source("Sizing", 250, 251)
_MEAN_SPEED = AF.source("Sizing", 272, 274)
_MEAN_TORQUE = AF.source("Sizing", 257)


class Timing(Request):
    """The phases of one cycle. The pause, or the whole cycle's time, completes it."""

    accel_time_s: PhaseTime | None = None
    constant_time_s: Seconds | None = None
    decel_time_s: PhaseTime | None = None
    pause_time_s: Seconds | None = None
    cycle_time_s: PhaseTime | None = None
    starts_per_hour: PerHour | None = None

    @property
    def has_times(self) -> bool:
        return any(getattr(self, slot) is not None for slot in TIMES)


class Motion(Timing):
    """A cycle with its output torques and its speed in the constant phase."""

    accel_torque_nm: PhaseTorque | None = None
    constant_torque_nm: PhaseTorque | None = None
    decel_torque_nm: PhaseTorque | None = None
    output_torque_nm: Torque | None = None
    output_speed_rpm: Speed | None = None
    input_speed_rpm: Speed | None = None
    ratio: Ratio | None = None


class ShaftForces(Request):
    """Loads on the output shaft. A ramp without a load of its own has the constant one."""

    radial_load_n: Force | None = None
    accel_radial_load_n: Force | None = None
    decel_radial_load_n: Force | None = None
    axial_load_n: Force | None = None
    accel_axial_load_n: Force | None = None
    decel_axial_load_n: Force | None = None


@dataclass(frozen=True)
class Cycle:
    """The times ta, tc and td, and the whole cycle's where it is known."""

    accel: Figure
    constant: Figure
    decel: Figure
    period: Figure | None

    @cached_property
    def working_time(self) -> Figure:
        return self.accel + self.constant + self.decel

    @property
    def duty_factor(self) -> Figure | None:
        """ED = (ta + tc + td) / tcycle · 100."""
        if self.period is None:
            return None
        share = self.working_time / self.period * 100
        return share.named("cycle_duty_factor", "%", "ED", _DUTY_FACTOR)

    def mean_speed(self, top: Figure) -> Figure:
        """n2m, the pause left out. Each ramp averages half the top speed."""
        mean = top * self._time_at_top_speed / self.working_time
        return mean.named("mean_output_speed", "rpm", "n2m", _MEAN_SPEED)

    def cubic_mean(self, values: Phases) -> Figure:
        """∛(Σ n·t·x³ / Σ n·t). The top speed cancels, and leaves the ramps half their weight."""
        accel, constant, decel = (applied("", x.number, x) ** 3 for x in values)  # (5 Nm)³
        cubes = self.accel / 2 * accel + self.constant * constant + self.decel / 2 * decel
        mean = cube_root(cubes / self._time_at_top_speed)
        return mean.model_copy(update={"erratum": "af.cube_root"})

    def mean_torque(self, torques: Phases) -> Figure:
        return self.cubic_mean(torques).named("mean_output_torque", "Nm", "T2m", _MEAN_TORQUE)

    def curves(self, torques: Phases, top: Figure | None) -> tuple[Curve, ...]:
        ends = (self.accel.number, (self.accel + self.constant).number, self.working_time.number)
        rest = ((self.period.number, 0.0),) if self.period else ()
        levels = tuple(
            (time, torque.number)
            for start, end, torque in zip((0.0, *ends[:2]), ends, torques, strict=True)
            for time in (start, end)
        )
        curves = [_over_time("output_torque_nm", "Nm", (*levels, (ends[2], 0.0), *rest))]
        if top:
            ramps = zip((0.0, *ends), (0.0, top.number, top.number, 0.0), strict=True)
            curves.append(_over_time("output_speed_rpm", "rpm", (*ramps, *rest)))
        return tuple(curves)

    @cached_property
    def _time_at_top_speed(self) -> Figure:
        return self.accel / 2 + self.constant + self.decel / 2


def read_cycle(sheet: Worksheet) -> Cycle:
    sheet.require(*TIMES)
    accel, constant, decel = map(sheet.needed, TIMES, ("ta", "tc", "td"))
    working = (accel + constant + decel).named("cycle_working_time", "s", "twork", _DUTY_FACTOR)
    period = sheet.given("cycle_time_s", "tcycle")
    if period is None and (pause := sheet.given("pause_time_s", "tp")):
        period = (accel + constant + decel + pause).named("cycle_time_s", "s", "tcycle")
    if period is None and (rate := sheet.given("starts_per_hour")) and rate.number > 0:
        period = (SECONDS_PER_HOUR / rate).named("cycle_time_s", "s", "tcycle")
    if period and round(working.number / period.number, 9) > 1:
        raise Refusal("invalid", AF.note("cycle_too_short", working=working, period=period))
    return Cycle(accel, constant, decel, period)


def cycles_per_hour(sheet: Worksheet, cycle: Cycle | None) -> Figure | None:
    """The user's figure, else what the cycle's time gives."""
    rate = sheet.given("starts_per_hour")
    if rate is None and cycle and cycle.period:
        return (SECONDS_PER_HOUR / cycle.period).named("starts_per_hour", "/h")
    return rate


def lacking_for_mean_torque(motion: Motion, sheet: Worksheet) -> list[Missing]:
    has_constant = motion.output_torque_nm is not None or motion.constant_time_s == 0
    constant = () if has_constant else ("constant_torque_nm",)
    return sheet.lacking(*TIMES, "accel_torque_nm", *constant, "decel_torque_nm")


def read_torques(sheet: Worksheet) -> Phases:
    """T2a, T2c and T2d as magnitudes: braking wears the teeth as driving does."""
    accel, decel = sheet.needed("accel_torque_nm", "T2a"), sheet.needed("decel_torque_nm", "T2d")
    constant = sheet.given("constant_torque_nm", "T2c") or sheet.given("output_torque_nm", "T2c")
    constant = constant or AF.rule(0, "Nm", "no_constant_phase", "constant_torque_nm", "T2c")
    return magnitude(accel), magnitude(constant), magnitude(decel)


def magnitude(torque: Figure) -> Figure:
    if torque.number >= 0:
        return torque
    return applied("abs", -torque.number, torque).named(torque.name, torque.unit, torque.symbol)


def shaft_force(sheet: Worksheet, cycle: Cycle | None, direction: str) -> Figure | None:
    """The radial or axial load to check: F2rm or F2am over a cycle, else the largest given."""
    slot, symbol = f"{direction}_load_n", f"F2{direction[0]}"
    constant = sheet.given(slot, symbol)
    accel = sheet.given(f"accel_{slot}", f"{symbol}a")
    decel = sheet.given(f"decel_{slot}", f"{symbol}d")
    if cycle is None or constant is None or not (accel or decel):
        given = [force for force in (constant, accel, decel) if force]
        return largest(*given) if given else None
    mean = cycle.cubic_mean((accel or constant, constant, decel or constant))
    return mean.named(f"mean_{direction}_load", "N", f"{symbol}m", AF.source("Sizing", 276, 278))


@tool("calculate", "af")
def af_duty_factor(timing: Timing, sheet: Worksheet) -> Report:
    """The duty factor ED of a motion cycle, and its cycles per hour."""
    unending = not (timing.cycle_time_s or timing.starts_per_hour)
    sheet.require(*TIMES, *(("pause_time_s",) if unending else ()))
    cycle = read_cycle(sheet)
    share, rate = cycle.duty_factor, cycles_per_hour(sheet, cycle)
    assert cycle.period and share and rate
    headline = AF.note("duty_factor", share=share, period=cycle.period, rate=rate)
    return Report(headline=headline, steps=(cycle.period, share, rate))


@tool("calculate", "af")
def af_mean_torque(motion: Motion, sheet: Worksheet) -> Report:
    """The cubic-mean output torque T2m of a motion cycle, with its mean speed and duty factor."""
    if missing := lacking_for_mean_torque(motion, sheet):
        raise ask_for(*missing)
    cycle, torques, top = (
        read_cycle(sheet),
        read_torques(sheet),
        output_speed_if_known(sheet, "n2c"),
    )
    mean = cycle.mean_torque(torques)
    others = tuple(filter(None, (top and cycle.mean_speed(top), cycle.duty_factor)))
    return Report(
        headline=AF.note("mean_torque", torque=mean),
        steps=(mean, *others),
        curves=cycle.curves(torques, top),
    )


@tool("calculate", "af")
def af_mean_speed(motion: Motion, sheet: Worksheet) -> Report:
    """The mean output speed n2m of a motion cycle."""
    top = output_speed_if_known(sheet, "n2c")
    sheet.require(*TIMES, *(() if top else ("output_speed_rpm",)))
    assert top is not None
    mean = read_cycle(sheet).mean_speed(top)
    return Report(headline=AF.note("mean_speed", speed=mean), steps=(top, mean))


def _over_time(name: str, unit: str, points: tuple[tuple[float, float], ...]) -> Curve:
    return Curve(
        name="motion_cycle", x="time_in_cycle", x_unit="s", y=name, y_unit=unit, points=points
    )
