"""The catalogs' tables, errata and gaps, laid out for reading."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import Literal

from pydantic import BaseModel

from assistant.wording.numbers import format_number, format_unit
from corpus.catalog import slots
from corpus.family import Family
from corpus.source import Language, Lines, Source
from corpus.statements import Kind
from corpus.tables import Cell, Keys, Row, Table, Value, split_title
from corpus.wording import wording


class TableEntry(BaseModel):
    key: str
    title: str
    rows: int


class Finding(BaseModel):
    """An erratum or a gap."""

    key: str
    title: str
    text: str
    source: Source
    printed: str | None
    used: str | None
    grade: Literal["certain", "probable", "doubtful"] | None


class FamilyView(BaseModel):
    key: str
    name: str
    maker: str
    kind: str
    document: str
    sizes: list[str]
    tables: list[TableEntry]
    errata: list[Finding]
    gaps: list[Finding]


class RowView(BaseModel):
    lines: Lines | None
    entries: list[str]
    errata: dict[int, str]
    """For a column whose value is corrected or in doubt, the erratum's key."""


class PartView(BaseModel):
    caption: str
    """The conditions that hold for all its rows; may be empty."""
    header: list[str]
    rows: list[RowView]


class LegendEntry(BaseModel):
    symbol: str
    label: str
    unit: str


class TableView(BaseModel):
    key: str
    title: str
    document: str
    section: str
    parts: list[PartView]
    legend: list[LegendEntry]


def family_view(family: Family, language: Language) -> FamilyView:
    profile = family.profile
    return FamilyView(
        key=family.key,
        name=profile.name,
        maker=profile.maker,
        kind=profile.kind[language],
        document=profile.document,
        sizes=list(profile.sizes),
        tables=[
            TableEntry(key=table.key, title=table.title[language], rows=len(table.rows))
            for table in family.tables.values()
        ],
        errata=_findings(family, "erratum", language),
        gaps=_findings(family, "gap", language),
    )


def table_view(table: Table, language: Language) -> TableView:
    cells = {row: list(own) for row, own in groupby(table.cells, lambda cell: cell.row)}
    headings = {(c.symbol, c.heading.property, c.heading.unit): None for c in table.cells}
    return TableView(
        key=table.key,
        title=table.title[language],
        document=table.rows[0].source.document,
        section=table.rows[0].source.section,
        parts=[
            PartView(
                caption=_conditions(where, language),
                header=[_title(title, language) for title in header],
                rows=[_row(row, cells.get(row, ()), language) for row in rows],
            )
            for (header, where), rows in groupby(table.rows, lambda row: (row.header, row.where))
        ],
        legend=[
            LegendEntry(
                symbol=symbol, label=_label(name, language), unit=format_unit(unit, language)
            )
            for symbol, name, unit in headings
        ],
    )


def _findings(family: Family, kind: Kind, language: Language) -> list[Finding]:
    return [
        Finding(
            key=each.key,
            title=each.version(language).title or each.source.section,
            text=each.version(language).text,
            source=each.source,
            printed=each.printed,
            used=each.used,
            grade=each.grade,
        )
        for each in family.statements.values()
        if each.kind == kind
    ]


def _row(row: Row, cells: Iterable[Cell], language: Language) -> RowView:
    entries, errata = [entry.partition("#")[0] for entry in row.entries], {}
    for cell in cells:
        entries[cell.column] = "—" if cell.value is None else _value("", cell.value, language)
        if cell.erratum:
            errata[cell.column] = cell.erratum
    return RowView(lines=row.source.lines, entries=entries, errata=errata)


def _title(title: str, language: Language) -> str:
    if title.startswith("@") and "=" not in title:
        return "" if title == "@symbol" else _slot(title[1:], language)
    symbol, keys = split_title(title)
    return " · ".join(filter(None, (symbol.partition("#")[0], _conditions(keys, language))))


def _conditions(keys: Keys, language: Language) -> str:
    return "; ".join(
        f"{_slot(slot, language)}: {' / '.join(_value(slot, value, language) for value in values)}"
        for slot, values in keys.items()
    )


def _slot(slot: str, language: Language) -> str:
    unit = slots()[slot].unit if slot in slots() else None
    return _label(slot, language) + (f" ({format_unit(unit, language)})" if unit else "")


def _value(slot: str, value: Value, language: Language) -> str:
    if isinstance(value, float):
        return format_number(value, language)
    return _worded(f"choice.{slot}.{value}", value, language)


def _label(name: str, language: Language) -> str:
    return _worded(f"label.{name}", name, language)


def _worded(key: str, otherwise: str, language: Language) -> str:
    return re.sub(r"\{=|\}", "", wording(language).get(key, otherwise))
