import re

import pytest

from corpus.catalog import families, statements
from corpus.files import read_yaml
from corpus.source import LANGUAGES
from tests.corpus.printed import numbers_printed, numbers_written

each_family = pytest.mark.parametrize("family", families().values(), ids=families())
DOCUMENTS = sorted({family.profile.document for family in families().values()})


@each_family
def test_the_three_versions_hold_the_same_numbers(family):
    differing = [
        statement.key
        for statement in family.statements.values()
        if len({tuple(numbers_written(statement.version(g).text, g)) for g in LANGUAGES}) > 1
    ]
    assert differing == []


@each_family
def test_a_statements_numbers_stand_on_its_lines(family, catalog_lines):
    absent = {}
    for statement in family.statements.values():
        places = (statement.source.lines, *statement.also)
        printed = "\n".join(catalog_lines(statement.source.document, lines) for lines in places)
        ours = set(numbers_written(statement.en.text, "en"))
        if statement.kind != "erratum" and (missing := ours - numbers_printed(printed)):
            absent[statement.key] = missing
    assert absent == {}


@pytest.mark.parametrize("document", DOCUMENTS)
def test_every_line_of_prose_is_covered_or_excluded_with_a_reason(document, catalog_lines):
    places = [
        lines
        for statement in statements()
        if statement.source.document == document and statement.kind == "passage"
        for lines in (statement.source.lines, *statement.also)
    ]
    for family in families().values():
        if family.profile.document == document:
            exclusions = read_yaml(family.folder / "exclusions.yaml")
            assert all(exclusion["reason"] for exclusion in exclusions)
            places += [exclusion["lines"] for exclusion in exclusions]
    covered = {line for first, last in places for line in range(first, last + 1)}
    forgotten = [
        number
        for number, line in enumerate(catalog_lines(document), 1)
        if len(re.findall(r"[^\W\d]{3,}", line)) >= 3 and number not in covered
    ]
    assert forgotten == []
