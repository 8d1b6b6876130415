"""Steps for questions that no calculator answers."""

from assistant.passages import whom_to_ask
from assistant.planning.answer import Answer, Steps
from assistant.state import Task
from assistant.workbench import Result
from corpus.catalog import families
from tools.core.note import Note, label, note
from tools.core.report import Missing, Report, Status

_WORDY = 3


def show_passage(answer: Answer, found: Result) -> None:
    answer.unsure = True
    answer.show(found)
    if answer.job.reading.says("commerce") and found.report.status != "answered":
        answer.reports[-1] = _commerce(answer)


def other_maker(answer: Answer, task: Task) -> Steps:
    question = answer.job.reading.question
    if answer.bench.passages.documents_named(question):
        answer.unsure = True
        answer.show((yield from answer.search(question, topic="documents")))
    else:
        answer.say("not_in_catalog", note("other_maker"), _known_families(answer))


def commerce(answer: Answer, task: Task) -> Steps:
    """A catalog may state terms of sale, such as who pays for the packing, but never a price."""
    job = answer.job
    if job.family and not job.size and job.reading.unexplained >= _WORDY:
        found = yield from answer.search(job.reading.question, family=job.family)
        if found.report.status == "answered" and answer.bench.passages.is_sure:
            answer.show(found)
            return
    answer.reports.append(_commerce(answer))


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
    ask = whom_to_ask(answer.job.family)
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
