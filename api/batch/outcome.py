"""What a batch gives back, or fails with."""

from dataclasses import dataclass

from api.batch.phrases import Phrase
from corpus.source import Language


class BatchError(ValueError):
    """The file as a whole cannot be used. The message names the cause and is meant for the user."""


class UnreadableError(Exception):
    """A fault in a file or in one of its cells, before the language to say it in is known."""

    def __init__(self, key: str, **arguments: object) -> None:
        super().__init__(key)
        self.phrase = Phrase(key, arguments)

    def worded(self, language: Language) -> str:
        return self.phrase.worded(language)


@dataclass(frozen=True)
class BatchResult:
    """The file with its result columns. `errors` counts the `rows` that got no answer."""

    data: bytes
    filename: str
    media_type: str
    rows: int
    errors: int
    unknown_columns: tuple[str, ...] = ()
    """Headings that were kept but played no part."""
