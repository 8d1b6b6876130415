"""The catalogs' tables: grids of typed cells, each tied to the maker's lines.

docs/adding-a-family.md describes the file format.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from corpus.files import read_yaml
from corpus.source import Frozen, Language, Source

Value = float | str
Keys = Mapping[str, tuple[Value, ...]]
NOT_OFFERED = "-"
_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?")
_MARKED = re.compile(r"(?P<value>.*?)(?:\s*(?P<mark>[!?])(?P<erratum>\w+))?")


class Heading(Frozen):
    """What a printed symbol stands for. An undeclared symbol is a drawing's letter."""

    property: str = "dimension"
    unit: str = "mm"
    where: dict[str, Value | list[Value]] = {}
    remarks: tuple[str, ...] = ()
    between: dict[str, Literal["up", "down"]] = {}
    """For each key, the neighbouring table point that is on the safe side."""
    lettered: bool = True
    """False where the symbol is only our name for a line that the maker labels in words."""


class _Part(Frozen):
    where: dict[str, Value | list[Value]] = {}
    rows: str


class _TableFile(Frozen):
    title: dict[Language, str]
    section: str
    document: str | None = None
    headings: dict[str, Heading] = {}
    remarks: tuple[str, ...] = ()
    parts: tuple[_Part, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """A row as the file spells it, under its header."""

    header: tuple[str, ...]
    entries: tuple[str, ...]
    where: Keys
    source: Source


@dataclass(frozen=True, slots=True, eq=False)
class Cell:
    """One value of a table. `value` is None where the maker prints a dash."""

    symbol: str
    heading: Heading
    value: Value | None
    keys: Keys
    row: Row
    column: int
    remarks: tuple[str, ...]
    erratum: str | None
    corrected: bool
    """The value is our correction of a misprint, so it does not stand on the source lines."""

    def fits(self, wanted: Mapping[str, Value]) -> bool:
        """Whether the cell holds for these keys. A key that the cell lacks does not matter."""
        return all(key not in self.keys or value in self.keys[key] for key, value in wanted.items())


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    key: str
    title: Mapping[Language, str]
    rows: tuple[Row, ...]
    cells: tuple[Cell, ...]


def parse_value(text: str) -> Value:
    """A number where the text is one, else the text.

    >>> parse_value("1.5"), parse_value("M10"), parse_value("005")
    (1.5, 'M10', '005')
    """
    return float(text) if _NUMBER.fullmatch(text) else text


def read_table(path: Path, family: str, document: str) -> Table:
    file = _TableFile(**read_yaml(path))
    key = f"{family}.{path.stem}"
    place = Source(document=file.document or document, section=file.section, table=key)
    rows = tuple(row for part in file.parts for row in _rows(part, place))
    cells = tuple(cell for row in rows for cell in _cells(row, file, family))
    return Table(key, file.title, rows, cells)


def _rows(part: _Part, place: Source) -> Iterator[Row]:
    grid = [[entry.strip() for entry in line.split("|")] for line in part.rows.strip().splitlines()]
    header, where = tuple(grid[0][1:]), _keys(part.where)
    for lines, *entries in grid[1:]:
        if len(entries) != len(header):
            raise ValueError(f"{place.table}: the row of line {lines} does not fit its header")
        first, _, last = lines.partition("-")
        source = place.model_copy(update={"lines": (int(first), int(last or first))})
        yield Row(header, tuple(entries), where, source)


def _cells(row: Row, file: _TableFile, family: str) -> Iterator[Cell]:
    row_keys, row_symbol = dict(row.where), next(iter(file.headings), "")
    values = []
    for column, (title, entry) in enumerate(zip(row.header, row.entries, strict=True)):
        if not entry:
            continue
        if title == "@symbol":
            row_symbol = entry
        elif title.startswith("@") and "=" not in title:
            row_keys[title[1:]] = _listed(entry)
        else:
            values.append((column, title, entry))
    for column, title, entry in values:
        symbol, column_keys = split_title(title)
        symbol = symbol or row_symbol
        heading = file.headings.get(symbol, _LETTER)
        marked = _MARKED.fullmatch(entry)
        assert marked is not None
        yield Cell(
            symbol=symbol.partition("#")[0],
            heading=heading,
            value=None if marked["value"] == NOT_OFFERED else parse_value(marked["value"]),
            keys=row_keys | _keys(heading.where) | column_keys,
            row=row,
            column=column,
            remarks=tuple(f"{family}.{remark}" for remark in file.remarks + heading.remarks),
            erratum=f"{family}.{marked['erratum']}" if marked["erratum"] else None,
            corrected=marked["mark"] == "!",
        )


def split_title(title: str) -> tuple[str, dict[str, tuple[Value, ...]]]:
    """A column title's symbol and keys.

    >>> split_title("T2max @size=BG 86 @ratio=1, 2")
    ('T2max', {'size': ('BG 86',), 'ratio': (1.0, 2.0)})
    """
    symbol, *qualifiers = title.split("@")
    pairs = (qualifier.partition("=") for qualifier in qualifiers)
    return symbol.strip(), {key.strip(): _listed(values) for key, _, values in pairs}


def _listed(text: str) -> tuple[Value, ...]:
    return tuple(parse_value(value.strip()) for value in text.split(","))


def _keys(where: Mapping[str, Value | list[Value]]) -> dict[str, tuple[Value, ...]]:
    return {key: tuple(v) if isinstance(v, list) else (v,) for key, v in where.items()}


_LETTER = Heading()
