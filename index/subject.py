"""Takes out of a question the words that only say which product it is about.

Once the search is narrowed to that product they find nothing, and they make every passage that
names the product look like an answer.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from corpus import catalog, vocabulary
from corpus.source import Language
from index.words import terms


@dataclass(frozen=True)
class Subject:
    """A question as each kind of search takes it."""

    language: Language
    meaning: str
    keywords: str


def subject_of(question: str, language: Language, families: Collection[str]) -> Subject:
    """
    >>> subject_of("paint of the BG 110 bevel box", "en", ["bg"])
    Subject(language='en', meaning='paint of the bevel box', keywords='paint of the box')
    """
    known = frozenset(families).intersection(catalog.families()) if families else None
    if not known:
        return Subject(language, question, question)
    names, kinds = _patterns(known)
    meaning = _without(names, question, language)
    return Subject(language, meaning, _without(kinds, meaning, language))


def _without(pattern: re.Pattern[str], text: str, language: Language) -> str:
    rest = " ".join(pattern.sub("", text).split())
    return rest if terms(rest, language) else text


@lru_cache(maxsize=64)
def _patterns(families: frozenset[str]) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """The makers, series and sizes; and the words for their kinds of gearbox."""
    profiles = [catalog.families()[family].profile for family in families]
    names = {name for profile in profiles for name in (profile.maker, *profile.name.split("/"))}
    kinds = {t.phrase for t in vocabulary.terms() if t.sense == "family" and t.name in families}
    return (
        re.compile(rf"\b(?:{_any_of(names)})(?:[ _-]?\d{{2,3}}[a-z]?)?\b(?!\.\w)-?", re.IGNORECASE),
        re.compile(rf"\b(?:{_any_of(names | kinds)})\b", re.IGNORECASE),
    )


def _any_of(phrases: Collection[str]) -> str:
    longest_first = sorted(phrases, key=lambda phrase: (-len(phrase), phrase))
    escaped = "|".join(map(re.escape, longest_first))
    return escaped.replace(r"\*", r"\w{0,20}").replace(r"\ ", "[ -]")
