"""The gate: no file of cases may score below its record."""

import json

import pytest

from assistant.turn import Assistant
from evaluation.playing import CASES, play, read_cases

RECORD = json.loads((CASES / "record.json").read_text("utf-8"))


@pytest.mark.parametrize("path", sorted(CASES.glob("*.jsonl")), ids=lambda path: path.stem)
def test_the_score_has_not_dropped(library, path):
    played = [play(Assistant(library), case) for case in read_cases(path)]
    misses = {each.case["id"]: each.faults for each in played if each.faults}
    record = RECORD[path.stem]
    assert len(played) - len(misses) >= record["right"], misses
    assert sum(each.confidently_wrong for each in played) <= record["confidently_wrong"], misses
