"""What the built-in planner found, and what a model's calls add to it.

A model can add results and fill a gap. It can replace a result only by the same calculation with
more of the user's values, and never by a more lenient one.
"""

from dataclasses import dataclass, field

from assistant.model.handles import size_of
from assistant.planning.answer import Answer
from assistant.state import Task
from assistant.workbench import SEARCH, Result
from corpus.catalog import families
from tools.core.report import Report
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
            if _is_news(result.report, shown) and not self._is_overtaken(result):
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
        """In the order of the reply, where a result that replaces another comes first."""
        added = [result.report for result in self.added]
        successors = [s.report for r in self.answer.bench.results for s in self._successors(r)]
        first = [report for report in added if report in successors]
        return [*first, *self.standing, *(report for report in added if report not in first)]

    @property
    def may_be_explained(self) -> bool:
        """No guard can tell whether words soften a "no", so none are put beside one."""
        return all(
            report.status == "answered"
            and report.verdict is not False
            and all(check.outcome != "failed" for check in report.checks)
            for report in self.reports
        )

    def commit(self) -> None:
        """Put the model's results into the answer."""
        answer, job = self.answer, self.answer.job
        added, reports = self.added, self.reports
        keeps_lead = reports[0] in self.standing
        if not keeps_lead:
            answer.status = reports[0].status if self.standing else None
        elif all(report.status != "answered" for report in self.standing):
            # An answer to something else does not turn a question or a refusal into an answer.
            answer.status = reports[0].status
        under_discussion = dict(job.settled)
        for result in added:
            intent = None if result.tool == SEARCH else registry()[result.tool].intent
            answer.show(result, with_inputs=intent in SIZING)
            if intent in ("select", "calculate") and not keeps_lead:
                job.sizing = Task(intent="size", tool=result.tool if intent != "select" else None)
                job.tasks = (job.sizing,)
        if keeps_lead and "size" in under_discussion:
            job.settled = under_discussion
        answer.reports = reports
        answer.bench.results += self.results

    def _is_overtaken(self, result: Result) -> bool:
        """Replaced or, like its oil and order code, about a choice that has been replaced."""
        withdrawn = {
            old.report.recommendation.size
            for old in self.every_result
            for new in self._successors(old)
            if old.report.recommendation and size_of(new) != old.report.recommendation.size
        }
        return bool(self._successors(result)) or size_of(result) in withdrawn

    def _successors(self, result: Result) -> list[Result]:
        return [other for other in self.results if _replaces(other, result)]


def _is_news(report: Report, shown: list[Report]) -> bool:
    said = [note for earlier in shown for note in (earlier.headline, *earlier.details)]
    is_passage = report.headline.is_statement or report.headline.key == "said_of"
    return not (is_blank(report) or report in shown or (is_passage and report.headline in said))


def _replaces(new: Result, old: Result) -> bool:
    before, after = ({n: v.fact.value for n, v in each.values.items()} for each in (old, new))
    more = [value for name, value in after.items() if name not in before]
    if new.tool != old.tool or not more or any(after.get(n) != v for n, v in before.items()):
        return False
    if old.report.status == "needs_input":
        return True
    has_more_numbers = all(isinstance(value, float) for value in more)
    return has_more_numbers and _is_as_strict(new.report, old.report)


def _is_as_strict(new: Report, old: Report) -> bool:
    """Whether a unit that passed now fails, or is at least as large."""
    if old.status != "answered" or old.verdict is False or old.recommendation is None:
        return False
    if new.status == "no_match" or new.verdict is False:
        return True
    sizes = families()[old.recommendation.family].profile.sizes
    no_smaller = sizes[sizes.index(old.recommendation.size) :]
    return new.recommendation is not None and new.recommendation.size in no_smaller


def is_blank(report: Report) -> bool:
    return report.headline.key in _NOTHING_FOUND
