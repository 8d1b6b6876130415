"""Follows docs/adding-a-family.md with its own examples, in a copy of `corpus` and `tools`."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
FILES_BY_HEADING = {
    "family.yaml": ["corpus/families/kx/family.yaml"],
    "Tables": ["corpus/families/kx/tables/ratings.yaml"],
    "Statements": ["corpus/families/kx/gaps.yaml"],
    "Vocabulary": ["corpus/families/kx/vocabulary/en.yaml"],
    "Wording": [f"corpus/families/kx/wording/{language}.yaml" for language in ("en", "it", "de")],
    "Calculators": ["tools/families/kx.py"],
}


@pytest.fixture(scope="module")
def ask(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kx")
    for package in ("corpus", "tools"):
        shutil.copytree(ROOT / package, folder / package)
    page = (ROOT / "docs" / "adding-a-family.md").read_text("utf-8")
    for heading, names in FILES_BY_HEADING.items():
        example = re.search(rf"## {heading}\n.*?```\w+\n(.*?)```", page, re.DOTALL)[1]
        for name in names:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(example, "utf-8")

    def reply_to(message):
        settings = {"PYTHONPATH": str(ROOT), "GEARWISE_HOME": str(folder / "home")}
        command = [sys.executable, "-m", "api", "ask", "--json", message]
        done = subprocess.run(command, cwd=folder, env=os.environ | settings, capture_output=True)
        assert done.returncode == 0, done.stderr.decode()
        return json.loads(done.stdout)

    return reply_to


def test_its_tables_answer_with_their_lines(ask):
    reply = ask("what does a kx20 weigh?")
    assert "**7 kg**" in reply["text"]
    assert (reply["citations"][0]["document"], reply["citations"][0]["lines"]) == (
        "example-kx",
        [13, 13],
    )


def test_its_calculator_selects(ask):
    reply = ask("helical gearbox, ratio 5, 1400 rpm in, 60 Nm")
    assert reply["recommendation"]["size"] == "KX 20"


def test_it_joins_the_selection_across_makers(ask):
    assert "KX 10" in ask("ratio 10, 1400 rpm in, 30 Nm")["text"]


def test_its_gaps_are_named_in_the_users_language(ask):
    reply = ask("wie laut ist das KX 10?")
    assert reply["status"] == "not_in_catalog"
    assert "kein Laufgeräusch" in reply["text"]
