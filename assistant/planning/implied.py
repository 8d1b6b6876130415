"""The task of a message that neither names one nor continues one."""

from assistant.planning.calculators import fitting_tools
from assistant.planning.job import ELLIPTICAL, LOADS, NAMING, SPEEDS, Job, own_slots
from assistant.state import Task
from corpus.catalog import families
from corpus.grammar import grammar


def implied_task(job: Job) -> Task:
    """Facts towards a selection, a bare name, or a prose question."""
    reading = job.reading
    facts = job.new.keys() - NAMING
    is_short = reading.unexplained <= ELLIPTICAL and not reading.says("prose")
    if (
        job.size
        and reading.says("validate")
        and is_short
        and facts & {"ratio", *own_slots(job.family)}
    ):
        return Task(intent="order_code")
    if is_short and (implied := _implied_properties(job)):
        return Task(intent="look_up", properties=implied)
    is_plain = job.new_numbers <= SPEEDS
    if "size" in job.new and reading.unexplained == 0 and is_plain and is_short:
        return Task(intent="data_sheet")
    wants_unit = reading.says("select") and not job.size and not reading.says("prose")
    numbers = job.new_numbers
    if (wants_unit and (is_short or facts & SPEEDS or "machine" in facts)) or len(numbers) > 1:
        return Task(intent="size")
    is_meant = is_short or bool(reading.quantities)  # "we run one shift" may be mere background
    best = fitting_tools(job, None, calculators_only=True)[:1] if numbers and is_meant else []
    if any(tool.arguments_from(job.new).keys() - NAMING - SPEEDS for tool in best):
        return Task(intent="size")
    if reading.says("help") and is_short:
        return Task(intent="guide")
    if reading.unexplained == 0 and not reading.signals & {"prose", "lubrication"}:
        if job.new and not (reading.says("question") and "?" in reading.subject):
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
