"""Steps for a figure that the user wants confirmed."""

from collections.abc import Iterator

from assistant.planning.answer import Answer, Steps
from assistant.planning.values import value_of
from assistant.state import Task
from corpus.grammar import grammar
from tools.core.figure import Figure
from tools.core.note import Note, Part, note
from tools.units import convert, units

_SAME_FIGURE = 0.005


def claim(answer: Answer, task: Task) -> Steps:
    """The catalog's figure, and whether the user's agrees with it. The user's is not repeated."""
    job = answer.job
    quoted = [e for e in job.reading.quantities if e.base_unit in grammar().claimed_properties]
    for each in quoted:
        job.new.pop(each.slot or "", None)
        job.forget(each.slot or "")
    answer.used.add("*")
    if task.properties[0] in ("oil_quantity", "grease_quantity"):
        job.forget("lubricant")
    result = yield from value_of(answer, task.properties[0])
    answer.show(result)
    report = result.report
    figures = [f for f in _figures(report.headline.args.get("value", ())) if f.unit in units()]
    if len(quoted) == 1 and len(figures) == 1 and quoted[0].base_unit == figures[0].unit:
        quantity = quoted[0].quantity
        said = Figure(value=quantity.amount, unit=quantity.unit or "", origin="user")
        gap = abs(convert(said, figures[0].unit).number - figures[0].number)
        holds = gap <= _SAME_FIGURE * abs(figures[0].number)
        headline = note("claim_holds" if holds else "claim_fails", answer=report.headline)
        answer.reports[-1] = report.model_copy(update={"headline": headline, "verdict": holds})


def _figures(part: Part | tuple[Part, ...]) -> Iterator[Figure]:
    for each in part if isinstance(part, tuple) else (part,):
        if isinstance(each, Figure) and isinstance(each.value, float):
            yield each
        elif isinstance(each, Note):
            yield from _figures(each.args.get("value", ()))
