import re
from collections import defaultdict

import pytest

from assistant.planning.meaning import LUBRICANT_TOPICS
from corpus.catalog import slots
from corpus.descriptions import OTHER, descriptions
from corpus.source import LANGUAGES
from corpus.wording import read_wording, wording, wording_files


def arguments(template):
    return set(re.findall(r"\{(\w+)\}", template))


@pytest.mark.parametrize("language", ["it", "de"])
def test_each_language_has_the_same_templates_with_the_same_arguments(language):
    english = {key: arguments(text) for key, text in wording("en").items()}
    assert {key: arguments(text) for key, text in wording(language).items()} == english


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_template_holds_a_number_of_its_own(language):
    names = re.compile(r"\{[^{}]+\}|\b[^\W\d]+\d[\w.]*\b")
    bare = [key for key, text in wording(language).items() if re.search(r"\d", names.sub("", text))]
    assert bare == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_two_files_word_one_key_differently(language):
    versions = defaultdict(set)
    for prefix, path in wording_files(language):
        for key, text in read_wording(prefix, path):
            versions[key].add(text)
    assert {key: texts for key, texts in versions.items() if len(texts) > 1} == {}


def test_every_slot_has_a_label():
    assert [slot for slot in slots() if f"label.{slot}" not in wording("en")] == []


def test_every_described_property_has_a_label():
    no_properties = {OTHER, "commerce", *LUBRICANT_TOPICS}
    assert [
        k for k in descriptions().keys() - no_properties if f"label.{k}" not in wording("en")
    ] == []
