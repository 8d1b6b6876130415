"""The guard on a model's explanation: its words, with placeholders for all that is a fact."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from assistant.model.numerals import VALUE, find_citation, find_number
from assistant.wording.writer import Writer
from corpus.source import Language, Source
from tools.core.note import Part, note

_PLACEHOLDER = re.compile(r"\{\{?([a-z]\d{1,4})\}\}?")
_EMPHASIS = re.compile(r"[*_`#]")
_LONGEST = 1500


class ProseRefusedError(ValueError):
    """Says what to change, for the model's one retry."""


@dataclass(frozen=True)
class Cited:
    source: Source
    excerpt: str
    quoted: bool = False


@dataclass(frozen=True)
class Prose:
    pieces: tuple[Part | Cited, ...]
    """The model's words at even places, and between them what its placeholders stand for."""

    def write(self, writer: Writer) -> None:
        writer.sentence(note("model_explains"))
        writer.markup(" ")
        for position, piece in enumerate(self.pieces):
            if position % 2 == 0:
                writer.words(str(piece))
            elif isinstance(piece, Cited):
                writer.text = writer.text.rstrip(" ")
                writer.cite(piece.source, piece.excerpt, quoted=piece.quoted)
                writer.marks()
            else:
                writer.part(piece)
                writer.marks()


def guarded(text: str, placeholders: Mapping[str, Part | Cited], language: Language) -> Prose:
    """Raises `ProseRefusedError` unless every amount, name and citation is a placeholder."""
    if len(text) > _LONGEST:
        raise ProseRefusedError("It is too long. Write a short paragraph.")
    pieces = _PLACEHOLDER.split(" ".join(_EMPHASIS.sub("", text).split()))
    if unknown := [name for name in pieces[1::2] if name not in placeholders]:
        raise ProseRefusedError(f"There is no placeholder {{{unknown[0]}}}.")
    words = VALUE.join(pieces[::2])
    if VALUE in text or (found := find_number(words, language)) is not None:
        sign = VALUE if VALUE in text else found
        raise ProseRefusedError(f"{sign!r} is a number, unit or sign of your own.")
    if found := find_citation(words):
        raise ProseRefusedError(f"{found!r} is a citation of your own.")
    return Prose(tuple(placeholders[p] if at % 2 else p for at, p in enumerate(pieces)))
