"""Steps for a duty: from the machine, if need be, to a selection or a calculation."""

from collections.abc import Generator, Mapping, Sequence
from typing import Any

from assistant.planning.answer import Answer, Steps
from assistant.planning.calculators import fitting_tools
from assistant.planning.job import LOADS, NAMING, Job
from assistant.planning.values import look_up, value_of
from assistant.state import Fact, Facts, Task
from assistant.workbench import Call, Result
from corpus.catalog import families
from tools.core.figure import Figure
from tools.core.note import note
from tools.core.tool import Tool
from tools.registry import tools_for

_OF_THE_MACHINE = frozenset({"moved_mass_kg", "thrust_n", "linear_speed_m_s"})
_AT_THE_SHAFT = LOADS - _OF_THE_MACHINE - {"motor_power_kw"}
_MOST_TRIES, _WORDY = 3, 3


def size(answer: Answer, task: Task) -> Steps:
    job = answer.job
    facts: Facts = dict(job.given)
    figures: dict[str, Figure] = {}
    machine = None
    if _OF_THE_MACHINE & facts.keys() and _AT_THE_SHAFT.isdisjoint(facts):
        machine = yield from answer.call(tools_for("machine", None)[0], facts)
        if machine.report.status != "answered":
            answer.show(machine, with_inputs=True)
            return
        figures = {s.name: s for s in machine.report.steps if s.name in machine.report.facts}
        facts |= {s: Fact(value=v, origin="calculated") for s, v in machine.report.facts.items()}
        facts.pop("pulley_diameter_mm", None)  # a drum runs in its own bearings
    if "size" in job.new and "family" not in facts and "family" in job.settled:
        facts["family"] = job.given["family"] = job.settled["family"]
    tools = fitting_tools(job, task.tool)
    if not tools:
        name = families()[str(facts["family"].value)].profile.name
        answer.say("not_in_catalog", note("no_such_tool", family=name))
        return
    tool, result = yield from _first_to_answer(answer, tools, facts, figures)
    if result.report.status == "needs_input" and (factor := _factor_asked(job, tool)):
        job.learn("family", Fact(value=job.family or tool.family or ""))
        job.tasks = (Task(intent="look_up", properties=(factor,)),)
        answer.show((yield from value_of(answer, factor)))
        return
    if result.report.status == "needs_input" and _may_be_prose(job):
        found = yield from answer.search(job.reading.question, family=job.family)
        is_clear = answer.bench.passages.is_sure or not job.reading.quantities
        if found.report.status == "answered" and is_clear:
            answer.show(found)
            return
    is_stuck = result.report.status == "needs_input" and tool.intent == "calculate"
    if is_stuck and task.tool and not machine and _asks_for_table_value(job):
        job.tasks = (Task(intent="look_up", properties=job.reading.properties),)
        yield from look_up(answer, job.tasks[0])
        return
    job.settled = {}
    job.sizing = Task(intent="size", tool=tool.name if tool.intent == "calculate" else None)
    wants_unit = job.reading.says("select") or "family" in facts or bool(job.before.sizing)
    if machine and result.report.status == "needs_input" and not wants_unit:
        answer.show(machine, with_inputs=True)
        machine = None
    answer.show(result, with_inputs=True)
    if machine:
        answer.status = result.report.status
        settled = dict(job.settled)
        answer.show(machine, with_inputs=True)
        job.settled = settled
    if tool.family and tool.intent == "select":
        job.given.setdefault("family", Fact(value=tool.family))


def _first_to_answer(
    answer: Answer, tools: Sequence[Tool[Any]], facts: Facts, figures: Mapping[str, Figure]
) -> Generator[Call, Result, tuple[Tool[Any], Result]]:
    """The likeliest tool's result, unless it has to ask and another can settle the matter."""
    job, best = answer.job, tools[0]
    first = yield from answer.call(best, facts, figures)
    selecting = next((tool for tool in tools if tool.intent == "select"), None)
    if selecting and best is not selecting and _passes_in_part(job, first):
        return selecting, (yield from answer.call(selecting, facts, figures))
    if first.report.status != "needs_input":
        return best, first
    read_by_best = best.arguments_from(facts).keys() - NAMING
    for other in tools[1:_MOST_TRIES]:
        reads = other.arguments_from(facts).keys() - NAMING
        reads_more = best.intent == "calculate" and reads > read_by_best
        is_part_check = "size" in job.new and "size" in other.request.model_fields
        if not (reads_more or is_part_check):
            continue
        result = yield from answer.call(other, facts, figures)
        # One failed check rules a size out; one passed check answers only a question about it.
        verdict = result.report.verdict
        settles = verdict is False or (verdict and other.name in job.reading.tools)
        is_partial = other.intent == "calculate" and _passes_in_part(job, result)
        if result.report.status == "answered" and (reads_more or settles) and not is_partial:
            return other, result
    return best, first


def _passes_in_part(job: Job, result: Result) -> bool:
    """A yes that has not looked at a load in the question would be taken to cover it."""
    read = {value.slot for name, value in result.values.items() if name not in result.report.unused}
    return result.report.verdict is True and not read >= LOADS & job.new.keys()


def _factor_asked(job: Job, tool: Tool[Any]) -> str | None:
    """A question for one factor gives that factor's keys, and no other input of the calculator."""
    reading, family = job.reading, job.family or tool.family
    asks = reading.says("factor") and reading.says("question") and not job.before.asked
    if not (family and asks and tool.intent == "calculate"):
        return None
    given = tool.arguments_from(job.given).keys() - NAMING
    tables = families()[family].properties
    keyed = [name for name, cells in tables.items() if given and cells[0].keys.keys() == given]
    if len(keyed) > 1:
        keyed = [name for name in keyed if name in reading.properties]
    return keyed[0] if len(keyed) == 1 else None


def _asks_for_table_value(job: Job) -> bool:
    if job.size or job.family is None:
        return bool(job.size and job.reading.properties)
    own = families()[job.family]
    tabulated = any(name in own.properties for name in job.reading.properties)
    return tabulated and not own.profile.sizes


def _may_be_prose(job: Job) -> bool:
    """Many words and hardly a figure: it may ask about the method, not for a result."""
    reading = job.reading
    figures = len(job.new_numbers)
    is_wordy = reading.says("prose") or reading.unexplained >= _WORDY
    return is_wordy and figures <= 1 and LOADS.isdisjoint(job.given) and not job.before.asked
