"""The words by which users name families, properties, quantities and options."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from corpus.catalog import families
from corpus.family import Family
from corpus.files import COMMON, read_yaml
from corpus.source import LANGUAGES, Language

Sense = Literal["family", "tool", "property", "slot", "choice", "signal"]
_SECTIONS: dict[str, Sense] = {
    "tools": "tool",
    "properties": "property",
    "slots": "slot",
    "signals": "signal",
}


class Term(NamedTuple):
    """A phrase and what it means. A `*` at either end of a word stands for any letters."""

    phrase: str
    language: Language
    sense: Sense
    name: str
    option: str | None
    scope: str | None
    """The family whose folder holds it; it means nothing in a question about another."""


@cache
def terms() -> tuple[Term, ...]:
    found: list[Term] = []
    for language in LANGUAGES:
        for path in sorted((COMMON / "vocabulary").glob(f"*/{language}.yaml")):
            found += _read(path, language, None)
        for family in families().values():
            found += _read(family.folder / "vocabulary" / f"{language}.yaml", language, family.key)
            found += _labels(family, language)
    return tuple(found)


def _labels(family: Family, language: Language) -> Iterator[Term]:
    """What replies call a family's own property is a name for it too."""
    labels = read_yaml(family.folder / "wording" / f"{language}.yaml").get("labels", {})
    for name in filter(family.properties.__contains__, labels):
        if len(labels[name].split()) > 2 and name not in family.profile.slots:
            yield Term(labels[name], language, "property", name, None, family.key)


def _read(path: Path, language: Language, scope: str | None) -> Iterator[Term]:
    content = read_yaml(path) or {}
    for phrase in _phrases(content.get("family", "")):
        yield Term(phrase, language, "family", scope or "", None, None)
    for section, sense in _SECTIONS.items():
        for name, phrases in content.get(section, {}).items():
            yield from (Term(p, language, sense, name, None, scope) for p in _phrases(phrases))
    for slot, options in content.get("choices", {}).items():
        for option, phrases in options.items():
            for phrase in _phrases(phrases):
                yield Term(phrase, language, "choice", slot, str(option), scope)


def _phrases(listed: str) -> list[str]:
    return [phrase.strip() for phrase in str(listed).split(",") if phrase.strip()]
