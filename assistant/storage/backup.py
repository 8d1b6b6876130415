"""Back-ups. One is a SQLite database of our own schema, whichever database it was made from.

So it moves data between SQLite and PostgreSQL, and the migrations bring an old one up to date.
"""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from sqlalchemy import Connection, func, insert, select

from assistant.storage.database import Database
from assistant.storage.documents import DatabaseDocuments
from assistant.storage.schema import conversations, handovers, turns
from index.store import DocumentStore, digest_of

_ROWS_AT_ONCE = 200


class BackupError(RuntimeError):
    """Nothing was changed. The message says why."""


class Contents(NamedTuple):
    conversations: int
    documents: int

    def __str__(self) -> str:
        return f"{self.conversations} conversation(s) and {self.documents} document(s)"


def back_up(database: Database, documents: DocumentStore, file: Path) -> Contents:
    """The file appears only once it is complete, and only its owner may read it."""
    if file.exists():
        raise BackupError(f"{file} exists already. Name a new file.")
    if not file.parent.is_dir():
        raise BackupError(f"There is no folder {file.parent}.")
    with TemporaryDirectory(dir=file.parent, prefix=".gearwise-") as folder:
        draft = Path(folder) / "backup"
        with closing(Database(f"sqlite:///{draft}")) as copy:
            document_count = _copy_documents(documents, DatabaseDocuments(copy))
            with database.snapshot() as source, copy.writing() as target:
                conversation_count = _copy_conversations(source, target)
        draft.chmod(0o600)
        draft.rename(file)
    return Contents(conversation_count, document_count)


def restore(database: Database, documents: DocumentStore, file: Path) -> Contents:
    """Conversations come last and all at once, so an interrupted restore can be run again."""
    with _opened(file) as copy:
        saved = DatabaseDocuments(copy)
        with database.reading() as connection:
            in_use = _count(connection) or not set(documents.list()) <= set(saved.list())
        if in_use:
            raise BackupError("There is data here already. Restore into an empty home or database.")
        document_count = _copy_documents(saved, documents)
        with copy.snapshot() as source, database.writing() as target:
            return Contents(_copy_conversations(source, target), document_count)


@contextmanager
def _opened(file: Path) -> Iterator[Database]:
    """A copy, so that migrating leaves the back-up as it is."""
    with TemporaryDirectory() as folder:
        copy = shutil.copyfile(file, Path(folder) / "backup")
        try:
            with closing(sqlite3.connect(copy)) as probe:
                probe.execute("SELECT 1 FROM alembic_version, turns, handovers, documents LIMIT 1")
                is_sound = probe.execute("PRAGMA quick_check").fetchone() == ("ok",)
        except sqlite3.DatabaseError:
            is_sound = False
        if not is_sound:
            raise BackupError(f"{file} is not a Gearwise back-up, or it is damaged.")
        with closing(Database(f"sqlite:///{copy}")) as database:
            yield database


def _copy_documents(source: DocumentStore, target: DocumentStore) -> int:
    records = source.list()
    for record in records:
        data = source.get(record.name)
        if data is None or digest_of(data) != record.digest:
            raise BackupError(f"The document {record.name} is damaged, or is being changed.")
        target.put(record, data)
    return len(records)


def _copy_conversations(source: Connection, target: Connection) -> int:
    for table in (conversations, turns, handovers):
        rows = source.execute(select(table).execution_options(yield_per=_ROWS_AT_ONCE))
        for some in rows.mappings().partitions():
            target.execute(insert(table), [dict(row) for row in some])
    return _count(target)


def _count(connection: Connection) -> int:
    return connection.execute(select(func.count()).select_from(conversations)).scalar_one()
