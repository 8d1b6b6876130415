"""The built-in planner: a generator that yields tool calls and is sent their results."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from assistant.planning import claims, prose, sizing, values
from assistant.planning.answer import Answer, Steps
from assistant.planning.dialogue import continue_job
from assistant.planning.intents import tasks_of
from assistant.planning.job import owner_of_slots
from assistant.planning.meaning import LUBRICANT_TOPICS, reconsidered, task_by_meaning
from assistant.planning.splitting import separate_questions
from assistant.reading.names import with_general_chapters
from assistant.reading.reader import read
from assistant.state import Fact, Facts, State, Task
from tools.core.note import note
from tools.core.tool import Intent
from tools.registry import registry, tools_for


def plan(answer: Answer, tasks: Sequence[Task]) -> Steps:
    job = answer.job
    if job.question and tasks[0].intent != "other_maker":
        answer.reports.append(job.question)
        return
    for task in tasks:
        is_aside = task.intent == "decode" and len(tasks) > 1 and not job.reading.says("validate")
        is_aside &= not (tasks[-1].intent == "look_up" and job.reading.says("and"))
        yield from _STEPS[task.intent](answer, task)
        if task.intent in ("size", "decode") and answer.reports[-1].status != "answered":
            return
        if is_aside:
            answer.reports.pop()
    is_from_catalog = answer.reports[0].status == "answered" and tasks[0].intent != "other_maker"
    if job.reading.says("commerce") and is_from_catalog:
        answer.notices.append(note("commerce"))
    if job.reading.says("show_working"):
        answer.notices.append(note("working_shown"))


def _one_by_one(answer: Answer, task: Task) -> Steps:
    whole, state = answer.job.reading, answer.job.before
    for part in separate_questions(whole):
        reading = replace(read(part, whole.language), language=whole.language)
        job = answer.job = continue_job(state, reading)
        job.tasks = tuple(tasks_of(job))
        yield from plan(answer, job.tasks)
        state = State(given=job.given, settled=job.settled, tasks=job.tasks)


def _prose(answer: Answer, task: Task) -> Steps:
    """A passage or, failing a sure one, the value that is closest in meaning."""
    found = yield from answer.search(task.question, family=answer.job.family)
    if not answer.bench.passages.is_sure and (meant := task_by_meaning(answer)):
        answer.job.tasks = (meant,)
        yield from _STEPS[meant.intent](answer, meant)
    else:
        prose.show_passage(answer, found)


def _look_up(answer: Answer, task: Task) -> Steps:
    meant = task if answer.reports else reconsidered(answer, task)
    if meant != task:
        answer.job.tasks = (meant,)
    steps = values.look_up if meant.intent == "look_up" else _STEPS[meant.intent]
    yield from steps(answer, meant)


def _of_family(answer: Answer, intent: Intent, facts: Facts) -> Steps:
    """Call the family's tool for an intent, or its maker's general one."""
    family = answer.job.family or owner_of_slots(answer.job.new)
    tools = [t for key in with_general_chapters(family) for t in tools_for(intent, key)]
    if not tools:
        answer.ask_which_unit()
        return
    answer.show((yield from answer.call(tools[0], facts)), with_inputs=intent == "order_code")


def _decode(answer: Answer, task: Task) -> Steps:
    yield from _of_family(answer, "decode", answer.job.facts)


def _order_code(answer: Answer, task: Task) -> Steps:
    yield from _of_family(answer, "order_code", answer.job.facts)


def _lubrication(answer: Answer, task: Task) -> Steps:
    job, reading = answer.job, answer.job.reading
    topics = [topic for signal, topic in LUBRICANT_TOPICS.items() if reading.says(signal)]
    if len(topics) == 1 or (topics and (not reading.says("and") or "and" in reading.background)):
        job.learn("topic", Fact(value=topics[0]))
    is_first_ask = reading.says("lubrication") and not answer.reports
    is_wordy = reading.unexplained > 2 and (job.family is None or not topics)
    if is_first_ask and (reading.says("prose") or is_wordy):
        found = yield from answer.search(reading.question, family=job.family)
        if answer.bench.passages.is_sure and not (job.size and topics) and "brand" not in job.new:
            answer.show(found)
            return
    yield from _of_family(answer, "lubrication", job.facts)


def _general(name: str) -> Callable[[Answer, Task], Steps]:
    def steps(answer: Answer, task: Task) -> Steps:
        facts = dict(answer.job.facts)
        if name == "search_limits":
            facts = dict(answer.job.given)
        answer.show((yield from answer.call(registry()[name], facts)), name == "search_limits")

    return steps


def _compare(answer: Answer, task: Task) -> Steps:
    job = answer.job
    if len(job.reading.sizes) > 1:
        job.learn("sizes", Fact(value=tuple(job.reading.sizes)))
    facts = job.facts | ({"properties": Fact(value=task.properties)} if task.properties else {})
    answer.show((yield from answer.call(registry()["compare"], facts)))


_STEPS: dict[str, Callable[[Answer, Task], Steps]] = {
    "several": _one_by_one,
    "size": sizing.size,
    "decode": _decode,
    "order_code": _order_code,
    "lubrication": _lubrication,
    "look_up": _look_up,
    "claim": claims.claim,
    "compare": _compare,
    "search_limits": _general("search_limits"),
    "service_card": _general("service_card"),
    "data_sheet": _general("data_sheet"),
    "prose": _prose,
    "other_maker": prose.other_maker,
    "commerce": prose.commerce,
    "guide": prose.guide,
}
