"""Something to say, without its words: the wording files put it in the user's language."""

from __future__ import annotations

from functools import lru_cache

from corpus.source import Frozen, Source
from tools.core.figure import Figure


class Note(Frozen):
    """A template's key and what goes in it, or the key of a statement of the corpus."""

    key: str
    args: dict[str, Part | tuple[Part, ...]] = {}
    source: Source | None = None
    is_statement: bool = False


Part = Figure | Note | str
"""A string is a name that reads the same in every language, such as `BG 86` or an order code.
A tuple of parts is worded as a list."""

Note.model_rebuild()

_shared = lru_cache(maxsize=4000)  # Notes are immutable, and the same few recur in every report.


def note(key: str, source: Source | None = None, /, **args: Part | tuple[Part, ...]) -> Note:
    return Note(key=key, args=args, source=source)


@_shared
def quote(statement: str) -> Note:
    """A passage, remark, gap or erratum, with its citation."""
    return Note(key=statement, is_statement=True)


@_shared
def label(name: str) -> Note:
    return Note(key=f"label.{name}")


@_shared
def choice(slot: str, option: str) -> Note:
    """An option's name in words; one that has none, such as `B5`, stands for itself."""
    return Note(key=f"choice.{slot}.{option}", args={"option": option})
