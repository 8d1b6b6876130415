"""The calculators and the search as an MCP server."""

import asyncio
from collections.abc import Mapping
from typing import Annotated, Any

from mcp import types
from mcp.server.lowlevel import Server
from mcp.server.stdio import stdio_server
from pydantic import Field, ValidationError

from api.calculators import calculate
from api.messages import Body, Printable, complaint
from api.passages import find_passages
from api.plain import place, with_sources
from api.services import Services
from assistant.storage import DatabaseUnavailableError
from corpus.source import LANGUAGES, Language
from index import IndexUnavailableError
from tools.registry import registry

SEARCH = "search_passages"
_INSTRUCTIONS = (
    "Gearbox calculators and catalog search. Pass only numbers that the user gave, in each field's "
    "unit, and leave other fields out: a tool asks for what it lacks and lists what it assumed. "
    "Report results with their warnings and sources."
)
_LANGUAGE_FIELD = {"language": {"type": "string", "enum": list(LANGUAGES), "default": "en"}}
_RESULT_FIELDS = {
    "status",
    "text",
    "verdict",
    "recommendation",
    "figures",
    "citations",
    "questions",
}


class SearchRequest(Body):
    question: Annotated[str, Field(min_length=1, max_length=1000), Printable]
    language: Language = "en"
    """The language of the question."""


def create_server(services: Services) -> Server[Any]:
    async def list_tools(*_: object) -> types.ListToolsResult:
        return types.ListToolsResult(tools=_tools())

    async def call_tool(_: object, call: types.CallToolRequestParams) -> types.CallToolResult:
        return await asyncio.to_thread(_call, services, call.name, call.arguments or {})

    return Server(
        "gearwise", instructions=_INSTRUCTIONS, on_list_tools=list_tools, on_call_tool=call_tool
    )


async def serve_stdio(services: Services) -> None:
    server = create_server(services)
    async with stdio_server() as (incoming, outgoing):
        await server.run(incoming, outgoing, server.create_initialization_options())


def _tools() -> list[types.Tool]:
    about_search = "Find what the catalogs and ingested documents say on a question, with sources."
    described = [(SEARCH, about_search, SearchRequest.model_json_schema())]
    for tool in registry().values():
        schema = tool.request.model_json_schema()
        schema["properties"] |= _LANGUAGE_FIELD
        described.append((tool.name, tool.description, schema))
    harmless = types.ToolAnnotations(read_only_hint=True, open_world_hint=False)
    return [
        types.Tool(name=name, description=about, input_schema=schema, annotations=harmless)
        for name, about, schema in described
    ]


def _call(services: Services, name: str, arguments: Mapping[str, Any]) -> types.CallToolResult:
    if name == SEARCH:
        return _search(services, arguments)
    if name not in registry():
        return _result(f"There is no tool {name!r}.", is_error=True)
    fields = dict(arguments)
    if (language := fields.pop("language", None) or "en") not in LANGUAGES:
        return _result(f"language: choose one of {', '.join(LANGUAGES)}.", is_error=True)
    reply = calculate(name, fields, language)
    # An order code that is found invalid has a verdict: that is an answer, not a faulty call.
    is_error = reply.status == "invalid" and reply.verdict is None
    data = reply.model_dump(mode="json", include=_RESULT_FIELDS)
    return _result(with_sources(reply), data, is_error)


def _search(services: Services, arguments: Mapping[str, Any]) -> types.CallToolResult:
    try:
        request = SearchRequest.model_validate(arguments)
        found = find_passages(services.library, request.question, request.language, private=True)
    except ValidationError as error:
        return _result(complaint(error.errors()), is_error=True)
    except (DatabaseUnavailableError, IndexUnavailableError) as error:
        return _result(str(error), is_error=True)
    texts = [
        f"## {passage.title}{'' if passage.confident else ' (weak match)'}\n"
        f"{passage.citation.excerpt}\n({place(passage.citation, request.language)})"
        for passage in found
    ]
    data = {"passages": [passage.model_dump(mode="json") for passage in found]}
    return _result("\n\n".join(texts) or "Nothing was found.", data)


def _result(text: str, data: object = None, is_error: bool = False) -> types.CallToolResult:
    content = types.TextContent(type="text", text=text)
    return types.CallToolResult(content=[content], structured_content=data, is_error=is_error)
