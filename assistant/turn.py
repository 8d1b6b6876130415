"""One turn: read, plan, call the tools, word the reply, remember."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from assistant.agent import BuiltInPlanner, Run, run_agent
from assistant.model.consultant import Consultant, Contribution
from assistant.model.settings import ModelSettings
from assistant.passages import Passages
from assistant.planning.answer import Answer
from assistant.planning.dialogue import continue_job
from assistant.planning.edits import EditError, edited_job
from assistant.planning.intents import tasks_of
from assistant.planning.job import Job, text_of
from assistant.planning.planner import plan
from assistant.reading.reader import MOST_NUMBERS, Reading, read
from assistant.reply import Reply
from assistant.state import State, Task
from assistant.wording.compose import Context, compose
from assistant.workbench import Workbench
from corpus.catalog import families
from corpus.descriptions import descriptions
from corpus.source import LANGUAGES, Language
from corpus.wording import wording
from index import Library
from tools.core.figure import assumed
from tools.core.note import Note, note
from tools.core.report import Report

Progress = Callable[[str], None]


class Assistant:
    """Keeps nothing between turns, so threads may share it."""

    def __init__(self, library: Library, model: ModelSettings | None = None) -> None:
        self.library = library
        self._consultant = Consultant(model) if model else None

    def warm_up(self) -> None:
        """Load all that a turn would otherwise load when it first needs it."""
        without_model = Assistant(self.library)
        for family in families().values():
            without_model.answer(f"{' '.join(family.profile.sizes[:1])} 1 lbf-ft", State())
        for language in LANGUAGES:
            wording(language)
        self.library.nearest(["oil"], descriptions())
        if self._consultant:
            self._consultant.warm_up()

    def answer(
        self,
        message: str,
        state: State,
        *,
        language: Language | None = None,
        private: bool = False,
        edits: Mapping[str, float | str | None] | None = None,
        progress: Progress | None = None,
    ) -> tuple[Reply, State]:
        """`language` overrides the message's own. `edits` set or clear the last answer's inputs."""
        progress = progress or (lambda stage: None)
        progress("reading")
        family = text_of(state.given | state.settled, "family")
        reading = read("" if edits else message, language or state.language, family)
        reading = replace(reading, language=language or reading.language)
        if not edits and (complaint := _unreadable(message, reading)):
            return _refused(Report(status="invalid", headline=complaint), reading), state
        try:
            job = edited_job(state, reading, edits) if edits else continue_job(state, reading)
        except EditError as error:
            return _refused(error.report, reading), state
        passages = Passages(self.library, reading.language, private)
        is_documented = not edits and bool(passages.documents_named(reading.question))
        tasks = list(state.tasks) if edits and state.tasks else tasks_of(job, is_documented)
        answer = Answer(job, Workbench(passages))
        run_agent(Run(BuiltInPlanner(plan(answer, tasks), answer.bench), answer.bench, progress))
        contribution = Contribution()
        if self._consultant and not edits and self._consultant.is_wanted(answer, reading, tasks):
            contribution = self._consultant.consult(answer, reading, progress)
        if answer.bench.passages.searched and self.library.degraded:
            answer.notices.append(note("keywords_only"))
        remembered = _remember(state, answer.job, answer.job.tasks or tasks, answer.reports)
        return _worded(answer, tasks, remembered, contribution), remembered


def _unreadable(message: str, reading: Reading) -> Note | None:
    if reading.is_crowded:
        return note("too_many_numbers", limit=assumed(MOST_NUMBERS, "", "possible_range"))
    return None if message.strip() else note("empty_message")


def _refused(report: Report, reading: Reading) -> Reply:
    return compose([report], reading.language)


def _worded(answer: Answer, tasks: Sequence[Task], state: State, model: Contribution) -> Reply:
    is_sizing = bool(answer.job.sizing) or any(task.intent == "size" for task in tasks)
    context = Context(
        understood=answer.understood,
        words={slot: fact.words for slot, fact in answer.job.given.items() if fact.words},
        unused=answer.unused(of_whole_job=is_sizing),
        notices=answer.notices,
        in_imperial=state.in_imperial,
        prose=model.prose.write if model.prose else None,
    )
    reply = compose(answer.reports, answer.job.reading.language, context)
    reply.status = answer.status or reply.status
    reply.recommendation = reply.recommendation if reply.status == "answered" else None
    reply.planner, reply.usage = model.planner, model.usage
    reply.tool_calls = [result.record() for result in answer.bench.results]
    return reply


def _remember(state: State, job: Job, tasks: Sequence[Task], reports: Sequence[Report]) -> State:
    reading, before = job.reading, job.before
    in_imperial = reading.says("imperial") or (state.in_imperial and not reading.says("metric"))
    is_aside = all(task.intent in ("guide", "commerce", "other_maker") for task in tasks)
    asked = tuple(missing.slot for report in reports for missing in report.missing)
    sizing = job.sizing or next((task for task in tasks if task.intent == "size"), before.sizing)
    tasks = [sizing if sizing and task.intent == "size" else task for task in tasks]
    given = dict(job.given)
    if sizing and reading.says("size_up", "size_down"):
        given.pop("size", None)  # it was tried once; the next change of duty selects afresh
    elif not sizing or sizing not in tasks:
        # A size named in a side question is under discussion; it is not one to check the duty on.
        for slot in ("size", "family") if sizing else ():
            if slot in given and given[slot] != before.given.get(slot):
                job.settled[slot] = given.pop(slot)
                given |= {slot: before.given[slot]} if slot in before.given else {}
    return State(
        language=reading.language,
        in_imperial=in_imperial,
        given=given,
        settled=job.settled,
        tasks=before.tasks if is_aside else tuple(tasks),
        sizing=sizing,
        asked=asked or (before.asked if is_aside else ()),
        unplaced=job.unplaced,
        candidates=job.candidates,
    )
