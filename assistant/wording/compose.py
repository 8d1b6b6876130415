"""From the reports of a turn to the reply object."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from assistant.reply import CheckView, Input, Option, Plot, RecommendationView, Reply
from assistant.wording.layout import write_answer, write_list, write_support
from assistant.wording.numbers import format_number, format_unit
from assistant.wording.writer import Writer
from corpus.catalog import slots
from corpus.source import Language
from corpus.tables import Value
from corpus.wording import wording
from tools.core.check import Check
from tools.core.figure import Figure
from tools.core.note import Note, Part, label, note
from tools.core.report import Curve, Missing, Recommendation, Report

_CITATION_MARK = re.compile(r"\[\d+\]")


class UnsourcedNumberError(RuntimeError):
    """A digit without an origin reached the text. The reply is withheld."""


@dataclass(frozen=True)
class Context:
    """What the conversation adds to the reports."""

    understood: Mapping[str, Part] = field(default_factory=dict)
    words: Mapping[str, str] = field(default_factory=dict)
    unused: Sequence[Part] = ()
    notices: Sequence[Note] = ()
    in_imperial: bool = False
    prose: Callable[[Writer], None] | None = None
    """Writes a model's guarded explanation, after the answer and before its support."""


def compose(reports: Sequence[Report], language: Language, context: Context | None = None) -> Reply:
    """Word one or more reports. The first that is an answer gives the reply its status."""
    context = context or Context()
    writer = Writer(language, context.words, context.in_imperial)
    understood = [note("input", slot=label(s), value=v) for s, v in context.understood.items()]
    for report in reports:
        write_answer(writer, report)
    if context.prose:
        with writer.block("prose"):
            context.prose(writer)
    for report in reports:
        write_support(writer, report, understood if report is reports[0] else ())
    if context.unused:
        with writer.block("unused"):
            writer.sentence(note("unused", values=tuple(context.unused)))
    write_list(writer, "notice", None, context.notices)
    writer.trace_figures()
    _guard(writer)
    answers = [report for report in reports if report.status == "answered"]
    unit = next((r.recommendation for r in answers if r.recommendation), None)
    checks = [c for report in reports for c in report.checks if c.outcome != "not_checked"]
    return Reply(
        status="answered" if answers else reports[0].status,
        language=language,
        text=writer.text,
        figures=writer.spans,
        citations=writer.sources.citations,
        verdict=next((r.verdict for r in reports if r.verdict is not None), None),
        recommendation=_recommendation(unit, language) if unit else None,
        blocks=writer.blocks,
        traces=writer.sources.traces,
        checks=[_check(check, language) for check in checks],
        inputs=[_input(slot, part, language) for slot, part in context.understood.items()],
        questions=[_question(missing, language) for r in reports for missing in r.missing],
        plots=[_plot(curve, language) for report in reports for curve in report.curves],
    )


def _guard(writer: Writer) -> None:
    position, outside = 0, []
    for span in writer.spans:
        outside.append(writer.text[position : span.start])
        position = span.end
    for stretch in (*outside, writer.text[position:]):
        if re.search(r"\d", _CITATION_MARK.sub("", stretch)):
            raise UnsourcedNumberError(stretch)


def _label(name: str, language: Language) -> str:
    return re.sub(r"\{=|\}", "", wording(language)[f"label.{name}"])


def _check(check: Check, language: Language) -> CheckView:
    return CheckView(
        name=check.name,
        label=_label(check.name, language),
        outcome=check.outcome,
        demand=check.demand.number if check.demand else None,
        limit=check.limit.number if check.limit else None,
        unit=check.limit.unit if check.limit else "",
        utilisation=check.utilisation,
    )


def _recommendation(unit: Recommendation, language: Language) -> RecommendationView:
    return RecommendationView(
        size=unit.size,
        family=unit.family,
        ratio=unit.ratio.number if unit.ratio else None,
        order_code=unit.order_code,
        checks=[_check(check, language) for check in unit.checks],
    )


def _option(slot: str, value: Value, language: Language) -> Option:
    if isinstance(value, float):
        return Option(value=value, label=format_number(value, language))
    text = wording(language).get(f"choice.{slot}.{value}", value)
    return Option(value=value, label=re.sub(r"\{=|\}", "", text))


def _slot(slot: str, language: Language, value: Value | None, options: Sequence[Value]) -> Input:
    unit = slots()[slot].unit
    return Input(
        slot=slot,
        label=_label(slot, language),
        value=value,
        unit=None if unit is None else format_unit(unit, language),
        options=[_option(slot, option, language) for option in options],
    )


def _input(slot: str, part: Part, language: Language) -> Input:
    if isinstance(part, Figure):
        return _slot(slot, language, part.value, ())
    prefix = f"choice.{slot}."
    options = [key.removeprefix(prefix) for key in wording(language) if key.startswith(prefix)]
    value = part if isinstance(part, str) else part.key.removeprefix(prefix)
    return _slot(slot, language, value, options if value in options else ())


def _question(missing: Missing, language: Language) -> Input:
    return _slot(missing.slot, language, None, missing.options)


def _axis(name: str, unit: str, language: Language) -> str:
    title = _label(name, language)
    return f"{title} ({format_unit(unit, language)})" if unit else title


def _plot(curve: Curve, language: Language) -> Plot:
    return Plot(
        title=_label(curve.name, language),
        x_label=_axis(curve.x, curve.x_unit, language),
        y_label=_axis(curve.y, curve.y_unit, language),
        points=list(curve.points),
        mark=curve.mark,
    )
