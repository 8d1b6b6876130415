"""Steps for questions about table values: one, several, or one that the user quotes."""

from collections.abc import Iterator

from assistant.planning.answer import Answer, Step, Steps
from assistant.planning.job import Job, unknown_to_all
from assistant.state import Fact, Facts, Task
from assistant.workbench import Result
from corpus.catalog import families
from corpus.grammar import grammar
from tools.core.figure import Figure
from tools.core.note import Note, Part, label, note
from tools.core.report import Missing, Report
from tools.registry import registry
from tools.units import convert, units

_WORDY, _RAMBLING = 2, 5
_SAME_FIGURE = 0.005


def look_up(answer: Answer, task: Task) -> Steps:
    job, reading = answer.job, answer.job.reading
    found = None
    if _may_be_prose(answer):
        found = yield from answer.search(reading.question, family=job.family)
        if _prefers_passage(answer, task, found):
            answer.show(found)
            yield from _general_values(answer, task)
            return
    if job.family is None:
        _ask_which_unit(answer)
        return
    results = []
    for name in _distinct(job, task) or (None,):
        results.append((yield from value_of(answer, name)))
    has_values = any(result.report.status == "answered" for result in results)
    is_lost = any(families()[job.family].gap(name) for name in task.properties)
    if found and found.report.status == "answered":
        is_sure = answer.bench.passages.is_sure
        if not has_values and (
            is_sure and _is_wordy(job) and not job.size if is_lost else not _has_keys(job)
        ):
            answer.show(found)
            return
        explains = reading.says("prose") and is_sure
        if has_values and not _has_keys(job) and (explains or _is_aside(job)):
            answer.show(found)
        elif has_values and is_sure and not _has_keys(job):
            results.append(found)
    elif found and _is_aside(job) and not (has_values or is_lost):
        answer.show(found)
        return
    elif found and _is_aside(job) and task.properties:
        answer.notices.append(note("read_as", property=label(task.properties[0])))
    for result in sorted(results, key=lambda result: result.report.status == "needs_input"):
        answer.show(result)


def _general_values(answer: Answer, task: Task) -> Steps:
    """After a passage, the values named that hold for the whole family."""
    family = answer.job.family
    for name in task.properties if family else ():
        cells = families()[family or ""].properties.get(name, ())
        if cells and not any(cell.keys for cell in cells):
            answer.show((yield from value_of(answer, name)))


def _may_be_prose(answer: Answer) -> bool:
    """A property's name may be only one word of a question about something else."""
    job, reading = answer.job, answer.job.reading
    if not reading.properties or answer.reports or "symbol" in job.new:
        return False
    if job.size and unknown_to_all(reading.properties):
        return False
    is_open = job.size is None and not _has_keys(job)
    is_doubtful = _is_aside(job) or (reading.unexplained >= _RAMBLING and not _has_keys(job))
    named = answer.bench.passages.documents_named(reading.question)
    return is_open or is_doubtful or reading.says("prose") or bool(named)


def _prefers_passage(answer: Answer, task: Task, found: Result) -> bool:
    job, reading, passages = answer.job, answer.job.reading, answer.bench.passages
    if passages.documents_named(reading.question) and not reading.sizes:
        return True
    if job.size or _has_keys(job) or found.report.status != "answered":
        return False
    needs_unit = not (job.family or reading.says("prose")) and _varies_by_size(task)
    return not needs_unit and (_is_wordy(job) or (passages.is_sure and job.family is None))


def _has_keys(job: Job) -> bool:
    return any(isinstance(fact.value, float) for fact in job.new.values())


def _is_wordy(job: Job) -> bool:
    return job.reading.says("prose") or job.reading.unexplained >= _WORDY


def _is_aside(job: Job) -> bool:
    return job.reading.background.issuperset(job.reading.properties)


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


def value_of(answer: Answer, name: str | None) -> Step:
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
