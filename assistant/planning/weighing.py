"""Whether a question that names a property wants its value, a passage, or both."""

from assistant.planning.answer import Answer
from assistant.planning.job import Job, unknown_to_all
from assistant.state import Task
from assistant.workbench import Result
from corpus.catalog import families

_WORDY, _RAMBLING = 2, 5


def may_be_prose(answer: Answer) -> bool:
    """A property's name may be only one word of a question about something else."""
    job, reading = answer.job, answer.job.reading
    if not reading.properties or answer.reports or "symbol" in job.new:
        return False
    if job.size and unknown_to_all(reading.properties):
        return False
    is_open = job.size is None and not job.new_numbers
    is_doubtful = is_aside(job) or (reading.unexplained >= _RAMBLING and not job.new_numbers)
    named = answer.bench.passages.documents_named(reading.question)
    return is_open or is_doubtful or reading.says("prose") or bool(named)


def prefers_passage(answer: Answer, task: Task, found: Result) -> bool:
    job, reading, passages = answer.job, answer.job.reading, answer.bench.passages
    if passages.documents_named(reading.question) and not reading.sizes:
        return True
    if job.size or job.new_numbers or found.report.status != "answered":
        return False
    needs_unit = not (job.family or reading.says("prose")) and _varies_by_size(task)
    return not needs_unit and (_is_wordy(job) or (passages.is_sure and job.family is None))


def in_order(answer: Answer, task: Task, values: list[Result], found: Result) -> list[Result]:
    """What to show of the values looked up and the passage found, most to the point first."""
    job, is_sure = answer.job, answer.bench.passages.is_sure
    has_value = any(value.report.status == "answered" for value in values)
    is_lost = any(families()[job.family or ""].gap(name) for name in task.properties)
    if found.report.status != "answered":
        return [found] if is_aside(job) and not (has_value or is_lost) else values
    if is_lost and not has_value:
        return [found] if is_sure and _is_wordy(job) and not job.size else values
    if job.new_numbers:
        return values
    if not has_value:
        return [found]
    if is_aside(job) or (is_sure and job.reading.says("prose")):
        return [found, *values]
    return [*values, found] if is_sure else values


def is_aside(job: Job) -> bool:
    """The property is named only in the story around the question."""
    return job.reading.background.issuperset(job.reading.properties)


def _is_wordy(job: Job) -> bool:
    return job.reading.says("prose") or job.reading.unexplained >= _WORDY


def _varies_by_size(task: Task) -> bool:
    return any(
        "size" in cell.keys
        for family in families().values()
        for name in task.properties
        for cell in family.properties.get(name, ())[:1]
    )
