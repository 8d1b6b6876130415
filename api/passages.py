"""Searching the passages directly, with no conversation around it."""

from collections.abc import Collection

from pydantic import BaseModel

from assistant.reply import Citation
from corpus.source import Language
from index import CONFIDENT, Hit, Library


class Passage(BaseModel):
    title: str
    citation: Citation
    """Its `excerpt` is the passage."""
    confident: bool
    """False for a weak match, which the chat would not give as an answer."""


def find_passages(
    library: Library,
    question: str,
    language: Language,
    *,
    families: Collection[str] = (),
    private: bool = False,
    limit: int = 5,
) -> list[Passage]:
    """The best of the built-in passages and the ingested documents together."""
    hits = [
        *library.search(question, language=language, families=families, limit=limit),
        *library.search(
            question, language=language, scope="documents", private=private, limit=limit
        ),
    ]
    hits.sort(key=lambda hit: -hit.confidence)
    return [_passage(hit, language) for hit in hits[:limit]]


def _passage(hit: Hit, language: Language) -> Passage:
    own_title = hit.statement.version(language).title if hit.statement else ""
    return Passage(
        title=own_title or hit.source.section,
        citation=Citation(**dict(hit.source), excerpt=hit.text, quoted=hit.statement is None),
        confident=hit.confidence >= CONFIDENT,
    )
