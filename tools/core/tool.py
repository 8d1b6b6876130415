"""A calculator as the agent, the HTTP routes, MCP and the command line all see it."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, Literal, TypeVar, get_type_hints

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from corpus.catalog import slots
from tools.core.figure import Figure, assumed
from tools.core.note import Note, label, note
from tools.core.report import Refusal, Report
from tools.core.request import Request
from tools.core.worksheet import Worksheet

R = TypeVar("R", bound=Request)
Intent = Literal[
    "select",
    "calculate",
    "order_code",
    "decode",
    "lubrication",
    "look_up",
    "service_card",
    "compare",
    "search_limits",
    "machine",
]


@dataclass(frozen=True)
class Tool(Generic[R]):
    """A pure function from a validated request to a report. `family` is None if it serves all."""

    name: str
    intent: Intent
    family: str | None
    request: type[R]
    procedure: Callable[[R, Worksheet], Report]

    @property
    def description(self) -> str:
        return " ".join((inspect.getdoc(self.procedure) or "").split("\n\n")[0].split())

    def __call__(self, request: R, origins: Mapping[str, Figure] | None = None) -> Report:
        sheet = Worksheet(request, origins)
        try:
            return sheet.finish(self.procedure(request, sheet))
        except Refusal as refusal:
            return sheet.finish(refusal.report)

    def call(
        self, arguments: Mapping[str, Any], origins: Mapping[str, Figure] | None = None
    ) -> Report:
        """Run on unchecked arguments. Bad ones give an `invalid` report that names the field."""
        try:
            request = self.request.model_validate(arguments)
        except ValidationError as error:
            first, *others = (_complaint(details) for details in error.errors())
            return Report(status="invalid", headline=first, details=tuple(others))
        return self(request, origins)

    def arguments_from(self, facts: Mapping[str, Any]) -> dict[str, str]:
        """For each field that these facts can fill, the slot that fills it."""
        fields = self.request.model_fields
        filled = {slot: slot for slot in facts if slot in fields}
        for slot in facts.keys() - fields.keys():
            stand_ins = slots()[slot].stands_in_for if slot in slots() else ()
            if field := next((f for f in stand_ins if f in fields and f not in filled), None):
                filled[field] = slot
        return filled


def tool(
    intent: Intent, family: str | None = None
) -> Callable[[Callable[[R, Worksheet], Report]], Tool[R]]:
    """Make a procedure a tool, named after it and described by its docstring's first paragraph."""

    def declare(procedure: Callable[[R, Worksheet], Report]) -> Tool[R]:
        request = next(iter(get_type_hints(procedure).values()))
        return Tool(procedure.__name__, intent, family, request, procedure)

    return declare


def _complaint(error: ErrorDetails) -> Note:
    field, context, given = str(error["loc"][0]), error.get("ctx", {}), error["input"]
    if error["type"] == "extra_forbidden":
        return note("field_unknown", field=field)
    slot = label(field) if field in slots() else field
    if "expected" in context:
        options = str(context["expected"]).replace("'", "").replace(" or ", ", ")
        return note("field_not_an_option", slot=slot, options=options)
    unit = (slots()[field].unit or "") if field in slots() else ""
    for bound, key in (("ge", "field_too_small"), ("le", "field_too_large")):
        if bound in context and isinstance(given, int | float) and abs(given) < 1e15:
            value = Figure(value=given, unit=unit, origin="user", name=field)
            limit = assumed(context[bound], unit, "possible_range")
            return note(key, slot=slot, value=value, limit=limit)
    return note("field_missing" if error["type"] == "missing" else "field_unreadable", slot=slot)
