"""A row's answer as the cells of the result columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cache

from api.batch.answers import Answer
from api.batch.phrases import Phrase, section
from api.batch.sheets import Entry
from assistant.wording.numbers import format_figure
from assistant.wording.writer import Writer
from corpus.catalog import statement
from corpus.source import Language, Lines, Source
from tools.across.selection import utilisation
from tools.core.figure import Figure
from tools.core.note import Note, Part, label, quote
from tools.core.report import Report


@dataclass
class Result:
    """One field for each result column, in their order."""

    status: str
    size: str | None = None
    ratio: float | None = None
    speed: float | None = None
    code: str | None = None
    utilisation: float | None = None
    lubricant: str | None = None
    answer: str = ""
    notes: str = ""
    sources: str = ""

    @classmethod
    def titles(cls, language: Language) -> list[str]:
        return [section("results", language)[field.name] for field in fields(cls)]

    def cells(self) -> list[Entry]:
        return list(vars(self).values())


class PlainWriter(Writer):
    """A reply's sentences without Markdown or citation marks. It gathers the sources instead."""

    def __init__(self, language: Language) -> None:
        super().__init__(language)
        self.places: dict[str, dict[Lines, None]] = {}

    @property
    def cited(self) -> str:
        return "; ".join(
            f"{document} " + ", ".join(f"{a}" if a == b else f"{a}-{b}" for a, b in places)
            for document, places in self.places.items()
        )

    def phrase(self, part: Part | tuple[Part, ...]) -> str:
        self.text = ""
        self.part(part)
        return self.text

    def said(self, *parts: Part | tuple[Part, ...]) -> str:
        sentences = (text[:1].upper() + text[1:] for text in map(self.phrase, parts))
        return " ".join(s if s.endswith((".", "?")) else f"{s}." for s in sentences if s)

    def part(self, part: Part | tuple[Part, ...]) -> None:
        if isinstance(part, Note) and part.is_statement:
            said = statement(part.key)
            self.quoted.add(part.key)
            self.cite(said.source)
            self.text += said.version(self.language).text
        elif isinstance(part, Note) and not part.args and not part.source:
            self.words(_fixed_text(part.key, self.language))
        else:
            super().part(part)

    def words(self, text: str) -> None:
        self.text += text.replace("**", "").replace("`", "")

    def name(self, name: str) -> None:
        self.text += name

    def figure(self, figure: Figure, cite: bool = True) -> None:
        for part in figure.lineage():
            if part.erratum:
                self.errata[part.erratum] = None
            if part.source:
                self.cite(part.source)
        self.text += format_figure(figure, self.language)

    def cite(self, source: Source, excerpt: str | None = None, **_: bool) -> int:
        if source.lines:
            self.places.setdefault(source.document, {})[source.lines] = None
        return 0


@cache
def _fixed_text(key: str, language: Language) -> str:
    """Labels and the like recur in every row."""
    writer = PlainWriter(language)
    Writer.part(writer, Note(key=key))
    return writer.text


def result_of(answer: Answer, remarks: Sequence[str], language: Language) -> Result:
    writer = PlainWriter(language)
    report = answer.reports[-1]
    status = "fails" if answer.stands and report.verdict is False else report.status
    result = Result(Phrase(status).worded(language))
    headlines = [each.headline for each in answer.reports]
    result.answer = writer.said(*headlines, *(() if answer.stands else report.details))
    if answer.stands:
        _name_unit(result, answer, report)
    if answer.lubrication:
        result.lubricant = writer.said(answer.lubrication.headline)
    notes = [*remarks, *_cautions(answer, writer, language)] if answer.stands else remarks
    result.notes = " ".join(filter(None, notes))
    result.sources = writer.cited
    return result


def _name_unit(result: Result, answer: Answer, report: Report) -> None:
    if unit := report.recommendation:
        result.size, result.code = unit.size, unit.order_code
        result.ratio = unit.ratio.number if unit.ratio else None
        result.speed = round(unit.output_speed.number, 2) if unit.output_speed else None
        result.utilisation = round(share.number, 1) if (share := utilisation(unit)) else None
    if "code" in answer.facts and report.verdict is not False:
        ratio = answer.facts.get("ratio")
        result.size, result.code = str(answer.facts.get("size", "")), str(answer.facts["code"])
        result.ratio = ratio if isinstance(ratio, float) else None


def _cautions(answer: Answer, writer: PlainWriter, language: Language) -> Iterator[str]:
    reports = [*answer.reports, *filter(None, [answer.lubrication])]
    skipped = [c.name for report in reports for c in report.checks if c.outcome == "not_checked"]
    if skipped:
        checks = writer.phrase(tuple(map(label, skipped)))
        yield Phrase("not_checked", {"checks": checks}).worded(language)
    notes = (note for report in reports for note in (*report.warnings, *report.assumptions))
    yield from dict.fromkeys(map(writer.said, notes))
    yield writer.said(*(quote(key) for key in writer.errata if key not in writer.quoted))
