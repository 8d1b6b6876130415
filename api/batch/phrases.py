"""The batch's own words: headings that it reads and writes, and its messages."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from corpus.files import read_yaml
from corpus.source import Language

_UMLAUTS_SPELT_OUT = re.compile(r"(?<=[aou])e")


class Phrase(NamedTuple):
    key: str
    arguments: Mapping[str, object] = {}

    def worded(self, language: Language) -> str:
        return section("messages", language)[self.key].format(**self.arguments)


@cache
def section(name: str, language: Language) -> dict[str, str]:
    return dict(read_yaml(Path(__file__).parent / "words" / f"{language}.yaml")[name])


def listed(phrases: str) -> list[str]:
    return [phrase.strip() for phrase in phrases.split(",")]


@lru_cache(maxsize=10_000)
def folded(text: str) -> str:
    """Without case, accents or uneven spaces, as the units' spellings are written.

    >>> folded(" Velocità  (Giri/MIN) ")
    'velocita (giri/min)'
    """
    letters = unicodedata.normalize("NFKD", text.replace("º", "°").casefold())
    shown = (c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join("".join(shown).replace("’", "'").replace("−", "-").split())


def bare(text: str) -> str:
    """Only the words, so that a phrase matches however it is punctuated.

    >>> bare("Übersetzung:") == bare("UEBERSETZUNG"), bare("output_torque")
    (True, 'output torqu')
    """
    return _UMLAUTS_SPELT_OUT.sub("", " ".join(re.findall(r"[^\W_]+", folded(text))))
