"""Answers from prose: the built-in passages, and the documents that users have added."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from corpus.catalog import families
from corpus.source import Language
from index import CONFIDENT, Hit, Library
from index.conviction import RIVALS, conviction
from tools.core.catalog import Catalog
from tools.core.note import Note, note, quote
from tools.core.report import Report

_SURE, _SURE_ALONE, _RELATED = 0.8, 0.65, 0.3
_SENTENCE_END = re.compile(r"(?<=\w{3}[.!])\s+|\s-\s")
_CLOSE_SECOND, _CLOSE_SECOND_IN_DOUBT = 0.5, 0.25
_MOST_PASSAGES, _FEWEST_ALONE = 3, 5


@dataclass
class Passages:
    """One turn's view of the library. `private` admits documents that are not public."""

    library: Library
    language: Language
    private: bool
    confidence: float = field(default=0, init=False)
    """Of the latest answer."""
    searched: bool = field(default=False, init=False)
    _named: dict[str, list[str]] = field(default_factory=dict, init=False)

    @property
    def is_sure(self) -> bool:
        return self.confidence >= _SURE

    def documents_named(self, question: str) -> list[str]:
        """Asked several times a turn, and each time the library would list its store."""
        if question not in self._named:
            self._named[question] = self.library.documents_named(question, self.private)
        return self._named[question]

    def answer(self, question: str, family: str | None = None, topic: str | None = None) -> Report:
        """With the topic `documents`, or a document named, the built-in catalogs stay out of it."""
        self.searched, self.confidence = True, 0
        named = self.documents_named(question)
        hits: list[Hit] = []
        chance = 0.0
        if not named and topic != "documents":
            chance, hits = self._built_in(question, family)
        may_be_elsewhere = named or (family is None and topic is None)
        report = self._documents(question, named) if may_be_elsewhere and chance < _SURE else None
        if chance >= max(CONFIDENT, self.confidence):
            self.confidence = chance
            return _from_passages(hits, family, is_sure=chance >= _SURE)
        if report is None:
            ask = whom_to_ask(None if named else family)
            details = (*self._closest_topic(hits), ask) if chance >= _RELATED else (ask,)
            return Report(status="not_in_catalog", headline=note("no_passage"), details=details)
        return report

    def _built_in(self, question: str, family: str | None) -> tuple[float, list[Hit]]:
        """Where the story before a question drowns it, the question is tried alone."""
        whole = self._search(question, family)
        asked = _SENTENCE_END.split(question)[-1]
        if whole[0] >= _SURE or asked == question or len(asked.split()) < _FEWEST_ALONE:
            return whole
        chance, hits = self._search(asked, family)
        if chance < max(_SURE_ALONE, whole[0]):
            return whole
        # Alone, "what could cause that?" matches too much, so the story must bear it out.
        agree = hits[0].source in [hit.source for hit in whole[1]]
        return (max(CONFIDENT, whole[0]), hits) if agree else whole

    def _search(self, question: str, family: str | None) -> tuple[float, list[Hit]]:
        """The chance that the first passage answers, and the passages."""
        among = _searched_for(family)
        hits = self.library.search(
            question, language=self.language, families=among, limit=RIVALS + 1
        )
        if not hits:
            return 0, hits
        return hits[0].confidence if self.library.degraded else conviction(question, hits), hits

    def _closest_topic(self, hits: Sequence[Hit]) -> tuple[Note, ...]:
        """Its title alone: its figures could be taken for the answer."""
        best = hits[0].statement
        if best is None or best.kind != "passage":
            return ()
        title = note(
            "quotation", best.source, text=best.version(self.language).title, excerpt=hits[0].text
        )
        return (note("closest_topic", title=title),)

    def _documents(self, question: str, named: Sequence[str]) -> Report | None:
        hits = self.library.search(
            question,
            language=self.language,
            scope="documents",
            documents=named,
            private=self.private,
        )
        for hit in hits:
            if cell := self.library.table_value(question, hit):
                self.confidence = hit.confidence
                quoted = note("quotation", cell.source, text=cell.value, excerpt=cell.excerpt)
                where = {"document": cell.source.document, "row": cell.row, "column": cell.header}
                return Report(headline=note("document_cell", value=quoted, **where))
        if not hits or hits[0].confidence < CONFIDENT:
            return None
        best = hits[0]
        self.confidence = best.confidence
        sentences = " … ".join(self.library.best_sentences(question, best.text))
        quoted = note("quotation", best.source, text=sentences, excerpt=best.text)
        return Report(headline=note("from_document", document=best.source.document, text=quoted))


def whom_to_ask(family: str | None) -> Note:
    return Catalog(family).refer_to_maker() if family else note("ask_distributor")


def _from_passages(hits: Sequence[Hit], family: str | None, is_sure: bool) -> Report:
    best = hits[0].statement
    assert best is not None
    maker = families()[best.family].profile.maker
    if best.kind == "gap":
        ask = whom_to_ask(best.family)
        return Report(status="not_in_catalog", headline=_said(hits[0], family), details=(ask,))
    floor = hits[0].confidence * (_CLOSE_SECOND if is_sure else _CLOSE_SECOND_IN_DOUBT)
    close = [hit for hit in hits[1:] if hit.confidence >= floor]
    others = tuple(_said(hit, family) for hit in close[: _MOST_PASSAGES - 1])
    if is_sure:
        return Report(headline=_said(hits[0], family), details=others)
    headline = note("closest_passage", text=_said(hits[0], family))
    return Report(headline=headline, details=(*others, note("if_still_open", maker=maker)))


def _searched_for(family: str | None) -> list[str]:
    """A maker's general chapter holds for its products, and a question on it may mean any."""
    if family is None:
        return []
    own = families()[family].profile
    kin = (f for f in families().values() if f.profile.maker == own.maker)
    return [f.key for f in kin if f.key == family or not f.profile.sizes or not own.sizes]


def _said(hit: Hit, asked_of: str | None) -> Note:
    """A passage of another family than the one named says whose it is."""
    assert hit.statement is not None
    if hit.statement.family == asked_of:
        return quote(hit.statement.key)
    profile = families()[hit.statement.family].profile
    name = profile.name if profile.maker in profile.name else f"{profile.maker} {profile.name}"
    return note("said_of", family=name, text=quote(hit.statement.key))
