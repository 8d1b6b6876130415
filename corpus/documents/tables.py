"""Decides whether rows of cells make a table whose values can be trusted."""

import re
from collections.abc import Iterable, Sequence

from corpus.documents.characters import tidy
from corpus.documents.model import Row, Span, Table

_UNIT = re.compile(r"[\[(].*[\])]|[-–]?|mm|kg|k?Nm?|kW|rpm|l|%|°C|dB|arcmin")
_NUMBER = re.compile(r"[-+−]?\d[\d.,'’]*")
_TWO_NUMBERS = re.compile(r"[\d.,]+ (?!\d{3}\b)[\d.,]+( [\d.,]+)*")


def make_table(rows: Sequence[Row], *, ruled: bool, sound: bool = True) -> Table:
    """A table whose first row is its header.

    In a `ruled` table the markup or the drawn lines fix each cell's column. Where only tabs or
    spaces do, an empty cell may as well be a merged one that has shifted the rest of its row.
    It is not `sound` if the reader saw cells out of place.
    """
    header, *body = _without_empty_columns(rows)
    if len(body) > 1 and _holds_units(body[0], header):
        merged = (" ".join(pair).strip() for pair in zip(header.cells, body[0].cells, strict=True))
        header, body = Row(cells=tuple(merged), place=header.place), body[1:]
    clean = sound and _names_columns(header) and all(_fits(row, header, ruled) for row in body)
    return Table(header=header, rows=tuple(body), clean=clean)


def stacked(lines: Iterable[str]) -> str:
    """One cell from its lines. Numbers stay apart, so that two are never read as one.

    >>> stacked(["Output", "torque"]), stacked(["85", "160"])
    ('Output torque', '85 / 160')
    """
    text = "\n".join(filter(None, map(tidy, lines)))
    return re.sub(r"(?<=\d)\n(?=\d)", " / ", text).replace("\n", " ")


def aligned(header: Sequence[Span], row: Sequence[Span]) -> bool:
    """False if a cell stands under another column's header and not under its own."""
    for column, (start, end) in enumerate(row):
        above = [n for n, (left, right) in enumerate(header) if start < right and left < end]
        if above and column not in above:
            return False
    return True


def continued(table: Table, earlier: Table) -> Table:
    """A table that starts with data, under the header of the one before the page break.

    That the two are one table is a guess, so the result is not clean.
    """
    if len(table.header.cells) != len(earlier.header.cells) or not _is_data(table.header):
        return table
    return Table(header=earlier.header, rows=(table.header, *table.rows), clean=False)


def _without_empty_columns(rows: Sequence[Row]) -> list[Row]:
    used = {column for row in rows for column, cell in enumerate(row.cells) if cell}
    return [
        Row(cells=tuple(c for column, c in enumerate(row.cells) if column in used), place=row.place)
        for row in rows
    ]


def _holds_units(row: Row, header: Row) -> bool:
    return len(row.cells) == len(header.cells) and all(map(_UNIT.fullmatch, row.cells))


def _names_columns(header: Row) -> bool:
    """False also for a row of data, as at the top of a table continued from another page."""
    columns = header.cells[1:]
    distinct = all(columns) and len(set(columns)) == len(columns)
    return bool(columns) and distinct and not _is_data(header)


def _is_data(row: Row) -> bool:
    label = row.cells[0] if row.cells else ""
    return bool(re.search(r"\d\d", label)) and all(map(_NUMBER.fullmatch, row.cells[1:]))


def _fits(row: Row, header: Row, ruled: bool) -> bool:
    return (
        len(row.cells) == len(header.cells)
        and bool(row.cells[0])
        and (ruled or all(row.cells))
        and not any(map(_TWO_NUMBERS.fullmatch, row.cells))
    )
