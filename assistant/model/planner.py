"""A language model as the agent's planner for one turn, within bounds and behind the guards."""

import logging
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

from langchain_core.messages import AIMessage, AnyMessage, BaseMessage, HumanMessage, ToolCall

from assistant.agent import agent_tools
from assistant.model import prompts
from assistant.model.arguments import Admitted
from assistant.model.briefing import Briefing
from assistant.model.faults import ModelFaultError
from assistant.model.handles import Loose
from assistant.model.prose import Prose, ProseRefusedError, guarded
from assistant.reply import Usage
from assistant.workbench import ArgumentRefusedError, Call, Result

_MOST_TOOLS_AT_ONCE = 8
_log = logging.getLogger(__name__)


class Model(Protocol):
    def prepare(self) -> None:
        """Load what the first call would otherwise wait for. May raise `ModelFaultError`."""

    def respond(self, briefing: Briefing, exchange: Sequence[BaseMessage]) -> AIMessage:
        """Tool calls or a closing text, within the time-out; else `ModelFaultError`."""


class ModelPlanner:
    def __init__(
        self, model: Model, briefing: Briefing, max_calls: int, progress: Callable[[str], None]
    ) -> None:
        self.usage = Usage()
        self.prose: Prose | None = None
        self.prose_refused = False
        self.wanted: dict[str, None] = {}
        """Slots for which the model proposed a value without an origin, in order."""
        self.readings: list[tuple[Result, str, Loose]] = []
        self._model, self._briefing, self._progress = model, briefing, progress
        self._calls_left = max_calls
        self._admitted: Admitted | None = None

    def step(self, messages: Sequence[AnyMessage]) -> AIMessage:
        exchange: list[BaseMessage] = [*messages[1:]]
        while True:
            response = self._ask(exchange)
            if response.tool_calls or response.invalid_tool_calls:
                return AIMessage("", tool_calls=_well_formed(response, len(messages)))
            complaint = self._explain(response.text.strip())
            if complaint is None:
                return AIMessage("")
            exchange += [AIMessage(response.text), HumanMessage(complaint)]

    def admit(self, tool: str, arguments: Mapping[str, Any]) -> Call:
        try:
            self._admitted = self._briefing.arguments.admit(tool, arguments)
        except ArgumentRefusedError as refusal:
            self.usage.guard_refusals += 1
            self.wanted |= {refusal.slot: None} if refusal.slot else {}
            raise
        return self._admitted.call

    def describe(self, result: Result) -> str:
        assert self._admitted is not None
        self.readings += [(result, *reading) for reading in self._admitted.readings.items()]
        self._briefing.arguments.handles.learn(result)
        return self._briefing.describe(result.report)

    def _ask(self, exchange: Sequence[BaseMessage]) -> AIMessage:
        if not self._calls_left:
            raise ModelFaultError("endless")
        self._calls_left -= 1
        self._progress("thinking")
        response = self._model.respond(self._briefing, exchange)
        if spent := response.usage_metadata:
            self.usage.input_tokens += spent["input_tokens"]
            self.usage.output_tokens += spent["output_tokens"]
        return response

    def _explain(self, text: str) -> str | None:
        """Keeps the text if it passes the guard. Returns what to tell the model for its retry."""
        briefing = self._briefing
        if not text or not briefing.arguments.findings.may_be_explained:
            return None
        try:
            self.prose = guarded(text, briefing.placeholders, briefing.reading.language)
        except ProseRefusedError as refusal:
            _log.info("The guard refused a model's explanation.")
            self.usage.guard_refusals += 1
            may_retry = self._calls_left > 0 and not self.prose_refused
            self.prose_refused = True
            return prompts.RETRY.format(reason=refusal) if may_retry else None
        return None


def _well_formed(response: AIMessage, step: int) -> list[ToolCall]:
    """The calls under identities of our own: the agent would skip one that repeats an old one."""
    names = {tool.name for tool in agent_tools()}
    calls = response.tool_calls
    if response.invalid_tool_calls or any(call["name"] not in names for call in calls):
        raise ModelFaultError("malformed", "an unreadable call, or an unknown tool")
    if len(calls) > _MOST_TOOLS_AT_ONCE:
        raise ModelFaultError("malformed", "too many calls at once")
    return [
        ToolCall(name=call["name"], args=call["args"], id=f"call{step:03}{position:02}")
        for position, call in enumerate(calls)
    ]
