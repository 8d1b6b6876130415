"""BM25 in one language, forgiving of typing slips and German compounds."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import process
from rapidfuzz.distance import OSA

from corpus.source import Language
from index.words import is_number, stem, terms

_NUMBER_WEIGHT = 0.3
"""A question's numbers mostly describe the user's case, which a passage need not repeat."""
_SHORTEST_MENDED = 6
_SHORTEST_PART = 4
_SHORT_PARTS = {"ol", "oel", "nut", "typ", "rad", "fuß", "fuss"}


@dataclass(frozen=True)
class KeywordMatch:
    """How the texts meet one question. Each measure is a share of the question's weight."""

    strength: NDArray[np.float32]
    """BM25 per text, over the most that BM25 could give."""
    coverage: NDArray[np.float32]
    """Per text, the terms that it has."""
    unknown: float
    """The terms that no text has: a sign that the subject is not covered."""


class Keywords:
    def __init__(self, texts: Sequence[str], language: Language) -> None:
        import bm25s  # type: ignore[import-untyped]

        self._language = language
        self._count = len(texts)
        tokens = [terms(text, language) or ["-"] for text in texts]
        self._frequency = Counter(term for text in tokens for term in set(text))
        self._words = [term for term in self._frequency if not is_number(term)]
        self._bm25 = bm25s.BM25()
        self._bm25.index(tokens, show_progress=False)

    def match(self, question: str) -> KeywordMatch:
        strength = np.zeros(self._count, dtype=np.float32)
        coverage = np.zeros(self._count, dtype=np.float32)
        total = unknown = 0.0
        asked = (known for term in terms(question, self._language) for known in self._mend(term))
        for term in dict.fromkeys(asked):
            importance = _NUMBER_WEIGHT if is_number(term) else 1.0
            weight = importance * self._rarity(term)
            if term in self._frequency:
                scores = self._bm25.get_scores([term])
                strength += importance * scores
                coverage += weight * (scores > 0)
            elif is_number(term):
                continue
            else:
                unknown += weight
            total += weight
        total = total or 1.0
        return KeywordMatch(strength / total, coverage / total, unknown / total)

    def _rarity(self, term: str) -> float:
        """BM25's inverse document frequency. An unknown term counts as the rarest known."""
        frequency = self._frequency.get(term, 1)
        return math.log(1 + (self._count - frequency + 0.5) / (frequency + 0.5))

    def _mend(self, term: str) -> list[str]:
        """The known terms that an unknown one stands for, or the term itself."""
        if term in self._frequency or is_number(term) or not _SHORTEST_MENDED <= len(term) <= 40:
            return [term]
        near = process.extractOne(term, self._words, scorer=OSA.distance, score_cutoff=1)
        if near and near[0][0] == term[0]:
            return [near[0]]
        return (self._language == "de" and self._split(term)) or [term]

    def _split(self, compound: str) -> list[str]:
        """Its two parts, if both are known; or the longest known part and the rest."""
        best: list[str] = []
        most = 0
        for cut in range(2, len(compound) - 2):
            parts = [stem(compound[:cut], "de"), compound[cut:]]
            if all(len(part) >= _SHORTEST_PART or part in _SHORT_PARTS for part in parts):
                known = sum(len(part) for part in parts if part in self._frequency)
                if known > most:
                    best, most = parts, known
        return best
