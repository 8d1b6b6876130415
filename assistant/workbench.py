"""The tools as one turn may use them. A planner points at values; it never supplies one."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from assistant.passages import Passages
from assistant.reply import ToolCall
from assistant.state import Fact
from corpus.catalog import slots
from tools.core.figure import Figure
from tools.core.report import Report
from tools.registry import registry

SEARCH = "search_catalogs"


class ArgumentRefusedError(ValueError):
    """A planner's argument has no origin, or not the role that it was given."""

    def __init__(self, reason: str, slot: str | None = None) -> None:
        super().__init__(reason)
        self.slot = slot
        """What the user could be asked for instead."""


@dataclass(frozen=True)
class Offered:
    """A value that a planner may pass on: the user's, or an earlier result's."""

    slot: str
    fact: Fact
    figure: Figure | None = None


@dataclass(frozen=True)
class Call:
    tool: str
    handles: Mapping[str, str]
    """For each field of the tool, the handle of its value."""


@dataclass(frozen=True)
class Result:
    tool: str
    values: Mapping[str, Offered]
    report: Report

    def record(self) -> ToolCall:
        arguments = {name: _plain(offered) for name, offered in self.values.items()}
        result = self.report.model_dump(mode="json", exclude_defaults=True, include=_RECORDED)
        return ToolCall(
            name=self.tool, arguments=arguments, result={"status": self.report.status, **result}
        )


_RECORDED = {"verdict", "headline", "steps", "checks", "missing", "facts"}


@dataclass
class Workbench:
    passages: Passages
    offered: dict[str, Offered] = field(default_factory=dict)
    results: list[Result] = field(default_factory=list)

    def offer(self, slot: str, fact: Fact, figure: Figure | None = None) -> str:
        """The handle by which a planner refers to this value."""
        if figure is None and isinstance(fact.value, float):
            figure = fact.figure(slot)
        handle = f"v{len(self.offered) + 1}"
        self.offered[handle] = Offered(slot, fact, figure)
        return handle

    def run(self, call: Call) -> Result:
        values = {name: self._admitted(name, handle) for name, handle in call.handles.items()}
        arguments = {name: _plain(offered) for name, offered in values.items()}
        if call.tool == SEARCH:
            report = self.passages.answer(**arguments)
        else:
            origins = {name: each.figure for name, each in values.items() if each.figure}
            report = registry()[call.tool].call(arguments, origins)
        self.results.append(Result(call.tool, values, report))
        return self.results[-1]

    def _admitted(self, name: str, handle: object) -> Offered:
        offered = self.offered.get(handle) if isinstance(handle, str) else None
        if offered is None:
            raise ArgumentRefusedError(f"{name}: {handle!r} is not the handle of a value")
        if name != offered.slot and name not in slots()[offered.slot].stands_in_for:
            raise ArgumentRefusedError(f"{name}: {handle} is the value of {offered.slot}")
        return offered


def _plain(offered: Offered) -> Any:
    return offered.figure.value if offered.figure else offered.fact.value
