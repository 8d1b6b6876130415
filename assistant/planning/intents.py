"""What a message asks for, as tasks. The rules run from the most to the least telling sign."""

from assistant.planning.calculators import fitting_tools
from assistant.planning.job import LOADS, NAMING, SPEEDS, Job, own_slots, unknown_to_all
from assistant.planning.splitting import separate_questions
from assistant.state import Task
from corpus.catalog import families
from corpus.grammar import grammar
from tools.registry import registry, tools_for

_ELLIPTICAL = 3
"""With no more unexplained words than this, a message leans on the one before."""
_LIMITS = frozenset({"max_mass_kg", "max_backlash_arcmin", "output_torque_nm", "radial_load_n"})
_DUTY = frozenset(
    {"input_speed_rpm", "output_speed_rpm", "load", "hours_per_day", "service_factor"}
)
_ASKED_ON_TOP = ("mass", "noise", "stiffness", "bearing", "shaft_length")
_TERSE = 12
_OF_THE_DUTY = frozenset({"holding_torque", "life"})
_OTHER_TASKS = ("lubrication", "service_card", "data_sheet", "commerce", "compare")
_LUBRICANT_SLOTS = frozenset({"brand", "viscosity_grade", "oil_base", "lubricant"})


def tasks_of(job: Job, names_document: bool = False) -> list[Task]:
    """`names_document`: the message names an ingested document, its maker or its product."""
    reading = job.reading
    if (names_document and not (reading.sizes or reading.code)) or _names_foreign_unit(job):
        return [Task(intent="other_maker")]
    if len(reading.sizes) > 1 and LOADS.isdisjoint(job.new) and separate_questions(reading):
        return [Task(intent="several")]
    if _amends_order_code(job):
        return [Task(intent="order_code")]
    if job.before.sizing and _amends_duty(job):
        return [job.before.sizing]
    if tasks := _stated(job):
        return tasks
    if reading.says("commerce") and not reading.says("prose"):
        return [Task(intent="commerce")]
    if reading.says("other_maker"):
        return [Task(intent="other_maker")]
    return _continued(job) or [_unprompted(job)]


def _names_foreign_unit(job: Job) -> bool:
    """A question about another maker's unit, or about a type that no catalog here knows."""
    reading = job.reading
    if reading.sizes or reading.code or not LOADS.isdisjoint(job.new):
        return False
    return reading.says("other_maker") or bool(reading.properties and reading.unknown_type)


def _amends_order_code(job: Job) -> bool:
    """After a code, "with a keyway" or "0.37 kW" is one of its fields, not a question or a duty."""
    reading, earlier = job.reading, job.before.tasks
    if not earlier or earlier[-1].intent not in ("order_code", "decode") or reading.code:
        return False
    fields = {f for t in tools_for("order_code", job.family) for f in t.request.model_fields}
    numbers = {slot for slot, fact in job.new.items() if isinstance(fact.value, float)}
    asks = reading.says("lubrication", "service_card") and reading.says("question")
    asks |= bool(reading.properties) and (reading.says("question") or bool(reading.sizes))
    return bool(fields & job.new.keys()) and numbers <= fields and not asks


def _amends_duty(job: Job) -> bool:
    """After a sizing, a remark that changes one of its inputs asks for it again."""
    reading, before = job.reading, job.before
    if before.sizing not in before.tasks or reading.code or LOADS & job.new.keys():
        return False
    is_terse = len(reading.text.words) < _TERSE
    asks = "?" in reading.subject or (reading.says("question") and is_terse)
    tries = reading.says("what_if", "check") and _OF_THE_DUTY.issuperset(reading.properties)
    if reading.says("order_code") or (reading.says(*_OTHER_TASKS) and (asks or is_terse)):
        return False
    if asks and not tries and (reading.properties or reading.tools or reading.says("prose")):
        return False
    tools = fitting_tools(job, before.sizing.tool if before.sizing else None)[:1]
    changed = {slot for tool in tools for slot in tool.arguments_from(job.new).values()}
    return bool(changed - NAMING - {"part"}) or ("size" in changed and tries)


def _stated(job: Job) -> list[Task]:
    """The tasks that the message names itself, in the order in which they build on each other."""
    reading = job.reading
    has_load = not LOADS.isdisjoint(job.new)
    if claim := _claim(job):
        return [claim]
    if len(reading.sizes) > 1 and not has_load and not reading.code:
        return [Task(intent="compare", properties=reading.properties)]
    lists = reading.says("search_limits") or ("max_mass_kg" in job.new and not job.before.sizing)
    if lists and _LIMITS & job.new.keys() and not (_DUTY & job.new.keys() or reading.sizes):
        return [Task(intent="search_limits")]
    sizing = _sizing(job, has_load)
    tasks = [sizing] if sizing else []
    if reading.says("order_code") and not reading.code and (job.size or not reading.says("prose")):
        tasks.append(Task(intent="order_code"))
    if reading.says("service_card"):
        tasks.append(Task(intent="service_card"))
    elif _asks_about_lubricant(job, bool(sizing)):
        tasks.append(Task(intent="lubrication"))
    if reading.says("data_sheet") and job.size and not reading.properties:
        tasks.append(Task(intent="data_sheet"))
    if look_up := _look_up(job, tasks):
        tasks.append(look_up)
    if reading.code and (tasks or reading.says("validate") or not reading.says("commerce")):
        tasks.insert(0, Task(intent="decode"))
    return tasks


def _claim(job: Job) -> Task | None:
    """A figure to be confirmed: "the catalog gives it 500 Nm, right?"."""
    reading = job.reading
    claimed = [
        name
        for each in reading.quantities
        if (name := grammar().claimed_properties.get(each.base_unit or ""))
    ]
    is_duty = reading.says("check", "select") or len(_DUTY & job.new.keys()) > 1
    asks = reading.says("claim") or (job.size and reading.properties and len(claimed) == 1)
    if not (job.size and claimed and asks) or is_duty or (job.before.sizing and not reading.sizes):
        return None
    if len(set(claimed)) > 1 or not (reading.says("claim") or LOADS.isdisjoint(job.new)):
        return None
    units = {each.base_unit for each in reading.quantities}
    cells = families()[job.family].properties if job.family else {}
    # The unit decides between the words: in "it holds 7 litres", nothing is held back.
    named = [
        p for p in reading.properties if any(c.heading.unit in units for c in cells.get(p, ()))
    ]
    if not (named or reading.says("claim")):
        return None
    unnamed = reading.properties if "l" not in units else ()
    return Task(intent="claim", properties=((*named, *unnamed, *claimed)[0],))


def _asks_about_lubricant(job: Job, while_sizing: bool) -> bool:
    reading = job.reading
    named = reading.says("lubrication") or bool({"brand", "oil_base", "named_oil"} & job.new.keys())
    has_topic = reading.says("lube_quantity", "lube_product", "lube_interval")
    if not named or (job.before.tasks and not reading.says("lubrication")):
        return False
    if while_sizing:
        return has_topic and reading.says("lubrication") and reading.says("and", "question")
    return (
        has_topic or "brand" in job.new or (reading.unexplained <= 1 and not reading.says("prose"))
    )


def _look_up(job: Job, others: list[Task]) -> Task | None:
    reading = job.reading
    if "symbol" in job.new:
        return Task(intent="look_up")
    properties = reading.properties
    intents = [task.intent for task in others]
    if "size" in intents or "order_code" in intents:
        # Their own words, such as "torque" or "key", are no questions beside them.
        asks = reading.says("question") and not others[0].tool
        on_top = tuple(name for name in properties if name in _ASKED_ON_TOP and asks)
        properties = (*on_top, *unknown_to_all(properties))
    elif others and not (
        reading.says("and") or ("," in reading.subject and reading.unexplained < 2)
    ):
        properties = ()
    return Task(intent="look_up", properties=properties) if properties else None


def _sizing(job: Job, has_load: bool) -> Task | None:
    reading = job.reading
    is_code_field = reading.says("order_code") and "output_torque_nm" not in job.new
    if "?" in reading.subject and unknown_to_all(reading.properties) and len(job.new) <= 2:
        return None  # "the current of the 0.75 kW motor" is no duty
    if has_load and not (is_code_field and job.new.keys() & LOADS == {"motor_power_kw"}):
        is_key = reading.properties and job.size and job.new.keys() & LOADS == {"motor_power_kw"}
        return None if is_key and not reading.says("check") else Task(intent="size")
    for name in reading.tools:
        tool = registry().get(name)
        if tool is None or tool.intent != "calculate" or reading.says("order_code"):
            continue
        own = families()[job.family or tool.family or ""]
        is_tabulated = job.size and any(
            "size" in cell.keys
            for name in reading.properties
            for cell in own.properties.get(name, ())
        )
        is_derived = job.size and not is_tabulated and any(map(own.gap, reading.properties))
        arguments = tool.arguments_from(job.new).keys() - NAMING
        is_derived = is_derived and reading.unexplained <= _ELLIPTICAL
        has_figures = any(
            isinstance(job.new[slot].value, float) for slot in arguments & job.new.keys() - SPEEDS
        )
        if unknown_to_all(reading.properties) and not has_figures:
            continue
        if is_tabulated:
            arguments -= {*SPEEDS, "side"}
        elif job.size and reading.unexplained:
            arguments -= {"ratio", "side"}  # they may be the keys of a value that we failed to read
        if is_derived or arguments:
            return Task(intent="size", tool=name)
    return None


def _continued(job: Job) -> list[Task]:
    """The earlier tasks again, where the message only adds to them or changes a fact."""
    reading, before = job.reading, job.before
    if reading.says("show_working") and before.tasks:
        return list(before.tasks)
    has_numbers = any(isinstance(fact.value, float) for fact in job.new.values())
    answers = not job.new.keys().isdisjoint(before.asked)
    is_short = reading.unexplained <= _ELLIPTICAL and not reading.says("prose")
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
    if last.intent == "prose":
        return [last] if job.new.keys() <= NAMING and reading.unexplained == 0 else []
    changes_duty = job.new.keys() - NAMING - _LUBRICANT_SLOTS - own_slots(job.family) - {"ratio"}
    if before.sizing and before.sizing not in before.tasks and changes_duty and not answers:
        return [before.sizing]
    return [task for task in before.tasks if task.intent not in ("decode", "commerce", "guide")]


def _refined(job: Job) -> Task | None:
    """After a value, "and the peak?" or "from standstill?" asks for its sibling."""
    reading, last = job.reading, job.before.tasks[-1:]
    if not last or last[0].intent != "look_up" or reading.unexplained > 1:
        return None
    for name in last[0].properties:
        for marks, others in grammar().marked_properties.get(name, {}).items():
            if reading.signals.issuperset(marks.split()):
                return Task(
                    intent="look_up", properties=tuple(o for o in others if o != name) or others
                )
    return last[0] if reading.says("max", "min") and not reading.unexplained else None


def _unprompted(job: Job) -> Task:
    """A message that names no task: facts towards a selection, a bare name, or a prose question."""
    reading = job.reading
    facts = job.new.keys() - NAMING
    is_short = reading.unexplained <= _ELLIPTICAL and not reading.says("prose")
    if (
        job.size
        and reading.says("validate")
        and is_short
        and facts & {"ratio", *own_slots(job.family)}
    ):
        return Task(intent="order_code")
    if is_short and (implied := _implied_properties(job)):
        return Task(intent="look_up", properties=implied)
    is_plain = not any(isinstance(job.new[slot].value, float) for slot in facts - SPEEDS)
    if "size" in job.new and reading.unexplained == 0 and is_plain and is_short:
        return Task(intent="data_sheet")
    wants_unit = reading.says("select") and not job.size and not reading.says("prose")
    numbers = [slot for slot in facts if isinstance(job.new[slot].value, float)]
    if (wants_unit and (is_short or facts & SPEEDS or "machine" in facts)) or len(numbers) > 1:
        return Task(intent="size")
    is_meant = is_short or bool(reading.quantities)  # "we run one shift" may be mere background
    best = fitting_tools(job, None, calculators_only=True)[:1] if numbers and is_meant else []
    if any(tool.arguments_from(job.new).keys() - NAMING - SPEEDS for tool in best):
        return Task(intent="size")
    if reading.says("help") and is_short:
        return Task(intent="guide")
    if reading.unexplained == 0 and not reading.signals & {"prose", "lubrication"}:
        if job.new and not reading.says("question"):
            return Task(intent="size")
        if not job.new and not reading.tools:
            return Task(intent="guide")
    return Task(intent="prose", question=reading.question)


def _implied_properties(job: Job) -> tuple[str, ...]:
    """What a size and a shaft, a part or a lone figure ask for without saying so."""
    reading, limits = job.reading, grammar().limiting_properties
    facts = job.new.keys() - NAMING - {"ratio", "stages", "explosive"}
    if "size" not in job.new or job.family is None:
        return ()
    if reading.unexplained <= 1 and facts == {"side"}:
        return ("shaft_diameter", "shaft_length", "key")
    if reading.unexplained <= 1 and facts == {"part"}:
        return (grammar().properties_of_parts.get(str(job.new["part"].value), "dimension"),)
    asks = "?" in reading.subject or reading.says("check")
    names = tuple(dict.fromkeys(limits.get(slot, "") for slot in facts - {"side"}))
    is_tabulated = all(name in families()[job.family].properties for name in names)
    return names if asks and is_tabulated and LOADS.isdisjoint(job.given) else ()
