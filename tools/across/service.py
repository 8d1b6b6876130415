"""All that a fitter needs for one unit: lubricant, intervals, spare parts, start-up warnings."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from corpus.catalog import families
from tools.across.family_tools import adopt, delegate, family_tools, fields_of_all, locate, stated
from tools.across.ratings import Line, Unit, distinct
from tools.core.catalog import Catalog
from tools.core.note import label, note
from tools.core.report import Grid, Report
from tools.core.request import Code, Name, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet

if TYPE_CHECKING:
    LubricationFields = Request
else:
    LubricationFields = fields_of_all(family_tools("lubrication").values(), but=("topic",))

_SPARES = tuple(Line(name, side) for name in ("bearing", "seal") for side in ("input", "output"))


class ServiceRequest(LubricationFields):
    """A size or an order code, and whatever a family's lubrication depends on."""

    size: Name | None = None
    code: Code | None = None


@tool("service_card")
def service_card(request: ServiceRequest, sheet: Worksheet) -> Report:
    """Give a unit's lubricant, quantity, intervals, bearings, seals and start-up warnings."""
    facts = stated(request)
    if request.code:
        decoded = decode(request.code)
        if decoded.status == "invalid" or "size" not in decoded.facts:
            return decoded
        facts = {**facts, **decoded.facts}
    else:
        sheet.require("size")
    catalog, size = locate(facts["size"])
    facts |= {"size": size}
    lubrication = _lubrication(catalog, facts, sheet)
    if lubrication.status in ("needs_input", "invalid"):
        return lubrication

    spares = _spares(Unit(catalog, size), facts)
    service = tuple(map(catalog.quote, catalog.family.profile.service))
    said = (lubrication.headline, *lubrication.details)
    return lubrication.model_copy(
        update={
            "status": "answered",
            "headline": note("service_card", size=size, lubrication=lubrication.headline),
            "grids": (*lubrication.grids, *spares),
            "details": (*lubrication.details, *(() if spares else (note("no_spare_parts"),))),
            "warnings": distinct(w for w in (*lubrication.warnings, *service) if w not in said),
            "facts": {**lubrication.facts, "family": catalog.key, "size": size},
        }
    )


def decode(code: str) -> Report:
    """An order code as read by the family whose pattern, or failing that whose size, starts it."""
    text = " ".join(code.lower().split())
    for key, family in families().items():
        patterns = (family.profile.code, *(each.pattern for each in family.profile.designations))
        if any(re.match(pattern, text) for pattern in patterns if pattern):
            if key not in family_tools("decode"):
                break
            report = family_tools("decode")[key].call({"code": code})
            return report.model_copy(update={"facts": {**report.facts, "family": key}})
    return Report(status="invalid", headline=note("code_in_no_catalog", code=code), verdict=False)


def _lubrication(catalog: Catalog, facts: Mapping[str, Any], sheet: Worksheet) -> Report:
    member = family_tools("lubrication").get(catalog.key)
    if member is None:
        return Report(headline=note("no_lubrication_data"))
    return adopt(*delegate(member, facts, sheet), sheet)


def _spares(unit: Unit, facts: Mapping[str, Any]) -> tuple[Grid, ...]:
    rows = []
    for line in _SPARES:
        reading = unit.read(line, facts)
        if reading.cells and (line.side == "output" or "side" in reading.cells[0].keys):
            rows.append((reading.title, reading.shown, reading.open_keys or None))
    header = (label("part"), label("catalog_value"), label("depends_on"))
    return (Grid(header=header, rows=tuple(rows)),) if rows else ()
