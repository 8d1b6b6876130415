"""Steps for questions about table values: one, several, or one that the user quotes."""

from collections.abc import Iterator

from assistant.planning.answer import Answer, Step, Steps
from assistant.planning.job import Job
from assistant.state import Fact, Facts, Task
from corpus.catalog import families
from corpus.grammar import grammar
from tools.core.figure import Figure
from tools.core.note import Note, Part, note
from tools.core.report import Missing, Report
from tools.registry import registry
from tools.units import convert, units

_WORDY = 2
_SAME_FIGURE = 0.005


def look_up(answer: Answer, task: Task) -> Steps:
    job, reading = answer.job, answer.job.reading
    question = task.question or reading.question
    is_first_ask = bool(reading.properties) and not answer.reports and "symbol" not in job.new
    has_keys = any(isinstance(fact.value, float) for fact in job.new.values())
    is_open = job.size is None and not has_keys
    is_wordy = reading.says("prose") or (is_open and reading.unexplained >= _WORDY)
    found = None
    if is_first_ask and (is_wordy or is_open or answer.bench.passages.documents_named(question)):
        found = yield from answer.search(question, family=job.family)
        named = answer.bench.passages.documents_named(question) and not reading.sizes
        is_sure = answer.bench.passages.is_sure
        answered = found.report.status == "answered"
        fits = is_open and answered and (is_wordy or (is_sure and job.family is None))
        needs_unit = not (job.family or reading.says("prose")) and _varies_by_size(task)
        if named or (fits and not needs_unit):
            answer.show(found)
            return
    if job.family is None:
        _ask_which_unit(answer)
        return
    results = []
    for name in _distinct(job, task) or (None,):
        results.append((yield from _value(answer, name)))
    values = [result for result in results if result.report.status == "answered"]
    has_passage = found is not None and found.report.status == "answered"
    is_lost = any(families()[job.family].gap(name) for name in task.properties)
    if found and has_passage and not values and not is_lost and (is_open or is_wordy):
        answer.show(found)
        return
    if found and has_passage and reading.says("prose") and values and not has_keys:
        answer.show(found)
    for result in results:
        answer.show(result)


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
    result = yield from _value(answer, task.properties[0])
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


def _value(answer: Answer, name: str | None) -> Step:
    job = answer.job
    facts: Facts = dict(job.facts)
    if name is not None:
        facts["property"] = Fact(value=name)
        facts.pop("symbol", None)
    family = families()[job.family or ""]
    cells = family.properties.get(name, ()) if name else None
    keys = {slot for cell in cells or () for slot in cell.keys}
    if cells is not None:
        keys |= {"family", "size", "property", "part", "ratio", *family.profile.implies}
        keys |= {"output_speed_rpm"} if "input_speed_rpm" in keys else set()
        facts = {slot: fact for slot, fact in facts.items() if slot in keys}
    return (yield from answer.call(registry()["look_up"], facts))


def _distinct(job: Job, task: Task) -> tuple[str, ...]:
    """Of several readings of one question, those that this family's tables can answer."""
    family = families()[job.family or ""]
    names = [_tabulated(name, job) for name in task.properties]
    known = [name for name in names if name in family.properties or family.gap(name)]
    if len(names) > 1 and not job.reading.says("and"):
        known = [name for name in known if name in family.properties] or known
    return tuple(dict.fromkeys(names if job.reading.says("and") and known else known or names))


def _tabulated(name: str, job: Job) -> str:
    """The property itself or, if the family lacks it, the one that people mean by it there."""
    family = families()[job.family or ""]
    if name in family.properties or family.gap(name):
        return name
    others = grammar().nearest_properties.get(name, ())
    return next((other for other in others if other in family.properties), name)


def _varies_by_size(task: Task) -> bool:
    return any(
        "size" in cell.keys
        for family in families().values()
        for name in task.properties
        for cell in family.properties.get(name, ())[:1]
    )


def _ask_which_unit(answer: Answer) -> None:
    question = Report(
        status="needs_input", headline=note("which_unit"), missing=(Missing(slot="size"),)
    )
    answer.reports.append(question)


def _figures(part: Part | tuple[Part, ...]) -> Iterator[Figure]:
    for each in part if isinstance(part, tuple) else (part,):
        if isinstance(each, Figure) and isinstance(each.value, float):
            yield each
        elif isinstance(each, Note):
            yield from _figures(each.args.get("value", ()))
