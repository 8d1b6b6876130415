"""Calling one tool directly, with no conversation around it."""

from collections.abc import Mapping
from typing import Any

from assistant.reply import Reply, ToolCall
from assistant.wording.compose import compose
from corpus.source import Language
from tools.registry import registry


def calculate(name: str, arguments: Mapping[str, Any], language: Language = "en") -> Reply:
    """The tool's report, worded. Bad arguments give an `invalid` reply that names the field."""
    if name not in registry():
        raise LookupError(f"There is no tool {name!r}. There are: {', '.join(registry())}.")
    report = registry()[name].call(arguments)
    result = {"status": report.status, **report.model_dump(mode="json", exclude_defaults=True)}
    call = ToolCall(name=name, arguments=dict(arguments), result=result)
    return compose([report], language).model_copy(update={"tool_calls": [call]})
