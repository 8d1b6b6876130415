"""From all the cells of a property to those that answer the question."""

from collections.abc import Mapping, Sequence

from corpus.catalog import slots
from corpus.tables import Cell, Value
from tools.core.catalog import Catalog, key_part
from tools.core.note import Note, Part, label, note, quote
from tools.core.report import Refusal

_MOST_OPTIONS_SHOWN = 24
_OF_THE_WHOLE_UNIT = ("mass", "dimension")


def cells_for(catalog: Catalog, name: str | None, symbol: str | None) -> list[Cell]:
    """A letter's case counts where the drawing has both, as with D and d."""
    properties = catalog.family.properties
    if symbol is None and name != "dimension":
        return list(properties.get(name or "", ()))
    lettered = [cell for cells in properties.values() for cell in cells if cell.heading.lettered]
    if symbol is None:
        return [c for c in lettered if c.heading.unit == "mm" or c.heading.property == "dimension"]
    spelt = [cell for cell in lettered if _letter(cell.symbol) == symbol]
    return spelt or [cell for cell in lettered if _letter(cell.symbol).lower() == symbol.lower()]


def not_given(catalog: Catalog, name: str, subject: Part, what: Part | None = None) -> Refusal:
    gap = catalog.family.gap(name)
    why = note("not_given", what=what or label(name), subject=subject)
    return Refusal(
        "not_in_catalog", why, *([quote(gap.key)] if gap else []), catalog.refer_to_maker()
    )


class Narrowing:
    """Applies the user's keys one by one, and refuses at the first that the table lacks."""

    def __init__(self, catalog: Catalog, cells: Sequence[Cell], what: Part, subject: Part) -> None:
        self.catalog, self.cells, self.what, self.subject = catalog, list(cells), what, subject
        self.applied: dict[str, Part] = {}
        self.notes: list[Note] = []

    def by_parts(self, keys: Mapping[str, Value]) -> None:
        """An accessory's cells answer only a question that names it, and the other way round."""
        for slot in (name for name, kind in slots().items() if kind.explicit):
            keyed = [cell for cell in self.cells if slot in cell.keys]
            if slot not in keys:
                if keyed == self.cells and keyed[0].heading.property == "mass":
                    raise self._not_given(self.subject)
                self.cells = [cell for cell in self.cells if slot not in cell.keys] or keyed
            elif own := [cell for cell in keyed if keys[slot] in cell.keys[slot]]:
                self.cells = own
            elif (
                any(c.heading.property in _OF_THE_WHOLE_UNIT for c in self.cells)
                or keyed == self.cells
            ):
                part = key_part(slot, keys[slot], None)
                raise self._not_given(note("unit_with", unit=self.subject, conditions=part))

    def by(self, slot: str, value: Value, shown: Part) -> None:
        if not any(slot in cell.keys for cell in self.cells):
            return
        fitting = [cell for cell in self.cells if cell.fits({slot: value})]
        if not any(slot in cell.keys for cell in fitting) and (point := self._safe(slot, value)):
            fitting = [cell for cell in self.cells if cell.fits({slot: point})]
            listed = key_part(slot, point, fitting[0].row.source)
            self.notes.append(note("between_points", slot=label(slot), value=shown, point=listed))
            shown = listed
        if not fitting:
            raise self._not_listed(slot, shown)
        self.cells = fitting
        if slot != "size" and any(slot in cell.keys for cell in fitting):
            self.applied[slot] = shown

    def offered(self) -> list[Cell]:
        if cells := [cell for cell in self.cells if cell.value is not None]:
            return cells
        why = note("printed_dash", self.cells[0].row.source, what=self.what, subject=self.named())
        raise Refusal("not_in_catalog", why, self.catalog.refer_to_maker())

    def named(self) -> Part:
        """The unit with the conditions applied so far."""
        if not self.applied:
            return self.subject
        return note("unit_with", unit=self.subject, conditions=self.conditions())

    def conditions(self) -> tuple[Part, ...]:
        return tuple(condition(slot, shown) for slot, shown in self.applied.items())

    def _safe(self, slot: str, value: Value) -> float | None:
        side = self.cells[0].heading.between.get(slot)
        points = [p for c in self.cells for p in c.keys.get(slot, ()) if isinstance(p, float)]
        if side is None or isinstance(value, str):
            return None
        if side == "up":
            return min((point for point in points if point >= value), default=None)
        return max((point for point in points if point <= value), default=None)

    def _not_given(self, subject: Part) -> Refusal:
        return not_given(self.catalog, self.cells[0].heading.property, subject, self.what)

    def _not_listed(self, slot: str, shown: Part) -> Refusal:
        if slot == "size":
            return self._not_given(self.subject)
        listed = {point: cell for cell in self.cells for point in cell.keys[slot]}
        points = sorted(listed, key=lambda point: (isinstance(point, str), point))
        options = tuple(key_part(slot, p, listed[p].row.source) for p in points)
        self.applied[slot] = shown
        refusal = self._not_given(self.named())
        if len(options) > _MOST_OPTIONS_SHOWN:
            return refusal
        others = note("listed_only", slot=label(slot), options=options)
        return Refusal("not_in_catalog", refusal.report.headline, others, *refusal.report.details)


def condition(slot: str, value: Part | tuple[Part, ...]) -> Part:
    if slot == "side":
        return note("at_side", value=value)
    if slots()[slot].self_named:
        return note("plain", value=value)
    return note("input", slot=label(slot), value=value)


def _letter(symbol: str) -> str:
    return symbol.lstrip("Øø⌀ ").replace(" ", "")
