"""Several values that all fit the question, each under the keys that tell it from the others."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from corpus.catalog import slots
from corpus.tables import Cell, Value
from tools.core.catalog import figure_of, key_part
from tools.core.figure import Figure, largest, smallest
from tools.core.note import Part, note
from tools.look_up.narrowing import condition

_LETTER = "symbol"
_ALWAYS_TOLD = ("side", "part")


@dataclass(frozen=True)
class Entry:
    conditions: tuple[Part, ...]
    values: tuple[Part, ...]


def _points(cell: Cell, slot: str) -> tuple[Value, ...]:
    if slot == _LETTER:
        return (cell.symbol,) if cell.heading.lettered else ()
    return cell.keys.get(slot, ())


def _grouped(cells: Sequence[Cell], keys: Sequence[str]) -> dict[tuple[object, ...], list[Cell]]:
    groups: dict[tuple[object, ...], list[Cell]] = defaultdict(list)
    for cell in cells:
        groups[tuple(_points(cell, slot) for slot in keys)].append(cell)
    return groups


def deciding_keys(cells: Sequence[Cell], known: Sequence[str]) -> list[str]:
    """The fewest keys on which the value still depends."""
    keys = [s for s in dict.fromkeys(s for cell in cells for s in cell.keys) if s not in known]
    keys = [slot for slot in keys if not slots()[slot].ends]
    is_range = any(slots()[slot].ends for slot in cells[0].keys)
    keys = [*sorted(keys, key=lambda slot: (slot != "size", slot != "side")), *[_LETTER][is_range:]]

    def values(among: Sequence[str]) -> list[set[Value | None]]:
        found = {id(c): {o.value for o in g} for g in _grouped(cells, among).values() for c in g}
        return [found[id(cell)] for cell in cells]

    exact = values(keys)
    for slot in reversed(keys.copy()):
        fewer = [other for other in keys if other != slot]
        tells_apart = slot in _ALWAYS_TOLD and len(_grouped(cells, [slot])) > 1
        if values(fewer) == exact and not (tells_apart and fewer):
            keys = fewer
    return keys


def entries(cells: Sequence[Cell], keys: Sequence[str]) -> list[Entry]:
    """Groups that differ in their last key alone, and hold the same values, are one entry."""
    merged: dict[tuple[object, ...], list[Cell]] = defaultdict(list)
    for points, group in _grouped(cells, keys).items():
        merged[(*points[:-1], frozenset(cell.value for cell in group))] += group
    return [
        Entry(
            tuple(part for slot in keys if (part := _condition(group, slot))),
            _values(group),
        )
        for group in merged.values()
    ]


def span_of(cells: Sequence[Cell]) -> Part | None:
    """From the lowest value to the highest, where all are amounts of one thing."""
    figures = [figure_of(cell) for cell in cells]
    if any(isinstance(f.value, str) or f.symbol != figures[0].symbol for f in figures):
        return None
    return note("from_to", lowest=smallest(*figures), highest=largest(*figures))


def _values(cells: Sequence[Cell]) -> tuple[Part, ...]:
    figures: dict[Value | None, Figure] = {}
    for cell in cells:
        figures.setdefault(cell.value, figure_of(cell))
    is_range = len(figures) == 2 and any(slots()[slot].ends for slot in cells[0].keys)
    if is_range and all(isinstance(value, float) for value in figures):
        return (
            note("from_to", lowest=smallest(*figures.values()), highest=largest(*figures.values())),
        )
    return tuple(figures.values())


def _condition(cells: Sequence[Cell], slot: str) -> Part | None:
    points = {point: cell.row.source for cell in cells for point in _points(cell, slot)}
    if not points:
        return None
    if slot in (_LETTER, "size") and slots()[slot].unit is None:
        return "/".join(map(str, points))
    return condition(slot, tuple(key_part(slot, point, at) for point, at in points.items()))
