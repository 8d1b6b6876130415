"""The terms of a text: folded, stemmed, and without the words that say nothing."""

import re
import threading
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

import Stemmer  # type: ignore[import-not-found]

from corpus.files import read_yaml
from corpus.source import Language

# Letters and digits part, so that KX40, KX 40 and kx-40 are the same two words.
_WORD = re.compile(r"[^\W\d_]+|\d+(?:[.,]\d+)*")
_STEMMERS = {language: Stemmer.Stemmer(language) for language in ("en", "it", "de")}
_STEMMER_LOCK = threading.Lock()


def words(text: str) -> list[str]:
    """
    >>> words("KX40: 0,75 kW")
    ['kx', '40', '0.75', 'kw']
    """
    folded = unicodedata.normalize("NFKC", text).lower()
    return [word.replace(",", ".") for word in _WORD.findall(folded)]


def terms(text: str, language: Language) -> list[str]:
    """
    >>> terms("Which oils do I need for the housings?", "en")
    ['oil', 'hous']
    """
    ignored = stop_words(language)
    return [stem(word, language) for word in words(text) if word not in ignored]


def is_number(term: str) -> bool:
    return term[0].isdigit()


@lru_cache(maxsize=100_000)
def stem(word: str, language: Language) -> str:
    if is_number(word):
        return word.lstrip("0") or word if word.isdigit() else word
    with _STEMMER_LOCK:
        root = _STEMMERS[language].stemWord(word)
    return "".join(c for c in unicodedata.normalize("NFD", root) if not unicodedata.combining(c))


@cache
def stop_words(language: Language) -> frozenset[str]:
    from bm25s import stopwords  # type: ignore[import-untyped]

    usual = {
        "en": stopwords.STOPWORDS_EN_PLUS,
        "it": stopwords.STOPWORDS_ITALIAN,
        "de": stopwords.STOPWORDS_GERMAN,
    }
    fillers = read_yaml(Path(__file__).with_name("fillers.yaml"))
    return frozenset((*usual[language], *fillers[language].split()))
