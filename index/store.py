"""Keeps the users' original files, from which the index can always be rebuilt."""

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from filelock import FileLock

from corpus.source import Frozen
from index.files import write_atomically
from index.generations import IndexUnavailableError

FORMAT = 1


class DocumentRecord(Frozen):
    """What is known of a stored document without reading it."""

    name: str
    digest: str
    size_bytes: int
    public: bool
    chunks: int
    recognised_as: str | None = None


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class DocumentStore(Protocol):
    """Every change is atomic, and visible to all processes that share the store."""

    def put(self, record: DocumentRecord, data: bytes) -> None:
        """Adds a document, or replaces the one of that name."""

    def get(self, name: str) -> bytes | None: ...

    def list(self) -> Sequence[DocumentRecord]: ...

    def delete(self, name: str) -> bool:
        """Whether there was such a document."""

    def revision(self) -> str:
        """A stamp that changes with every change. It is read for each question, so it is cheap."""


class FolderStore:
    """Originals named by their hash, and a manifest whose replacement commits a change."""

    def __init__(self, folder: Path) -> None:
        self._manifest = folder / "manifest.json"
        self._originals = folder / "originals"
        self._lock = FileLock(folder / "lock")

    def put(self, record: DocumentRecord, data: bytes) -> None:
        self._originals.mkdir(parents=True, exist_ok=True)
        with self._lock:
            others = [other for other in self.list() if other.name != record.name]
            write_atomically(self._originals / record.digest, data)
            self._commit([*others, record])

    def get(self, name: str) -> bytes | None:
        digest = next((record.digest for record in self.list() if record.name == name), None)
        try:
            return (self._originals / digest).read_bytes() if digest else None
        except FileNotFoundError:
            return None

    def list(self) -> Sequence[DocumentRecord]:
        if not self._manifest.exists():
            return []
        try:
            manifest = json.loads(self._manifest.read_bytes())
            if manifest["format"] != FORMAT:
                found = manifest["format"]
                message = f"{self._manifest} has format {found}; this version reads {FORMAT}."
                raise IndexUnavailableError(message)
            return [DocumentRecord.model_validate(record) for record in manifest["documents"]]
        except (ValueError, KeyError, TypeError) as error:
            message = f"{self._manifest} is damaged. Restore it from a back-up."
            raise IndexUnavailableError(message) from error

    def delete(self, name: str) -> bool:
        if all(record.name != name for record in self.list()):
            return False
        with self._lock:
            self._commit([record for record in self.list() if record.name != name])
        return True

    def revision(self) -> str:
        return digest_of(self._manifest.read_bytes()) if self._manifest.exists() else ""

    def _commit(self, records: Sequence[DocumentRecord]) -> None:
        manifest = {"format": FORMAT, "documents": [record.model_dump() for record in records]}
        write_atomically(self._manifest, json.dumps(manifest, indent=1).encode())
        in_use = {record.digest for record in records}
        for original in self._originals.iterdir():
            if original.name not in in_use:
                original.unlink()
