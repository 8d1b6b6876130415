"""The selection across makers: candidates side by side, and the best of them in full."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal

from tools.across.contest import Entry, contest
from tools.across.family_tools import adopt, family_tools, fields_of_all, stated
from tools.across.ratings import distinct
from tools.core.drive import Duty
from tools.core.figure import Figure
from tools.core.note import Note, Part, choice, label, note
from tools.core.report import Grid, Missing, Recommendation, Refusal, Report, ask_for
from tools.core.request import Arcminutes, Mass
from tools.core.tool import tool
from tools.core.worksheet import Worksheet

Priority = Literal["mass", "efficiency", "backlash", "reserve"]

if TYPE_CHECKING:
    FamilyFields = Duty
else:
    FamilyFields = fields_of_all(family_tools("select").values(), but=("size",))

_COLUMNS = ("size", "ratio", "output_speed_rpm", "utilisation", "efficiency", "mass", "backlash")
_HEADER = tuple(map(label, _COLUMNS))


class AcrossRequest(FamilyFields):
    """The fields of every family's selection. Each family is given those that it has."""

    explosive: bool | None = None
    lifting: bool | None = None
    max_mass_kg: Mass | None = None
    max_backlash_arcmin: Arcminutes | None = None
    priority: Priority | None = None


@tool("select")
def select_across(request: AcrossRequest, sheet: Worksheet) -> Report:
    """Try one duty on every family that could serve it, and rank the units that pass."""
    entries = list(contest(stated(request), sheet))
    priority = request.priority or "mass"
    passing = [entry for entry in entries if entry.report.status == "answered"]
    others = [entry for entry in entries if entry.report.status != "answered"]
    lifting = (note("lifting_warning"),) if request.lifting else ()
    if not passing:
        report = _refusal(others).report
        unsaid = tuple(each for each in lifting if each not in report.details)
        return report.model_copy(update={"warnings": unsaid})
    passing.sort(key=lambda entry: (len(entry.unchecked), _demerit(_unit(entry), priority)))
    best = passing[0]
    report = adopt(best.report, best.used, sheet)
    return report.model_copy(
        update={
            "headline": _headline(passing, priority),
            "grids": (_side_by_side(passing), *report.grids) if passing[1:] else report.grids,
            "details": (*_caveats(passing, priority), *map(_why_not, others), *report.details),
            "warnings": distinct((*lifting, *report.warnings)),
            "facts": {**report.facts, "family": best.family},
        }
    )


def utilisation(unit: Recommendation) -> Figure | None:
    """Of the check that the unit's selection leads with, in per cent."""
    lead = unit.checks[0] if unit.checks else None
    if lead is None or lead.demand is None or lead.limit is None or lead.utilisation is None:
        return None
    return (lead.demand / lead.limit * 100).named("utilisation", "%")


def _unit(entry: Entry) -> Recommendation:
    assert entry.report.recommendation is not None
    return entry.report.recommendation


def _demerit(unit: Recommendation, priority: Priority) -> float:
    """Lower is better. A unit whose catalog doesn't give the figure comes last."""
    figure = utilisation(unit) if priority == "reserve" else getattr(unit, priority)
    if figure is None:
        return math.inf
    return float(-figure.number if priority == "efficiency" else figure.number)


def _headline(passing: Sequence[Entry], priority: Priority) -> Note:
    best = passing[0]
    answer = best.report.headline
    if answer.key != "selected":
        return answer
    key = f"best_{priority}"
    if len(passing) == 1:
        key = "best_alone"
    elif any(len(entry.unchecked) > len(best.unchecked) for entry in passing):
        key = "best_checked"
    elif any(_demerit(_unit(entry), priority) == math.inf for entry in passing):
        key = "best_of_several"
    return note(key, maker=best.profile.maker, **answer.args)


def _side_by_side(passing: Sequence[Entry]) -> Grid:
    def row(entry: Entry) -> tuple[Part | None, ...]:
        unit = _unit(entry)
        name = note("maker_and_size", maker=entry.profile.maker, size=unit.size)
        figures = (unit.efficiency, unit.mass, unit.backlash)
        return name, unit.ratio, unit.output_speed, utilisation(unit), *figures

    return Grid(header=_HEADER, rows=tuple(map(row, passing)))


def _caveats(passing: Sequence[Entry], priority: Priority) -> list[Note]:
    """What the table alone would hide."""
    notes = [
        note("loads_unchecked", size=_unit(entry).size, loads=tuple(map(label, entry.unchecked)))
        for entry in passing
        if entry.unchecked
    ]
    if passing[1:]:
        unranked = (_unit(e).size for e in passing if _demerit(_unit(e), priority) == math.inf)
        ranking = note("ranked_by", priority=choice("priority", priority))
        if sizes := tuple(unranked):
            ranking = note("ranked_without", ranking=ranking, sizes=sizes)
        notes.append(ranking)
    return notes


def _why_not(entry: Entry) -> Note:
    family, report = f"{entry.profile.maker} {entry.profile.name}", entry.report
    if report.headline.key == "ask_for":
        wanted = tuple(label(missing.slot) for missing in report.missing)
        return note("family_needs", family=family, slots=wanted)
    return note("family_out", family=family, why=report.headline)


def _refusal(entries: Sequence[Entry]) -> Refusal:
    """One question for all the families that might still serve; failing that, why none can."""
    asking = [entry.report for entry in entries if entry.report.status == "needs_input"]
    reasons = tuple(_why_not(entry) for entry in entries if entry.report.status != "needs_input")
    if not asking:
        invalid = next((e.report for e in entries if e.report.status == "invalid"), None)
        if invalid:
            return Refusal("invalid", invalid.headline, *invalid.details)
        return Refusal("no_match", note("no_family_fits"), *reasons)
    if plain := [r for r in asking if all(each.slot in Duty.model_fields for each in r.missing)]:
        asking = plain  # what only one maker's procedure needs can wait for the first answer
    missing: dict[str, Missing] = {}
    for each in (each for report in asking for each in report.missing):
        missing.setdefault(each.slot, each)
    if all(report.headline == asking[0].headline for report in asking):
        why = (*asking[0].details, *reasons)
        return Refusal("needs_input", asking[0].headline, *why, missing=tuple(missing.values()))
    because = [report.headline for report in asking if report.headline.key != "ask_for"]
    because += [detail for report in asking for detail in report.details]
    return ask_for(*missing.values(), because=(*distinct(because), *reasons))
