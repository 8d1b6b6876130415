"""What the built-in planner found, and what a model's calls add to it.

A model can add results and fill a gap. It cannot take away or outrank a result that stands.
"""

from dataclasses import dataclass, field

from assistant.planning.answer import Answer
from assistant.state import Task
from assistant.workbench import SEARCH, Result
from tools.core.report import Report, Status
from tools.registry import registry

SIZING = ("select", "calculate", "machine", "search_limits")
"""Intents that work from the user's duty, not from the unit under discussion."""

_NOTHING_FOUND = ("no_passage", "which_unit", "guide")


@dataclass
class Findings:
    answer: Answer
    results: list[Result] = field(default_factory=list)
    """Of the model's calls."""

    @property
    def every_result(self) -> list[Result]:
        return [*self.answer.bench.results, *self.results]

    @property
    def added(self) -> list[Result]:
        """The model's results, less repeats, empty searches and questions since answered."""
        added: list[Result] = []
        for result in self.results:
            shown = [*self.answer.reports, *(earlier.report for earlier in added)]
            if self.is_news(result.report, shown) and not self._is_overtaken(result):
                added.append(result)
        return added

    @property
    def standing(self) -> list[Report]:
        """The built-in planner's reports that stay in the reply."""
        if not self.added:
            return list(self.answer.reports)
        overtaken = [r.report for r in self.answer.bench.results if self._is_overtaken(r)]
        return [r for r in self.answer.reports if not is_blank(r) and r not in overtaken]

    @property
    def reports(self) -> list[Report]:
        return [*self.standing, *(result.report for result in self.added)]

    @property
    def may_be_explained(self) -> bool:
        """No guard can tell whether words soften a "no", so none are put beside one."""
        return all(
            report.status == "answered"
            and report.verdict is not False
            and all(check.outcome != "failed" for check in report.checks)
            for report in self.reports
        )

    @staticmethod
    def is_news(report: Report, shown: list[Report]) -> bool:
        said = [note for earlier in shown for note in (earlier.headline, *earlier.details)]
        is_passage = report.headline.is_statement or report.headline.key == "said_of"
        return not (is_blank(report) or report in shown or (is_passage and report.headline in said))

    def commit(self) -> None:
        """Put the model's results into the answer."""
        answer, job = self.answer, self.answer.job
        standing, added = self.standing, self.added
        answer.status = self._status(standing)
        answer.reports = standing
        under_discussion = dict(job.settled) if "size" in job.settled else None
        for result in added:
            intent = None if result.tool == SEARCH else registry()[result.tool].intent
            answer.show(result, with_inputs=intent in SIZING)
            if intent in ("select", "calculate") and not (standing and job.sizing):
                job.sizing = Task(intent="size", tool=result.tool if intent != "select" else None)
                job.tasks = job.tasks if standing else (job.sizing,)
        if under_discussion and standing:
            job.settled = under_discussion
        answer.bench.results += self.results

    def _status(self, standing: list[Report]) -> Status | None:
        """An answer to something else does not turn a question or a refusal into an answer."""
        if standing == self.answer.reports and self.answer.status:
            return self.answer.status
        is_open = standing and all(report.status != "answered" for report in standing)
        return standing[0].status if is_open else None

    def _is_overtaken(self, result: Result) -> bool:
        return result.report.status == "needs_input" and any(
            other.tool == result.tool and other.values.keys() > result.values.keys()
            for other in self.results
        )


def is_blank(report: Report) -> bool:
    return report.headline.key in _NOTHING_FOUND
