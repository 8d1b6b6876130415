"""One duty tried on each family, and what stands in the way of those that don't answer it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from corpus.catalog import families, slots
from corpus.family import Profile
from tools.across.family_tools import delegate, family_tools
from tools.core.catalog import Catalog
from tools.core.check import Check
from tools.core.drive import nearest_ratio
from tools.core.figure import Figure
from tools.core.note import Note, label, note
from tools.core.report import Report
from tools.core.tool import Tool
from tools.core.worksheet import Worksheet

_LOAD_UNITS = ("Nm", "N")
_ATEX_SLOTS = {"zone", "temperature_class", "atex_atmosphere", "atex_option", "surface_limit_c"}
_LIMITS = {"max_mass_kg": "mass", "max_backlash_arcmin": "backlash"}


@dataclass(frozen=True)
class Entry:
    """A family's answer to the duty. `unchecked` are loads that its procedure passed over."""

    family: str
    report: Report
    used: frozenset[str] = frozenset()
    unchecked: tuple[str, ...] = ()

    @property
    def profile(self) -> Profile:
        return families()[self.family].profile


def contest(facts: Mapping[str, Any], sheet: Worksheet) -> Iterator[Entry]:
    """An entry for each family that sizes what these facts describe."""
    members = family_tools("select")
    special = {s for key in members if _own_slots(key) <= facts.keys() for s in _own_slots(key)}
    explosive = facts.get("explosive") or not _ATEX_SLOTS.isdisjoint(facts)
    for key, member in members.items():
        if not is_gearbox(key) and _own_slots(key).isdisjoint(facts):
            continue
        if explosive and not families()[key].profile.atex:
            yield _out(key, note("not_atex"))
        elif foreign := sorted(special - member.request.model_fields.keys()):
            yield _out(key, note("sizes_something_else", slots=tuple(map(label, foreign))))
        else:
            yield _tried(key, member, facts, sheet)


@cache
def _listed_ratios(family: str) -> tuple[Figure, ...]:
    return Catalog(family).axis("rated_torque", "ratio")


@cache
def is_gearbox(family: str) -> bool:
    """Whether it is rated by torque at fixed ratios, unlike a backstop or a variator."""
    return "rated_torque" in families()[family].properties and bool(_listed_ratios(family))


@cache
def _own_slots(family: str) -> frozenset[str]:
    """The torques and speeds that a family takes and no gearbox does, such as a torque to hold."""
    members = family_tools("select")
    common = {f for key in filter(is_gearbox, members) for f in members[key].request.model_fields}
    own = members[family].request.model_fields.keys() - common
    return frozenset(slot for slot in own if slots()[slot].unit in ("Nm", "rpm"))


def _out(family: str, why: Note) -> Entry:
    return Entry(family, Report(status="no_match", headline=why))


def _tried(family: str, member: Tool[Any], facts: Mapping[str, Any], sheet: Worksheet) -> Entry:
    if is_gearbox(family) and (why := _lacks_ratio(family, facts, sheet)):
        return _out(family, why)
    report, used = delegate(member, facts, sheet)
    unit = report.recommendation
    if report.status != "answered":
        return Entry(family, report)
    if unit is None:
        return _out(family, report.headline)

    added = []
    for slot, name in _LIMITS.items():
        if slot in facts and slot not in used:
            own, limit = getattr(unit, name), sheet.needed(slot)
            if own is None:
                return _out(family, note("limit_not_listed", size=unit.size, name=label(name)))
            added.append(Check.at_most(name, own, limit))
            if added[-1].outcome == "failed":
                over = note("demand_and_limit", check=label(name), demand=own, limit=limit)
                return _out(family, note("over_limit", size=unit.size, check=over))
    skipped = {check.name for check in unit.checks if check.outcome == "not_checked"}
    loads = [slot for slot in facts if slots()[slot].unit in _LOAD_UNITS and facts[slot]]
    unchecked = tuple(slot for slot in loads if slot not in used or slot in skipped)
    added += [Check.not_checked(s, note("not_in_procedure")) for s in unchecked if s not in skipped]
    if added:
        unit = unit.model_copy(update={"checks": (*unit.checks, *added)})
        changes = {"recommendation": unit, "checks": (*report.checks, *added)}
        report = report.model_copy(update=changes)
    return Entry(family, report, frozenset(used | _LIMITS.keys()), unchecked)


def _lacks_ratio(family: str, facts: Mapping[str, Any], sheet: Worksheet) -> Note | None:
    """Settled first, so that nobody is asked for more on behalf of a family that cannot serve."""
    exact = bool(facts.get("exact_ratio"))
    speeds = facts.get("input_speed_rpm"), facts.get("output_speed_rpm")
    number = facts.get("ratio") or (speeds[0] / speeds[1] if speeds[0] and speeds[1] else None)
    if number is None or _reaches(family, number, exact):
        return None
    # A sheet of our own: whether these numbers count as used is up to the family that is chosen.
    own = Worksheet(sheet.request, sheet.origins)
    wanted = own.given("ratio") or own.needed("input_speed_rpm") / own.needed("output_speed_rpm")
    return ratio_out_of_reach(family, wanted, exact)


@lru_cache(maxsize=2000)
def _reaches(family: str, ratio: float, exact: bool) -> bool:
    wanted = Figure(value=ratio, origin="user")
    return nearest_ratio(_listed_ratios(family), wanted, exact) is not None


def ratio_out_of_reach(family: str, wanted: Figure, exact: bool) -> Note | None:
    """Why no size of a gearbox family comes close to the wanted ratio, if none does."""
    listed = _listed_ratios(family)
    if _reaches(family, wanted.number, exact):
        return None
    if listed[0].number < wanted.number < listed[-1].number:
        below = [ratio for ratio in listed if ratio.number < wanted.number]
        return note("between_ratios", wanted=wanted, below=below[-1], above=listed[len(below)])
    return note("outside_ratios", wanted=wanted, lowest=listed[0], highest=listed[-1])
