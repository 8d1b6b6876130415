"""Steps for questions that no calculator answers."""

from collections.abc import Mapping
from functools import cache

from assistant.planning.answer import Answer, Steps
from assistant.planning.values import look_up
from assistant.state import Task
from corpus.catalog import families
from corpus.source import LANGUAGES
from corpus.vocabulary import terms
from corpus.wording import wording
from tools.core.note import Note, label, note
from tools.core.report import Missing, Report, Status

_SAME_MEANING, _LIKE_MEANING, _CLEAR_LEAD = 0.7, 0.62, 0.06


def prose(answer: Answer, task: Task) -> Steps:
    """A passage; else, for a named unit, the property that is closest in meaning."""
    job = answer.job
    found = yield from answer.search(task.question, family=job.family)
    answer.unsure = True
    if answer.bench.passages.confidence == 0 and job.size and job.family and "size" in job.new:
        words = job.reading.subject
        ranked = answer.bench.passages.library.nearest(words, _descriptions(job.family))
        if len(ranked) > 1 and ranked[0][1] >= max(_SAME_MEANING, ranked[1][1] + _CLEAR_LEAD):
            answer.notices.append(note("read_as", property=label(ranked[0][0])))
            yield from look_up(answer, Task(intent="look_up", properties=(ranked[0][0],)))
            return
        if like := tuple(label(name) for name, score in ranked[:3] if score >= _LIKE_MEANING):
            offer = note("which_property", size=job.size, properties=like)
            details = (offer, *found.report.details)
            answer.reports.append(found.report.model_copy(update={"details": details}))
            return
    answer.show(found)
    if job.reading.says("commerce") and found.report.status != "answered":
        answer.reports[-1] = _commerce(answer)


def other_maker(answer: Answer, task: Task) -> Steps:
    question = answer.job.reading.question
    if answer.bench.passages.documents_named(question):
        answer.show((yield from answer.search(question, topic="documents")))
    else:
        answer.say("not_in_catalog", note("other_maker"), _known_families(answer))


def commerce(answer: Answer, task: Task) -> Steps:
    answer.reports.append(_commerce(answer))
    yield from ()


def guide(answer: Answer, task: Task) -> Steps:
    reading = answer.job.reading
    if reading.says("thanks") and answer.job.before.tasks:
        answer.say("answered", note("welcome"))
    elif asked := tuple(Missing(slot=slot) for slot in answer.job.before.asked):
        again = note("ask_for", slots=tuple(label(missing.slot) for missing in asked))
        answer.reports.append(Report(status="needs_input", headline=again, missing=asked))
    else:
        status: Status = "answered" if reading.says("help") else "needs_input"
        answer.say(status, note("guide"), _known_families(answer))
    yield from ()


def _commerce(answer: Answer) -> Report:
    family = answer.job.family
    maker = families()[family].profile.maker if family else None
    ask = note("refer_to_maker", maker=maker) if maker else note("ask_distributor")
    return Report(status="not_in_catalog", headline=note("commerce"), details=(ask,))


def _known_families(answer: Answer) -> Note:
    language = answer.bench.passages.language
    listed = tuple(
        note("family_in_full", maker=p.maker, name=p.name, kind=p.kind[language])
        if p.maker not in p.name
        else note("unit_with", unit=p.name, conditions=p.kind[language])
        for p in (family.profile for family in families().values())
    )
    return note("known_families", families=listed)


@cache
def _descriptions(family: str) -> Mapping[str, tuple[str, ...]]:
    """For each of the family's properties, its labels and its longer phrases."""
    described = {
        name: [wording(language)[f"label.{name}"] for language in LANGUAGES]
        for name in families()[family].properties
    }
    for term in terms():
        is_phrase = " " in term.phrase and "*" not in term.phrase
        if term.sense == "property" and term.name in described and is_phrase:
            described[term.name].append(term.phrase)
    return {name: tuple(phrases) for name, phrases in described.items()}
