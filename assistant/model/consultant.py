"""When a language model is asked, and what becomes of its work."""

import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from assistant.agent import Run, run_agent
from assistant.model.arguments import Arguments
from assistant.model.briefing import Briefing
from assistant.model.faults import ModelFaultError
from assistant.model.findings import Findings, is_blank
from assistant.model.handles import Handles, loose_quantities
from assistant.model.placeholders import Placeholders
from assistant.model.planner import Model, ModelPlanner
from assistant.model.prose import Prose
from assistant.model.settings import ModelSettings
from assistant.planning.answer import Answer
from assistant.reading.reader import Reading
from assistant.reply import BUILT_IN, Usage
from assistant.state import Task
from assistant.workbench import Workbench
from tools.core.note import label, note
from tools.core.report import Missing, ask_for

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Contribution:
    planner: str = BUILT_IN
    usage: Usage | None = None
    prose: Prose | None = None


class Consultant:
    """Raises `ModelSetupError` for settings that name no usable model."""

    def __init__(self, settings: ModelSettings) -> None:
        self._settings = settings
        self._model = _model(settings)

    def warm_up(self) -> None:
        try:
            self._model.prepare()
        except ModelFaultError as error:
            _log.warning("The language model could not be loaded (%s).", error)

    def is_wanted(self, answer: Answer, reading: Reading, tasks: Sequence[Task]) -> bool:
        if answer.job.question:
            return False  # the user's words allow two readings, and only the user knows which
        has_steps = len(tasks) > 1 or (len(reading.families) > 1 and len(reading.sizes) < 2)
        has_unread = bool(answer.job.sizing and loose_quantities(answer))
        return self._settings.always or answer.unsure or has_steps or has_unread

    def consult(
        self, answer: Answer, reading: Reading, progress: Callable[[str], None]
    ) -> Contribution:
        """Let the model carry on from the built-in planner's answer. After a fault, that stands."""
        bench = Workbench(answer.bench.passages)
        findings = Findings(answer, bench.results)
        arguments = Arguments(findings, Handles(answer, reading), bench)
        briefing = Briefing(reading, arguments, Placeholders(reading.language))
        planner = ModelPlanner(self._model, briefing, self._settings.max_calls, progress)
        try:
            run_agent(Run(planner, bench, progress, most_steps=self._settings.max_calls + 1))
        except ModelFaultError as error:
            _log.warning("The language model failed (%s).", error)
            answer.notices.append(note(f"model_{error.fault}"))
            planner.usage.fault = error.fault
            return Contribution(usage=planner.usage)
        reports = findings.reports
        has_planned = any(r.report in reports and not is_blank(r.report) for r in bench.results)
        _adopt_readings(planner, findings)
        findings.commit()
        _ask_for_refused(planner, answer)
        if planner.prose_refused and not planner.prose:
            answer.notices.append(note("model_prose_refused"))
        name = self._settings.name if has_planned or planner.prose else BUILT_IN
        return Contribution(name, planner.usage, planner.prose)


def _model(settings: ModelSettings) -> Model:
    # Either import takes seconds.
    if settings.name == "local":
        from assistant.model.local import LocalModel

        return LocalModel(settings)
    from assistant.model.providers import HostedModel

    return HostedModel(settings)


def _adopt_readings(planner: ModelPlanner, findings: Findings) -> None:
    """A role that the model chose is remembered, and put to the user to correct."""
    answer, added = findings.answer, findings.added
    for result, slot, loose in planner.readings:
        notice = note("model_took_as", value=loose.as_written(), slot=label(slot))
        if result in added and notice not in answer.notices:
            answer.job.learn(slot, loose.fact(slot))
            loose.placed.slot = slot
            answer.notices.append(notice)


def _ask_for_refused(planner: ModelPlanner, answer: Answer) -> None:
    asked = {missing.slot for report in answer.reports for missing in report.missing}
    wanted = [slot for slot in planner.wanted if slot not in {*answer.job.facts, *asked}]
    if wanted and all(map(is_blank, answer.reports)):
        answer.reports = [ask_for(*(Missing(slot=slot) for slot in wanted)).report]
    elif wanted:
        answer.notices.append(note("model_value_refused", slots=tuple(map(label, wanted))))
