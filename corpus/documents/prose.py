"""Mends lines that a page's width has broken, and divides text into sentences."""

import re
import textwrap
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from corpus.documents.language import differ, language_of
from corpus.documents.model import Line

_SENTENCE_END = re.compile(r"(?<=[.!?])(?<!\b\w\.)\s+(?=[A-ZÀ-Ý])")
_ABBREVIATION = re.compile(r"\b(?:ca|bzw|max|approx|fig|tab|pag|nr|no|es|vgl|ggf|inkl)\.$", re.I)
_BROKEN_WORD = re.compile(r"[^\W\d]{2}-$")
_LINKING_WORD = re.compile(r"-(?:to|for|of|in|on|by|and|the|zu)-$")
_CONJUNCTION = re.compile(r"(?:und|oder|bzw|and|or)\b")
LIST_ITEM = re.compile(r"[-*–·]\s|•|\d{1,2}[.)]\s|[a-h]\)|[\dA-H] ?[-)] ?[A-Z][a-z]")
_FULL_LINE = 30


@dataclass(frozen=True)
class Sentence:
    """A sentence, or a line that stands alone, with the places where it starts and ends."""

    text: str
    first: int
    last: int
    starts_line: bool = True


def split_sentences(text: str) -> list[str]:
    """
    >>> split_sentences("Fill approx. Two litres, e.g. ISO VG 220. Close the plug.")
    ['Fill approx. Two litres, e.g. ISO VG 220.', 'Close the plug.']
    """
    sentences: list[str] = []
    for part in _SENTENCE_END.split(text):
        if sentences and _ABBREVIATION.search(sentences[-1][-10:]):
            sentences[-1] += f" {part}"
        elif part:
            sentences.append(part)
    return sentences


def joint(before: str, after: str) -> str:
    """The line `before` with whatever must follow it for `after` to continue it.

    >>> joint("synthetic lubri-", "cant"), joint("Antriebs-", "und Abtriebswelle")
    ('synthetic lubri', 'Antriebs- ')
    """
    if _breaks_a_range(before, after):
        return before
    if not _BROKEN_WORD.search(before[-3:]) or _CONJUNCTION.match(after):
        return f"{before} "
    same_word = after[0].islower() or (before[-3:].isupper() and after[:2].isupper())
    return before[:-1] if same_word and not _LINKING_WORD.search(before[-6:]) else before


def sentences_of(lines: Sequence[Line], longest: int) -> Iterator[Sentence]:
    """A paragraph's sentences, none longer than `longest` characters."""
    for run in _wrapped_runs(lines):
        parts = [joint(a.text, b.text) for a, b in pairwise(run)] + [run[-1].text]
        ends = list(accumulate(map(len, parts)))
        text, position = "".join(parts), 0
        for sentence in split_sentences(text):
            for piece in textwrap.wrap(sentence, longest, break_on_hyphens=False):
                start = text.index(piece, position)
                position = start + len(piece)
                first, last = run[bisect(ends, start)], run[bisect(ends, position - 1)]
                yield Sentence(piece, first.place, last.place, starts_line=start == 0)


def _wrapped_runs(lines: Sequence[Line]) -> list[list[Line]]:
    runs: list[list[Line]] = []
    for line in lines:
        if runs and _continues(runs[-1][-1].text, line.text):
            runs[-1].append(line)
        else:
            runs.append([line])
    return runs


def _breaks_a_range(before: str, after: str) -> bool:
    return bool(re.fullmatch(r"\d-\d", before[-2:] + after[0]))


def _continues(before: str, after: str) -> bool:
    if LIST_ITEM.match(after):
        return False
    if _BROKEN_WORD.search(before[-3:]) or _breaks_a_range(before, after):
        return True
    if after[0].islower():
        return " " in before or (before.islower() and len(before) > 3 and after[-1] == ".")
    # Two lines of a data sheet each state their own value, and a lone word is a label.
    states_value = "=" in before or re.search(r"[:=]\s*\S", after)
    is_label = " " not in after and after[-1] not in ".!?"
    if len(before) < _FULL_LINE or states_value or is_label:
        return False
    return not differ(language_of(before), language_of(after))
