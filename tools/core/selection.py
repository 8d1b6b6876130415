"""The smallest size that passes, or the verdict on a size that the user names."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from corpus.tables import Value
from tools.core.catalog import Catalog
from tools.core.check import Check
from tools.core.figure import Figure
from tools.core.note import Note, label, note
from tools.core.report import Curve, Recommendation, Refusal, Report


@dataclass(frozen=True)
class Candidate:
    """One size, worked through. Its first check is the one that the answer leads with."""

    unit: Recommendation
    steps: tuple[Figure, ...] = ()
    details: tuple[Note, ...] = ()
    assumptions: tuple[Note, ...] = ()
    warnings: tuple[Note, ...] = ()
    curves: tuple[Curve, ...] = ()
    facts: dict[str, Value] = field(default_factory=dict)

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.unit.checks if check.outcome == "failed")


def choose(catalog: Catalog, candidates: Iterable[Candidate], named: str | None) -> Report:
    """Judge candidates, given smallest first. A generator is read no further than needed."""
    if named is not None:
        return _verdict(catalog, list(candidates), catalog.size(named))
    smaller = None
    for candidate in candidates:
        if not candidate.failures:
            headline = note("selected", unit=_unit(candidate), lead=_lead(candidate))
            why = () if smaller is None else (_fails("smaller_fails", smaller),)
            return _report(candidate, headline, candidate.unit, *why)
        smaller = candidate
    family = catalog.family.profile.name
    if smaller is None:
        raise Refusal("no_match", note("nothing_offered", family=family), catalog.refer_to_maker())
    headline = note("nothing_fits", family=family, largest=_fails("size_fails", smaller))
    return Report(
        status="no_match",
        headline=headline,
        details=(catalog.refer_to_maker(),),
        steps=smaller.steps,
        checks=smaller.unit.checks,
    )


def ratio_not_offered(catalog: Catalog, wanted: Figure, listed: Iterable[Figure]) -> Refusal:
    family = catalog.family.profile.name
    why = note("ratio_not_offered", family=family, wanted=wanted, listed=tuple(listed))
    return Refusal("no_match", why)


def _verdict(catalog: Catalog, candidates: list[Candidate], size: str) -> Report:
    own = [candidate for candidate in candidates if candidate.unit.size == size]
    passing = [candidate for candidate in candidates if not candidate.failures]
    if adequate := next((candidate for candidate in own if not candidate.failures), None):
        headline = note("size_passes", unit=_unit(adequate), lead=_lead(adequate))
        spare = () if passing[0] is adequate else (note("smaller_passes", unit=_unit(passing[0])),)
        return _report(adequate, headline, adequate.unit, *spare, verdict=True)
    best = passing[0] if passing else None
    instead = note("take_instead", unit=_unit(best), lead=_lead(best)) if best else note("no_size")
    if not own:
        headline = note("size_not_offered", size=size, instead=instead)
        return Report(headline=headline, verdict=False, recommendation=best.unit if best else None)
    headline = note("size_too_small", why=_fails("size_fails", own[-1]), instead=instead)
    return _report(own[-1], headline, best.unit if best else None, verdict=False)


def _report(
    shown: Candidate,
    headline: Note,
    unit: Recommendation | None,
    *details: Note,
    verdict: bool | None = None,
) -> Report:
    facts: dict[str, Value] = {**shown.facts, "size": shown.unit.size}
    if shown.unit.ratio:
        facts["ratio"] = shown.unit.ratio.number
    return Report(
        headline=headline,
        verdict=verdict,
        recommendation=unit,
        details=(*details, *shown.details),
        steps=shown.steps,
        checks=shown.unit.checks,
        assumptions=shown.assumptions,
        warnings=shown.warnings,
        curves=shown.curves,
        facts=facts,
    )


def _unit(candidate: Candidate) -> Note:
    unit = candidate.unit
    if unit.ratio and unit.output_speed:
        return note("unit_at_speed", size=unit.size, ratio=unit.ratio, speed=unit.output_speed)
    if unit.ratio:
        return note("unit_at_ratio", size=unit.size, ratio=unit.ratio)
    return note("unit", size=unit.size)


def _lead(candidate: Candidate) -> Note:
    return _in_words(candidate.unit.checks[0])


def _fails(key: str, candidate: Candidate) -> Note:
    reasons = tuple(_in_words(check) for check in candidate.failures)
    return note(key, size=candidate.unit.size, reasons=reasons)


def _in_words(check: Check) -> Note:
    name = label(check.name)
    if check.demand and check.limit:
        return note("demand_and_limit", check=name, demand=check.demand, limit=check.limit)
    return note("check_remark", check=name, remark=check.remark or note("no_value_given"))
