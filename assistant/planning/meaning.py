"""Recognises what a question asks for by its likeness to everyday questions, where words fail."""

import re
from dataclasses import dataclass

from assistant.planning.answer import Answer
from assistant.state import Fact, Task
from corpus.descriptions import OTHER, descriptions
from corpus.grammar import grammar
from tools.core.note import label, note

LUBRICANT_TOPICS = {
    "lube_interval": "interval",
    "lube_quantity": "quantity",
    "lube_product": "product",
}
_ALIKE = 0.75
_LEAD_OVER_NOTHING, _LEAD_OVER_A_WORD = 0.025, 0.034
_WORDY = 2
_QUESTION = re.compile(r"[^.?!:]+\?")


@dataclass(frozen=True)
class Meaning:
    name: str
    lead: float
    """How much closer it is than the next one."""


def task_by_meaning(answer: Answer) -> Task | None:
    """For a question about a unit in which no phrase names a value."""
    meaning = _meaning(answer) if answer.job.size else None
    return _task(answer, meaning.name) if meaning and meaning.lead >= _LEAD_OVER_NOTHING else None


def reconsidered(answer: Answer, task: Task) -> Task:
    """In "what share of the power gets through?", the vague word is not what is asked for."""
    job, reading = answer.job, answer.job.reading
    is_vague = bool(reading.properties) and set(task.properties) <= set(grammar().vague_properties)
    if not is_vague or reading.unexplained < _WORDY or "symbol" in job.new or not job.size:
        return task
    meaning = _meaning(answer)
    if meaning is None or meaning.lead < _LEAD_OVER_A_WORD or meaning.name in task.properties:
        return task
    return _task(answer, meaning.name)


def _meaning(answer: Answer) -> Meaning | None:
    subject = answer.job.reading.subject
    texts = dict.fromkeys((subject, " ".join(_QUESTION.findall(subject)).strip() or subject))
    ranked = answer.bench.passages.library.nearest(list(texts), descriptions())
    if len(ranked) < 2 or ranked[0][0] == OTHER or ranked[0][1] < _ALIKE:
        return None
    return Meaning(ranked[0][0], ranked[0][1] - ranked[1][1])


def _task(answer: Answer, name: str) -> Task:
    answer.unsure = True
    if name == "commerce":
        return Task(intent="commerce")
    if name in LUBRICANT_TOPICS:
        answer.job.learn("topic", Fact(value=LUBRICANT_TOPICS[name]))
        return Task(intent="lubrication")
    answer.notices.append(note("read_as", property=label(name)))
    return Task(intent="look_up", properties=(name,))
