"""Finds one value in a clean table by its row and column, or finds none."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from corpus.documents.model import Row, Table
from corpus.source import LANGUAGES, Source
from index.words import is_number, stem, stop_words, words

_BRACKETED = re.compile(r"\[[^\]]*\]|\([^)]*\)")
_NO_VALUE = re.compile(r"[-–—/]?")
# Any other word of a question that the table lacks may change what is asked: "weight of the oil".
_HARMLESS = (
    "gearbox reducer unit model size type series value table riduttore modello grandezza taglia "
    "tipo serie valore tabella getriebe modell größe baugröße typ baureihe wert tabelle hoch groß"
)


@dataclass(frozen=True)
class Cell:
    value: str
    row: str
    """The row's label: its first cell, and any other that the question picked it by."""
    header: str
    source: Source
    excerpt: str
    """The table's header and this row."""


def find_cell(question: str, table: Table, source: Source, context: str = "") -> Cell | None:
    """The one cell that the question names. `context` holds words that need not match."""
    if not table.clean:
        return None
    asked = _content(question)
    row = _only_best(table.rows, asked)
    if row is None:
        return None
    keys = [cell for cell in row.cells[1:] if _is_named(cell, asked, but=row.cells[0])]
    columns = [
        (len(_shared(header, asked)), header, value)
        for header, value in zip(table.header.cells[1:], row.cells[1:], strict=True)
        if value not in keys and _shared(header, asked)
    ]
    columns = columns or _sole_column(table, row)
    best = [column for column in columns if column[0] == max(columns)[0]]
    if len(best) != 1 or _NO_VALUE.fullmatch(best[0][2]):
        return None
    _, header, value = best[0]
    key_headers = [h for h, cell in zip(table.header.cells, row.cells, strict=True) if cell in keys]
    around = [table.header.cells[0], *key_headers, *keys, source.section, source.document, context]
    offered = _content(" ".join([*around, row.cells[0], header, _HARMLESS]))
    if not all(_among(word, offered) for word in asked):
        return None
    place = source if source.page else source.model_copy(update={"lines": (row.place, row.place)})
    label = ", ".join([row.cells[0], *keys])
    return Cell(value, label, header, place, f"{table.header.text}\n{row.text}")


def _only_best(rows: Sequence[Row], asked: list[str]) -> Row | None:
    """The row whose label fits best. Among rows of one label, other cells decide."""

    def fit(row: Row) -> tuple[int, bool, int]:
        label, *others = row.cells
        keys = sum(_is_named(cell, asked, but=label) for cell in others)
        return len(_shared(label, asked)), _is_named(label, asked), keys

    fits = [fit(row) for row in rows]
    best = max(fits)
    return rows[fits.index(best)] if best[0] and fits.count(best) == 1 else None


def _sole_column(table: Table, row: Row) -> list[tuple[int, str, str]]:
    """In a list of properties and values, the row alone names the value."""
    is_list = len(row.cells) == 2 and not any(map(is_number, _content(row.cells[0])))
    return [(0, table.header.cells[1], row.cells[1])] if is_list else []


def _shared(label: str, asked: list[str]) -> list[str]:
    """The label's words that were asked; none if it has a size or speed that was not."""
    own = _essentials(label)
    if any(is_number(word) and not _among(word, asked) for word in own):
        return []
    return [word for word in own if _among(word, asked)]


def _is_named(label: str, asked: list[str], but: str = "") -> bool:
    spare = list(asked)
    for word in _content(but):
        if word in spare:
            spare.remove(word)
    own = _essentials(label)
    return bool(own) and all(_among(word, spare) for word in own)


def _essentials(label: str) -> list[str]:
    """A label's words without its unit, and without a symbol such as T2 beside its name."""
    named = re.sub(r"(?<=\w{4} )[A-Za-z]{1,2}[12][A-Za-z]?\b", "", _BRACKETED.sub(" ", label))
    return _content(named) or _content(label)


def _content(text: str) -> list[str]:
    """Short words stay if they are written in capitals, as in a size AN 40 or a position A."""
    capitals = set(words(" ".join(re.findall(r"\b[A-Z]{1,3}(?![a-z])", text))))
    return [
        word
        for word in words(text)
        if word in capitals - {"i"} or not any(word in stop_words(code) for code in LANGUAGES)
    ]


def _among(word: str, others: list[str]) -> bool:
    return any(_same(word, other) for other in others)


def _same(one: str, other: str) -> bool:
    if any(stem(one, language) == stem(other, language) for language in LANGUAGES):
        return True
    short, long = sorted((one, other), key=len)
    return short in ("max", "min", "weigh") and long.startswith(short)
