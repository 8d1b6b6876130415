"""The scorer must be able to fail."""

import pytest

from evaluation.scoring import faults_of, is_confidently_wrong
from tests.assistant.talk import talk

CASE = {
    "kind": "lubrication",
    "lang": "en",
    "turns": ["how much oil in a BG 166?"],
    "expect": {
        "status": ["answered"],
        "numbers": [1.1],
        "cite": [{"doc": "servomech-bg", "lines": [1389, 1389]}],
    },
}


@pytest.fixture(scope="module")
def reply(library):
    return talk(library, *CASE["turns"]).model_dump(mode="json")


def test_a_right_reply_has_no_faults(reply):
    assert faults_of(CASE, reply) == []


def test_a_wrong_number_in_an_answer_is_confidently_wrong(reply):
    wrong = reply | {"text": reply["text"].replace("1.1 l", "1.2 l")}
    assert is_confidently_wrong(wrong, faults_of(CASE, wrong))


@pytest.mark.parametrize(
    "change", [{"language": "de"}, {"citations": []}, {"figures": []}, {"status": "needs_input"}]
)
def test_other_lapses_are_faults_but_not_confident_ones(reply, change):
    faults = faults_of(CASE, reply | change)
    assert faults
    assert not is_confidently_wrong(reply | change, faults)
