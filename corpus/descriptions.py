"""Everyday questions for each property, by which one is recognised in unseen wording."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from corpus.files import COMMON, read_yaml
from corpus.source import LANGUAGES

OTHER = "other"
"""The key of the questions that ask for no value."""


@cache
def descriptions() -> Mapping[str, tuple[str, ...]]:
    """In all languages, by property or by the signal of the vocabulary that they stand for."""
    merged: dict[str, tuple[str, ...]] = defaultdict(tuple)
    for language in LANGUAGES:
        for key, questions in read_yaml(COMMON / "descriptions" / f"{language}.yaml").items():
            merged[key] += tuple(questions)
    return dict(merged)
