"""How numbers get their roles. `common/grammar.yaml` explains each part."""

from functools import cache

from corpus.files import COMMON, read_yaml
from corpus.source import Frozen, Language


class Grammar(Frozen):
    numerals: dict[str, float]
    foreign_numerals: dict[Language, tuple[str, ...]]
    large_units: tuple[str, ...]
    small_units: tuple[str, ...]
    loose_units: dict[str, dict[str, str]]
    usual_slots: dict[str, str]
    marked_slots: dict[str, dict[str, str | None]]
    ranges: dict[str, tuple[str, str]]
    marked_properties: dict[str, dict[str, tuple[str, ...]]]
    claimed_properties: dict[str, str]
    limiting_properties: dict[str, str]
    properties_of_parts: dict[str, str]
    copulas: frozenset[str]
    usual_ranges: dict[str, tuple[float, float]]
    described_choices: dict[str, dict[str, dict[str, str]]]
    standards: frozenset[str]
    vague_phrases: frozenset[str]
    opposites: dict[str, dict[str, str]]
    nearest_properties: dict[str, tuple[str, ...]]
    vague_properties: tuple[str, ...]


@cache
def grammar() -> Grammar:
    return Grammar(**read_yaml(COMMON / "grammar.yaml"))
