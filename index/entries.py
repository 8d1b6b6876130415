"""What is searched: a built-in statement or a chunk of a user's document."""

import re
from dataclasses import dataclass

from corpus.documents.model import Chunk, Table
from corpus.source import LANGUAGES, Language, Source
from corpus.statements import Statement


@dataclass(frozen=True)
class Hit:
    source: Source
    statement: Statement | None
    """None for a chunk of a user's document."""
    text: str
    confidence: float
    """From 0 to 1, whatever else was found. Compare it with `CONFIDENT`."""
    table: Table | None = None
    """The whole table, if the text is some of its rows."""
    language: str | None = None
    """The text's own, where it can be told."""


@dataclass(frozen=True)
class StatementEntry:
    statement: Statement

    @property
    def group(self) -> str:
        return self.statement.family

    def contents(self) -> list[str]:
        """The texts to embed that say what it says."""
        versions = map(self.statement.version, LANGUAGES)
        return [f"{version.title}\n{version.text}".strip() for version in versions]

    def cues(self) -> list[str]:
        """The texts to embed that say what it is about."""
        versions = map(self.statement.version, LANGUAGES)
        return [cue for version in versions for cue in (version.title, *version.asks) if cue]

    def wording(self, language: Language) -> str:
        """The text in which keywords are looked for."""
        version = self.statement.version(language)
        names = (self.statement.family, self.statement.source.document)
        return "\n".join((*names, version.title, version.text, *version.asks))

    def hit(self, language: Language, confidence: float) -> Hit:
        text = self.statement.version(language).text
        return Hit(self.statement.source, self.statement, text, confidence, language=language)


@dataclass(frozen=True)
class ChunkEntry:
    chunk: Chunk
    table: Table | None

    @property
    def group(self) -> str:
        return self.chunk.source.document

    def contents(self) -> list[str]:
        # Bare numbers mean nothing to an embedding model, and take most of its time on a table.
        cells = re.split(r"\n| \| ", self.chunk.text)
        worded = dict.fromkeys(cell for cell in cells if re.search(r"[^\W\d]{2}", cell))
        return ["\n".join((self.chunk.source.section, *worded))]

    def cues(self) -> list[str]:
        return []

    def wording(self, language: Language) -> str:
        return f"{self.chunk.source.section}\n{self.chunk.text}"

    def hit(self, language: Language, confidence: float) -> Hit:
        chunk = self.chunk
        return Hit(chunk.source, None, chunk.text, confidence, self.table, chunk.language)


Entry = StatementEntry | ChunkEntry
