"""What a model is shown of a turn: the message, the values, the results and the tools."""

import json
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from langchain_core.messages import BaseMessage, HumanMessage, SystemMessage

from assistant.agent import agent_tools
from assistant.model import prompts
from assistant.model.arguments import LISTS, Arguments
from assistant.model.handles import Known, Loose
from assistant.model.placeholders import Placeholders
from assistant.reading.reader import Reading
from assistant.wording.compose import compose
from assistant.workbench import SEARCH
from tools.core.report import Report

_LONGEST_MESSAGE = 6000
_CITATION_MARKS = re.compile(r" ?\[\d+\]")
_LEFT_OUT = ("steps", "understood")


@dataclass
class Briefing:
    reading: Reading
    arguments: Arguments
    placeholders: Placeholders

    @cached_property
    def opening(self) -> list[BaseMessage]:
        case = {
            "language": prompts.LANGUAGE_NAMES[self.reading.language],
            "message": self.reading.text.original[:_LONGEST_MESSAGE],
            "values": self._values(),
            "results": [self._result(r) for r in self.arguments.findings.answer.reports],
        }
        return [SystemMessage(prompts.INSTRUCTIONS), HumanMessage(_json(case))]

    def describe(self, report: Report) -> str:
        """A tool's answer to the model, with the values as they now stand."""
        return _json(self._result(report) | {"values": self._values()})

    def tool_schemas(self) -> list[dict[str, Any]]:
        """Every tool, with only those arguments for which there is something to choose."""
        return [
            {
                "name": tool.name,
                "description": tool.description,
                "parameters": {"type": "object", "properties": self._fields(tool.name, tool.args)},
            }
            for tool in agent_tools()
        ]

    def _fields(self, tool: str, fields: dict[str, Any]) -> dict[str, Any]:
        if tool == SEARCH:
            question = {"type": "string", "description": prompts.SEARCH_QUESTION}
            return {"question": question, "family": self._field("family")}
        return {name: schema for name in fields if (schema := self._field(name))}

    def _field(self, name: str) -> dict[str, Any] | None:
        if name in LISTS:
            each = self._field(LISTS[name])
            return {"type": "array", "items": each} if each else None
        handles = self.arguments.handles
        options = self.arguments.subjects(name) or [
            handle
            for handle in handles.fitting(name)
            if name == "size" or isinstance(handles[handle], Loose)
        ]
        return {"type": "string", "enum": options} if options else None

    def _values(self) -> dict[str, dict[str, Any]]:
        return {handle: _value(value) for handle, value in self.arguments.handles.items()}

    def _result(self, report: Report) -> dict[str, Any]:
        reply = compose([report], self.reading.language)
        blocks = [reply.text[b.start : b.end] for b in reply.blocks if b.kind not in _LEFT_OUT]
        return {
            "status": report.status,
            "text": _CITATION_MARKS.sub("", "\n".join(blocks)),
            "placeholders": self.placeholders.offer(report),
        }


def _value(value: Known | Loose) -> dict[str, Any]:
    if isinstance(value, Loose):
        return {"role": None, "value": value.words}
    return {"role": value.slot, "value": value.fact.words or value.fact.value}


def _json(content: object) -> str:
    return json.dumps(content, ensure_ascii=False)
