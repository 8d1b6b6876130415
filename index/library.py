"""The index's one front: built-in statements and users' documents, searched apart."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from statistics import fmean
from typing import Literal

import numpy as np

from corpus.documents.characters import decode, split_lines
from corpus.source import Language, Lines
from corpus.statements import Statement
from index.cells import Cell, find_cell
from index.embedder import DEFAULT_EMBEDDING_MODEL, Embedder, Progress, Vectors
from index.entries import Hit, StatementEntry
from index.excerpts import best_sentences
from index.generations import (
    EmbeddedGenerations,
    Generations,
    IndexUnavailableError,
    ServerGenerations,
    reporting_outages,
)
from index.holdings import Holdings
from index.intake import Arrival, Outcome, find_files, receive_file, receive_upload
from index.naming import NameFinder
from index.reranker import Reranker
from index.shelf import Shelf
from index.sizes import may_mislead
from index.store import DocumentRecord, DocumentStore, FolderStore, digest_of
from index.subject import Subject, subject_of
from index.words import words

_LONGEST_QUESTION = 1000


class Library:
    """Safe to share between threads, and to open from several processes at once.

    Creating one touches nothing. `private=True` admits the documents that were not marked public.
    `cache` is a folder for the embeddings and the built-in index, which several homes may share.
    """

    def __init__(
        self,
        home: Path,
        statements: Sequence[Statement],
        *,
        chroma_url: str | None = None,
        embedding_model: str = DEFAULT_EMBEDDING_MODEL,
        store: DocumentStore | None = None,
        cache: Path | None = None,
    ) -> None:
        own = home / "index"
        cache = cache or own

        def generations(folder: Path) -> Generations:
            return ServerGenerations(chroma_url) if chroma_url else EmbeddedGenerations(folder)

        self._embedder = embedder = Embedder(embedding_model, cache)
        self._reranker = reranker = Reranker(embedder)
        self._store = store or FolderStore(home / "documents")
        entries = [StatementEntry(each) for each in statements if each.kind != "remark"]
        self._built_in = Shelf("builtin", entries, "statements", embedder, generations(cache))
        self._holdings = Holdings(
            self._store,
            own / "chunks",
            lambda chunks: Shelf(
                "documents", chunks, "chunks", embedder, generations(own), reranker
            ),
            NameFinder(statements),
        )
        self._descriptions = lru_cache(maxsize=32)(self._embed_descriptions)
        self._prepared = False

    def prepare(self, progress: Progress | None = None) -> None:
        """Loads the model, even after an earlier failure, and builds what is missing or stale."""
        self._embedder.failure = self._reranker.failure = None
        self._embedder.available()
        self._prepared = False
        try:
            self._built_in.prepare(progress)
            self._holdings.current().shelf.prepare(progress)
        finally:
            self._prepared = True

    def ready(self) -> bool:
        """Whether `prepare` has run and the index answers now."""
        if not self._prepared:
            return False
        try:
            self._built_in.check()
        except IndexUnavailableError:
            return False
        return True

    @property
    def degraded(self) -> str | None:
        """Why only keywords are in use, once the model has been tried and has failed to load."""
        return self._embedder.failure

    def search(
        self,
        question: str,
        *,
        language: Language,
        scope: Literal["built_in", "documents"] = "built_in",
        families: Collection[str] = (),
        documents: Collection[str] = (),
        private: bool = False,
        limit: int = 4,
    ) -> list[Hit]:
        """The best passages, best first, however weak: compare each with `CONFIDENT`.

        `families` narrows the built-in scope and `documents` the other; empty means all.
        """
        question = _bounded(question)
        if not words(question):
            return []
        if scope == "built_in":
            return self._built_in.search(
                subject_of(question, language, families), families or None, limit
            )
        snapshot = self._holdings.current()
        chosen = [
            held
            for held in snapshot.visible(private)
            if not documents or held.record.name in documents
        ]
        subject = question
        for held in chosen:
            subject = held.names.removed_from(subject)
        names = {held.record.name for held in chosen}
        subject = subject if words(subject) else question
        hits = snapshot.shelf.search(Subject(language, subject, subject), names, limit)
        sound = [hit for hit in hits if not may_mislead(question, hit)]
        return sound + [replace(hit, confidence=0) for hit in hits if hit not in sound]

    def documents_named(self, question: str, private: bool = False) -> list[str]:
        """The documents that the question names by file, title, maker or product, likeliest first.

        A recognised maker's text answers only to its file name. No model is loaded.
        """
        counts = {
            held.record.name: held.names.count_in(question)
            for held in self._holdings.current().visible(private)
        }
        return sorted(filter(counts.__getitem__, counts), key=lambda name: -counts[name])

    def best_sentences(self, question: str, text: str, limit: int = 2) -> list[str]:
        """The sentences or table rows of `text` that best answer, unchanged and in their order."""
        return best_sentences(_bounded(question), text, limit, self._embedder)

    def table_value(self, question: str, hit: Hit) -> Cell | None:
        """The cell that the question names by row and column, if the hit is in a clean table."""
        if hit.table is None:
            return None
        for held in self._holdings.current().held:
            if held.record.name == hit.source.document:
                subject = held.names.removed_from(_bounded(question))
                return find_cell(subject, hit.table, hit.source, held.document.title)
        return None

    def nearest(
        self, texts: Sequence[str], options: Mapping[str, Sequence[str]]
    ) -> list[tuple[str, float]]:
        """Each key with the mean similarity of its three closest descriptions, closest first.

        `texts` are versions of one question.
        """
        described = [(key, each) for key, descriptions in options.items() for each in descriptions]
        if not described or not self._embedder.available():
            return []
        vectors = self._descriptions(tuple(description for _, description in described))
        asked = np.mean([self._embedder.embed_question(_bounded(text)) for text in texts], axis=0)
        similarities = vectors @ asked
        closest: dict[str, list[float]] = defaultdict(list)
        for position in (-similarities).argsort(kind="stable"):
            closest[described[position][0]].append(float(similarities[position]))
        scores = {key: fmean(own[:3]) for key, own in closest.items()}
        return sorted(scores.items(), key=lambda scored: -scored[1])

    def _embed_descriptions(self, descriptions: tuple[str, ...]) -> Vectors:
        with reporting_outages():
            return self._embedder.embed_cached(descriptions)

    def ingest(
        self, paths: Iterable[Path | str], public: bool = False, progress: Progress | None = None
    ) -> list[Outcome]:
        """Adds files and folders. A document replaces, whole, the one of the same name."""
        files = list(dict.fromkeys(find_files(paths)))
        received: list[Arrival | Outcome] = []
        taken: set[str] = set()
        for done, (name, path) in enumerate(files, 1):
            clash = Outcome(
                name=name, reason="unsupported", error=f"Rename {path}: another file has its name."
            )
            received.append(clash if name in taken else receive_file(name, path, public))
            taken.add(name)
            if progress:
                progress("reading", done, len(files))
        return self._admit(received, progress)

    def ingest_bytes(self, name: str, data: bytes, public: bool = False) -> Outcome:
        return self._admit([receive_upload(name, data, public)], None)[0]

    def _admit(
        self, received: Sequence[Arrival | Outcome], progress: Progress | None
    ) -> list[Outcome]:
        earlier = {record.name for record in self._store.list()}
        if arrivals := [each for each in received if isinstance(each, Arrival)]:
            with reporting_outages():
                self._holdings.add(arrivals, progress)
        return [
            each.outcome(replaced=each.record.name in earlier)
            if isinstance(each, Arrival)
            else each
            for each in received
        ]

    def documents(self) -> list[DocumentRecord]:
        """Every stored document, public or not, by name."""
        return sorted(self._store.list(), key=lambda record: record.name)

    def remove(self, name: str) -> bool:
        """Whether there was such a document. The next search builds the generation without it."""
        removed = self._store.delete(name)
        self._holdings.current()
        return removed

    def original_lines(
        self, document: str, lines: Lines, private: bool = False
    ) -> list[tuple[int, str]] | None:
        """The numbered lines behind a built-in citation, if the maker's text was ingested."""
        for record in self._store.list():
            if record.recognised_as == document and (private or record.public):
                data = self._store.get(record.name)
                if data is not None and digest_of(data) == record.digest:
                    numbered = enumerate(split_lines(decode(data)), 1)
                    return [(n, text) for n, text in numbered if lines[0] <= n <= lines[1]]
        return None


def _bounded(question: str) -> str:
    """Short enough to match quickly, and without the lone surrogates that tokenizers refuse."""
    return question[:_LONGEST_QUESTION].encode(errors="replace").decode()
