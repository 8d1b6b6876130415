"""Choosing a UDL. The catalog gives data but no procedure, so the rules here are ours.

Torque is rated only at the two ends of the range, and a straight line between them would promise
more power than the motor has. So the torque at top speed is taken to hold at every speed, and the
higher one only at the lowest speed itself.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

from pydantic import Field

from tools.core.check import Check
from tools.core.drive import NM_RPM_PER_KW, Duty
from tools.core.figure import Figure
from tools.core.note import Note, label, note
from tools.core.report import Missing, Recommendation, Refusal, Report, ask_for
from tools.core.request import Factor, Speed, Temperature
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.udl.catalog import UDL, VARIATORS, Variator, is_power
from tools.families.udl.order_code import code_so_far

Altitude = Annotated[float, Field(ge=-1e4, le=1e5, description="m")]
_FOUR_POLE_SPEEDS = (UDL.rule(1300, "rpm", "four_poles"), UDL.rule(1500, "rpm", "four_poles"))


class VariatorDuty(Duty):
    """A range of output speeds, and the torque needed throughout it."""

    min_output_speed_rpm: Speed | None = None
    max_output_speed_rpm: Speed | None = None
    service_factor: Factor | None = None
    ambient_c: Temperature | None = None
    min_ambient_c: Temperature | None = None
    altitude_m: Altitude | None = None
    explosive: bool | None = None
    lifting: bool | None = None


@dataclass(frozen=True)
class _Trial:
    """One variator against the duty. `torque` is None where only the motor was given."""

    unit: Variator
    slowest: Figure
    fastest: Figure
    torque: Figure | None

    @property
    def limit(self) -> Figure:
        only_slowest = self.fastest.number <= self.unit.lowest_speed.number
        return self.unit.torque_at_lowest if only_slowest else self.unit.torque_at_top

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        unit = self.unit
        reach = UDL.note("goes_down_to", wanted=self.slowest, limit=unit.lowest_speed)
        return (
            Check.at_most(self.torque.name, self.torque, self.limit)
            if self.torque
            else Check.not_checked("output_torque_nm"),
            Check.at_most("max_output_speed_rpm", self.fastest, unit.top_speed),
            Check.holds(
                "min_output_speed_rpm", self.slowest.number >= unit.lowest_speed.number, reach
            ),
        )

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if check.outcome == "failed")

    @property
    def undecided(self) -> bool:
        """The torque lies between the two ratings, below top speed and within the motor's power."""
        if self.torque is None or self.failures != self.checks[:1]:
            return False
        power = self.torque.number * self.fastest.number / NM_RPM_PER_KW
        return (
            self.torque.number <= self.unit.torque_at_lowest.number
            and self.fastest.number < self.unit.top_speed.number
            and power < self.unit.power.number
        )

    @property
    def name(self) -> Note:
        return UDL.note("unit", size=self.unit.size, power=self.unit.power)

    @property
    def ratings(self) -> Note:
        unit = self.unit
        return UDL.note(
            "ratings",
            high=unit.torque_at_lowest,
            slow=unit.lowest_speed,
            low=unit.torque_at_top,
            fast=unit.top_speed,
        )

    @property
    def reasons(self) -> tuple[Note, ...]:
        return tuple(map(_in_words, self.failures))


@tool("select", "udl")
def udl_select(duty: VariatorDuty, sheet: Worksheet) -> Report:
    """Choose or check a Tramec UDL variator and its motor for a speed range and a torque."""
    named = UDL.size(duty.size) if duty.size else None
    _refuse_outside_limits(duty, sheet)
    slowest, fastest = _speed_range(duty, sheet)
    steps = _torque_steps(duty, sheet, slowest)
    trials = [_Trial(unit, slowest, fastest, steps[-1] if steps else None) for unit in VARIATORS]
    wanted = _wanted(trials, named, sheet.given("motor_power_kw"))
    if duty.lifting:
        sheet.warnings.append(note("lifting_warning"))
    sheet.warnings.append(UDL.quote("adjust_running"))
    if chosen := next((trial for trial in wanted if not trial.failures), None):
        report = _passing(chosen, trials, is_named=named is not None)
    else:
        best = next((trial for trial in trials if not trial.failures), None)
        report = _failing(wanted[-1], best, is_named=len(wanted) < len(trials))
    return report.model_copy(update={"steps": steps})


def _refuse_outside_limits(duty: VariatorDuty, sheet: Worksheet) -> None:
    if duty.explosive:
        raise Refusal("no_match", UDL.quote("atex"), UDL.refer_to_maker())
    lowest = UDL.value("operating_temperature", range_end="lowest")
    highest = UDL.value("operating_temperature", range_end="highest")
    for ambient in filter(None, map(sheet.given, ("min_ambient_c", "ambient_c"))):
        if not lowest.number <= ambient.number <= highest.number:
            why = UDL.note("temperature", ambient=ambient, lowest=lowest, highest=highest)
            raise Refusal("no_match", why, UDL.refer_to_maker())
    altitude, ceiling = sheet.given("altitude_m"), UDL.value("variator_altitude")
    if altitude and altitude.number > ceiling.number:
        why = UDL.note("altitude", altitude=altitude, limit=ceiling)
        raise Refusal("no_match", why, UDL.refer_to_maker())
    speed, (slow, fast) = sheet.given("input_speed_rpm"), _FOUR_POLE_SPEEDS
    if speed and not slow.number <= speed.number <= fast.number:
        poles = UDL.value("variator_poles")
        why = UDL.note("motor_speed", speed=speed, poles=poles, slow=slow, fast=fast)
        raise Refusal("no_match", why, UDL.refer_to_maker())


def _speed_range(duty: VariatorDuty, sheet: Worksheet) -> tuple[Figure, Figure]:
    """One speed will do, unless the duty reads like a fixed-ratio gearbox's."""
    slowest, fastest = sheet.given("min_output_speed_rpm"), sheet.given("max_output_speed_rpm")
    is_fixed_ratio = (duty.ratio or duty.input_speed_rpm) and not (duty.size or slowest or fastest)
    if not is_fixed_ratio and not (slowest and fastest):
        single = sheet.given("output_speed_rpm")
        slowest, fastest = slowest or single, fastest or single
    absent = {
        "min_output_speed_rpm": slowest is None,
        "max_output_speed_rpm": fastest is None,
        "output_torque_nm": not (
            duty.output_torque_nm or duty.output_power_kw or duty.motor_power_kw
        ),
    }
    if missing := [Missing(slot=slot) for slot, lacking in absent.items() if lacking]:
        raise ask_for(*missing)
    assert slowest and fastest
    if slowest.number > fastest.number:
        raise Refusal("invalid", UDL.note("range_reversed", slowest=slowest, fastest=fastest))
    if duty.size is None:
        _refuse_uncovered_range(slowest, fastest)
    return slowest, fastest


def _refuse_uncovered_range(slowest: Figure, fastest: Figure) -> None:
    if any(_covers(unit, slowest, fastest) for unit in VARIATORS):
        return
    ranges = {
        unit.size: UDL.note(
            "size_range", size=unit.size, slow=unit.lowest_speed, fast=unit.top_speed
        )
        for unit in VARIATORS
    }
    why = UDL.note(
        "range_not_covered", wanted=_range(slowest, fastest), ranges=tuple(ranges.values())
    )
    raise Refusal("no_match", why, UDL.refer_to_maker())


def _covers(unit: Variator, slowest: Figure, fastest: Figure) -> bool:
    return unit.lowest_speed.number <= slowest.number and fastest.number <= unit.top_speed.number


def _torque_steps(duty: VariatorDuty, sheet: Worksheet, slowest: Figure) -> tuple[Figure, ...]:
    """The steps to the torque that is checked, which comes last."""
    torque = sheet.given("output_torque_nm", "T2")
    if torque is None and (power := sheet.given("output_power_kw", "P2")):
        torque = (power * NM_RPM_PER_KW / slowest).named("output_torque_nm", "Nm", "T2")
        sheet.assumptions.append(UDL.note("power_at_slowest"))
    if torque is None:
        return ()
    factor = sheet.given_or("service_factor", 1.0, "udl.no_service_factor", symbol="FS")
    if duty.service_factor is None:
        return (torque,)
    return torque, (torque * factor).named("design_torque", "Nm")


def _wanted(trials: list[_Trial], size: str | None, power: Figure | None) -> list[_Trial]:
    """Those of the size and with the motor that the user names."""
    of_size = [trial for trial in trials if size in (None, trial.unit.size)]
    if power is None:
        return of_size
    if fitting := [trial for trial in of_size if is_power(power.number, trial.unit.power)]:
        return fitting
    powers = tuple(trial.unit.power for trial in of_size)
    raise Refusal("no_match", UDL.note("bad_power", size=size or "UDL", power=power, powers=powers))


def _passing(chosen: _Trial, trials: list[_Trial], is_named: bool) -> Report:
    weaker = trials[: trials.index(chosen)]
    details = [chosen.ratings]
    if spare := next((trial for trial in weaker if not trial.failures), None):
        details.append(note("smaller_passes", unit=spare.name))
    elif weaker:
        key = "weaker_undecided" if weaker[-1].undecided else "weaker_fails"
        details.append(UDL.note(key, unit=weaker[-1].name, reasons=weaker[-1].reasons))
    unit = _recommendation(chosen)
    details.append(UDL.note("code_so_far", code=unit.order_code or ""))
    lead = _in_words(chosen.checks[0]) if chosen.torque else UDL.note("gives", limit=chosen.limit)
    speeds = _range(chosen.slowest, chosen.fastest)
    return Report(
        headline=UDL.note(
            "passes" if is_named else "selected", unit=chosen.name, speeds=speeds, lead=lead
        ),
        verdict=True if is_named else None,
        recommendation=unit,
        details=tuple(details),
        checks=chosen.checks,
        warnings=(UDL.quote("torque_curve"),),
        facts={"size": chosen.unit.size, "motor_power_kw": chosen.unit.power.number},
    )


def _failing(strongest: _Trial, best: _Trial | None, is_named: bool) -> Report:
    """The strongest of the units in question fails, or cannot be shown to pass."""
    instead = UDL.note("take_instead", unit=best.name) if best else UDL.note("none_confirmed")
    unit = _recommendation(best) if best else None
    if strongest.undecided:
        assert strongest.torque is not None
        headline = UDL.note(
            "undecided",
            unit=strongest.name,
            torque=strongest.torque,
            speed=strongest.fastest,
            ratings=strongest.ratings,
            instead=instead,
        )
        details = (UDL.quote("torque_curve"), UDL.refer_to_maker())
        return Report(
            status="not_in_catalog", headline=headline, details=details, recommendation=unit
        )
    key = "fails" if is_named else "nothing_fits"
    return Report(
        status="answered" if is_named else "no_match",
        headline=UDL.note(key, unit=strongest.name, reasons=strongest.reasons, instead=instead),
        verdict=False if is_named else None,
        recommendation=unit,
        details=(strongest.ratings,),
        checks=strongest.checks,
    )


def _recommendation(trial: _Trial) -> Recommendation:
    return Recommendation(
        size=trial.unit.size,
        family=UDL.key,
        order_code=code_so_far(trial.unit),
        mass=UDL.value("mass", size=trial.unit.size),
        checks=trial.checks,
    )


def _range(slowest: Figure, fastest: Figure) -> Note | Figure:
    if slowest.number == fastest.number:
        return fastest
    return UDL.note("from_to", slowest=slowest, fastest=fastest)


def _in_words(check: Check) -> Note:
    if check.demand and check.limit:
        return note(
            "demand_and_limit", check=label(check.name), demand=check.demand, limit=check.limit
        )
    assert check.remark is not None
    return note("check_remark", check=label(check.name), remark=check.remark)
