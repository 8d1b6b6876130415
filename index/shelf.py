"""Hybrid search over one fixed set of entries."""

from __future__ import annotations

import threading
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from corpus.documents.reader import READER_SETTINGS
from corpus.source import LANGUAGES, Language
from index.embedder import Embedder, Progress, Vectors
from index.entries import Entry, Hit
from index.evidence import CONFIDENT, Evidence, ScaleName, scale
from index.files import content_name
from index.generations import Contents, Generations, IndexUnavailableError, reporting_outages
from index.keywords import Keywords
from index.reranker import Reranker
from index.subject import Subject

if TYPE_CHECKING:
    import chromadb

FORMAT = 1
_CANDIDATES = 8
"""How many entries the keywords propose, and how many the embeddings."""
_NEIGHBOURS = 100
_RERANKED = 3
_HOPELESS = 0.01
_OWN_LANGUAGE_LEAD = 0.3


class Shelf:
    def __init__(
        self,
        name: str,
        entries: Sequence[Entry],
        scale: ScaleName,
        embedder: Embedder,
        generations: Generations,
        reranker: Reranker | None = None,
    ) -> None:
        self.entries = entries
        self._name, self._scale, self._reranker = name, scale, reranker
        self._embedder, self._generations = embedder, generations
        self._groups = {group: n for n, group in enumerate({entry.group for entry in entries})}
        self._group_of = np.array([self._groups[entry.group] for entry in entries])
        self._texts: list[str] = []
        self._owners: list[int] = []
        self._spans: list[range] = []
        for position, entry in enumerate(entries):
            texts = [*entry.contents(), *entry.cues()]
            self._spans.append(range(len(self._texts), len(self._texts) + len(texts)))
            self._texts += texts
            self._owners += [position] * len(texts)
        self._keywords: dict[Language, Keywords] = {}
        self._collection: chromadb.Collection | None = None
        self._lock = threading.RLock()

    def prepare(self, progress: Progress | None = None) -> None:
        if self.entries:
            for language in LANGUAGES:
                self._keywords_in(language)
            if self._embedder.available():
                with reporting_outages():
                    self._open(progress)
                if self._reranker:
                    self._reranker.available()

    def check(self) -> None:
        """Raises `IndexUnavailableError` if the vectors cannot be reached."""
        if self.entries and self._embedder.available():
            self._query(self._probe, n_results=1)

    @cached_property
    def _probe(self) -> Vectors:
        """Kept, so that a health check never queues for the model."""
        return self._embedder.embed_question("oil")

    def search(self, subject: Subject, groups: Collection[str] | None, limit: int) -> list[Hit]:
        found = self.gather(subject, groups, max(limit, _CANDIDATES))
        if not found:
            return []
        first = scale(self._scale if self._embedder.available() else "keywords")
        found.sort(key=lambda each: -first.confidence(each[1]))
        hopeful = [each for each in found if first.confidence(each[1]) > _HOPELESS]
        judged = self.rerank(subject, hopeful)
        hits = [
            entry.hit(subject.language, scale("reranked").confidence(evidence))
            for entry, evidence in judged
        ]
        # What the cross-encoder has not read stays behind what it has.
        ceiling = min((hit.confidence for hit in hits), default=1.0)
        hits += [
            entry.hit(subject.language, min(first.confidence(evidence), ceiling))
            for entry, evidence in found
            if not any(entry is read for read, _ in judged)
        ]
        return sorted(hits, key=lambda hit: -_merit(hit, subject.language))[:limit]

    def rerank(
        self, subject: Subject, best_first: Sequence[tuple[Entry, Evidence]]
    ) -> list[tuple[Entry, Evidence]]:
        """The best by keyword and the first few others, as judged by the cross-encoder, if any."""
        reranker = self._reranker
        if not (reranker and best_first and self._embedder.available() and reranker.available()):
            return []
        by_keyword = max(best_first, key=lambda each: each[1].strength)
        shortlist = sorted(best_first, key=lambda each: each is not by_keyword)[:_RERANKED]
        return [
            (
                entry,
                replace(
                    evidence,
                    judged=reranker.judge(subject.meaning, entry.wording(subject.language)),
                ),
            )
            for entry, evidence in shortlist
        ]

    def gather(
        self, subject: Subject, groups: Collection[str] | None, count: int = _CANDIDATES
    ) -> list[tuple[Entry, Evidence]]:
        """The candidates among these groups (or all), each measured in both ways."""
        wanted = [group for group in self._groups if groups is None or group in groups]
        if not wanted:
            return []
        allowed = np.isin(self._group_of, [self._groups[group] for group in wanted])
        match = self._keywords_in(subject.language).match(subject.keywords)
        matching = np.flatnonzero(allowed & (match.strength > 0))
        candidates = matching[np.argsort(-match.strength[matching], kind="stable")][:count].tolist()
        similarities: dict[int, tuple[float, float]] = {}
        if self._embedder.available():
            vector = self._embedder.embed_question(subject.meaning)
            candidates = sorted({*candidates, *self._neighbours(vector, wanted, count)})
            similarities = self._similarities(vector, candidates)
        return [
            (
                self.entries[position],
                Evidence(
                    float(match.coverage[position]),
                    match.unknown,
                    float(match.strength[position]),
                    *similarities.get(position, ()),
                ),
            )
            for position in candidates
        ]

    def _neighbours(self, vector: Vectors, groups: list[str], count: int) -> list[int]:
        def owners(found: Iterable[int]) -> list[int]:
            positions = dict.fromkeys(self._owners[text] for text in found)
            return [position for position in positions if self.entries[position].group in groups]

        # Chroma's filter takes time in step with the collection's size, so it is the second try.
        nearest = owners(self._query(vector, n_results=_NEIGHBOURS))
        if len(nearest) < count / 2 and len(groups) < len(self._groups):
            where = {"group": {"$in": groups}}
            nearest = owners(self._query(vector, n_results=_NEIGHBOURS, where=where))
        return nearest[:count]

    def _similarities(
        self, vector: Vectors, positions: list[int]
    ) -> dict[int, tuple[float, float]]:
        """For each entry, the similarity of its closest text and of its closest content."""
        ids = [str(text) for position in positions for text in self._spans[position]]
        found = self._query(vector, ids=ids, n_results=len(ids)) if ids else {}
        similarities = {}
        for position in positions:
            own = [found.get(text, 0.0) for text in self._spans[position]]
            similarities[position] = max(own), max(own[: len(self.entries[position].contents())])
        return similarities

    def _query(self, vector: Vectors, **options: Any) -> dict[int, float]:
        """Similarity by text, closest first. A generation that has gone is opened or built anew."""
        try:
            return self._query_once(vector, options)
        except IndexUnavailableError:
            if self._collection is None:
                raise
            self._collection = None
            return self._query_once(vector, options)

    def _query_once(self, vector: Vectors, options: dict[str, Any]) -> dict[int, float]:
        with reporting_outages():
            result = self._open().query(query_embeddings=vector, include=["distances"], **options)
        distances = (result["distances"] or [[]])[0]
        return {int(id_): 1 - gap for id_, gap in zip(result["ids"][0], distances, strict=True)}

    def _open(self, progress: Progress | None = None) -> chromadb.Collection:
        with self._lock:
            collection = self._collection
            if collection is None:
                groups = [self.entries[owner].group for owner in self._owners]
                settings = (FORMAT, READER_SETTINGS, self._embedder.identity)
                self._collection = collection = self._generations.open(
                    self._name,
                    content_name(settings, self._texts, groups),
                    lambda: Contents(self._embedder.embed_cached(self._texts, progress), groups),
                )
            return collection

    def _keywords_in(self, language: Language) -> Keywords:
        with self._lock:
            if language not in self._keywords:
                texts = [entry.wording(language) for entry in self.entries]
                self._keywords[language] = Keywords(texts, language)
            return self._keywords[language]


def _merit(hit: Hit, language: Language) -> float:
    """Where a catalog gives the answer in several languages, the user's own comes first."""
    is_preferred = hit.language == language and hit.confidence >= CONFIDENT
    return hit.confidence + _OWN_LANGUAGE_LEAD * is_preferred
