"""Tells a catalog's languages apart, where it prints one paragraph after another in several."""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

_WORD = re.compile(r"[^\W\d_]{2,}")
_CLEAR_LEAD = 0.75


def language_of(text: str) -> str | None:
    """The language whose small words the text has most of; None if it has too few to tell.

    >>> language_of("Check the oil"), language_of("Usare gli oli"), language_of("M12")
    ('en', 'it', None)
    """
    votes: dict[str, float] = defaultdict(float)
    for word in _WORD.findall(text):
        languages = () if word.isupper() else _small_words().get(word.lower(), ())
        for language in languages:
            votes[language] += 1 / len(languages)
    first, second, *_ = [*sorted(votes.values(), reverse=True), 0, 0]
    return max(votes, key=votes.__getitem__) if first - second >= _CLEAR_LEAD else None


def differ(one: str | None, other: str | None) -> bool:
    return None not in (one, other) and one != other


@cache
def _small_words() -> Mapping[str, list[str]]:
    from bm25s import stopwords  # type: ignore[import-untyped]

    lists = {
        "en": stopwords.STOPWORDS_EN_PLUS,
        "it": stopwords.STOPWORDS_ITALIAN,
        "de": stopwords.STOPWORDS_GERMAN,
        "fr": stopwords.STOPWORDS_FRENCH,
        "es": stopwords.STOPWORDS_SPANISH,
        "pt": stopwords.STOPWORDS_PORTUGUESE,
    }
    found: dict[str, list[str]] = {}
    for language, words in lists.items():
        for word in set(words):
            found.setdefault(word, []).append(language)
    return found
