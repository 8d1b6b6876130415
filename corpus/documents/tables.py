"""Decides whether rows of cells make a table whose values can be trusted."""

import re
from collections.abc import Sequence

from corpus.documents.model import Row, Table

_UNIT = re.compile(r"[\[(].*[\])]|[-–]?|mm|kg|k?Nm?|kW|rpm|l|%|°C|dB|arcmin")
_NUMBER = re.compile(r"[-+−]?\d[\d.,'’]*")
_TWO_NUMBERS = re.compile(r"[\d.,]+ (?!\d{3}\b)[\d.,]+( [\d.,]+)*")


def make_table(rows: Sequence[Row], *, ruled: bool) -> Table:
    """A table whose first row is its header.

    In a `ruled` table the markup or the drawn lines fix each cell's column. Where only tabs or
    spaces do, an empty cell may as well be a merged one that has shifted the rest of its row.
    """
    header, *body = _without_empty_columns(rows)
    if len(body) > 1 and _holds_units(body[0], header):
        merged = (" ".join(pair).strip() for pair in zip(header.cells, body[0].cells, strict=True))
        header, body = Row(cells=tuple(merged), place=header.place), body[1:]
    clean = _names_columns(header) and all(_fits(row, header, ruled) for row in body)
    return Table(header=header, rows=tuple(body), clean=clean)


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
    if len(header.cells) < 2:
        return False
    corner, *columns = header.cells
    is_data = bool(re.search(r"\d\d", corner)) and all(map(_NUMBER.fullmatch, columns))
    return all(columns) and len(set(columns)) == len(columns) and not is_data


def _fits(row: Row, header: Row, ruled: bool) -> bool:
    return (
        len(row.cells) == len(header.cells)
        and bool(row.cells[0])
        and (ruled or all(row.cells))
        and not any(map(_TWO_NUMBERS.fullmatch, row.cells))
    )
