import pytest

from index import models
from tests.index.samples import MANUAL


@pytest.fixture
def library(open_library, tmp_path):
    library = open_library(embedding_model=str(tmp_path / "no-model"))
    library.ingest_bytes("manual.md", MANUAL.encode(), public=True)
    return library


@pytest.mark.parametrize(
    "question", ["Zorvex oil?", "weight of a kx50", "the KX range", "manual.md"]
)
def test_a_document_is_named_by_maker_product_or_file(library, question):
    assert library.documents_named(question) == ["manual.md"]


@pytest.mark.parametrize("question", ["BG 50 housing", "where is the manual?", "helical gearboxes"])
def test_ordinary_words_and_built_in_products_name_no_document(library, question):
    assert library.documents_named(question) == []


def test_a_series_is_searched_for_only_with_its_size(library):
    def found(question):
        return [hit.text for hit in library.search(question, language="en", scope="documents")]

    assert found("housing of the KX") == ["The housing is made of die-cast aluminium."]
    assert "KX 50 | 160" in found("the KX 50")[0]


def test_a_company_is_a_name_even_if_it_resembles_an_ordinary_word(library):
    library.ingest_bytes("terms.md", b"HOUSED S.p.A. packs each unit in a crate.", public=True)
    assert library.documents_named("how does Housed pack?") == ["terms.md"]
    assert library.documents_named("what is the housing made of?") == []


def test_naming_and_health_checks_do_not_queue_for_the_model(stocked):
    stocked.prepare()
    stocked.ready()
    with models.MODEL_LOCK:
        assert stocked.documents_named("Zorvex") == ["zorvex.md"]
        assert stocked.ready()
