"""The tools that answer one row: decode its code, work out its machine, select, lubricate."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from corpus.tables import Value
from tools.across.selection import select_across
from tools.across.service import decode
from tools.core.figure import Figure
from tools.core.note import label, note
from tools.core.report import Report
from tools.core.tool import Tool
from tools.machines.duty import machine_duty
from tools.registry import tools_for

_LOADS = ("output_torque_nm", "output_power_kw", "motor_power_kw", "holding_torque_nm", "machine")


@dataclass
class Answer:
    """`reports` are in the order of their making; the last one decides the row."""

    facts: dict[str, Value]
    reports: list[Report] = field(default_factory=list)
    used: set[str] = field(default_factory=lambda: {"family", "code"})
    origins: dict[str, Figure] = field(default_factory=dict)
    lubrication: Report | None = None

    @property
    def stands(self) -> bool:
        return all(report.status == "answered" for report in self.reports)

    def run(self, tool: Tool[Any]) -> Report:
        filled = tool.arguments_from(self.facts)
        report = tool.call({name: self.facts[slot] for name, slot in filled.items()}, self.origins)
        self.used |= {slot for name, slot in filled.items() if name not in report.unused}
        self.reports.append(report)
        return report


def answer_row(facts: Mapping[str, Value]) -> Answer:
    """A code is validated and, if the row also gives a load, its unit is checked against it."""
    answer = Answer(dict(facts))
    if "code" in facts:
        _read_code(answer)
        if not any(slot in facts for slot in _LOADS):
            return _lubricated(answer)
    if answer.stands and "machine" in facts:
        duty = answer.run(machine_duty)
        answer.origins = {step.name: step for step in duty.steps if step.name in duty.facts}
        # A torque that the row states outright is not overruled by one from typical friction.
        answer.facts = {**duty.facts, **answer.facts}
        for slot in facts:
            answer.origins.pop(slot, None)
    if answer.stands:
        selection = answer.run(_selector(answer.facts))
        if selection.verdict is False:
            return answer
        answer.facts |= selection.facts
    return _lubricated(answer)


def _read_code(answer: Answer) -> None:
    report = decode(str(answer.facts["code"]))
    differing = [
        slot
        for slot, value in report.facts.items()
        if str(answer.facts.get(slot, value)).upper() != str(value).upper()
    ]
    if report.status == "answered" and differing:
        conflict = note("code_contradicts", slots=tuple(map(label, differing)))
        report = Report(status="invalid", headline=conflict)
    answer.reports.append(report)
    answer.used |= report.facts.keys()
    answer.facts |= report.facts


def _selector(facts: Mapping[str, Value]) -> Tool[Any]:
    """A family without sizes has calculators instead: the one that takes most of the row."""
    family = facts.get("family")
    if not isinstance(family, str):
        return select_across
    own = tools_for("select", family) or tools_for("calculate", family) or [select_across]
    return max(own, key=lambda tool: len(tool.arguments_from(facts)))


def _lubricated(answer: Answer) -> Answer:
    family = answer.facts.get("family")
    if answer.stands and isinstance(family, str):
        for tool in tools_for("lubrication", family):
            filled = tool.arguments_from(answer.facts)
            arguments = tuple((name, answer.facts[slot]) for name, slot in filled.items())
            answer.lubrication = _lubrication(tool, arguments)
            answer.used |= {s for f, s in filled.items() if f not in answer.lubrication.unused}
    return answer


@lru_cache(maxsize=2000)
def _lubrication(tool: Tool[Any], arguments: tuple[tuple[str, Value], ...]) -> Report:
    return tool.call(dict(arguments))
