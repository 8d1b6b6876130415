"""The language of a message, from the words that the corpus uses in each."""

import math
import re
from collections import Counter
from collections.abc import Mapping
from functools import cache

from assistant.reading.text import Text, fold
from corpus.catalog import statements
from corpus.source import LANGUAGES, Language
from corpus.vocabulary import terms

_LETTERS = re.compile(r"[^\W\d_]+")
_COMMON_WORD = 40  # a listed function word counts as if it had been seen this often
_STRONGEST_WORD = 3.0
_TOO_SHORT = 4
_MARGIN_TO_SWITCH = 4.0


@cache
def word_counts() -> Mapping[Language, Counter[str]]:
    counts: dict[Language, Counter[str]] = {}
    for language in LANGUAGES:
        versions = (statement.version(language) for statement in statements())
        prose = " ".join(" ".join((v.title, v.text, *v.asks)) for v in versions)
        counts[language] = Counter()
        for word, count in Counter(_LETTERS.findall(prose.lower())).items():
            counts[language][fold(word)] += count
    for term in terms():
        for word in _LETTERS.findall(fold(term.phrase)):
            counts[term.language][word] += _COMMON_WORD if term.name == "filler" else 2
    return counts


def detect_language(text: Text, current: Language | None, hints: list[Language]) -> Language:
    """A message too short to tell keeps the current language.

    `hints` are the languages of matched word stems, which tell where a compound is unknown.
    """
    counts = word_counts()
    scores = {language: 1.5 * hints.count(language) for language in LANGUAGES}
    for word in {word.text for word in text.words if word.text.isalpha()}:
        weights = {language: math.log(counts[language][word] + 0.3) for language in LANGUAGES}
        strongest = max(weights.values())
        for language, weight in weights.items():
            scores[language] += max(weight - strongest, -_STRONGEST_WORD) / (
                1 + (len(word) < 2) * 3
            )
    scores["de"] += 2 * bool(re.search("[äöüß]", text.original.lower()))
    scores["it"] += 2 * bool(re.search("[àèìòù]", text.original.lower()))
    if (
        current
        and len(text.words) <= _TOO_SHORT
        and any(counts[current][w.text] >= _COMMON_WORD * 3 for w in text.words)
    ):
        scores[current] += _MARGIN_TO_SWITCH  # "ok, und axial?" has one word that tells
    scores[current or "en"] += _MARGIN_TO_SWITCH if current else 0.5
    return max(scores, key=scores.__getitem__)
