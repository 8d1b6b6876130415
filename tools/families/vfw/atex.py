"""May it run in this zone, at this speed, at this temperature? No duty is needed."""

from tools.core.catalog import figure_of, key_part
from tools.core.figure import Figure
from tools.core.note import Note, choice, label
from tools.core.report import Grid, Refusal, Report
from tools.core.request import Name, Ratio
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.vfw.site import (
    Site,
    ambient_limits,
    meaning,
    needed_option,
    refuse_outside_limits,
    zones,
)
from tools.families.vfw.units import (
    VFW,
    Input,
    atex_options,
    inputs,
    known,
    listed_ratio,
    ratios,
    unit_name,
)


class AtexQuestion(Site):
    """A place of use and, optionally, the unit meant for it."""

    size: Name | None = None
    ratio: Ratio | None = None
    worm_input: Input | None = None


@tool("calculate", "vfw")
def vfw_atex(question: AtexQuestion, sheet: Worksheet) -> Report:
    """Say whether a VF/W worm gearbox may run in an ATEX zone, temperature class, ambient
    temperature or at an input speed, and which ATEX option it then needs."""
    size = VFW.size(question.size) if question.size else None
    wanted = sheet.given("ratio") if size else None
    ratio = listed_ratio(size, wanted) if size and wanted else None
    if size and question.worm_input not in (None, *inputs(size)):
        raise Refusal("not_in_catalog", VFW.note("no_solid_input_said", size=size))
    try:
        refuse_outside_limits(question, sheet)
        option = needed_option(question, sheet)
    except Refusal as refusal:
        barred = refusal.report.status == "no_match"
        # Tilting is the one limit that Bonfiglioli may lift, so it rules no product out.
        status = (
            "answered"
            if refusal.report.headline.key == "vfw.tilt_barred"
            else refusal.report.status
        )
        return refusal.report.model_copy(
            update={"verdict": False if barred else None, "status": status}
        )
    if option:
        sheet.warnings.append(VFW.quote("option_extent"))
        if size:
            return _verdict(size, ratio, question.worm_input, option)
        headline = VFW.note("may_run_with", unit=VFW.family.profile.name, options=meaning(option))
        details = (_sizes_with(option, question.worm_input), _limits("limits_are"))
        return Report(headline=headline, verdict=True, details=details)
    speeds = (question.input_speed_rpm, question.max_input_speed_rpm)
    if any(value is not None for value in (*speeds, question.ambient_c, question.min_ambient_c)):
        return Report(headline=_limits("may_run"), verdict=True)
    if size:
        return _options_of(size, ratio, question.worm_input)
    return Report(headline=_limits("limits_are"))


def _verdict(size: str, ratio: Figure | None, worm_input: Input | None, option: str) -> Report:
    offered = _offered(size, ratio, worm_input)
    unit = unit_name(size, ratio)
    if worm_input:
        unit = VFW.note("unit_with_input", unit=unit, input=choice("worm_input", worm_input))
    if option not in offered:
        why = VFW.note("may_not_run", unit=unit, wanted=option, offered=tuple(offered.values()))
        return Report(headline=why, verdict=False, details=(_sizes_with(option, worm_input),))
    everywhere = all(
        option in atex_options(size, each.number, kind)
        for each in ([ratio] if ratio else ratios(size))
        for kind in ([worm_input] if worm_input else inputs(size))
    )
    key = "may_run_with" if everywhere else "may_run_some"
    return Report(
        headline=VFW.note(key, unit=unit, options=meaning(option)),
        verdict=True,
        grids=(_grid(size, ratio, worm_input, option),),
        details=(_limits("limits_are"),),
    )


def _options_of(size: str, ratio: Figure | None, worm_input: Input | None) -> Report:
    options = tuple(map(meaning, _offered(size, ratio, worm_input)))
    return Report(
        headline=VFW.note("options_of", unit=unit_name(size, ratio), options=options),
        grids=(_grid(size, ratio, worm_input, None),),
        details=(_limits("limits_are"),),
        warnings=(VFW.quote("option_extent"),),
    )


def _offered(size: str, ratio: Figure | None, worm_input: Input | None) -> dict[str, Figure]:
    if offered := atex_options(size, ratio.number if ratio else None, worm_input):
        return offered
    raise Refusal("not_in_catalog", VFW.quote("vf30_options"))


def _grid(size: str, ratio: Figure | None, worm_input: Input | None, option: str | None) -> Grid:
    """The ratios and inputs that have this option, or all options."""
    keys = known(size=size, ratio=ratio.number if ratio else None, worm_input=worm_input)
    cells = [c for c in VFW.cells("atex_options", **keys) if option in (None, c.value)]
    rows = []
    for row, first in {cell.row: cell for cell in cells}.items():
        kinds = (worm_input,) if worm_input else first.keys["worm_input"]
        spanned = tuple(r for r in ratios(size) if r.number in first.keys["ratio"])
        rows.append(
            (
                tuple(key_part("worm_input", kind, None) for kind in kinds),
                ratio or tuple(r.named("ratio", source=row.source) for r in spanned),
                tuple(figure_of(cell) for cell in cells if cell.row is row),
            )
        )
    header = (label("worm_input"), label("ratio"), label("atex_option"))
    return Grid(header=header, rows=tuple(rows))


def _sizes_with(option: str, worm_input: Input | None) -> Note:
    sizes = tuple(size for size in VFW.sizes if option in atex_options(size, None, worm_input))
    return VFW.note("sizes_with_option", option=option, sizes=sizes)


def _limits(key: str) -> Note:
    low, high = ambient_limits()
    limits = (
        VFW.note("limit_speed", limit=VFW.value("max_input_speed")),
        VFW.note("limit_ambient", low=low, high=high),
        VFW.note("limit_zones", zones=zones()),
    )
    return VFW.note(key, limits=limits)
