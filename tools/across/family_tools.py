"""The families' own tools, and requests that can feed any of them."""

import importlib
import operator
import pkgutil
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cache, reduce
from typing import Annotated, Any

from pydantic import create_model

import tools.families
from corpus.catalog import families
from tools.core.catalog import Catalog
from tools.core.note import note
from tools.core.report import Refusal, Report
from tools.core.request import Request
from tools.core.tool import Intent, Tool
from tools.core.worksheet import Worksheet


@cache
def family_tools(intent: Intent) -> Mapping[str, Tool[Any]]:
    """By family. The registry cannot say: it imports this package while it is being built."""
    modules = pkgutil.walk_packages(tools.families.__path__, f"{tools.families.__name__}.")
    return {
        member.family: member
        for module in modules
        for member in vars(importlib.import_module(module.name)).values()
        if isinstance(member, Tool) and member.intent == intent and member.family
    }


def fields_of_all(members: Iterable[Tool[Any]], but: Collection[str]) -> type[Request]:
    """A request with every field of these tools, each optional and as wide as any has it."""
    kinds: dict[str, list[Any]] = defaultdict(list)
    for member in members:
        for name, field in member.request.model_fields.items():
            kind: Any = field.annotation
            kind = Annotated[kind, *field.metadata] if field.metadata else kind
            if name not in but and repr(kind) not in map(repr, kinds[name]):
                kinds[name].append(kind)
    fields: dict[str, Any] = {
        name: (reduce(operator.or_, each) | None, None) for name, each in kinds.items()
    }
    return create_model("FamilyFields", __base__=Request, **fields)


def stated(request: Request) -> dict[str, Any]:
    return {name: value for name, value in vars(request).items() if value is not None}


def delegate(
    member: Tool[Any], facts: Mapping[str, Any], sheet: Worksheet
) -> tuple[Report, set[str]]:
    """A tool's report on the facts that it has fields for, and the slots that it used."""
    filled = member.arguments_from(facts)
    origins = {f: sheet.origins[slot] for f, slot in filled.items() if slot in sheet.origins}
    report = member.call({field: facts[slot] for field, slot in filled.items()}, origins)
    return report, {slot for field, slot in filled.items() if field not in report.unused}


def adopt(report: Report, used: Iterable[str], sheet: Worksheet) -> Report:
    """Another tool's report as our own: the worksheet will name the numbers that it left out."""
    for slot in used:
        if isinstance(getattr(sheet.request, slot, None), float):
            sheet.given(slot)
    return report.model_copy(update={"unused": ()})


def locate(named: str) -> tuple[Catalog, str]:
    """The catalog that lists a size, and its spelling there."""
    letters = named.upper().replace(" ", "").split("0")[0].rstrip("123456789")
    refusal = Refusal("not_in_catalog", note("size_in_no_catalog", size=named))
    for catalog in map(Catalog, families()):
        try:
            return catalog, catalog.size(named)
        except Refusal as unknown:
            if any(size.startswith(letters) for size in catalog.sizes if letters):
                refusal = unknown
    raise refusal
