"""Radial and axial load on the output shaft.

The catalog rates them at one speed and at mid-shaft; its graphs for anything else are lost. There
a load can be shown to be too high, but never to be safe.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from tools.core.check import Check
from tools.core.drive import output_speed_if_known
from tools.core.figure import Figure, cube_root
from tools.core.note import Note, label, note
from tools.core.report import Missing, Report, ask_for
from tools.core.request import Factor, Length, Name
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.af.catalog import AF
from tools.families.af.cycle import Cycle, Motion, ShaftForces, read_cycle, shaft_force

_RATED_AT = AF.value("load_rating_speed")
_OFF_CENTRE = AF.source("Output shaft loads", 301, 308)
_AXIAL = AF.source("Output shaft loads", 296, 297)


class PlacedForces(ShaftForces):
    """`load_position_mm` counts from the shaft's shoulder. Kb comes from the maker's graph."""

    load_position_mm: Length | None = None
    load_position_factor: Factor | None = None


class ShaftLoadQuestion(PlacedForces, Motion):
    size: Name | None = None


@dataclass(frozen=True)
class ShaftLoads:
    radial: Figure | None
    axial: Figure | None
    speed: Figure | None
    position: Figure | None
    position_factor: Figure | None

    @property
    def steps(self) -> tuple[Figure, ...]:
        return tuple(force for force in (self.radial, self.axial) if force)

    def checks(self, size: str) -> tuple[Check, Check]:
        return self._radial_check(size), self._axial_check(size)

    def is_only_doubt(self, size: str, checks: Sequence[Check]) -> bool:
        """Whether all that fails is an axial load which the catalog's table would allow."""
        failed = [check.name for check in checks if check.outcome == "failed"]
        return failed == ["axial_load_n"] and self._axial_in_doubt(size)

    def axial_doubt(self, size: str, instead: Note) -> Note:
        assert self.axial is not None
        limit, tabled = self._axial_limit(size), AF.value("axial_load", size=size)
        return AF.note(
            "axial_doubt", size=size, load=self.axial, limit=limit, tabled=tabled, instead=instead
        )

    def doubts(self, size: str) -> tuple[Note, ...]:
        """The loads that the user gave and that are neither confirmed nor ruled out."""
        if not self.steps:
            return ()
        open_checks = [c for c in self.checks(size) if c.outcome == "not_checked" and c.remark]
        return tuple(label(check.name) for check in open_checks)

    def limits(self, size: str) -> tuple[Figure, ...]:
        """The limit of each load that the user gave."""
        pairs = ((self.radial, self._radial_limit), (self.axial, self._axial_limit))
        return tuple(limit(size) for force, limit in pairs if force)

    def _radial_check(self, size: str) -> Check:
        if self.radial is None:
            return Check.not_checked("radial_load_n")
        check = Check.at_most("radial_load_n", self.radial, self._radial_limit(size))
        return self._if_rated(check, size)

    def _radial_limit(self, size: str) -> Figure:
        limit = AF.value("radial_load", size=size)
        if self.position_factor is None:
            return limit
        return (self.position_factor * limit).named("radial_load", "N", "F'2rB", _OFF_CENTRE)

    def _axial_check(self, size: str) -> Check:
        if self.axial is None:
            return Check.not_checked("axial_load_n")
        tabled = AF.value("axial_load", size=size)
        remark = AF.note("axial_between", tabled=tabled) if self._axial_in_doubt(size) else None
        check = Check.at_most("axial_load_n", self.axial, self._axial_limit(size), remark)
        return self._if_rated(check, size)

    def _axial_in_doubt(self, size: str) -> bool:
        """Whether the axial load lies between the catalog's two limits for it."""
        if self.axial is None:
            return False
        tabled = AF.value("axial_load", size=size)
        return self._axial_limit(size).number < self.axial.number <= tabled.number

    def _axial_limit(self, size: str) -> Figure:
        """F2aB = 0.2 · F2rB, which a Kb may lower but not raise."""
        limit = AF.value("axial_share") * AF.value("radial_load", size=size)
        if self.position_factor and self.position_factor.number < 1:
            limit = (limit * self.position_factor).model_copy(update={"erratum": "af.axial_kb"})
        return limit.named("axial_load", "N", "F2aB", _AXIAL)

    def _if_rated(self, check: Check, size: str) -> Check:
        """A pass stands only under the conditions that the limit is given for."""
        assert check.demand and check.limit
        if check.outcome == "failed" or check.demand.number == 0:
            return check
        limit, length = check.limit, AF.value("shaft_length", size=size)
        if self.position and not self.position_factor and self.position.number > length.number / 2:
            why = AF.note("load_off_centre", limit=limit, length=length, position=self.position)
        elif self.speed is None:
            why = AF.note("load_speed_unknown", limit=limit, rated_at=_RATED_AT)
        elif round(self.speed.number, 6) > _RATED_AT.number:
            estimate = (limit * cube_root(_RATED_AT / self.speed)).named("load_estimate", "N")
            key = "load_fast" if check.demand.number <= estimate.number else "load_fast_and_high"
            why = AF.note(key, limit=limit, rated_at=_RATED_AT, speed=self.speed, estimate=estimate)
        else:
            return check
        return Check.not_checked(check.name, why)


def read_shaft_loads(sheet: Worksheet, cycle: Cycle | None, speed: Figure | None) -> ShaftLoads:
    """`speed` is the output's, as a mean where there is a cycle."""
    radial, axial = shaft_force(sheet, cycle, "radial"), shaft_force(sheet, cycle, "axial")
    if radial is None and axial is None:
        return ShaftLoads(None, None, speed, None, None)
    position, factor = (
        sheet.given("load_position_mm", "X"),
        sheet.given("load_position_factor", "Kb"),
    )
    if radial and not (position or factor):
        sheet.assumptions.append(AF.note("load_at_mid_shaft", _RATED_AT.source))
    return ShaftLoads(radial, axial, speed, position, factor)


@tool("calculate", "af")
def af_shaft_load(question: ShaftLoadQuestion, sheet: Worksheet) -> Report:
    """Check radial and axial loads on an AF's output shaft, as cubic means over a cycle."""
    cycle = read_cycle(sheet) if question.has_times else None
    top = output_speed_if_known(sheet, "n2c")
    loads = read_shaft_loads(sheet, cycle, cycle.mean_speed(top) if cycle and top else top)
    if not loads.steps:
        raise ask_for(Missing(slot="radial_load_n"))
    strong_enough = (s for s in AF.sizes if all(c.outcome != "failed" for c in loads.checks(s)))
    smallest = next(strong_enough, None)
    size = AF.size(question.size) if question.size else smallest or AF.sizes[-1]
    checks = loads.checks(size)
    failed = [check for check in checks if check.outcome == "failed"]
    found = tuple(_in_words(check) for check in failed or checks if check.demand)
    instead = AF.note("loads_smallest", size=smallest) if smallest else note("no_size")
    verdict: bool | None = None
    if loads.is_only_doubt(size, checks):
        headline = loads.axial_doubt(size, instead)
    elif failed:
        headline, verdict = AF.note("loads_fail", size=size, found=found, instead=instead), False
    elif doubts := loads.doubts(size):
        headline = AF.note("loads_open", size=size, limits=loads.limits(size), doubts=doubts)
    else:
        key = "loads_pass" if question.size else "loads_selected"
        headline, verdict = AF.note(key, size=size, found=found), True
    return Report(
        status="no_match" if verdict is False and not question.size else "answered",
        headline=headline,
        verdict=verdict if question.size else None,
        steps=loads.steps,
        checks=checks,
    )


def _in_words(check: Check) -> Note:
    assert check.demand and check.limit
    return note("demand_and_limit", check=label(check.name), demand=check.demand, limit=check.limit)
