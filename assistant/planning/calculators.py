"""Which selection or calculator a duty is for."""

from typing import Any

from assistant.planning.job import LOADS, NAMING, Job, text_of
from assistant.reading.names import with_general_chapters
from tools.core.tool import Tool
from tools.registry import registry, tools_for


def fitting_tools(job: Job, named: str | None, calculators_only: bool = False) -> list[Tool[Any]]:
    """Best first: those that use most of what is known, or that the words name."""
    facts = job.given
    family = text_of(facts, "family")
    scope = with_general_chapters(family)
    cued = [registry()[name] for name in job.reading.tools if name in registry()]
    earlier = [registry()[named]] if named and named in registry() else []
    tools = [t for key in scope for i in ("select", "calculate") for t in tools_for(i, key)]
    tools = tools if scope else [*tools_for("select", None), *cued, *earlier]
    intents = ("calculate",) if calculators_only else ("calculate", "select")
    has_load = not LOADS.isdisjoint(facts)
    selecting = job.reading.says("select", "resize") and not job.reading.sizes
    selecting |= has_load and job.reading.says("size_asked")

    def fitness(tool: Tool[Any]) -> float:
        used = tool.arguments_from(facts).keys() - NAMING
        is_meant = tool in cued or (tool in earlier and not cued)
        score = len(used) + 2.5 * is_meant + 0.1 * (tool.family == family)
        if tool.intent == "select":
            score += 2 * has_load + 3 * selecting - 0.5
        return score - 0.01 * len(tool.request.model_fields)

    return sorted((tool for tool in tools if tool.intent in intents), key=fitness, reverse=True)
