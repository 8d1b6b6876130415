"""The sheets' typeface, colours and paragraph styles."""

import re
from importlib.resources import files
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import registerFont, registerFontFamily
from reportlab.pdfbase.ttfonts import TTFont

_FONTS = Path(str(files("font_source_sans_pro"))) / "files"
FONT_FILES = {
    "regular": _FONTS / "SourceSansPro-Regular.ttf",
    "bold": _FONTS / "SourceSansPro-Semibold.ttf",
}
REGULAR, BOLD = "SourceSans", "SourceSans-Semibold"
registerFont(TTFont(REGULAR, FONT_FILES["regular"]))
registerFont(TTFont(BOLD, FONT_FILES["bold"]))
registerFontFamily(REGULAR, normal=REGULAR, bold=BOLD, italic=REGULAR, boldItalic=BOLD)

MARGIN = 18 * mm
WIDTH = A4[0] - 2 * MARGIN
INK, MUTED = HexColor("#17212b"), HexColor("#556371")
LINE, SHADE = HexColor("#d5dbe2"), HexColor("#f2f5f8")
GOOD, CAUTION, BAD = HexColor("#14733f"), HexColor("#b06a00"), HexColor("#b8261c")

BODY = ParagraphStyle(
    "body", fontName=REGULAR, fontSize=9.5, leading=13, textColor=INK, spaceAfter=3
)
LEAD = ParagraphStyle("lead", BODY, fontSize=11, leading=15, spaceAfter=5)
ITEM = ParagraphStyle("item", BODY, leftIndent=10, bulletFontName=REGULAR, spaceAfter=1.5)
CELL = ParagraphStyle("cell", BODY, fontSize=9, leading=11.5, spaceAfter=0)
SMALL = ParagraphStyle("small", CELL, fontSize=8, leading=10, textColor=MUTED)
AMOUNT = ParagraphStyle("amount", CELL, alignment=TA_RIGHT)
SMALL_AMOUNT = ParagraphStyle("small amount", SMALL, alignment=TA_RIGHT)
SIZE = ParagraphStyle("size", BODY, fontName=BOLD, fontSize=20, leading=24)
CODE = ParagraphStyle("code", BODY, fontName=BOLD, fontSize=12.5, leading=17, spaceBefore=4)
HEADING = ParagraphStyle("heading", BODY, fontName=BOLD, fontSize=11, spaceBefore=11, spaceAfter=4)

# The typeface lacks these signs, so they are set from ones that it has.
_COMPOSED = {
    "∛": "<super>3</super>√",
    "⁻": "<super>−</super>",
    "∅": "Ø",
    "⊖": "(−)",
    "⚠": "(!)",
    "℃": "°C",
    "℉": "°F",
    "\u202f": "\u00a0",  # ReportLab would break a grouped number at the narrow space.
}


def plain(text: str) -> str:
    """Text for a paragraph, where it can never act as markup.

    >>> plain("<img src='x'> ∛8")
    "&lt;img src='x'&gt; <super>3</super>√8"
    """
    return re.sub(f"[{''.join(_COMPOSED)}]", lambda sign: _COMPOSED[sign[0]], escape(text))
