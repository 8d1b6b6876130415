"""Turns texts into unit vectors, and remembers them on disk."""

from __future__ import annotations

import hashlib
import logging
import os
import sqlite3
import threading
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from index.files import content_name

if TYPE_CHECKING:
    from sentence_transformers import SentenceTransformer

DEFAULT_EMBEDDING_MODEL = "ibm-granite/granite-embedding-107m-multilingual"
Vectors = NDArray[np.float32]
Progress = Callable[[str, int, int], None]
"""Called with a stage's name, the work done and the work in all."""

_BATCH = 8
"""Small, because a question waits for the batch of an ingest that is under way."""
_LONGEST_TEXT_TOKENS = 256
# Models are shared within a process. Their tokenizers are not thread-safe, and one call already
# uses every core.
_MODEL_LOCK = threading.Lock()
_log = logging.getLogger(__name__)


class Embedder:
    def __init__(self, name: str, cache_folder: Path) -> None:
        self.name = name
        self.failure: str | None = None
        self._model: SentenceTransformer | None = None
        self._cache_folder = cache_folder
        self.embed_question = lru_cache(maxsize=256)(self._embed_question)

    def available(self) -> bool:
        """Loads the model on the first call. A failure is kept in `failure`, not raised."""
        if self._model is None and self.failure is None:
            try:
                with _MODEL_LOCK:
                    self._model = _load(self.name)
            except Exception as error:  # The hub, the disk and torch each fail in their own way.
                cause = str(error).strip().partition("\n")[0] or type(error).__name__
                self.failure = f"The embedding model {self.name} could not be loaded: {cause}"
                _log.warning("%s Searching by keywords only.", self.failure)
        return self._model is not None

    @cached_property
    def identity(self) -> str:
        """Changes with the model's weights, even where its name and dimension stay the same."""
        sample = hashlib.sha256()
        for weights in self._loaded().parameters():
            sample.update(weights.detach().flatten()[:64].float().numpy().tobytes())
        return content_name(self.name, _LONGEST_TEXT_TOKENS, sample.hexdigest())

    def _loaded(self) -> SentenceTransformer:
        if self._model is None:
            raise RuntimeError("Call available() before embedding.")
        return self._model

    def embed(self, texts: Sequence[str]) -> Vectors:
        """Vectors that are not remembered, as those of users' messages must not be."""
        with _MODEL_LOCK:
            vectors = self._loaded().encode(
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


@cache
def _load(name: str) -> SentenceTransformer:
    """From the disk if it is there, so that a start never waits on the network."""
    os.environ["HF_HUB_DISABLE_TELEMETRY"] = "1"
    from sentence_transformers import SentenceTransformer
    from transformers.utils.logging import disable_progress_bar

    def load(*, from_disk: bool) -> SentenceTransformer:
        return SentenceTransformer(name, device="cpu", local_files_only=from_disk)

    # Its advice on half precision is followed below.
    logging.getLogger("sentence_transformers").setLevel(logging.ERROR)
    disable_progress_bar()  # type: ignore[no-untyped-call]
    try:
        model = load(from_disk=True)
    except (OSError, ValueError, TypeError):
        model = load(from_disk=False)
    model.max_seq_length = min(model.max_seq_length or _LONGEST_TEXT_TOKENS, _LONGEST_TEXT_TOKENS)
    _compute_in_full_precision(model)
    return model


def _compute_in_full_precision(model: SentenceTransformer) -> None:
    """Most processors are many times slower in the half precision that models are saved in.

    The vocabulary's table is nine tenths of the weights, and a text uses few of its rows. It stays
    as it is, mapped from its file, which saves 400 MB.
    """
    from torch import nn

    for module in model.modules():
        if isinstance(module, nn.Embedding):
            module.register_forward_hook(lambda _module, _ids, rows: rows.float())
        else:
            for weights in module.parameters(recurse=False):
                weights.data = weights.data.float()
