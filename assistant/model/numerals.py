"""Finds a number in a model's words, however it is spelt."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache

from corpus.files import COMMON, read_yaml
from corpus.source import Language

VALUE = "\ufffc"
"""Stands in the text for a placeholder that will be rendered as a value."""

# Listing what is allowed shuts out every script's digits, look-alike letters and hidden signs.
_FOREIGN_SIGN = re.compile(rf"[^A-Za-zÀ-ÖØ-öø-ÿ \n.,;:!?'’‘\"“”„«»()/–—…{VALUE}-]")
_ROMAN = re.compile(r"\b(?=[MDCLXVI]{2})M{0,3}(C[MD]|D?C{0,3})(X[CL]|L?X{0,3})(I[XV]|V?I{0,3})\b")
_LIKE_DIGITS = re.compile(r"\b[lI][lIO]*O[lIO]*\b|\b(ii|iii|iv|vii|viii|ix|xi+|xx+)\b")
_SPELT_OUT = re.compile(r"\b(?:[a-z][ .-]+){2,}[a-z]\b(?!')")
_WORD = re.compile(r"[a-z]+(?:-[a-z]+)*")
_LONGEST_WORD = 60


@dataclass(frozen=True)
class _Patterns:
    number: re.Pattern[str]
    quantity: re.Pattern[str]
    citation: re.Pattern[str]
    innocent: dict[str, re.Pattern[str]]


def find_number(text: str, language: Language) -> str | None:
    """The first thing in the text that states an amount.

    >>> find_number("Rund fünfundzwanzig genügen.", "de")
    'funfundzwanzig'
    >>> find_number("Se sei in dubbio, scegli una taglia più grande.", "it") is None
    True
    """
    for pattern in (_FOREIGN_SIGN, _ROMAN, _LIKE_DIGITS):
        if found := next((match[0] for match in pattern.finditer(text) if match[0]), None):
            return found
    patterns, folded = _patterns(), _folded(text)
    if stated := patterns.quantity.search(folded) or _SPELT_OUT.search(folded):
        return stated[0].replace(VALUE, "").strip()
    for word in _WORD.findall(patterns.innocent[language].sub(" ", folded)):
        for spelling in (*word.split("-"), word.replace("-", "")):
            if len(spelling) > _LONGEST_WORD or patterns.number.fullmatch(spelling):
                return str(word)
    return None


def find_citation(text: str) -> str | None:
    found = _patterns().citation.search(_folded(text))
    return found[0] if found else None


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("’", "'"))
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())


@cache
def _patterns() -> _Patterns:
    data = read_yaml(COMMON / "wording" / "model" / "numerals.yaml")
    number = "(?:{})".format("|".join(f"(?:{each})+" for each in data["numbers"].values()))
    amounts = "|".join(data["amounts"].values()).replace("NUMBER", number)
    unit = rf"[ '-]*(?:{data['units']})\b"
    quantity = rf"(?:\b(?:{data['articles']})\b|{VALUE}){unit} | \b(?:{data['symbols']})\b"
    return _Patterns(
        number=re.compile(f"{number}|{amounts}", re.VERBOSE),
        quantity=re.compile(quantity, re.VERBOSE),
        citation=re.compile(data["citations"], re.VERBOSE),
        innocent={
            language: re.compile(rf"\b(?:{uses})\b(?!{unit})", re.VERBOSE)
            for language, uses in data["innocent"].items()
        },
    )
