from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import func, select, text

from assistant.storage import DatabaseUnavailableError, Store
from assistant.storage.database import Database
from assistant.storage.documents import DatabaseDocuments
from assistant.storage.schema import conversations, metadata
from tests.assistant.storage.samples import add_document, add_turn


def test_the_migrations_build_exactly_the_schema(store):
    with store.database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_several_servers_may_start_on_a_new_database_at_once(url, store):
    def start(message):
        other = Store(url)
        with closing(other.database):
            add_turn(other, message)

    with ThreadPoolExecutor(4) as threads:
        list(threads.map(start, "abcd"))
    assert len(store.conversations.recent(10)) == 4


def test_a_database_of_a_newer_version_is_refused(url, store):
    with store.database.writing() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with closing(Database(url)) as older, pytest.raises(DatabaseUnavailableError, match="newer"):
        older.check()


def test_a_snapshot_does_not_see_later_writes(store):
    count = select(func.count()).select_from(conversations)
    with store.database.snapshot() as connection:
        assert connection.scalar(count) == 0
        add_turn(store, "meanwhile")
        assert connection.scalar(count) == 0


def test_a_damaged_file_is_reported_and_left_alone(tmp_path):
    file = tmp_path / "gearwise.sqlite"
    file.write_text("not a database " * 20)
    with pytest.raises(DatabaseUnavailableError, match="not a database"):
        Database(f"sqlite:///{file}").check()
    assert file.read_text() == "not a database " * 20


def test_every_change_to_the_documents_changes_their_revision(store):
    documents = DatabaseDocuments(store.database)
    revisions = [documents.revision()]
    for data, public in ((b"old", False), (b"new\0", False), (b"new\0", True)):
        record = add_document(documents, "manual.pdf", data, public)
        revisions.append(documents.revision())
    assert len(set(revisions)) == 4
    assert (documents.list(), documents.get("manual.pdf")) == ([record], b"new\0")
    assert documents.delete("manual.pdf")
    assert not documents.delete("manual.pdf")
    assert documents.get("manual.pdf") is None
    assert documents.revision() != revisions[-1]
