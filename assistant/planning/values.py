"""Steps for questions about table values."""

from assistant.planning.answer import Answer, Step, Steps
from assistant.planning.job import Job
from assistant.planning.weighing import in_order, is_aside, may_be_prose, prefers_passage
from assistant.state import Fact, Facts, Task
from corpus.catalog import families
from corpus.grammar import grammar
from tools.core.note import label, note
from tools.registry import registry


def look_up(answer: Answer, task: Task) -> Steps:
    job = answer.job
    found = None
    if may_be_prose(answer):
        found = yield from answer.search(job.reading.question, family=job.family)
        if prefers_passage(answer, task, found):
            answer.show(found)
            yield from _general_values(answer, task)
            return
    if job.family is None:
        answer.ask_which_unit()
        return
    results = []
    for name in _distinct(job, task) or (None,):
        results.append((yield from value_of(answer, name)))
    if found:
        results = in_order(answer, task, results, found)
        is_a_guess = found.report.status != "answered" and results[0] is not found and is_aside(job)
        if is_a_guess and task.properties:
            answer.notices.append(note("read_as", property=label(task.properties[0])))
    for result in sorted(results, key=lambda result: result.report.status == "needs_input"):
        answer.show(result)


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


def _general_values(answer: Answer, task: Task) -> Steps:
    """After a passage, the values named that hold for the whole family."""
    family = answer.job.family
    for name in task.properties if family else ():
        cells = families()[family or ""].properties.get(name, ())
        if cells and not any(cell.keys for cell in cells):
            answer.show((yield from value_of(answer, name)))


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
