"""The names by which a question can point at a user's document."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath

from corpus.documents.model import Document
from corpus.source import LANGUAGES, Language
from corpus.statements import Statement
from index.entries import StatementEntry
from index.words import is_number, stem, stop_words, words

_DESIGNATION = re.compile(r"(?<![\w-])([A-Z]{1,6})[ -]?(\d{1,4})(?![\d]|[.,]\d)")
_COMPANY = re.compile(
    r"\b([A-Z][\w-]{2,30}),? (?i:s\.?p\.?a|s\.?r\.?l|gmbh|ltd|inc)\b|\bwww\.([a-z-]{3,30})\."
)
NO_PRODUCT = frozenset(
    words(
        "IEC ISO DIN UNI EN NEMA AGMA ATEX IP PAM VG SAE HP KW CV NM RPM MIN MAX HRC TAB FIG PAG "
        "REV PDF catalog catalogue catalogo katalog manual manuale handbuch anleitung datasheet "
        "datenblatt scheda guide guida notes note document documento dokument list lista liste "
        "price prices prezzi listino preisliste readme copy final draft scan general generale "
        "technical tecnico technische series serie"
    )
)


@dataclass(frozen=True)
class Names:
    """Runs of words, each with a space before and after."""

    own: frozenset[str]
    """The file's name, its title and its maker."""
    products: frozenset[str] = frozenset()
    series: frozenset[str] = frozenset()
    """Those that a title names. Without a size, they too only say which document is meant."""

    def count_in(self, question: str) -> int:
        asked = _phrase(question)
        return sum(name in asked for name in self.own | self.products | self.series)

    def removed_from(self, question: str) -> str:
        """The question without the words that only say which document is meant."""
        for name in sorted(self.own, key=len, reverse=True):
            pattern = r"[\W_]*".join(map(re.escape, name.split()))
            question = re.sub(rf"(?<!\w){pattern}(?!\w)", "", question, flags=re.IGNORECASE)
        for series in self.series:
            question = re.sub(
                rf"\b{series.strip()}\b(?![ -]?\d)", "", question, flags=re.IGNORECASE
            )
        return " ".join(question.split())


class NameFinder:
    """Finds names that set a document apart. No word of the built-in catalogs is one."""

    def __init__(self, statements: Sequence[Statement]) -> None:
        self._statements = statements

    def __call__(self, document: Document) -> Names:
        file = PurePosixPath(document.name)
        own = {_phrase(file.name)} if file.suffix else set()
        if document.recognised_as:
            return Names(frozenset(own))  # Its products are answered from the built-in catalog.
        places = dict.fromkeys(chunk.source.section for chunk in document.chunks)
        text = "\n".join((*places.keys() - {document.name}, *(c.text for c in document.chunks)))
        titles = [file.stem, document.title] if document.title != document.name else [file.stem]
        # A word that the document also writes in lower case is an ordinary word, not a name.
        ordinary = set(re.findall(r"(?<![\w.@])[a-zà-ÿ]+\b(?!\.\w)", text))
        makers = [name or site for name, site in _COMPANY.findall(text)]
        for title in titles:
            if len(words(title)) > 1 and any(map(self._is_distinctive, words(title))):
                own.add(_phrase(title))
        leading = filter(self._is_distinctive, [*words(file.stem), *words(document.title)[:1]])
        # A company's name counts even if it shares its stem with a word of the built-in catalogs.
        companies = {maker.lower() for maker in makers} - self._built_in - NO_PRODUCT
        own |= {_phrase(word) for word in {*leading, *companies} - ordinary if len(word) > 3}
        title_words = words(" ".join(titles))
        products = self._products(text, title_words)
        series = {product.split()[0] for product in products}.intersection(title_words)
        return Names(frozenset(own), products, frozenset(map(_phrase, series)))

    def _products(self, text: str, title_words: list[str]) -> frozenset[str]:
        """Designations of a series that recurs, or that a title names."""
        found = [(series.lower(), size) for series, size in _DESIGNATION.findall(text)]
        uses = Counter(series for series, _ in found)
        names = set()
        for series, size in set(found):
            titled = series in title_words
            if len(series) > 1 and (titled or uses[series] > 1) and self._is_distinctive(series):
                names.add(_phrase(f"{series} {size}"))
        return frozenset(names)

    def _is_distinctive(self, word: str) -> bool:
        return not (
            is_number(word)
            or word in NO_PRODUCT
            or any(word in stop_words(language) for language in LANGUAGES)
            or any(stem(word, language) in self._stems for language in LANGUAGES)
        )

    @cached_property
    def _built_in(self) -> frozenset[str]:
        return frozenset(word for word, _ in self._wording)

    @cached_property
    def _stems(self) -> frozenset[str]:
        return frozenset(stem(word, language) for word, language in self._wording)

    @cached_property
    def _wording(self) -> set[tuple[str, Language]]:
        return {
            (word, language)
            for statement in self._statements
            for language in LANGUAGES
            for word in words(StatementEntry(statement).wording(language))
        }


def _phrase(text: str) -> str:
    folded = (word.lstrip("0") or word if word.isdigit() else word for word in words(text))
    return f" {' '.join(folded)} "
