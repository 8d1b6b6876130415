"""A family's corpus as a procedure reads it: cells come out as figures with their source."""

from collections.abc import Mapping
from functools import cache, lru_cache

from corpus.catalog import families, slots
from corpus.family import Family
from corpus.source import Source
from corpus.tables import Cell, Value
from tools.core.figure import Figure, assumed
from tools.core.note import Note, Part, choice, label, note, quote
from tools.core.report import Refusal


@cache
def figure_of(cell: Cell) -> Figure:
    if cell.value is None:
        raise LookupError(f"{cell.row.source.table} prints a dash for {cell.symbol} at {cell.keys}")
    return Figure(
        value=cell.value,
        unit=cell.heading.unit if isinstance(cell.value, float) else "",
        origin="assumed" if cell.corrected else "catalog",
        reason="corrected_misprint" if cell.corrected else None,
        name=cell.heading.property,
        symbol=cell.symbol if cell.heading.lettered else "",
        source=cell.row.source,
        erratum=cell.erratum,
        cell=cell,
    )


def key_part(slot: str, value: Value, source: Source | None) -> Part:
    """One of a table's keys, such as a listed ratio or a mounting position, ready to be worded."""
    if isinstance(value, str):
        return choice(slot, value)
    unit = slots()[slot].unit or ""
    return Figure(value=value, unit=unit, origin="catalog", name=slot, source=source)


@lru_cache(maxsize=20_000)
def _matching(family: Family, name: str, keys: tuple[tuple[str, Value], ...]) -> tuple[Cell, ...]:
    """Narrowed one key at a time, so that look-ups with a common start share their work."""
    if not keys:
        return tuple(cell for cell in family.properties[name] if cell.value is not None)
    last = dict(keys[-1:])
    return tuple(cell for cell in _matching(family, name, keys[:-1]) if cell.fits(last))


@lru_cache(maxsize=20_000)
def _only(family: Family, name: str, keys: tuple[tuple[str, Value], ...]) -> Figure | None:
    cells = _matching(family, name, keys)
    if any(cell.value != cells[0].value for cell in cells):
        raise LookupError(f"{family.key}: {dict(keys)} leaves more than one value of {name}")
    return figure_of(cells[0]) if cells else None


@lru_cache(maxsize=20_000)
def _axis(
    family: Family, name: str, slot: str, keys: tuple[tuple[str, Value], ...]
) -> Mapping[float, Figure]:
    points = {
        point: key_part(slot, point, cell.row.source)
        for cell in reversed(_matching(family, name, keys))
        for point in cell.keys.get(slot, ())
        if isinstance(point, float)
    }
    return {point: part for point, part in sorted(points.items()) if isinstance(part, Figure)}


class Catalog:
    """One family's tables, statements and wording. Tables are read by property and keys."""

    def __init__(self, key: str) -> None:
        self.key = key
        self.family = families()[key]
        self.sizes = self.family.profile.sizes

    def cells(self, name: str, /, **keys: Value) -> tuple[Cell, ...]:
        return _matching(self.family, name, tuple(keys.items()))

    def find(self, name: str, /, **keys: Value) -> Figure | None:
        """The one value that holds for these keys, or None where the catalog gives none."""
        return _only(self.family, name, tuple(keys.items()))

    def value(self, name: str, /, **keys: Value) -> Figure:
        """A value that the procedure knows to be there."""
        if figure := _only(self.family, name, tuple(keys.items())):
            return figure
        raise LookupError(f"{self.key}: no {name} for {keys}")

    def axis(self, name: str, slot: str, /, **keys: Value) -> tuple[Figure, ...]:
        """The points of a numeric key at which a property is tabulated, ascending."""
        return tuple(_axis(self.family, name, slot, tuple(keys.items())).values())

    def point_at_or_above(self, name: str, slot: str, wanted: Figure, /, **keys: Value) -> float:
        """The next table point upwards. Beyond the last there is no answer: never extrapolate."""
        points = self.axis(name, slot, **keys)
        for point in points:
            if point.number >= wanted.number:
                return point.number
        beyond = note("beyond_table", slot=label(slot), value=wanted, limit=points[-1])
        raise Refusal("no_match", beyond, self.refer_to_maker())

    def at_or_above(self, name: str, slot: str, wanted: Figure, /, **keys: Value) -> Figure:
        """The value at the next table point upwards."""
        point = self.point_at_or_above(name, slot, wanted, **keys)
        return self.value(name, **keys, **{slot: point})

    def size(self, named: str) -> str:
        """The size as the catalog spells it. One that it does not list is refused."""
        squeezed = named.replace(" ", "").upper()
        for size in self.sizes:
            if size.replace(" ", "").upper() == squeezed:
                return size
        unknown = note(
            "unknown_size", size=named, family=self.family.profile.name, sizes=self.sizes
        )
        raise Refusal("not_in_catalog", unknown, self.refer_to_maker())

    def source(self, section: str, first: int, last: int | None = None) -> Source:
        """The place of a formula or rule in the maker's text."""
        document = self.family.profile.document
        return Source(document=document, section=section, lines=(first, last or first))

    def rule(
        self, value: float, unit: str, reason: str, name: str = "", symbol: str = ""
    ) -> Figure:
        """A number of ours, not the maker's. `reason` is one of this family's notes."""
        return assumed(value, unit, f"{self.key}.{reason}", name, symbol)

    def note(
        self, key: str, source: Source | None = None, /, **args: Part | tuple[Part, ...]
    ) -> Note:
        return note(f"{self.key}.{key}", source, **args)

    def quote(self, statement: str) -> Note:
        return quote(f"{self.key}.{statement}")

    def refer_to_maker(self) -> Note:
        return note("refer_to_maker", maker=self.family.profile.maker)
