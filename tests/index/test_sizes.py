import pytest

from corpus.source import Source
from index import CONFIDENT, Hit
from index.sizes import may_mislead

QUESTION = "What torque does the KX 50 transmit?"


def hit(text, section="Ratings"):
    return Hit(Source(document="a.md", section=section, lines=(1, 1)), None, text, 1)


@pytest.mark.parametrize(
    "text",
    [
        "The KX 40 transmits 85 Nm.",
        "Size | Torque\nKX 40 | 85\nKX 63 | 310",
        "KX 40\nKX 50\nTorque = 85 Nm",
        "Shaft = 14 mm\nTorque = 85 Nm",
    ],
)
def test_figures_that_may_be_another_sizes_would_mislead(text):
    assert may_mislead(QUESTION, hit(text))
    assert not may_mislead("What torque do they transmit at IP65?", hit(text))


@pytest.mark.parametrize(
    "passage",
    [
        hit("The KX 40, 50 and 63 transmit 85 Nm."),
        hit("Every size transmits twice its rated torque."),
        hit("KX 40\nTorque = 85 Nm\nKX 50\nTorque = 160 Nm"),
        hit("Torque = 160 Nm", section="KX050"),
    ],
)
def test_a_passage_on_that_size_or_on_all_sizes_would_not(passage):
    assert not may_mislead(QUESTION, passage)


def test_a_size_that_a_table_lacks_is_not_answered_with_its_neighbours(stocked):
    def confidence(question):
        return stocked.search(question, language="en", scope="documents")[0].confidence

    assert confidence("output torque of the KX 55") < CONFIDENT
    assert confidence("output torque of the KX 50") >= CONFIDENT
