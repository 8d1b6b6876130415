"""The tasks that a message takes over from the turns before it."""

from assistant.planning.calculators import fitting_tools
from assistant.planning.job import ELLIPTICAL, LOADS, NAMING, SPEEDS, Job, own_slots
from assistant.state import Task
from corpus.grammar import grammar
from tools.registry import tools_for

_TERSE = 12
_OF_THE_DUTY = frozenset({"rated_torque", "holding_torque", "life"})
_OTHER_TASKS = ("lubrication", "service_card", "data_sheet", "commerce", "compare")
_LUBRICANT_SLOTS = frozenset({"brand", "viscosity_grade", "oil_base", "lubricant"})


def amends_order_code(job: Job) -> bool:
    """After a code, "with a keyway" or "0.37 kW" is one of its fields, not a question or a duty."""
    reading, earlier = job.reading, job.before.tasks
    if not earlier or earlier[-1].intent not in ("order_code", "decode") or reading.code:
        return False
    fields = {f for t in tools_for("order_code", job.family) for f in t.request.model_fields}
    asks = reading.says("lubrication", "service_card") and reading.says("question")
    asks |= bool(reading.properties) and (reading.says("question") or bool(reading.sizes))
    return bool(fields & job.new.keys()) and job.new_numbers <= fields and not asks


def amends_duty(job: Job) -> bool:
    """After a sizing, a remark that changes one of its inputs asks for it again."""
    reading, before = job.reading, job.before
    if before.sizing is None or reading.code or LOADS & job.new.keys():
        return False
    tools = fitting_tools(job, before.sizing.tool)[:1]
    changed = {slot for tool in tools for slot in tool.arguments_from(job.new).values()}
    changes_service = bool(changed - NAMING - SPEEDS - {"part"})  # no table is keyed by those
    is_resumed = changes_service or reading.says("redo", "what_if", "correction")
    if before.sizing not in before.tasks and (not is_resumed or changed & set(before.asked)):
        return False
    is_terse = len(reading.text.words) < _TERSE
    asks = "?" in reading.subject or (reading.says("question") and is_terse)
    tries = changes_service or reading.says("what_if", "check")
    tries &= _OF_THE_DUTY.issuperset(reading.properties) and not reading.says("prose")
    if reading.says("order_code") or (reading.says(*_OTHER_TASKS) and (asks or is_terse)):
        return False
    if asks and not tries and (reading.properties or reading.tools or reading.says("prose")):
        return False
    return bool(changed - NAMING - {"part"}) or ("size" in changed and tries)


def continued_tasks(job: Job) -> list[Task]:
    """The earlier tasks again, where the message only adds to them or changes a fact."""
    reading, before = job.reading, job.before
    if reading.says("show_working") and before.tasks:
        return list(before.tasks)
    has_numbers = bool(job.new_numbers)
    answers = not job.new.keys().isdisjoint(before.asked)
    is_short = reading.unexplained <= ELLIPTICAL and not reading.says("prose")
    leans = is_short or answers or has_numbers or reading.says("what_if", "correction", "resize")
    is_latest = before.sizing in before.tasks or reading.says("why", "resize", "check")
    neighbour = reading.says("size_down", "size_up")
    if before.sizing and is_latest and (neighbour or (reading.says("resize", "check") and leans)):
        return [before.sizing]
    if before.sizing in before.tasks and reading.says("why") and reading.unexplained <= 1:
        return list(before.tasks)
    changes = bool(job.new) or (reading.says("imperial", "metric") and is_short)
    if refined := _refined(job):
        return [refined]
    if not (before.tasks and changes and leans):
        insists = before.sizing and reading.says("select", "resize") and not reading.says("prose")
        return [before.sizing] if before.sizing and insists else []
    last = before.tasks[-1]
    if last.intent == "decode":
        return [Task(intent="order_code")]
    changes_duty = job.new.keys() - NAMING - _LUBRICANT_SLOTS - own_slots(job.family) - {"ratio"}
    if before.sizing and before.sizing not in before.tasks and changes_duty and not answers:
        return [before.sizing]
    if last.intent == "prose":
        return [last] if job.new.keys() <= NAMING and reading.unexplained == 0 else []
    return [task for task in before.tasks if task.intent not in ("decode", "commerce", "guide")]


def _refined(job: Job) -> Task | None:
    """After a value, "and the peak?" or "from standstill?" asks for its sibling."""
    reading, last = job.reading, job.before.tasks[-1:]
    if (
        not last
        or last[0].intent != "look_up"
        or reading.unexplained > 1
        or job.new
        or reading.bare
    ):
        return None
    for name in last[0].properties:
        for marks, others in grammar().marked_properties.get(name, {}).items():
            if reading.signals.issuperset(marks.split()):
                return Task(
                    intent="look_up", properties=tuple(o for o in others if o != name) or others
                )
    return last[0] if reading.says("max", "min") and not reading.unexplained else None
