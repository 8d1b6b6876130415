"""Trims a chunk to the sentences that answer a question."""

import numpy as np

from corpus.documents.prose import split_sentences
from corpus.source import LANGUAGES
from index.embedder import Embedder
from index.keywords import Keywords

_KEYWORD_WEIGHT = 0.25
_NEARLY_AS_GOOD = 0.1


def best_sentences(question: str, text: str, limit: int, embedder: Embedder) -> list[str]:
    """A table's rows come with its header. Fragments, as of a damaged table, stay together."""
    lines = [line for line in text.split("\n") if line.strip()]
    header = lines[:1] if len(lines) > 1 and " | " in lines[0] else []
    if not header and sum(len(line.split()) < 3 for line in lines) > len(lines) / 2:
        return [text]
    parts = lines[1:] if header else [part for line in lines for part in split_sentences(line)]
    if len(parts) <= limit:
        return header + parts
    coverages = [Keywords(parts, language).match(question).coverage for language in LANGUAGES]
    scores = _KEYWORD_WEIGHT * np.max(coverages, axis=0)
    if not header and embedder.available():
        scores += embedder.embed(parts) @ embedder.embed_question(question)
    best = np.argsort(-scores, kind="stable")[:limit]
    return header + [parts[n] for n in sorted(best) if scores[n] >= scores.max() - _NEARLY_AS_GOOD]
