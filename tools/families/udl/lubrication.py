"""A UDL runs in automatic transmission fluid, not in the gear oils of Tramec's gearboxes."""

from tools.core.catalog import figure_of
from tools.core.note import Note, choice, label
from tools.core.report import Grid, Report
from tools.core.request import LubricationTopic, Name, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.udl.catalog import UDL, offered

_FLUIDS = {str(cell.keys["brand"][0]): figure_of(cell) for cell in UDL.cells("lubricant_product")}
_TABLE = UDL.source("10.6 Lubrication", 818, 826)
_KIT = UDL.source("10.7 Mounting positions", 838, 843)


class FluidQuestion(Request):
    size: Name | None = None
    topic: LubricationTopic | None = None
    lubricant: Name | None = None
    oil_base: Name | None = None
    brand: Name | None = None
    mounting: Name | None = None


@tool("lubrication", "udl")
def udl_lubrication(question: FluidQuestion, sheet: Worksheet) -> Report:
    """The fluids for a UDL variator by brand, topping up, and the breather kit."""
    if question.size:
        UDL.size(question.size)
    details = (UDL.quote("top_up"), _breather(question.mounting))
    if question.topic in ("quantity", "interval"):
        return Report(status="not_in_catalog", headline=UDL.quote(question.topic), details=details)
    warnings = (UDL.note("no_gear_oil"),)
    brand = (question.brand or "").casefold()
    if listed := next((name for name in _FLUIDS if name.casefold() == brand), None):
        headline = UDL.note("fluid_of_brand", brand=choice("brand", listed), fluid=_FLUIDS[listed])
        return Report(headline=headline, details=details, warnings=warnings)
    rows = tuple((choice("brand", name), fluid) for name, fluid in _FLUIDS.items())
    headline = UDL.note("fluids", _TABLE)
    if question.brand:
        headline = UDL.note("brand_not_listed", _TABLE, brand=choice("brand", question.brand))
    return Report(
        status="not_in_catalog" if question.brand else "answered",
        headline=headline,
        grids=(Grid(header=(label("brand"), label("lubricant_product")), rows=rows),),
        details=details,
        warnings=warnings,
    )


def _breather(mounting: str | None) -> Note:
    position = (mounting or "").upper()
    if all(position != listed.value for listed in offered("variator_positions")):
        return UDL.quote("breather_kit")
    needed = any(position == listed.value for listed in offered("breather_kit_positions"))
    return UDL.note("kit_needed" if needed else "kit_not_needed", _KIT, mounting=position)
