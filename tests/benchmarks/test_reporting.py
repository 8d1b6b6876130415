"""The benchmarks' judgements. Nothing here is timed."""

from collections import Counter

import pytest

from benchmarks.plain import has_the_substance, sample
from benchmarks.questions import different_prose
from benchmarks.targets import line
from benchmarks.timing import spread_ms

SIZING = {"kind": "sizing", "lang": "en"} | {
    "expect": {"pick": "BG 110", "numbers": [56.81], "status": ["answered"]}
}


@pytest.mark.parametrize(
    ("text", "is_right"),
    [
        ("Take a BG110 for 56,8 Nm.", True),
        ("Take a BG 134 for 56.8 Nm.", False),
        ("Take a BG 110 for 38 Nm.", False),
    ],
)
def test_the_plain_build_is_judged_on_substance_alone(text, is_right):
    assert has_the_substance(SIZING, text) is is_right


def test_the_sample_has_as_many_different_cases_of_each_kind():
    kinds = {case["id"]: case["kind"] for case in sample(12)}
    assert Counter(kinds.values()) == {"fact": 3, "lubrication": 3, "sizing": 3, "text": 3}


def test_a_crowd_never_repeats_a_prose_question():
    assert len(set(different_prose(200))) == 200


def test_a_missed_target_is_reported_as_missed():
    assert line("ask_s", 2.6).endswith("2.60  MISSED: at most 2.5")
    assert line("turns_per_s", 31).endswith("31  met: at least 30")


def test_the_spread_is_the_median_and_the_95th_percentile():
    assert spread_ms("turn", range(1, 101)) == {"turn_median_ms": 50_500, "turn_p95_ms": 95_000}
