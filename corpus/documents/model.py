"""What a document is once it has been read, and why one may be refused."""

from dataclasses import dataclass
from typing import Literal

from corpus.source import Frozen, Source

Refusal = Literal["scanned", "encrypted", "unsupported", "empty", "too_large", "unreadable"]
Span = tuple[float, float]


class DocumentError(ValueError):
    """A file that cannot be ingested. The message says why, and what to do about it."""

    def __init__(self, reason: Refusal, message: str) -> None:
        super().__init__(message)
        self.reason = reason


class Line(Frozen):
    """A line of text, with its 1-based place: the page in a PDF, the line in any other file."""

    text: str
    place: int
    spans: tuple[Span, ...] = ()
    """Where each of its tab-separated cells starts and ends on a PDF's page."""


class Row(Frozen):
    cells: tuple[str, ...]
    place: int

    @property
    def text(self) -> str:
        return " | ".join(self.cells).strip()


class Table(Frozen):
    header: Row
    rows: tuple[Row, ...]
    clean: bool
    """Whether every cell is known to stand under its own header."""


@dataclass(frozen=True)
class Heading:
    line: Line
    level: int


@dataclass(frozen=True)
class Paragraph:
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class PageBreak:
    """A new page, or the rule that stands for one in text saved from a PDF."""


Block = Heading | Paragraph | Table | PageBreak
GUESSED_LEVEL = 7
"""The level of a line that merely looks like a heading: below all others, and for one page."""


class Chunk(Frozen):
    """The unit that is searched and quoted: some prose, or a table's header and some rows."""

    source: Source
    text: str
    table: int | None = None
    """The position in `Document.tables` of the table that the rows belong to."""
    language: str | None = None


class Document(Frozen):
    name: str
    title: str
    chunks: tuple[Chunk, ...]
    tables: tuple[Table, ...]
    recognised_as: str | None = None
    """The built-in catalog whose original text this is, such as `servomech-bg`."""
