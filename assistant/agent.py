"""The one LangChain agent. Each turn brings its own planner and workbench as context."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Protocol

from langchain.agents import create_agent
from langchain.agents.middleware import AgentMiddleware, ModelRequest, ModelResponse
from langchain.agents.middleware.types import ToolCallRequest
from langchain_core.language_models import BaseChatModel
from langchain_core.messages import AIMessage, AnyMessage, HumanMessage, ToolMessage
from langchain_core.outputs import ChatResult
from langchain_core.tools import StructuredTool

from assistant.planning.answer import Steps
from assistant.workbench import SEARCH, ArgumentRefusedError, Call, Result, Workbench
from tools.registry import registry


class Planner(Protocol):
    def step(self, messages: Sequence[AnyMessage]) -> AIMessage:
        """The next tool calls, with handles for arguments; none when the turn is complete."""

    def admit(self, tool: str, arguments: Mapping[str, Any]) -> Call:
        """The call in the workbench's handles; else `ArgumentRefusedError`."""

    def describe(self, result: Result) -> str:
        """What the planner is told of a result."""


@dataclass
class Run:
    planner: Planner
    bench: Workbench
    progress: Callable[[str], None]
    most_steps: int = 30


class BuiltInPlanner:
    """Presents the planner's generator as a model that calls tools."""

    def __init__(self, steps: Steps, bench: Workbench) -> None:
        self._steps, self._bench = steps, bench

    def step(self, messages: Sequence[AnyMessage]) -> AIMessage:
        try:
            has_result = isinstance(messages[-1], ToolMessage)
            call = self._steps.send(self._bench.results[-1]) if has_result else next(self._steps)
        except StopIteration:
            return AIMessage("")
        request = {"name": call.tool, "args": dict(call.handles), "id": f"call{len(messages)}"}
        return AIMessage("", tool_calls=[request])

    def admit(self, tool: str, arguments: Mapping[str, Any]) -> Call:
        return Call(tool, arguments)

    def describe(self, result: Result) -> str:
        return result.report.status


def run_agent(run: Run) -> None:
    """Let the planner call tools until it stops. They run in order: one may build on another."""
    _agent().invoke(
        {"messages": [HumanMessage("")]},
        context=run,
        config={"recursion_limit": 2 * run.most_steps, "max_concurrency": 1, "callbacks": []},
    )


class _PlannerOfTheTurn(BaseChatModel):
    """Holds the model's place in the graph; the middleware answers in its stead."""

    @property
    def _llm_type(self) -> str:
        return "gearwise"

    def _generate(self, *args: Any, **kwargs: Any) -> ChatResult:
        raise RuntimeError("A turn ran without its planner.")


class _Routing(AgentMiddleware[Any, Run]):
    """Sends model calls to the turn's planner, and tool calls through its workbench's guard."""

    def wrap_model_call(self, request: ModelRequest[Run], handler: Any) -> ModelResponse[Any]:
        return ModelResponse(result=[request.runtime.context.planner.step(request.messages)])

    def wrap_tool_call(self, request: ToolCallRequest, handler: Any) -> ToolMessage:
        run: Any = request.runtime.context
        name, identity = request.tool_call["name"], request.tool_call["id"]
        run.progress("searching" if name == SEARCH else "calculating")
        try:
            call = run.planner.admit(name, request.tool_call["args"])
            result = request.tool.func(run.bench, call.handles)  # type: ignore[union-attr]
        except ArgumentRefusedError as refusal:
            if isinstance(run.planner, BuiltInPlanner):
                raise
            return ToolMessage(str(refusal), tool_call_id=identity, status="error")
        return ToolMessage(run.planner.describe(result), tool_call_id=identity)


def _agent_tool(name: str, description: str, fields: Sequence[str]) -> StructuredTool:
    def run(bench: Workbench, handles: dict[str, str]) -> Result:
        return bench.run(Call(name, handles))

    schema = {"type": "object", "properties": {field: {"type": "string"} for field in fields}}
    return StructuredTool(name=name, description=description, args_schema=schema, func=run)


@cache
def agent_tools() -> list[StructuredTool]:
    """Every calculator and the search. Each argument is the handle of a value."""
    search = "Find the catalogs' passages that answer a question in words."
    return [
        _agent_tool(SEARCH, search, ("question", "family", "topic")),
        *(
            _agent_tool(t.name, t.description, [*t.request.model_fields])
            for t in registry().values()
        ),
    ]


@cache
def _agent() -> Any:
    return create_agent(
        _PlannerOfTheTurn(), agent_tools(), middleware=[_Routing()], context_schema=Run
    )
