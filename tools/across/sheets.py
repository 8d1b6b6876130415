"""A unit's main figures, alone or beside those of others."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from corpus.catalog import families
from tools.across.family_tools import locate
from tools.across.ratings import Line, Reading, Unit, distinct, lacks_ratio
from tools.core.note import Note, label, note, quote
from tools.core.report import Grid, Missing, Refusal, Report
from tools.core.request import Name, Ratio, Request, Speed
from tools.core.tool import tool
from tools.core.worksheet import Worksheet

_MAIN_FIGURES = (
    Line("rated_torque"),
    Line("holding_torque"),
    Line("mass"),
    Line("ratios"),
    Line("peak_torque"),
    Line("rated_power"),
    Line("thermal_power"),
    Line("efficiency"),
    Line("backlash"),
    Line("stiffness"),
    Line("rated_input_speed"),
    Line("max_input_speed"),
    Line("radial_load"),
    Line("axial_load"),
    Line("shaft_diameter"),
    Line("noise"),
    Line("life"),
    Line("operating_temperature"),
    Line("protection"),
    Line("oil_quantity"),
    Line("grease_quantity"),
)


class SheetRequest(Request):
    """The more is given, the fewer figures are ranges."""

    size: Name | None = None
    ratio: Ratio | None = None
    input_speed_rpm: Speed | None = None


class CompareRequest(Request):
    """`properties`, such as `mass` or `rated_torque`, narrows the comparison to those."""

    sizes: Annotated[tuple[Name, ...], Field(max_length=8)] = ()
    ratio: Ratio | None = None
    input_speed_rpm: Speed | None = None
    properties: Annotated[tuple[Name, ...], Field(max_length=30)] = ()


@tool("look_up")
def data_sheet(request: SheetRequest, sheet: Worksheet) -> Report:
    """Give the main catalog figures of one size: torque, mass, ratios, speeds, shaft loads."""
    sheet.require("size")
    assert request.size is not None
    unit = _unit(request.size, sheet)
    readings = [reading for line in _MAIN_FIGURES if (reading := unit.read(line)).cells]
    if not readings:
        raise Refusal("not_in_catalog", note("nothing_to_compare", sizes=unit.size))
    leading = tuple(note("named_value", name=r.title, value=r.shown or ()) for r in readings[:2])
    header = (label("catalog_figure"), label("catalog_value"), label("depends_on"))
    rows = tuple((r.title, r.shown, r.open_keys or None) for r in readings)
    maker = unit.catalog.family.profile.maker
    return Report(
        headline=note("data_sheet", unit=unit.name, maker=maker, figures=leading),
        grids=(Grid(header=header, rows=rows),),
        warnings=distinct(remark for reading in readings for remark in reading.remarks),
        facts={"family": unit.catalog.key, "size": unit.size},
    )


@tool("compare")
def compare(request: CompareRequest, sheet: Worksheet) -> Report:
    """Set the catalog figures of two or more sizes side by side, of one maker or several."""
    units = list({unit.size: unit for unit in (_unit(s, sheet) for s in request.sizes)}.values())
    if len(units) < 2:
        raise Refusal("needs_input", note("compare_needs_two"), missing=(Missing(slot="size"),))
    asked = [Line(name) for name in dict.fromkeys(request.properties)]
    for line in asked:
        if not any(line.name in family.properties for family in families().values()):
            raise Refusal("invalid", note("unknown_property", name=line.name))
    table = [[unit.read(line) for unit in units] for line in asked or _MAIN_FIGURES]
    table = [row for row in table if any(reading.cells for reading in row)]
    gaps = distinct(
        quote(gap.key)
        for line in asked
        for unit in units
        if not unit.read(line).cells and (gap := unit.catalog.family.gap(line.name))
    )
    if not table:
        sizes = tuple(unit.size for unit in units)
        raise Refusal("not_in_catalog", note("nothing_to_compare", sizes=sizes), *gaps)

    details = list(gaps)
    if not all(reading.cells for row in table for reading in row):
        details.insert(0, note("dash_means_unlisted"))
    if len({unit.catalog.key for unit in units}) > 1 and table[0][0].line.name == "rated_torque":
        details.append(note("ratings_differ"))
    leading = sorted(table, key=lambda row: not all(reading.cells for reading in row))[:2]
    summaries = tuple(_in_words(unit, leading, position) for position, unit in enumerate(units))
    return Report(
        headline=note("compared", units=summaries),
        grids=(_side_by_side(units, table),),
        details=tuple(details),
        warnings=distinct(remark for row in table for each in row for remark in each.remarks),
    )


def _unit(named: str, sheet: Worksheet) -> Unit:
    catalog, size = locate(named)
    wanted = sheet.given("ratio")
    if unit := Unit.near(catalog, size, wanted, sheet.given("input_speed_rpm")):
        return unit
    assert wanted is not None
    raise Refusal("not_in_catalog", lacks_ratio(catalog, size, wanted))


def _title(row: Sequence[Reading]) -> Note:
    return next(reading.title for reading in row if reading.cells)


def _in_words(unit: Unit, rows: Sequence[Sequence[Reading]], position: int) -> Note:
    first, *others = (
        note("named_value", name=_title(row), value=row[position].shown or note("not_listed"))
        for row in rows
    )
    figures = note("two_figures", first=first, second=others[0]) if others else first
    return note("unit_figures", size=unit.size, figures=figures)


def _side_by_side(units: Sequence[Unit], table: Sequence[Sequence[Reading]]) -> Grid:
    header = (label("catalog_figure"), *(unit.name for unit in units), label("depends_on"))
    rows = tuple(
        (
            _title(row),
            *(reading.shown for reading in row),
            distinct(key for reading in row for key in reading.open_keys) or None,
        )
        for row in table
    )
    return Grid(header=header, rows=rows)
