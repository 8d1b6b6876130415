from contextlib import closing

import pytest

from assistant.storage import Store
from assistant.storage.backup import BackupError, back_up, restore
from assistant.storage.documents import DatabaseDocuments
from index import FolderStore
from tests.assistant.storage.samples import add_document, add_turn


@pytest.fixture
def home(tmp_path):
    store = Store(f"sqlite:///{tmp_path}/home.sqlite")
    with closing(store.database):
        yield store, FolderStore(tmp_path / "documents")


def test_a_backup_moves_everything_to_another_kind_of_database(home, store, tmp_path):
    source, folder = home
    chat = add_turn(source, "first")
    add_turn(source, "second", chat, 2)
    source.conversations.vote(chat, 2, "down")
    handover = source.handovers.add(chat, "", "buyer@example.com", "")
    record = add_document(folder, "manual.md", b"# Manual", public=True)
    documents = DatabaseDocuments(store.database)

    assert back_up(source.database, folder, tmp_path / "one") == (1, 1)
    assert restore(store.database, documents, tmp_path / "one") == (1, 1)

    assert store.conversations.get(chat) == source.conversations.get(chat)
    assert store.conversations.latest(chat) == source.conversations.latest(chat)
    assert store.handovers.queue("open", 10) == [handover]
    assert (documents.list(), documents.get("manual.md")) == ([record], b"# Manual")
    assert back_up(store.database, documents, tmp_path / "two") == (1, 1)


def test_neither_a_backup_nor_live_data_is_overwritten(home, tmp_path):
    store, folder = home
    add_turn(store, "first")
    back_up(store.database, folder, tmp_path / "saved")
    with pytest.raises(BackupError, match="exists already"):
        back_up(store.database, folder, tmp_path / "saved")
    with pytest.raises(BackupError, match="data here already"):
        restore(store.database, folder, tmp_path / "saved")


@pytest.mark.parametrize("kept_bytes", [0, 10, 9000])
def test_a_backup_that_was_cut_short_is_refused(home, tmp_path, kept_bytes):
    store, folder = home
    file = tmp_path / "saved"
    back_up(store.database, folder, file)
    file.write_bytes(file.read_bytes()[:kept_bytes])
    with pytest.raises(BackupError, match="damaged"):
        restore(store.database, folder, file)
