"""Chroma collections that are written once, published in one atomic step, and never changed.

Embedded Chroma gives wrong answers when another process changes a collection that it has open.
So each state of the index is a new *generation*, named after a hash of all that went into it. It
is built under a draft name and then renamed: a generation that can be found is complete.
"""

from __future__ import annotations

import shutil
import time
import weakref
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol
from uuid import uuid4

from filelock import FileLock

from index.embedder import Vectors

if TYPE_CHECKING:
    from chromadb import Collection
    from chromadb.config import Settings

KEPT_GENERATIONS = 3
"""Per shelf: the newest, and earlier ones that a reader may not have left yet."""
_ABANDONED_AFTER_S = 3600
_HEARTBEAT_TIMEOUT_S = 3
_SERVER_TIMEOUT_S = 15
_BATCH = 2000


class IndexUnavailableError(RuntimeError):
    """The index cannot be reached or written just now. A later call tries again."""


@dataclass(frozen=True)
class Contents:
    """A generation's vectors, each with its product family or document. Ids are positions."""

    vectors: Vectors
    groups: Sequence[str]


class Generations(Protocol):
    def open(self, shelf: str, digest: str, contents: Callable[[], Contents]) -> Collection:
        """The generation with this digest, built from `contents` if it does not exist."""


@contextmanager
def reporting_outages() -> Iterator[None]:
    import sqlite3

    import httpx
    from chromadb.errors import ChromaError

    try:
        yield
    except Exception as error:
        outages = (ChromaError, httpx.HTTPError, OSError, sqlite3.Error, ValueError)
        # Chroma's client raises a bare Exception for the error page of a proxy.
        if not isinstance(error, outages) and type(error) is not Exception:
            raise
        raise IndexUnavailableError(f"The search index is unavailable: {error}") from error


class EmbeddedGenerations:
    """Each generation is a Chroma database in a folder of its own."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def open(self, shelf: str, digest: str, contents: Callable[[], Contents]) -> Collection:
        name = f"{shelf}-{digest}"
        if found := self._find(name):
            return found
        self._folder.mkdir(parents=True, exist_ok=True)
        with FileLock(self._folder / f"{shelf}.lock"):
            # Another process may have built it while this one waited.
            return self._find(name) or self._read(self._build(shelf, name, contents()))

    def _find(self, name: str) -> Collection | None:
        for path in self._folder.glob(f"{name}-*"):
            with suppress(Exception):  # Chroma meets damaged files with errors of many kinds.
                return self._read(path)
        return None

    def _build(self, shelf: str, name: str, contents: Contents) -> Path:
        for leftover in (*self._folder.glob(f"{name}-*"), *self._folder.glob(f"draft-{shelf}-*")):
            shutil.rmtree(leftover, ignore_errors=True)
        # Chroma remembers what it once found at a path, so no path is used twice.
        path = self._folder / f"{name}-{uuid4().hex[:8]}"
        draft = self._folder / f"draft-{shelf}-{uuid4().hex}"
        with _embedded_client(draft) as client:
            _fill(client, "vectors", contents)
        earlier = sorted(self._folder.glob(f"{shelf}-*"), key=lambda old: -old.stat().st_mtime)
        draft.rename(path)
        for old in earlier[KEPT_GENERATIONS - 1 :]:
            shutil.rmtree(old, ignore_errors=True)
        return path

    def _read(self, path: Path) -> Collection:
        if not (path / "chroma.sqlite3").exists():
            raise FileNotFoundError(path)
        client = _embedded_client(path)
        try:
            collection: Collection = client.get_collection("vectors", embedding_function=None)
            collection.peek(1)  # Reads the vectors' files, so that damage shows now.
        except BaseException:
            client.close()
            raise
        weakref.finalize(collection, client.close)
        return collection


class ServerGenerations:
    """Each generation is a collection on a Chroma server.

    Writers need no lock: the server lets only one of them take a generation's name.
    """

    def __init__(self, url: str) -> None:
        self._url = url.rstrip("/")

    def open(self, shelf: str, digest: str, contents: Callable[[], Contents]) -> Collection:
        from chromadb.errors import ChromaError, NotFoundError

        client = self._connect()
        name = f"gearwise-{shelf}-{digest}"
        with suppress(NotFoundError):
            return _existing(client, name)
        draft = _fill(client, f"gearwise-draft-{uuid4().hex}", contents())
        try:
            draft.modify(name=name)
        except ChromaError:
            client.delete_collection(draft.name)
        self._remove_old(client, shelf)
        return _existing(client, name)

    def _connect(self) -> Any:
        import chromadb
        import httpx

        # Chroma's client would wait for ever on a server that hangs, and has no setting for it.
        httpx.get(f"{self._url}/api/v2/heartbeat", timeout=_HEARTBEAT_TIMEOUT_S).raise_for_status()
        url = httpx.URL(self._url)
        port = url.port or (443 if url.scheme == "https" else 80)
        client: Any = chromadb.HttpClient(self._url, port, settings=_settings())
        client._server._session.timeout = httpx.Timeout(_SERVER_TIMEOUT_S)
        return client

    def _remove_old(self, client: Any, shelf: str) -> None:
        from chromadb.errors import NotFoundError

        ages = {
            collection.name: time.time() - (collection.metadata or {}).get("created", 0)
            for collection in client.list_collections()
            if collection.name.startswith("gearwise-")
        }
        names = sorted(ages, key=ages.__getitem__)
        published = [name for name in names if name.startswith(f"gearwise-{shelf}-")]
        drafts = [name for name in names if name.startswith("gearwise-draft-")]
        abandoned = [name for name in drafts if ages[name] > _ABANDONED_AFTER_S]
        for name in published[KEPT_GENERATIONS:] + abandoned:
            with suppress(NotFoundError):
                client.delete_collection(name)


def _settings() -> Settings:
    from chromadb.config import Settings

    return Settings(anonymized_telemetry=False)


def _embedded_client(path: Path) -> Any:
    import chromadb

    return chromadb.PersistentClient(path, settings=_settings())


def _existing(client: Any, name: str) -> Collection:
    collection: Collection = client.get_collection(name, embedding_function=None)
    return collection


def _fill(client: Any, name: str, contents: Contents) -> Collection:
    collection: Collection = client.create_collection(
        name,
        embedding_function=None,
        configuration={"hnsw": {"space": "ip"}},
        metadata={"created": time.time()},
    )
    for start in range(0, len(contents.groups), _BATCH):
        groups = contents.groups[start : start + _BATCH]
        collection.add(
            ids=[str(position) for position in range(start, start + len(groups))],
            embeddings=contents.vectors[start : start + _BATCH],
            metadatas=[{"group": group} for group in groups],
        )
    return collection
