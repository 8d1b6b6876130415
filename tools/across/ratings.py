"""What the tables say of one unit, as a single value or as the range over keys left open."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from corpus.catalog import slots
from corpus.tables import Cell, Value
from tools.across.family_tools import family_tools
from tools.core.catalog import Catalog, figure_of, key_part
from tools.core.drive import nearest_ratio
from tools.core.figure import Figure, largest, smallest
from tools.core.note import Note, Part, choice, label, note, quote

_SPEED = "input_speed_rpm"


class Line(NamedTuple):
    """A property, and the shaft that is meant where a unit has one on each side."""

    name: str
    side: str = "output"


@dataclass(frozen=True)
class Reading:
    """The cells that hold for a unit. `speed` is their table point, if it is not the wanted one."""

    line: Line
    cells: tuple[Cell, ...]
    speed: Figure | None = None

    @property
    def title(self) -> Note:
        name = label(self.line.name)
        if not any("side" in cell.keys for cell in self.cells):
            return name
        return note("of_side", name=name, side=choice("side", self.line.side))

    @property
    def figures(self) -> list[Figure]:
        """One for each distinct value."""
        distinct = {cell.value: cell for cell in reversed(self.cells)}
        return [_comparable(figure_of(cell)) for cell in self.cells if distinct[cell.value] is cell]

    @property
    def shown(self) -> Part | tuple[Part, ...] | None:
        figures = self.figures
        if not figures:
            return None
        amounts = all(isinstance(figure.value, float) for figure in figures)
        if not amounts or self.line.name == "ratios":
            return tuple(figures)
        value = span(figures)
        return note("value_at", value=value, speed=self.speed) if self.speed else value

    @property
    def open_keys(self) -> tuple[Note, ...]:
        """The slots that would narrow a range."""
        if len(self.figures) < 2 or self.line.name == "ratios":
            return ()
        keys = dict.fromkeys(key for cell in self.cells for key in cell.keys if key != "size")
        return tuple(label(key) for key in keys if key in _askable() and _decides(key, self.cells))

    @property
    def remarks(self) -> list[Note]:
        return [quote(key) for key in dict.fromkeys(r for c in self.cells for r in c.remarks)]


@dataclass(frozen=True)
class Unit:
    """A size, at one of its listed ratios and at an input speed where these are known."""

    catalog: Catalog
    size: str
    ratio: Figure | None = None
    speed: Figure | None = None

    @classmethod
    def near(
        cls, catalog: Catalog, size: str, wanted: Figure | None, speed: Figure | None
    ) -> "Unit | None":
        """None if the size has no ratio close to the wanted one."""
        listed = listed_ratios(catalog, size)
        if wanted is None or not listed:
            return cls(catalog, size, None, speed)
        ratio = nearest_ratio(listed, wanted, exact=False)
        return cls(catalog, size, ratio, speed) if ratio else None

    @property
    def name(self) -> Note:
        if self.ratio:
            return note("unit_at_ratio", size=self.size, ratio=self.ratio)
        return note("unit", size=self.size)

    def read(self, line: Line, version: Mapping[str, Value] | None = None) -> Reading:
        """`version` holds further keys that are settled, such as the form of the input."""
        if line.name not in self.catalog.family.properties:
            return Reading(line, ())
        keys: dict[str, Value] = {**(version or {}), "size": self.size, "side": line.side}
        if self.ratio and line.name != "ratios":
            keys["ratio"] = self.ratio.number
        cells = self.catalog.cells(line.name, **self.catalog.family.with_implied(keys))
        cells = tuple(cell for cell in cells if not any(slots()[k].explicit for k in cell.keys))
        point = _table_speed(cells, self.speed)
        if point is None:
            return Reading(line, cells)
        cells = tuple(cell for cell in cells if cell.fits({_SPEED: point}))
        shown = key_part(_SPEED, point, None if not cells else cells[0].row.source)
        assert isinstance(shown, Figure)
        return Reading(line, cells, None if self.speed and self.speed.number == point else shown)


def listed_ratios(catalog: Catalog, size: str) -> tuple[Figure, ...]:
    """From the table that rates the size."""
    rated = (
        name for name in ("rated_torque", "holding_torque") if name in catalog.family.properties
    )
    return next(filter(None, (catalog.axis(name, "ratio", size=size) for name in rated)), ())


def lacks_ratio(catalog: Catalog, size: str, wanted: Figure) -> Note:
    return note("size_lacks_ratio", size=size, wanted=wanted, listed=listed_ratios(catalog, size))


def span(figures: Sequence[Figure]) -> Part:
    lowest, highest = smallest(*figures), largest(*figures)
    if lowest.number == highest.number:
        return lowest
    return note("value_range", lowest=lowest, highest=highest)


def distinct(notes: Iterable[Note]) -> tuple[Note, ...]:
    kept: list[Note] = []
    for each in notes:
        if not any(each.key == other.key and each == other for other in kept):
            kept.append(each)
    return tuple(kept)


@cache
def _askable() -> frozenset[str]:
    """Keys that describe a unit or its duty, unlike one that tells a range's two ends apart."""
    members = (*family_tools("select").values(), *family_tools("order_code").values())
    return frozenset(field for member in members for field in member.request.model_fields)


def _comparable(figure: Figure) -> Figure:
    """Some makers print efficiency as a fraction."""
    if figure.name == "efficiency" and not figure.unit:
        return (figure * 100).named("efficiency", "%", source=figure.source)
    return figure


def _table_speed(cells: Sequence[Cell], wanted: Figure | None) -> float | None:
    """The point on the safe side of the wanted speed, else the table's nearest end."""
    points = sorted({float(point) for cell in cells for point in cell.keys.get(_SPEED, ())})
    if not points or wanted is None:
        return points[0] if len(points) == 1 else None
    if cells[0].heading.between.get(_SPEED) == "down":
        return max((point for point in points if point <= wanted.number), default=points[0])
    return min((point for point in points if point >= wanted.number), default=points[-1])


def _decides(key: str, cells: Sequence[Cell]) -> bool:
    """Whether some value of the key leaves fewer results than there are."""
    results = len({cell.value for cell in cells})
    options = {option for cell in cells for option in cell.keys.get(key, ())}
    return len({cell.keys.get(key) for cell in cells}) > 1 and any(
        len({cell.value for cell in cells if cell.fits({key: option})}) < results
        for option in options
    )
