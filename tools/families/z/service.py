"""Lubrication and ordering of the Z gearboxes."""

from tools.core.report import Report
from tools.core.request import Name, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.tramec.lubrication import BACKSTOP_GRADE, OilRequest, advise
from tools.families.tramec.site import TRAMEC
from tools.families.z.select import Z


class ZOilRequest(OilRequest):
    """The oil does not depend on the size, but on whether `part` is backstop."""

    size: Name | None = None


class ZCodeRequest(Request):
    size: Name | None = None


@tool("lubrication", "z")
def z_lubrication(request: ZOilRequest, sheet: Worksheet) -> Report:
    """The oil and its change intervals for a Tramec Z, with or without a backstop."""
    size = Z.size(request.size) if request.size else None
    report = advise(Z, request, sheet)
    may_have_backstop = size is None or bool(Z.cells("holding_torque", size=size))
    about_oil = request.topic in (None, "product") and request.lubricant != "grease"
    if request.part != "backstop" and may_have_backstop and about_oil:
        advice = TRAMEC.note("backstop_oil", grade=BACKSTOP_GRADE)
        headline = Z.note("without_backstop", advice=advice, otherwise=report.headline)
        return report.model_copy(update={"headline": headline})
    if request.part == "backstop" and not may_have_backstop:
        sheet.warnings.append(Z.quote("no_backstop"))
    return report


@tool("order_code", "z")
def z_order_code(request: ZCodeRequest, sheet: Worksheet) -> Report:
    """Says that the text holds no order code for the Z gearboxes, and what an order must state."""
    if request.size:
        Z.size(request.size)
    return Report(status="not_in_catalog", headline=Z.quote("order_code"))
