"""Turns texts into unit vectors, and remembers them on disk."""

from __future__ import annotations

import hashlib
import sqlite3
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from index import models
from index.files import content_name

if TYPE_CHECKING:
    from sentence_transformers import SentenceTransformer  # noqa: F401

DEFAULT_EMBEDDING_MODEL = "ibm-granite/granite-embedding-107m-multilingual"
Vectors = NDArray[np.float32]
Progress = Callable[[str, int, int], None]
"""Called with a stage's name, the work done and the work in all."""

_BATCH = 8
"""Small, because a question waits for the batch of an ingest that is under way."""


class Embedder(models.Lazy["SentenceTransformer"]):
    def __init__(self, name: str, cache_folder: Path) -> None:
        super().__init__(f"embedding model {name}", lambda: models.embedding_model(name))
        self.name = name
        self._cache_folder = cache_folder
        self.embed_question = lru_cache(maxsize=256)(self._embed_question)

    @cached_property
    def identity(self) -> str:
        """Changes with the model's weights, even where its name and dimension stay the same."""
        sample = hashlib.sha256()
        for weights in self.model.parameters():
            sample.update(weights.detach().flatten()[:64].float().numpy().tobytes())
        return content_name(self.name, models.LONGEST_TEXT_TOKENS, sample.hexdigest())

    def embed(self, texts: Sequence[str]) -> Vectors:
        """Vectors that are not remembered, as those of users' messages must not be."""
        with models.MODEL_LOCK:
            vectors = self.model.encode(
                list(texts), batch_size=_BATCH, normalize_embeddings=True, show_progress_bar=False
            )
        return np.asarray(vectors, dtype=np.float32)

    def _embed_question(self, question: str) -> Vectors:
        return np.asarray(self.embed([question])[0])

    def embed_cached(self, texts: Sequence[str], progress: Progress | None = None) -> Vectors:
        """Each batch is saved as it is done, so an interrupted build resumes where it stopped."""
        path = self._cache_folder / f"embeddings-{self.identity}.sqlite"
        try:
            return self._embed_through(path, texts, progress)
        except sqlite3.DatabaseError as error:
            if error.sqlite_errorcode not in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
                raise
            path.unlink(missing_ok=True)
            return self._embed_through(path, texts, progress)

    def _embed_through(
        self, path: Path, texts: Sequence[str], progress: Progress | None
    ) -> Vectors:
        keys = {text: content_name(text) for text in texts}
        path.parent.mkdir(parents=True, exist_ok=True)
        with closing(sqlite3.connect(path, timeout=60)) as database:
            database.execute("CREATE TABLE IF NOT EXISTS vectors (key PRIMARY KEY, vector BLOB)")
            known: dict[str, Vectors] = {}
            for text, key in keys.items():
                row = database.execute("SELECT vector FROM vectors WHERE key = ?", [key]).fetchone()
                if row:
                    known[text] = np.frombuffer(row[0], dtype=np.float32)
            # Texts of like length share a batch, so that little time goes on padding.
            missing = sorted(keys.keys() - known.keys(), key=len, reverse=True)
            work, done = sum(map(len, missing)), 0
            for start in range(0, len(missing), _BATCH):
                batch = missing[start : start + _BATCH]
                known.update(zip(batch, self.embed(batch), strict=True))
                with database:
                    rows = [(keys[text], known[text].tobytes()) for text in batch]
                    database.executemany("INSERT OR REPLACE INTO vectors VALUES (?, ?)", rows)
                done += sum(map(len, batch))
                if progress:
                    progress("embedding", done, work)
        return np.stack([known[text] for text in texts])
