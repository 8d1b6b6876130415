"""Trims a chunk to the sentences that answer a question, and those that they depend on."""

import re

import numpy as np

from corpus.documents.prose import LIST_ITEM, split_sentences
from corpus.source import LANGUAGES
from index.embedder import Embedder
from index.keywords import Keywords
from index.sizes import is_label

_KEYWORD_WEIGHT = 0.25
_NEARLY_AS_GOOD = 0.1
# A sentence with one of these limits the one before it, which would mislead if quoted alone.
_RESERVATION = re.compile(
    r"\b(except\w*|however|unless|otherwise|but|only|not appl\w+|eccezion\w|eccetto|tranne|tuttavia"
    r"|salvo|altrimenti|però|solo|ausnahme\w*|außer|ausgenommen|jedoch|aber|sonst|andernfalls|nur)\b",
    re.IGNORECASE,
)


def best_sentences(question: str, text: str, limit: int, embedder: Embedder) -> list[str]:
    """A table's rows come with its header. Fragments, as of a damaged table, stay together."""
    lines = [line for line in text.split("\n") if line.strip()]
    if len(lines) > 1 and " | " in lines[0]:
        header, *rows = lines
        scores = _keyword_scores(question, rows)
        return [header, *(rows[n] for n in _best(scores, limit) if scores[n] == scores.max())]
    if sum(len(line.split()) < 3 for line in lines) > len(lines) / 2:
        return [text]
    parts = [part for line in lines for part in _sentences(line)]
    if len(parts) <= limit:
        return parts
    scores = _keyword_scores(question, parts)
    if embedder.available():
        scores += embedder.embed(parts) @ embedder.embed_question(question)
    best = [parts[n] for n in sorted({m for n in _best(scores, limit) for m in _needed(n, parts)})]
    # Cut from under its own size's label, a figure could end up beside another's.
    return [text] if any(map(is_label, lines)) and re.search(r"\d", " ".join(best)) else best


def _sentences(line: str) -> list[str]:
    return [line] if LIST_ITEM.match(line) else split_sentences(line)


def _keyword_scores(question: str, parts: list[str]) -> np.ndarray:
    coverages = [Keywords(parts, language).match(question).coverage for language in LANGUAGES]
    return np.asarray(_KEYWORD_WEIGHT * np.max(coverages, axis=0))


def _best(scores: np.ndarray, limit: int) -> list[int]:
    best = np.argsort(-scores, kind="stable")[:limit].tolist()
    return [n for n in sorted(best) if scores[n] >= scores.max() - _NEARLY_AS_GOOD]


def _needed(position: int, parts: list[str]) -> set[int]:
    """A sentence with its reservation, a list's item with its lead-in, a lead-in with its list."""
    is_item = [bool(LIST_ITEM.match(part)) for part in parts]
    after = range(position + 1, len(parts))
    if is_item[position]:
        opening = max((n for n in range(position) if not is_item[n]), default=position)
        return {position, opening} if parts[opening].endswith(":") else {position}
    if parts[position].endswith(":"):
        end = next((n for n in after[1:] if not is_item[n]), len(parts))
        return set(range(position, end))
    return {position, *(n for n in after[:1] if _RESERVATION.search(parts[n]))}
