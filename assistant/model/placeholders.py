"""The figures, names and citations of the results, by which a model's prose may refer to them."""

from collections.abc import Iterator

from assistant.model.prose import Cited
from assistant.wording.writer import Writer
from corpus.catalog import family_of, statement
from corpus.source import Language
from corpus.wording import wording
from tools.core.figure import Figure
from tools.core.note import Note, Part, label, note
from tools.core.report import Report

_MOST_PER_REPORT = 30


class Placeholders(dict[str, Part | Cited]):
    def __init__(self, language: Language) -> None:
        super().__init__()
        self._language = language
        self._names: dict[str, str] = {}

    def offer(self, report: Report) -> dict[str, str]:
        """Each placeholder of this report, with what the reader would see in its place."""
        offered: dict[str, str] = {}
        for meaning in self._meanings(report):
            shown = self.shown(meaning)
            name = self._names.setdefault(shown, f"p{len(self._names) + 1}")
            self.setdefault(name, meaning)
            offered[f"{{{name}}}"] = shown
            if len(offered) == _MOST_PER_REPORT:
                break
        return offered

    def shown(self, meaning: Part | Cited) -> str:
        if isinstance(meaning, Cited):
            return f"citation of: {meaning.excerpt[:80]}"
        writer = Writer(self._language)
        writer.part(meaning)
        return writer.text

    def _meanings(self, report: Report) -> Iterator[Part | Cited]:
        unit = report.recommendation
        if unit:
            yield from filter(None, (unit.size, unit.order_code))
        limits = [figure for c in report.checks for figure in (c.demand, c.limit) if figure]
        for part in _leaves((report.headline, *limits, *report.steps, *report.details)):
            if isinstance(part, Figure):
                yield from self._labelled(part, unit.size if unit else None)
            elif isinstance(part, str):
                yield from [part] if family_of(part) else []
            elif part.is_statement:
                said = statement(part.key)
                yield Cited(said.source, said.version(self._language).text)
            elif part.source:
                yield Cited(part.source, str(part.args.get("excerpt", part.args["text"])), True)

    def _labelled(self, figure: Figure, chosen: str | None) -> Iterator[Note]:
        """A figure without a label is not offered: it could pass for any other."""
        if f"label.{figure.name}" not in wording(self._language):
            return
        sizes = figure.cell.keys.get("size", ()) if figure.cell else ()
        size = str(sizes[0]) if len(sizes) == 1 else chosen if chosen in sizes else None
        if size:
            yield note("model_value_of", value=figure, label=label(figure.name), size=size)
        else:
            yield note("model_value", value=figure, label=label(figure.name))


def _leaves(parts: tuple[Part, ...]) -> Iterator[Part]:
    """Figures, names, statements and quotations, however deep they lie in notes."""
    for part in parts:
        if not isinstance(part, Note) or part.is_statement or part.key == "quotation":
            yield part
        else:
            for inner in part.args.values():
                yield from _leaves(inner if isinstance(inner, tuple) else (inner,))
