"""The catalogs' prose, restated in three languages and tied to the maker's lines."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from corpus.files import read_yaml
from corpus.source import Frozen, Language, Lines, Source

Kind = Literal["passage", "remark", "gap", "erratum"]
_FILES: dict[Kind, str] = {
    "passage": "passages/*.yaml",
    "remark": "remarks.yaml",
    "gap": "gaps.yaml",
    "erratum": "errata.yaml",
}


class Version(Frozen):
    """A statement in one language."""

    text: str
    title: str = ""
    asks: tuple[str, ...] = ()
    """Questions that it answers, in users' words. They are searched, never shown."""


class Statement(Frozen):
    """One thing that a catalog says, lacks or misprints.

    A passage answers a prose question. A remark goes with a table value or a result. A gap names
    what the text has lost or never gave. An erratum records a misprint or a contradiction.
    """

    key: str
    kind: Kind
    family: str
    source: Source
    also: tuple[Lines, ...] = ()
    """Further lines that it rests on, such as the same paragraph in another language."""
    en: Version
    it: Version
    de: Version
    covers: tuple[str, ...] = ()
    """The properties that a gap leaves without a value."""
    printed: str | None = None
    used: str | None = None
    grade: Literal["certain", "probable", "doubtful"] | None = None

    def version(self, language: Language) -> Version:
        return {"en": self.en, "it": self.it, "de": self.de}[language]


def read_statements(folder: Path, document: str, kind: Kind) -> Iterator[Statement]:
    """The statements of one kind in a family's folder, keyed `family.id`."""
    for path in sorted(folder.glob(_FILES[kind])):
        for entry in read_yaml(path) or []:
            source = Source(
                document=entry.pop("document", document),
                section=entry.pop("section"),
                lines=entry.pop("lines"),
            )
            key = f"{folder.name}.{entry.pop('id')}"
            yield Statement(key=key, kind=kind, family=folder.name, source=source, **entry)
