"""The page around a sheet's content: letterhead, footer and page numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageTemplate, Paragraph

from api.sheets.style import BOLD, INK, MARGIN, MUTED, REGULAR, SMALL, WIDTH, plain

_RULE = A4[1] - 24 * mm
_FOOT = 22 * mm
_LOGO_HEIGHT, _WIDEST_LOGO = 9 * mm, 40 * mm
_PAGE_NUMBER = (MARGIN + WIDTH - 2 * mm, _FOOT - 8 * mm)
_PAGE_COUNT = "page-count"


@dataclass(frozen=True)
class Letterhead:
    """Whose sheet it is. An SVG logo is left out."""

    name: str
    colour: str
    logo: Path | None = None


class _CountingCanvas(Canvas):
    """Every page refers to the number of pages, which is written once it is known."""

    def save(self) -> None:
        self.beginForm(_PAGE_COUNT)
        self.setFillColor(MUTED)
        self.setFont(REGULAR, 9)
        self.drawString(*_PAGE_NUMBER, str(self.getPageNumber() - 1))
        self.endForm()
        super().save()


@dataclass(frozen=True)
class Page:
    letterhead: Letterhead
    title: str
    date: str
    footer: str
    language: str

    def build(self, content: Sequence[Flowable]) -> bytes:
        file = BytesIO()
        frame = Frame(MARGIN, _FOOT, WIDTH, _RULE - 5 * mm - _FOOT, 0, 0, 0, 0)
        BaseDocTemplate(
            file,
            pagesize=A4,
            pageTemplates=[PageTemplate(frames=[frame], onPage=self._draw)],
            title=self.title,
            author=self.letterhead.name,
            lang=self.language,
            initialFontName=REGULAR,
        ).build(list(content), canvasmaker=_CountingCanvas)
        return file.getvalue()

    def _draw(self, canvas: Canvas, document: BaseDocTemplate) -> None:
        right = MARGIN + WIDTH
        canvas.setFillColor(INK)
        canvas.setFont(BOLD, 15)
        canvas.drawString(MARGIN + self._draw_logo(canvas), _RULE + 5.5 * mm, self.letterhead.name)
        canvas.setFont(BOLD, 12)
        canvas.drawRightString(right, _RULE + 7.5 * mm, self.title)
        canvas.setFillColor(MUTED)
        canvas.setFont(REGULAR, 9)
        canvas.drawRightString(right, _RULE + 3 * mm, self.date)
        canvas.drawRightString(*_PAGE_NUMBER, f"{document.page} / ")
        canvas.doForm(_PAGE_COUNT)
        canvas.setStrokeColor(HexColor(self.letterhead.colour))
        canvas.setLineWidth(1.5)
        canvas.line(MARGIN, _RULE, right, _RULE)
        footer = Paragraph(plain(self.footer), SMALL)
        _, height = footer.wrap(WIDTH - 12 * mm, _FOOT)
        footer.drawOn(canvas, MARGIN, _FOOT - 5 * mm - height)

    def _draw_logo(self, canvas: Canvas) -> float:
        """Returns the width that it took."""
        logo = self.letterhead.logo
        if logo is None or logo.suffix.lower() == ".svg":
            return 0
        image = ImageReader(str(logo))
        across, down = image.getSize()
        width = min(_LOGO_HEIGHT * across / down, _WIDEST_LOGO)
        box = (MARGIN, _RULE + 3 * mm, width, _LOGO_HEIGHT)
        canvas.drawImage(image, *box, mask="auto", preserveAspectRatio=True)
        return float(width + 3 * mm)
