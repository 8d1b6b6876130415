"""What a message asks for, as tasks. The rules run from the most to the least telling sign."""

from assistant.planning.follow_ups import amends_duty, amends_order_code, continued_tasks
from assistant.planning.implied import implied_task
from assistant.planning.job import LOADS, SPEEDS, Job
from assistant.planning.splitting import separate_questions
from assistant.planning.stated import stated_tasks
from assistant.state import Task


def tasks_of(job: Job, names_document: bool = False) -> list[Task]:
    """`names_document`: the message names an ingested document, its maker or its product."""
    reading = job.reading
    if (names_document and not (reading.sizes or reading.code)) or _names_foreign_unit(job):
        return [Task(intent="other_maker")]
    if len(reading.sizes) > 1 and LOADS.isdisjoint(job.new) and separate_questions(reading):
        return [Task(intent="several")]
    if reading.says("unknown") and job.before.asked and not job.new and "?" not in reading.subject:
        return list(job.before.tasks)  # we ask again, with the hints on where to find it
    if amends_order_code(job):
        return [Task(intent="order_code")]
    if job.before.sizing and amends_duty(job):
        return [job.before.sizing]
    if tasks := stated_tasks(job):
        return tasks
    wants_unit = reading.says("resize") and not SPEEDS.isdisjoint(job.new)
    if reading.says("commerce") and not (reading.says("prose") or wants_unit):
        return [Task(intent="commerce")]
    if reading.says("other_maker") and not reading.says("motor"):
        return [Task(intent="other_maker")]
    return continued_tasks(job) or [implied_task(job)]


def _names_foreign_unit(job: Job) -> bool:
    """A question about another maker's unit, or about a type that no catalog here knows."""
    reading = job.reading
    if reading.sizes or reading.code or not LOADS.isdisjoint(job.new):
        return False
    if reading.says("motor") and (job.family or job.new) and not reading.properties:
        return False  # the make of a motor is no other gearbox
    return reading.says("other_maker") or bool(reading.properties and reading.unknown_type)
