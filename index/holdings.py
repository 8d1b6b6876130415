"""The users' documents as the store holds them now, read and ready to be searched."""

import logging
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from corpus.documents.model import Document, DocumentError
from corpus.documents.reader import READER_SETTINGS, read_document
from index.embedder import Progress
from index.entries import ChunkEntry
from index.files import content_name, write_atomically
from index.intake import Arrival
from index.naming import Names
from index.shelf import Shelf
from index.store import DocumentRecord, DocumentStore, digest_of

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Held:
    record: DocumentRecord
    document: Document
    names: Names


@dataclass(frozen=True)
class Snapshot:
    """The documents at one moment. A question is answered from one snapshot throughout."""

    held: Sequence[Held]
    shelf: Shelf

    def visible(self, private: bool) -> list[Held]:
        return [held for held in self.held if private or held.record.public]


class Holdings:
    """Follows the store: its list of documents is the pointer to the current generation."""

    def __init__(
        self,
        store: DocumentStore,
        folder: Path,
        make_shelf: Callable[[Sequence[ChunkEntry]], Shelf],
        find_names: Callable[[Document], Names],
    ) -> None:
        self._store, self._folder = store, folder
        self._make_shelf, self._find_names = make_shelf, find_names
        self._revision: str | None = None
        self._snapshot = Snapshot([], make_shelf([]))
        self._lock = threading.Lock()
        self._writer_lock = threading.Lock()

    def current(self) -> Snapshot:
        with self._lock:
            revision = self._store.revision()
            if revision != self._revision:
                records = sorted(self._store.list(), key=lambda record: record.name)
                if records != [held.record for held in self._snapshot.held]:
                    self._snapshot = self._arrange(list(filter(None, map(self._load, records))))
                self._forget_all_but(records)
                self._revision = revision
            return self._snapshot

    def add(self, arrivals: Sequence[Arrival], progress: Progress | None) -> None:
        """Builds the next generation first, so that a crash leaves the store as it was."""
        with self._writer_lock:
            held = {held.record.name: held for held in self.current().held}
            for new in arrivals:
                held[new.record.name] = Held(
                    new.record, new.document, self._find_names(new.document)
                )
            snapshot = self._arrange([held[name] for name in sorted(held)])
            snapshot.shelf.prepare(progress)
            with self._lock:
                self._snapshot, self._revision = snapshot, None
                for new in arrivals:
                    self._remember(new.record, new.document)
                    self._store.put(new.record, new.data)

    def _arrange(self, held: Sequence[Held]) -> Snapshot:
        entries = [
            ChunkEntry(chunk, None if chunk.table is None else each.document.tables[chunk.table])
            for each in held
            for chunk in each.document.chunks
        ]
        return Snapshot(held, self._make_shelf(entries))

    def _load(self, record: DocumentRecord) -> Held | None:
        for held in self._snapshot.held:
            if held.record == record:
                return held
        document = self._read(record)
        return Held(record, document, self._find_names(document)) if document else None

    def _read(self, record: DocumentRecord) -> Document | None:
        with suppress(OSError, ValueError):
            return Document.model_validate_json(self._path(record).read_bytes())
        data = self._store.get(record.name)
        if data is None or digest_of(data) != record.digest:
            _log.warning("%s is left out: its stored file is missing or has changed.", record.name)
            return None
        try:
            document = read_document(record.name, data)
        except DocumentError as error:
            _log.warning("%s is left out. %s", record.name, error)
            return None
        self._remember(record, document)
        return document

    def _remember(self, record: DocumentRecord, document: Document) -> None:
        """Keeps the chunks on disk, because reading a long PDF again takes minutes."""
        write_atomically(self._path(record), document.model_dump_json().encode())

    def _forget_all_but(self, records: Sequence[DocumentRecord]) -> None:
        for path in set(self._folder.glob("*.json")) - set(map(self._path, records)):
            path.unlink(missing_ok=True)

    def _path(self, record: DocumentRecord) -> Path:
        return self._folder / f"{content_name(READER_SETTINGS, record.name, record.digest)}.json"
