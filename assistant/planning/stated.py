"""The tasks that a message names itself."""

from typing import Any

from assistant.planning.job import ELLIPTICAL, LOADS, NAMING, SPEEDS, Job, unknown_to_all
from assistant.state import Task
from corpus.catalog import families
from corpus.grammar import grammar
from tools.core.tool import Tool
from tools.registry import registry

_LIMITS = frozenset({"max_mass_kg", "max_backlash_arcmin", "output_torque_nm", "radial_load_n"})
_DUTY = frozenset(
    {"input_speed_rpm", "output_speed_rpm", "load", "hours_per_day", "service_factor"}
)
_SPARES = frozenset({"bearing", "seal"})
_ASKED_ON_TOP = ("mass", "noise", "stiffness", "bearing", "shaft_length")


def stated_tasks(job: Job) -> list[Task]:
    """In the order in which they build on each other."""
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
    if _asks_for_order_code(job):
        tasks.append(Task(intent="order_code"))
    if reading.says("service_card") and (job.size or not reading.says("lubrication")):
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


def _asks_for_order_code(job: Job) -> bool:
    reading = job.reading
    if not reading.says("order_code") or reading.code:
        return False
    is_of_a_spare = not _SPARES.isdisjoint(reading.properties) and not reading.says("and")
    return not is_of_a_spare and bool(job.size or not reading.says("prose"))


def _asks_about_lubricant(job: Job, while_sizing: bool) -> bool:
    reading = job.reading
    named = reading.says("lubrication") or bool({"brand", "oil_base", "named_oil"} & job.new.keys())
    has_topic = reading.says("lube_quantity", "lube_product", "lube_interval")
    strays = (
        reading.unexplained if "lubrication" in reading.background else reading.unexplained_asked
    )
    if not named or (job.before.tasks and not reading.says("lubrication")):
        return False
    if while_sizing:
        return has_topic and reading.says("lubrication") and reading.says("and", "question")
    return (
        has_topic
        or "brand" in job.new
        or (strays <= 1 and not (reading.says("prose") or reading.properties))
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
    cued = (registry().get(name) for name in reading.tools if not reading.says("order_code"))
    meant = next((t for t in cued if t and t.intent == "calculate" and _is_meant(job, t)), None)
    return Task(intent="size", tool=meant.name) if meant else None


def _is_meant(job: Job, calculator: Tool[Any]) -> bool:
    """Whether its words ask for a calculation, rather than for a table's value."""
    reading = job.reading
    own = families()[job.family or calculator.family or ""]
    arguments = calculator.arguments_from(job.new).keys() - NAMING
    if unknown_to_all(reading.properties) and not arguments & job.new_numbers - SPEEDS:
        return False
    if job.size is None:
        return bool(arguments)
    cells = (cell for name in reading.properties for cell in own.properties.get(name, ()))
    if any("size" in cell.keys for cell in cells):
        return bool(arguments - SPEEDS - {"side"})
    if reading.unexplained <= ELLIPTICAL and any(map(own.gap, reading.properties)):
        return True  # no table has it, so it can only be derived
    # Beside words that we failed to read, these may be the keys of a table's value.
    return bool(arguments - {"ratio", "side"} if reading.unexplained else arguments)
