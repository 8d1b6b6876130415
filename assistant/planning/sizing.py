"""Steps for a duty: from the machine, if need be, to a selection or a calculation."""

from assistant.planning.answer import Answer, Steps
from assistant.planning.intents import sizing_tool
from assistant.planning.job import LOADS
from assistant.state import Fact, Facts, Task
from corpus.catalog import families
from tools.core.figure import Figure
from tools.core.note import note
from tools.registry import tools_for

_OF_THE_MACHINE = frozenset({"moved_mass_kg", "thrust_n", "linear_speed_m_s"})
_AT_THE_SHAFT = LOADS - _OF_THE_MACHINE - {"motor_power_kw"}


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
    tool = sizing_tool(job, task.tool)
    if tool is None:
        name = families()[str(facts["family"].value)].profile.name
        answer.say("not_in_catalog", note("no_such_tool", family=name))
        return
    result = yield from answer.call(tool, facts, figures)
    if result.report.status == "needs_input" and tool.intent == "calculate" and not machine:
        if job.size and job.reading.properties and task.tool:
            return  # the question was about a table value after all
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
