"""A typed route for each tool of the registry."""

from collections.abc import Callable
from typing import Any

from fastapi import APIRouter
from pydantic import BaseModel

from api.calculators import calculate
from assistant.reply import Reply
from corpus.source import Language
from tools.core.tool import Tool
from tools.registry import registry


class ToolEntry(BaseModel):
    name: str
    family: str | None
    description: str


def tools_router() -> APIRouter:
    router = APIRouter(prefix="/v1/tools", tags=["Calculators"])
    router.get("")(list_tools)
    for name, tool in registry().items():
        router.post(f"/{name}", name=name, description=tool.description)(_route(tool))
    return router


def list_tools() -> list[ToolEntry]:
    tools = registry().values()
    return [ToolEntry(name=t.name, family=t.family, description=t.description) for t in tools]


def _route(tool: Tool[Any]) -> Callable[..., Reply]:
    def call(body: BaseModel, language: Language = "en") -> Reply:
        return calculate(tool.name, body.model_dump(exclude_unset=True), language)

    call.__annotations__["body"] = tool.request
    return call
