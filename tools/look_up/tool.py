"""The look-up tool. Its request has a field for every slot, as any may be a table's key."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from pydantic import Field, create_model

from corpus.catalog import families, slots
from corpus.tables import Cell, Value
from corpus.wording import wording
from tools.core.catalog import Catalog, key_part
from tools.core.note import Note, Part, label, note, quote
from tools.core.report import Grid, Missing, Refusal, Report, ask_for
from tools.core.request import Name, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.look_up.listing import Entry, deciding_keys, entries, span_of
from tools.look_up.narrowing import Narrowing, cells_for, condition, not_given

_MOST_IN_A_SENTENCE, _MOST_IN_A_TABLE, _MOST_LETTERS = 4, 14, 60
_MOST_BY_A_NUMBER = 2


def _key_fields() -> dict[str, Any]:
    return {
        name: (Name | None, None)
        if slot.unit is None
        else (float | None, Field(None, ge=-1e9, le=1e9, description=slot.unit))
        for name, slot in slots().items()
        if name not in ("code", "topic", "properties", "sizes", "question")
    }


class _Question(Request):
    property: Name | None = Field(None, description="Such as mass or rated_torque")
    family: Name | None = None
    size: Name | None = None
    symbol: Name | None = Field(None, description="A drawing's letter")


LookUp: Any = create_model(
    "LookUp",
    __base__=_Question,
    **{name: field for name, field in _key_fields().items() if name not in _Question.model_fields},
)


@tool("look_up")
def look_up(question: LookUp, sheet: Worksheet) -> Report:
    """Give a value from a catalog's tables, by its property or by a drawing's letter."""
    catalog = _catalog(question)
    size = catalog.size(question.size) if question.size else None
    subject = size or catalog.family.profile.name
    name, symbol = question.property, question.symbol
    if not (name or symbol):
        raise ask_for(Missing(slot="property"))
    what = note("letter", symbol=symbol) if symbol else _label(name or "")
    cells = cells_for(catalog, name, symbol)
    if not cells:
        raise not_given(catalog, name if name and not symbol else "dimension", subject, what)
    narrowing = Narrowing(catalog, cells, what, subject)
    known = _narrow(narrowing, question, sheet, size)
    cells = narrowing.offered()
    if symbol and cells[0].heading.property != "dimension":
        what = note("unit_with", unit=what, conditions=label(cells[0].heading.property))
    hints: tuple[Note, ...] = ()
    if name == "dimension" and size and not symbol:
        cells, hints = _drawing(cells, known)
    keys = deciding_keys(cells, known)
    found = entries(cells, keys)
    _ask_if_too_many(cells, keys, found)
    conditions = (*narrowing.conditions(), *_conditions_shared(cells, known, keys))
    headline, grids = _answer(what, subject, found, conditions, span_of(cells))
    remarks = dict.fromkeys(remark for cell in cells for remark in cell.remarks)
    return Report(
        headline=headline,
        grids=grids,
        details=(*narrowing.notes, *hints, *map(quote, remarks)),
        facts={"size": size} if size else {},
    )


def _label(name: str) -> Part:
    return label(name) if f"label.{name}" in wording("en") else name


def _catalog(question: _Question) -> Catalog:
    squeezed = (question.size or "").replace(" ", "").upper()
    for family in families().values():
        owns = squeezed in (size.replace(" ", "").upper() for size in family.profile.sizes)
        if owns or (family.key == question.family):
            return Catalog(family.key)
    if question.size and not question.family:
        raise Refusal("not_in_catalog", note("size_unknown_to_all", size=question.size))
    raise ask_for(Missing(slot="size"))


def _narrow(
    narrowing: Narrowing, question: _Question, sheet: Worksheet, size: str | None
) -> list[str]:
    """Apply the size, then each key of the request, then the keys that follow from those."""
    given: dict[str, Value] = {
        slot: value
        for slot, value in question
        if value is not None and slot not in _Question.model_fields
    }
    if size:
        narrowing.by("size", size, size)
    narrowing.by_parts(given)
    tabulated = {slot for cell in narrowing.cells for slot in cell.keys}
    figures = {}
    if "output_speed_rpm" in given.keys() - tabulated and "ratio" in given:
        speed = sheet.needed("output_speed_rpm") * sheet.needed("ratio")
        figures["input_speed_rpm"] = speed.named("input_speed_rpm", "rpm")
        given.setdefault("input_speed_rpm", speed.number)
    keys = narrowing.catalog.family.with_implied(given)
    for slot, value in keys.items():
        if slot not in given or isinstance(value, str):
            narrowing.by(slot, value, key_part(slot, value, None))
        elif slot in tabulated or slot in narrowing.catalog.family.profile.implies:
            narrowing.by(slot, value, sheet.given(slot) or figures[slot])
    return [*keys, *(["size"] if size else [])]


def _drawing(cells: list[Cell], known: Sequence[str]) -> tuple[list[Cell], tuple[Note, ...]]:
    """The letters that what is known already settles, and what the others depend on."""
    by_letter = defaultdict(list)
    for cell in cells:
        by_letter[cell.symbol].append(cell)
    fixed = [own for own in by_letter.values() if len({cell.value for cell in own}) == 1]
    plain = [min(own, key=lambda cell: len(cell.keys)) for own in fixed]
    plain = [cell for cell in plain if cell.keys.keys() <= {*known}]
    open_keys = [slot for slot in deciding_keys(cells, known) if slot != "symbol"]
    if not plain or not open_keys:
        return cells, ()
    return plain, (note("more_letters", slots=tuple(map(label, open_keys))),)


def _ask_if_too_many(cells: Sequence[Cell], keys: Sequence[str], found: Sequence[Entry]) -> None:
    numeric = [slot for slot in keys if slots()[slot].unit is not None]
    most = _MOST_LETTERS if keys == ["symbol"] else _MOST_IN_A_TABLE
    by_number = {"ratio", "input_speed_rpm"}.intersection(numeric) and len(
        found
    ) > _MOST_BY_A_NUMBER
    if "size" in keys or by_number or len(found) > most:
        asked = [slot for slot in keys if slot == "size" or slot in numeric] or keys
        asked = [slot for slot in keys if slot != "symbol"] if "symbol" in keys else asked
        raise ask_for(*(Missing(slot=slot, options=_options(cells, slot)) for slot in asked))


def _options(cells: Sequence[Cell], slot: str) -> tuple[Value, ...]:
    points = dict.fromkeys(point for cell in cells for point in cell.keys.get(slot, ()))
    return tuple(points if slots()[slot].unit is None else sorted(points))


def _conditions_shared(
    cells: Sequence[Cell], known: Sequence[str], keys: Sequence[str]
) -> tuple[Part, ...]:
    """Keys that the user did not give but that limit every value shown, such as a test speed."""
    first = cells[0]
    return tuple(
        condition(slot, key_part(slot, points[0], first.row.source))
        for slot, points in first.keys.items()
        if slot not in (*known, *keys) and len(points) == 1
        if all(cell.keys.get(slot) == points for cell in cells)
    )


def _answer(
    what: Part,
    subject: Part,
    found: Sequence[Entry],
    conditions: tuple[Part, ...],
    span: Part | None,
) -> tuple[Note, tuple[Grid, ...]]:
    if len(found) == 1:
        key = "value_when" if conditions else "value_is"
        return note(
            key, what=what, subject=subject, value=found[0].values, conditions=conditions
        ), ()
    if len(found) <= _MOST_IN_A_SENTENCE:
        values = tuple(
            note("value_for" if e.conditions else "value", value=e.values, conditions=e.conditions)
            for e in found
        )
        key = "values_when" if conditions else "values_are"
        return note(key, what=what, subject=subject, values=values, conditions=conditions), ()
    if conditions:
        subject = note("unit_with", unit=subject, conditions=conditions)
    rows = tuple((entry.conditions or None, entry.values) for entry in found)
    grid = Grid(header=(note("column_for"), what), rows=rows)
    if span:
        return note("span_below", what=what, subject=subject, span=span), (grid,)
    return note("values_below", what=what, subject=subject), (grid,)
