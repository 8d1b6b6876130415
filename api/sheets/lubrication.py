"""The lubricant that goes on a selection's sheet."""

from typing import Any

from api.calculators import calculate
from assistant.reply import Reply
from tools.registry import tools_for


def lubrication_for(reply: Reply) -> Reply | None:
    """The lubrication tool's answer for the recommended unit, under the reply's own duty."""
    unit = reply.recommendation
    if unit is None or not (tools := tools_for("lubrication", unit.family)):
        return None
    facts: dict[str, Any] = {entry.slot: entry.value for entry in reply.inputs}
    for call in reply.tool_calls:
        # Facts of a size that failed, or of another maker's, say nothing about this unit.
        if (settled := call.result.get("facts", {})).get("size") == unit.size:
            facts |= call.arguments | settled
    facts |= {"size": unit.size, "ratio": unit.ratio, "topic": None}
    known = {slot: value for slot, value in facts.items() if value is not None}
    arguments = {field: known[slot] for field, slot in tools[0].arguments_from(known).items()}
    return calculate(tools[0].name, arguments, reply.language)
