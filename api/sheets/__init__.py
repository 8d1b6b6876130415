"""Replies as PDFs: the calculation sheet and the service card."""

from api.sheets.lubrication import lubrication_for
from api.sheets.page import Letterhead
from api.sheets.sheets import calculation_sheet, service_card
from api.sheets.style import FONT_FILES

__all__ = ["FONT_FILES", "Letterhead", "calculation_sheet", "lubrication_for", "service_card"]
