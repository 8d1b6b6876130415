import shutil
import signal
import subprocess
import sys

import pytest

from index import CONFIDENT, IndexUnavailableError, holdings, models, shelf
from tests.corpus.documents import pdfs
from tests.index.samples import MANUAL

HOUSING = "what is the housing made of?"


def found(library, question=HOUSING, **options):
    return library.search(question, language="en", scope="documents", **options)


def generations(tmp_path):
    return {path.name for path in (tmp_path / "home" / "index").glob("documents-*")}


def test_a_question_is_answered_by_quotation_with_its_lines(stocked):
    best = found(stocked)[0]
    assert best.text == "The housing is made of die-cast aluminium."
    assert (best.source.document, best.source.lines) == ("zorvex.md", (12, 12))
    assert best.confidence >= CONFIDENT


def test_a_question_in_another_language_finds_the_passage(stocked):
    best = stocked.search("Woraus besteht das Gehäuse?", language="de", scope="documents")[0]
    assert best.source.lines == (12, 12)


@pytest.mark.parametrize(
    ("language", "question", "line"),
    [("en", "Are there Viton seals?", 1), ("it", "Ci sono tenute in Viton?", 3)],
)
def test_of_several_translations_the_users_own_is_quoted(small, language, question, line):
    text = "The seals are made of Viton.\n\nGli anelli di tenuta sono in Viton."
    small.ingest_bytes("seals.md", text.encode(), public=True)
    best = small.search(question, language=language, scope="documents")[0]
    assert (best.source.lines, best.language) == ((line, line), language)


def test_a_question_that_the_document_does_not_answer_is_not_confident(stocked):
    assert found(stocked, "how long is the Zorvex warranty?")[0].confidence < CONFIDENT


def test_documents_and_built_in_statements_are_never_mixed(stocked):
    assert all(hit.statement for hit in stocked.search("die-cast aluminium", language="en"))
    assert not any(hit.statement for hit in found(stocked, "BG grey cast iron"))


def test_a_private_document_is_seen_only_by_the_desk(small):
    small.ingest_bytes("zorvex.md", MANUAL.encode())
    assert found(small) == found(small, documents=["zorvex.md"]) == []
    assert small.documents_named("Zorvex KX 40") == []
    assert found(small, private=True)


def test_ingesting_again_replaces_the_document_whole(stocked):
    outcome = stocked.ingest_bytes("zorvex.md", b"The housing is made of bronze.", public=True)
    assert outcome.replaced
    assert [hit.text for hit in found(stocked, limit=9)] == ["The housing is made of bronze."]


def test_a_refused_replacement_leaves_the_earlier_version(stocked):
    assert stocked.ingest_bytes("zorvex.md", b"").reason == "empty"
    assert "aluminium" in found(stocked)[0].text


def test_a_removed_document_leaves_no_text_on_the_disk(stocked, tmp_path):
    assert (stocked.remove("zorvex.md"), stocked.remove("zorvex.md")) == (True, False)
    assert found(stocked) == stocked.documents() == []
    files = [path for path in (tmp_path / "home").rglob("*") if path.is_file()]
    assert not any(b"die-cast" in path.read_bytes() for path in files)


def test_one_bad_file_in_a_folder_does_not_stop_the_others(small, tmp_path):
    folder = tmp_path / "in"
    (folder / "old").mkdir(parents=True)
    (folder / "old" / "kx.pdf").write_bytes(pdfs.manual())
    (folder / "scan.pdf").write_bytes(pdfs.drawn([pdfs.scan()]))
    (folder / ".hidden.md").write_text("Hidden.")
    steps = []
    outcomes = small.ingest([folder, tmp_path / "gone.md"], True, lambda *step: steps.append(step))
    assert [(outcome.name, outcome.reason) for outcome in outcomes] == [
        ("old/kx.pdf", None),
        ("scan.pdf", "scanned"),
        ("gone.md", "unreadable"),
    ]
    assert ("reading", 3, 3) in steps
    assert found(small, "torque of the KX 50")[0].source.page == 2


def test_an_uploads_name_is_never_a_path(small):
    assert small.ingest_bytes("..\\..\\a/kx.md", MANUAL.encode()).name == "kx.md"


def test_a_makers_text_opens_the_lines_behind_a_citation(open_library, catalog_lines, tmp_path):
    library = open_library(embedding_model=str(tmp_path / "no-model"))
    lines = catalog_lines("servomech-bg")
    assert (
        library.ingest_bytes("x.txt", "\r\n".join(lines).encode()).recognised_as == "servomech-bg"
    )
    assert library.original_lines("servomech-bg", (1389, 1389), True) == [(1389, lines[1388])]
    assert library.original_lines("servomech-bg", (1389, 1389)) is None
    assert library.documents_named("Servomech BG 166", private=True) == []


KILLED_ON_ITS_SECOND_FILE = """
import os, signal, sys
from pathlib import Path
from index import Library

library = Library(Path(sys.argv[1]), [], cache=Path(sys.argv[2]))
library.ingest_bytes("paint.md", b"The paint is green.", public=True)
Path.rename = lambda *_: os.kill(os.getpid(), signal.SIGKILL)
library.ingest_bytes("zorvex.md", b"The housing is made of bronze.", public=True)
"""


def test_another_process_is_followed_and_its_crash_harms_nothing(stocked, tmp_path, small_cache):
    assert found(stocked)
    command = [sys.executable, "-c", KILLED_ON_ITS_SECOND_FILE, tmp_path / "home", small_cache]
    assert subprocess.run(command, check=False).returncode == -signal.SIGKILL
    assert list((tmp_path / "home" / "index").glob("draft-*"))

    assert found(stocked, "paint colour")[0].text == "The paint is green."
    assert "aluminium" in found(stocked)[0].text
    stocked.ingest_bytes("zorvex.md", b"The housing is made of bronze.", public=True)
    assert "bronze" in found(stocked)[0].text
    assert not list((tmp_path / "home" / "index").glob("draft-*"))


@pytest.mark.parametrize("damage", ["deleted", "overwritten"])
def test_a_lost_index_is_rebuilt_from_the_stored_documents(open_library, tmp_path, damage):
    open_library(cache=None).ingest_bytes("zorvex.md", MANUAL.encode(), public=True)
    shutil.copytree(tmp_path / "home", tmp_path / "restored")
    index = tmp_path / "restored" / "index"
    for path in filter(lambda path: path.is_file(), index.rglob("*")):
        path.write_bytes(b"damaged" * 100)
    if damage == "deleted":
        shutil.rmtree(index)
    assert "aluminium" in found(open_library(home=tmp_path / "restored", cache=None))[0].text


def test_other_chunking_rebuilds_the_index(stocked, open_library, monkeypatch):
    monkeypatch.setattr("corpus.documents.chunking.CHUNK_CHARACTERS", 70)
    for module in (holdings, shelf):
        monkeypatch.setattr(module, "READER_SETTINGS", "shorter")
    best = found(open_library(), "may crates be stacked?")[0]
    assert best.text == "The crate may be stacked. The label shows the date of packing."


def test_other_weights_under_the_same_name_rebuild_the_index(open_library, tmp_path, monkeypatch):
    from sentence_transformers import SentenceTransformer

    monkeypatch.setattr(models, "embedding_model", models.embedding_model.__wrapped__)
    model, folder = (
        SentenceTransformer("sentence-transformers/all-MiniLM-L6-v2"),
        tmp_path / "model",
    )
    model.save(str(folder))
    open_library(embedding_model=str(folder)).ingest_bytes("z.md", MANUAL.encode(), public=True)
    # Negating the last layer's output turns every vector round: old ones would now rank last.
    for weights in model[0].auto_model.encoder.layer[-1].output.LayerNorm.parameters():
        weights.data.neg_()
    model.save(str(folder))
    best = found(open_library(embedding_model=str(folder)), "light metal casing")[0]
    assert "aluminium" in best.text
    assert len(generations(tmp_path)) == 2


def test_old_generations_are_cleared_away(small, tmp_path):
    for number in range(5):
        small.ingest_bytes("note.md", f"This is note {number}.".encode())
    assert len(generations(tmp_path)) == 3


def test_a_damaged_manifest_is_reported_and_never_overwritten(stocked, tmp_path):
    manifest = tmp_path / "home" / "documents" / "manifest.json"
    manifest.write_text("{")
    with pytest.raises(IndexUnavailableError, match="damaged"):
        stocked.ingest_bytes("note.md", b"A note.")
    assert manifest.read_text() == "{"


def test_without_the_model_documents_are_added_and_found_by_keyword(open_library, tmp_path):
    library = open_library(embedding_model=str(tmp_path / "no-model"))
    library.ingest_bytes("zorvex.md", MANUAL.encode(), public=True)
    assert "aluminium" in found(library)[0].text
    assert "aluminium" in found(open_library(), "light metal casing")[0].text
