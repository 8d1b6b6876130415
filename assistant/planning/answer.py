"""What a turn has to say so far, and the calls by which a planner adds to it."""

from collections.abc import Generator, Mapping
from dataclasses import dataclass, field
from typing import Any

from assistant.planning.job import Job
from assistant.state import Fact, Facts
from assistant.workbench import SEARCH, Call, Result, Workbench
from corpus.catalog import slots
from tools.core.figure import Figure
from tools.core.note import Note, Part, note
from tools.core.report import Missing, Report, Status
from tools.core.tool import Tool

Steps = Generator[Call, Result, None]
Step = Generator[Call, Result, Result]
_UNSPOKEN = ("family", "topic", "code", "property", "properties", "sizes", "question")


@dataclass
class Answer:
    job: Job
    bench: Workbench
    reports: list[Report] = field(default_factory=list)
    notices: list[Note] = field(default_factory=list)
    understood: dict[str, Part] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    """The slots that played a part, or that must not be repeated."""
    status: Status | None = None
    """Set where the first report that is an answer is not the one that the user waits for."""
    unsure: bool = False
    """A language model, if there is one, might do better."""

    def call(
        self, tool: Tool[Any], facts: Facts, figures: Mapping[str, Figure] | None = None
    ) -> Step:
        handles = {
            name: self.bench.offer(slot, facts[slot], (figures or {}).get(slot))
            for name, slot in tool.arguments_from(facts).items()
        }
        return (yield Call(tool.name, handles))

    def search(self, question: str, **narrowed: str | None) -> Step:
        values = {"question": question, **narrowed}
        offered = {s: self.bench.offer(s, Fact(value=v)) for s, v in values.items() if v}
        return (yield Call(SEARCH, offered))

    def show(self, result: Result, with_inputs: bool = False) -> None:
        self.reports.append(result.report)
        self.job.settle(result.report)
        for name, offered in result.values.items():
            if name in result.report.unused:
                continue
            self.used.add(offered.slot)
            if with_inputs and offered.slot not in _UNSPOKEN and offered.fact.origin == "user":
                self.understood[offered.slot] = offered.fact.part(offered.slot)

    def say(self, status: Status, headline: Note, *details: Note) -> None:
        self.reports.append(Report(status=status, headline=headline, details=details))

    def ask_which_unit(self) -> None:
        missing = (Missing(slot="size"),)
        self.reports.append(
            Report(status="needs_input", headline=note("which_unit"), missing=missing)
        )

    def unused(self, of_whole_job: bool) -> list[Part]:
        """The user's quantities that could matter and that no tool read."""
        if any(report.status != "answered" for report in self.reports) or "*" in self.used:
            return []
        reading = self.job.reading
        facts = self.job.given if of_whole_job else reading.facts
        parts: list[Part] = [
            note("input", slot=note(f"label.{slot}"), value=fact.part(slot))
            for slot, fact in facts.items()
            if slot not in self.used and slots()[slot].unit and slot in self.job.given
        ]
        for each in reading.quantities if of_whole_job else ():
            if each.slot is None and each.quantity.unit and "history" not in each.marks:
                amount, unit = each.quantity.amount, each.quantity.unit
                parts.append(Figure(value=amount, unit=unit, origin="user"))
        for number in reading.bare if of_whole_job else ():
            # A number that we could not place may be the very one that was then assumed.
            is_spent = any(fact.value == number.amount for fact in self.job.new.values())
            if not (is_spent or number.counts or number.amount in reading.size_numbers):
                parts.append(Figure(value=number.amount, unit="", origin="user"))
        return parts
