import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from index import CONFIDENT


def keys(hits):
    return [hit.statement.key for hit in hits]


@pytest.mark.parametrize(
    ("language", "question", "text"),
    [
        ("en", "how often do I change the oil?", "Change the lubricant after 500 hours."),
        ("it", "ogni quanto va cambiato l'olio?", "Cambiare il lubrificante dopo 500 ore."),
        ("de", "Wann muss ich das Öl wechseln?", "Schmierstoff nach 500 Stunden wechseln."),
    ],
)
def test_a_question_finds_its_passage_in_its_own_language(small, language, question, text):
    best = small.search(question, language=language)[0]
    assert best.text == text
    assert best.confidence >= CONFIDENT


def test_meaning_finds_a_passage_that_shares_no_word(small):
    assert keys(small.search("sound level in decibels", language="en"))[0] == "bg.graph"


def test_a_family_filter_admits_no_other_family(small):
    assert keys(small.search("housing material", language="en", families=["af"])) == ["af.housing"]
    assert small.search("housing material", language="en", families=["unknown"]) == []


def test_remarks_are_not_searched(small):
    assert "bg.rounding" not in keys(small.search("Weights are rounded.", language="en", limit=9))


def test_the_best_of_bad_passages_is_not_confident(small):
    hits = small.search("can I pay by credit card?", language="en")
    assert hits
    assert hits[0].confidence < CONFIDENT


@pytest.mark.parametrize("question", ["", "?!", "\x00\ud800 oil", "the", "x" * 100_000])
def test_odd_questions_give_no_error(small, question):
    assert all(0 <= hit.confidence <= 1 for hit in small.search(question, language="de"))


def test_threads_that_start_together_get_the_same_answer(small):
    with ThreadPoolExecutor(8) as pool:
        answers = pool.map(lambda n: small.search(f"oil change {n}", language="en"), range(16))
    assert {keys(hits)[0] for hits in answers} == {"bg.oil_change"}


def test_nearest_ranks_keys_by_their_closest_description(small):
    options = {"weight": ["mass of the unit", "peso"], "noise": ["sound level"], "none": []}
    assert [key for key, _ in small.nearest(["wie schwer ist es"], options)] == ["weight", "noise"]


def test_a_library_is_ready_once_prepared(small):
    assert not small.ready()
    small.prepare()
    assert small.ready()
    assert small.degraded is None


@pytest.fixture
def keywords_only(open_library, tmp_path):
    return open_library(embedding_model=str(tmp_path / "no-such-model"))


def test_without_the_model_keywords_still_answer_and_it_says_why(keywords_only):
    best = keywords_only.search("when to change the oil", language="en")[0]
    assert (best.statement.key, best.confidence >= CONFIDENT) == ("bg.oil_change", True)
    assert "no-such-model could not be loaded" in keywords_only.degraded
    assert keywords_only.nearest(["mass"], {"weight": ["mass"]}) == []


@pytest.mark.parametrize(
    ("language", "question", "key"),
    [("en", "lubircant", "bg.oil_change"), ("de", "Gehäusewerkstoff", "bg.housing")],
)
def test_keywords_forgive_a_slip_and_split_a_compound(keywords_only, language, question, key):
    assert keys(keywords_only.search(question, language=language))[0] == key


def test_importing_the_package_loads_no_heavy_library():
    heavy = "{'chromadb', 'torch', 'sentence_transformers', 'bm25s', 'pdfplumber'}"
    code = f"import sys, index; print(sorted({heavy} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
