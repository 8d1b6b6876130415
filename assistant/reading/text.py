"""A message in a form that is easy to match, with every position kept."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

_SIGNS = str.maketrans("’‘´`−–—‐‑\u00a0\u202f\u2009×⌀Φφ", "''''-----   xøøø")
_WORD = re.compile(r"[^\W\d_]+\d[^\W_]*|\d+(?:[.,']\d+)*|[^\W\d_]+|%")
# A full stop ends a sentence unless it closes a short abbreviation, as in "ca. 30" or "Std./Tag".
_SENTENCE_END = re.compile(
    r"[!?\n]|(?<!\bca)(?<!\bmax)(?<!\bapprox)(?<!\brapp)(?<!\btemp)(?<!\bpos)(?<!\bgr)\."
    r"(?=[\"”»]?(\s|$))"
)
_CLAUSE_END = re.compile(r"[;|()]|,(?!\d)|(?<!\d),|\s-+>?\s|->")


@dataclass(frozen=True)
class Stretch:
    """A range of code points in the message."""

    start: int
    end: int

    def overlaps(self, other: "Stretch") -> bool:
        return self.start < other.end and other.start < self.end

    def covers(self, other: "Stretch") -> bool:
        return self.start <= other.start and other.end <= self.end


@dataclass(frozen=True)
class Word(Stretch):
    text: str


def fold(text: str) -> str:
    """Lower case without accents, character for character.

    >>> fold("Größe −5 °C, velocità")
    'große -5 °c, velocita'
    """
    return "".join(map(_fold_character, text.translate(_SIGNS)))


@lru_cache(maxsize=4096)
def _fold_character(character: str) -> str:
    if unicodedata.category(character)[0] == "C" and character != "\n":
        return " "
    if character.isdecimal():
        return str(int(character))
    return unicodedata.normalize("NFD", character.lower())[0]


def words_of(folded: str) -> list[Word]:
    return [Word(found.start(), found.end(), found[0]) for found in _WORD.finditer(folded)]


class Text:
    """`folded` is as long as `original`, with blanks where something has been set aside."""

    def __init__(self, original: str, folded: str | None = None) -> None:
        self.original = original
        self.folded = fold(original) if folded is None else folded

    def without(self, stretches: Iterable[Stretch]) -> "Text":
        characters = list(self.folded)
        for stretch in stretches:
            characters[stretch.start : stretch.end] = " " * (stretch.end - stretch.start)
        return Text(self.original, "".join(characters))

    def quote(self, stretch: Stretch) -> str:
        return self.original[stretch.start : stretch.end]

    def kept(self) -> str:
        """The user's own spelling of what has not been set aside."""
        pairs = zip(self.original, self.folded, strict=True)
        return " ".join("".join(" " if f == " " else o for o, f in pairs).split())

    @cached_property
    def words(self) -> list[Word]:
        return words_of(self.folded)

    def sentence(self, at: Stretch) -> Stretch:
        return self._between(self._sentence_ends, at.start)

    def clause(self, at: Stretch) -> Stretch:
        return self._between(self._clause_ends, at.start)

    def distance(self, one: Stretch, other: Stretch) -> int:
        """The number of words between two stretches."""
        first, last = min(one.end, other.end), max(one.start, other.start)
        return max(0, bisect_left(self._starts, last) - bisect_left(self._starts, first))

    def _between(self, ends: list[int], position: int) -> Stretch:
        following = bisect_right(ends, position)
        return Stretch(ends[following - 1], ends[min(following, len(ends) - 1)])

    @cached_property
    def _starts(self) -> list[int]:
        return [word.start for word in self.words]

    @cached_property
    def _sentence_ends(self) -> list[int]:
        return [0, *(end.end() for end in _SENTENCE_END.finditer(self.folded)), len(self.folded)]

    @cached_property
    def _clause_ends(self) -> list[int]:
        return sorted([*self._sentence_ends, *(e.end() for e in _CLAUSE_END.finditer(self.folded))])
