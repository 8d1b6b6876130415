"""Every AF is filled with one grease and needs no maintenance."""

from tools.core.report import Report
from tools.core.request import LubricationTopic, Name, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.af.catalog import AF


class GreaseQuestion(Request):
    size: Name | None = None
    topic: LubricationTopic | None = None
    lubricant: Name | None = None
    oil_base: Name | None = None
    brand: Name | None = None


@tool("lubrication", "af")
def af_lubrication(question: GreaseQuestion, sheet: Worksheet) -> Report:
    """The grease in an AF planetary gearbox, its life and its temperature range."""
    if question.size:
        AF.size(question.size)
    grease, life = AF.value("lubricant_product"), AF.value("life")
    filled = AF.note("greased", grease=grease)
    upkeep = AF.note("no_upkeep", AF.source("Design features", 43), grease=grease, life=life)
    conditions = AF.note(
        "grease_conditions",
        lowest=AF.value("operating_temperature", range_end="lowest"),
        highest=AF.value("operating_temperature", range_end="highest"),
    )
    if question.topic == "quantity":
        return Report(status="not_in_catalog", headline=AF.quote("quantity"), details=(upkeep,))
    if question.topic == "interval":
        return Report(headline=upkeep, details=(conditions,))
    if question.brand or question.oil_base in ("mineral", "pag", "pao"):
        headline = AF.note("no_equivalent", grease=grease)
        return Report(status="not_in_catalog", headline=headline, details=(AF.refer_to_maker(),))
    headline = AF.note("grease_not_oil", grease=grease) if question.lubricant == "oil" else filled
    return Report(headline=headline, details=(upkeep, conditions))
