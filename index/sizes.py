"""Keeps one size's figures from being quoted as those of another."""

import re
from collections.abc import Sequence
from itertools import pairwise

from index.entries import Hit
from index.naming import NO_PRODUCT
from index.words import words

_DESIGNATION = re.compile(r"\b([A-Z]{1,6}(?=[ -]?\d)|[a-z]{1,6}(?=\d))[ -]?0*(\d{1,4})(?![.,]?\d)")
_SENTENCE_END = re.compile(r"[^\W\d]{2}[.!]\s|[.!]$", re.MULTILINE)


def may_mislead(question: str, hit: Hit) -> bool:
    """Whether the question names a size, and the passage's figures may belong to another."""
    lines = hit.text.split("\n")
    text = "\n".join((hit.source.document, hit.source.section, hit.text))
    numbers = {word.lstrip("0") for word in words(text)}
    named = {series for series, _ in _designations(text)}
    is_prose = bool(_SENTENCE_END.search(hit.text))
    return any(
        _has_loose_labels(lines, series)
        or (size not in numbers and (series in named or not is_prose))
        for series, size in _designations(question)
    )


def is_label(line: str) -> bool:
    """
    >>> is_label("KX 40"), is_label("KX 40 is blue.")
    (True, False)
    """
    return bool(_DESIGNATION.fullmatch(line.rstrip(" :")))


def _has_loose_labels(lines: Sequence[str], series: str) -> bool:
    """Two sizes with nothing between them have lost the columns or boxes that they headed."""
    labels = [is_label(line) and words(line)[0] == series for line in lines]
    return any(map(all, pairwise(labels)))


def _designations(text: str) -> list[tuple[str, str]]:
    found = ((series.lower(), size) for series, size in _DESIGNATION.findall(text))
    return [(series, size) for series, size in found if series not in NO_PRODUCT]
