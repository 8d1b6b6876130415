"""The units whose catalog ratings lie within the user's limits."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from corpus.catalog import families
from tools.across.contest import is_gearbox, ratio_out_of_reach
from tools.across.ratings import Line, Unit, distinct, listed_ratios, span
from tools.core.catalog import Catalog, figure_of, key_part
from tools.core.drive import nearest_ratio
from tools.core.figure import Figure, largest, smallest
from tools.core.note import Note, Part, label, note
from tools.core.report import Grid, Missing, Refusal, Report
from tools.core.request import Arcminutes, Force, Mass, Name, Ratio, Request, Speed, Torque
from tools.core.tool import tool
from tools.core.worksheet import Worksheet


class Limit(NamedTuple):
    """Of several versions of a unit, the best counts where it can be ordered, else the worst."""

    name: str
    at_most: bool = False
    can_be_ordered: bool = False


_LIMITS = {
    "output_torque_nm": Limit("rated_torque"),
    "max_mass_kg": Limit("mass", at_most=True),
    "max_backlash_arcmin": Limit("backlash", at_most=True, can_be_ordered=True),
    "radial_load_n": Limit("radial_load"),
    "axial_load_n": Limit("axial_load"),
    "input_speed_rpm": Limit("max_input_speed"),
}


class LimitsRequest(Request):
    """Torques, loads and the input speed are the least that a unit must be rated for."""

    family: Name | None = None
    ratio: Ratio | None = None
    exact_ratio: bool = False
    input_speed_rpm: Speed | None = None
    output_speed_rpm: Speed | None = None
    output_torque_nm: Torque | None = None
    max_mass_kg: Mass | None = None
    max_backlash_arcmin: Arcminutes | None = None
    radial_load_n: Force | None = None
    axial_load_n: Force | None = None
    explosive: bool | None = None


@dataclass(frozen=True)
class Trial:
    """One size at one ratio: its figure for each limit, and the limits that it misses."""

    unit: Unit
    figures: Mapping[str, Figure]
    shortfalls: Mapping[str, float]


@tool("search_limits")
def search_limits(request: LimitsRequest, sheet: Worksheet) -> Report:
    """List the units whose catalog ratings meet limits on torque, mass, backlash or shaft load.

    No service factor is applied, so this narrows the field and selects nothing.
    """
    wanted = {slot: figure for slot in _LIMITS if (figure := sheet.given(slot))}
    ratio = sheet.given("ratio")
    if ratio is None and not sheet.lacking("input_speed_rpm", "output_speed_rpm"):
        ratio = sheet.needed("input_speed_rpm") / sheet.needed("output_speed_rpm")
    if not wanted and ratio is None:
        missing = (Missing(slot="output_torque_nm"),)
        raise Refusal("needs_input", note("limits_wanted"), missing=missing)

    matches: list[Sequence[Trial]] = []
    reasons = []
    for catalog in _catalogs(request.family):
        try:
            matches += _matches(catalog, request, ratio, wanted)
        except Refusal as refusal:
            profile = catalog.family.profile
            family = f"{profile.maker} {profile.name}"
            reasons.append(note("family_out", family=family, why=refusal.report.headline))
    if not matches:
        raise Refusal("no_match", note("limits_not_met"), *reasons)

    sizes = tuple(trials[0].unit.size for trials in matches)
    torque = Line("rated_torque")
    remarks = (r for trials in matches for r in trials[0].unit.read(torque).remarks)
    caveats = [note("no_service_factor")]
    if "max_backlash_arcmin" in wanted:
        caveats.append(note("best_backlash_class"))
    return Report(
        headline=note("limits_met", sizes=sizes),
        grids=(_grid(matches, wanted),),
        details=(*caveats, *reasons),
        warnings=distinct(remarks),
    )


def _catalogs(family: str | None) -> list[Catalog]:
    if family is None:
        return [Catalog(key) for key in families() if is_gearbox(key)]
    for key, each in families().items():
        if family.casefold() in (key, each.profile.name.casefold()):
            if not is_gearbox(key):
                raise Refusal("not_in_catalog", note("no_ratings", family=each.profile.name))
            return [Catalog(key)]
    options = tuple(families())
    raise Refusal("invalid", note("field_not_an_option", slot=label("family"), options=options))


def _matches(
    catalog: Catalog, request: LimitsRequest, ratio: Figure | None, wanted: Mapping[str, Figure]
) -> list[Sequence[Trial]]:
    """For each size that meets the limits, the ratios at which it does. Refuses if none does."""
    if request.explosive and not catalog.family.profile.atex:
        raise Refusal("no_match", note("not_atex"))
    if ratio and (why := ratio_out_of_reach(catalog.key, ratio, request.exact_ratio)):
        raise Refusal("no_match", why)
    matches: list[Sequence[Trial]] = []
    tried: list[Trial] = []
    for size in catalog.sizes:
        listed = listed_ratios(catalog, size)
        ratios = [nearest_ratio(listed, ratio, request.exact_ratio)] if ratio else listed
        speed = wanted.get("input_speed_rpm")
        trials = [_trial(Unit(catalog, size, each, speed), wanted) for each in ratios if each]
        tried += trials
        if passing := [trial for trial in trials if not trial.shortfalls]:
            matches.append(passing)
    if matches:
        return matches
    closest = min(tried, key=lambda trial: sum(trial.shortfalls.values()))
    misses = tuple(
        note("miss", name=label(_LIMITS[s].name), value=closest.figures[s], wanted=wanted[s])
        for s in closest.shortfalls
    )
    raise Refusal("no_match", note("closest_miss", size=closest.unit.size, misses=misses))


def _trial(unit: Unit, wanted: Mapping[str, Figure]) -> Trial:
    figures, shortfalls = {}, {}
    for slot, bound in wanted.items():
        limit = _LIMITS[slot]
        figure = figures[slot] = _figure(unit, limit, bound)
        more, less = (figure, bound) if limit.at_most else (bound, figure)
        if more.number > less.number:
            shortfalls[slot] = 1 - less.number / more.number
    return Trial(unit, figures, shortfalls)


def _figure(unit: Unit, limit: Limit, bound: Figure) -> Figure:
    reading = unit.read(Line(limit.name))
    if not reading.cells:
        raise Refusal("no_match", note("figure_not_listed", name=label(limit.name)))
    if unit.speed and reading.speed and reading.speed.number < unit.speed.number:
        raise Refusal("no_match", note("speed_not_tabulated", limit=reading.speed))
    figures = [figure_of(cell) for cell in reading.cells]
    if limit.name == "rated_torque":
        # With the speed left open, the rating that just suffices is that of the highest speed.
        enough = [figure for figure in figures if figure.number >= bound.number]
        if unit.speed is None and enough:
            return max(enough, key=lambda figure: [s.number for s in _speed_of(figure)])
        return largest(*figures) if unit.speed is None else smallest(*figures)
    return largest(*figures) if limit.at_most != limit.can_be_ordered else smallest(*figures)


def _speed_of(rating: Figure) -> Iterator[Figure]:
    for speed in rating.cell.keys.get("input_speed_rpm", ()) if rating.cell else ():
        if isinstance(part := key_part("input_speed_rpm", speed, rating.source), Figure):
            yield part


def _ratios(trials: Sequence[Trial]) -> Part | tuple[Part, ...]:
    """A long run without a gap is given by its ends."""
    passing = [trial.unit.ratio for trial in trials if trial.unit.ratio]
    listed = listed_ratios(trials[0].unit.catalog, trials[0].unit.size)
    between = [each for each in listed if passing[0].number <= each.number <= passing[-1].number]
    return span(passing) if len(between) == len(passing) > 3 else tuple(passing)


def _grid(matches: Sequence[Sequence[Trial]], wanted: Mapping[str, Figure]) -> Grid:
    def cells(trials: Sequence[Trial]) -> Iterator[tuple[Note, Part | tuple[Part, ...] | None]]:
        unit = trials[0].unit
        maker = unit.catalog.family.profile.maker
        yield label("size"), note("maker_and_size", maker=maker, size=unit.size)
        yield label("ratio"), _ratios(trials)
        for slot in wanted:
            figures = [trial.figures[slot] for trial in trials]
            yield label(_LIMITS[slot].name), span(figures)
            if slot == "output_torque_nm":
                speeds = [speed for figure in figures for speed in _speed_of(figure)]
                yield label("rated_at_speed"), span(speeds) if speeds else None

    columns = zip(*map(cells, matches), strict=True)
    filled = [column for column in columns if any(value for _, value in column)]
    rows = zip(*([value for _, value in column] for column in filled), strict=True)
    return Grid(header=tuple(column[0][0] for column in filled), rows=tuple(rows))
