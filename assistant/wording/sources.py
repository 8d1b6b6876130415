"""A reply's citations, and the traces that lead from each figure back to them."""

from collections.abc import Mapping
from functools import cache
from itertools import groupby

from assistant.reply import Citation, TableRow, Trace
from assistant.wording.numbers import format_figure, format_unit
from corpus.catalog import slots, statements, table
from corpus.source import Language, Source
from corpus.tables import Cell, Row, split_title
from corpus.wording import wording
from tools.core.figure import Figure


class Sources:
    """Numbers citations in the order of their first use. `words` are the user's, by slot."""

    def __init__(self, language: Language, words: Mapping[str, str]) -> None:
        self.language = language
        self.words = words
        self.citations: list[Citation] = []
        self.traces: list[Trace] = []
        self._numbers: dict[tuple[object, ...], int] = {}
        self._traced: dict[int, tuple[int, Figure]] = {}

    def cite(self, source: Source, excerpt: str | None = None, quoted: bool = False) -> int:
        place = (source.document, source.lines, source.page, excerpt)
        if place not in self._numbers:
            excerpt = excerpt or _excerpt(source, self.language)
            self.citations.append(Citation(**dict(source), excerpt=excerpt, quoted=quoted))
            self._numbers[place] = len(self.citations)
        return self._numbers[place]

    def trace(self, figure: Figure) -> int:
        if id(figure) not in self._traced:
            formula = [t if isinstance(t, str) else self.trace(t) for t in figure.terms]
            self.traces.append(self._trace(figure, formula))
            self._traced[id(figure)] = (len(self.traces) - 1, figure)  # kept, so the id stays its
        return self._traced[id(figure)][0]

    def reason(self, figure: Figure) -> str | None:
        return wording(self.language)[figure.reason] if figure.reason else None

    def _trace(self, figure: Figure, formula: list[str | int]) -> Trace:
        return Trace(
            label=wording(self.language).get(f"label.{figure.name}", ""),
            symbol=figure.symbol,
            text=format_figure(figure, self.language),
            origin=figure.origin,
            words=self.words.get(figure.name) if figure.origin == "user" else None,
            row=_row_of(figure.cell, self.language) if figure.cell else None,
            formula=formula,
            reason=self.reason(figure),
            citation=self.cite(figure.source) if figure.source else None,
        )


def readable_row(row: Row, language: Language) -> tuple[list[str], list[str]]:
    """A table row's header and entries, in words where the file has keys."""
    header = [_column_title(title, language) for title in row.header]
    entries = [
        _option(title[1:], entry.partition("#")[0], language) if title.startswith("@") else entry
        for title, entry in zip(row.header, row.entries, strict=True)
    ]
    return header, [entry.partition("!")[0].partition("?")[0].strip() for entry in entries]


def row_conditions(row: Row, language: Language) -> str:
    """The keys that hold for a whole part of a table."""
    return "; ".join(_key(slot, values, language) for slot, values in row.where.items())


def _row_of(cell: Cell, language: Language) -> TableRow:
    header, entries = readable_row(cell.row, language)
    title = _table_title(cell.row, language)
    return TableRow(title=title, header=header, entries=entries, column=cell.column)


def _table_title(row: Row, language: Language) -> str:
    title = table(row.source.table or "").title[language]
    conditions = row_conditions(row, language)
    return f"{title} ({conditions})" if conditions else title


@cache
def _column_title(title: str, language: Language) -> str:
    if title.startswith("@") and "=" not in title:
        return wording(language).get(f"label.{title[1:]}", title[1:])
    symbol, keys = split_title(title)
    symbol = wording(language).get(f"label.{symbol}", symbol.partition("#")[0])
    return ", ".join(filter(None, [symbol, *(_key(s, v, language) for s, v in keys.items())]))


def _key(slot: str, values: tuple[float | str, ...], language: Language) -> str:
    listed = "/".join(
        f"{v:g}" if isinstance(v, float) else _option(slot, v, language) for v in values
    )
    unit = slots()[slot].unit
    if unit is None:
        return listed
    return f"{wording(language)[f'label.{slot}']} {listed} {format_unit(unit, language)}".strip()


def _option(slot: str, option: str, language: Language) -> str:
    return wording(language).get(f"choice.{slot}.{option}", option)


def _in_a_line(row: Row, language: Language) -> str:
    pairs = zip(*readable_row(row, language), strict=True)
    return "; ".join(f"{title}: {entry}" for title, entry in pairs if entry)


@cache
def _excerpt(source: Source, language: Language) -> str:
    """Our row or passage for a place in a built-in catalog."""
    if source.table:
        # One line of the maker's may have become several rows of ours.
        rows = [row for row in table(source.table).rows if row.source == source]
        titled = groupby(rows, key=lambda row: _table_title(row, language))
        return "\n".join(
            f"{title}: " + " | ".join(_in_a_line(row, language) for row in own)
            for title, own in titled
        )
    first, last = source.lines or (0, 0)
    covering = [
        (lines[1] - lines[0], statement.version(language).text)
        for statement in statements()
        if statement.kind == "passage" and statement.source.document == source.document
        for lines in (statement.source.lines, *statement.also)
        if lines and lines[0] <= last and first <= lines[1]
    ]
    return min(covering)[1] if covering else source.section
