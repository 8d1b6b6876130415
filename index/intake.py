"""Finds and reads the files that a user asks to add. One bad file never stops the others."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from corpus.documents.characters import tidy
from corpus.documents.model import Document, DocumentError, Refusal
from corpus.documents.reader import check_size, read_document
from corpus.source import Frozen
from index.store import DocumentRecord, digest_of

_LONGEST_NAME = 200


class Outcome(Frozen):
    """What became of one file. If `error` is set, nothing was changed for it."""

    name: str
    chunks: int = 0
    recognised_as: str | None = None
    replaced: bool = False
    reason: Refusal | None = None
    error: str | None = None


@dataclass(frozen=True)
class Arrival:
    """A file that was read, and is ready to be indexed and stored."""

    record: DocumentRecord
    document: Document
    data: bytes

    def outcome(self, *, replaced: bool) -> Outcome:
        name, chunks, original = self.record.name, self.record.chunks, self.record.recognised_as
        return Outcome(name=name, chunks=chunks, recognised_as=original, replaced=replaced)


def find_files(paths: Iterable[Path | str]) -> Iterator[tuple[str, Path]]:
    """Each file with its document name: its own, or its path within a folder that was given."""
    for path in map(Path, paths):
        inside = [
            (file.relative_to(path).as_posix(), file)
            for file in (sorted(path.rglob("*")) if path.is_dir() else [])
            if file.is_file() and not any(p.startswith(".") for p in file.relative_to(path).parts)
        ]
        for name, file in inside or [(path.name or str(path), path)]:
            yield _printable(name), file


def receive_file(name: str, path: Path, public: bool) -> Arrival | Outcome:
    try:
        if path.is_dir():
            raise DocumentError("empty", "The folder holds no files.")
        if not path.is_file():
            raise DocumentError("unreadable", "There is no such file.")
        check_size(path.stat().st_size)
        return _receive(name, path.read_bytes(), public)
    except OSError as error:
        return Outcome(name=name, reason="unreadable", error=f"{error.strerror}.")
    except DocumentError as error:
        return Outcome(name=name, reason=error.reason, error=str(error))


def receive_upload(name: str, data: bytes, public: bool) -> Arrival | Outcome:
    name = _printable(PureWindowsPath(name).name)  # Some browsers send the whole path.
    try:
        return _receive(name, data, public)
    except DocumentError as error:
        return Outcome(name=name, reason=error.reason, error=str(error))


def _receive(name: str, data: bytes, public: bool) -> Arrival:
    if not 0 < len(name) <= _LONGEST_NAME:
        raise DocumentError("unsupported", f"Give it a name of 1 to {_LONGEST_NAME} characters.")
    document = read_document(name, data)
    record = DocumentRecord(
        name=name,
        digest=digest_of(data),
        size_bytes=len(data),
        public=public,
        chunks=len(document.chunks),
        recognised_as=document.recognised_as,
    )
    return Arrival(record, document, data)


def _printable(name: str) -> str:
    return tidy(name.encode(errors="replace").decode())
