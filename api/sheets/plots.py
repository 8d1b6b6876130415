"""A reply's plots, side by side."""

from collections.abc import Sequence

from reportlab.graphics.charts.lineplots import LinePlot
from reportlab.graphics.shapes import Drawing, String
from reportlab.graphics.widgets.markers import makeMarker
from reportlab.lib.colors import HexColor
from reportlab.platypus import Table

from api.sheets.style import BOLD, CAUTION, INK, LINE, MUTED, REGULAR, WIDTH
from assistant.reply import Plot
from assistant.wording.numbers import format_number
from corpus.source import Language

_HEIGHT, _GAP = 132, 14


def plots_table(plots: Sequence[Plot], colour: str, duty: str, language: Language) -> Table:
    across = min(len(plots), 3)
    widths = [WIDTH / across] * across
    drawings = [_drawing(plot, widths[0] - _GAP, colour, duty, language) for plot in plots]
    rows = [drawings[at : at + across] for at in range(0, len(drawings), across)]
    return Table(rows, widths, style=[("LEFTPADDING", (0, 0), (-1, -1), 0)], spaceBefore=8)


def _drawing(plot: Plot, width: float, colour: str, duty: str, language: Language) -> Drawing:
    chart = LinePlot()
    chart.x, chart.y, chart.width, chart.height = 28, 24, round(width) - 36, _HEIGHT - 54
    chart.data = [plot.points, [plot.mark]] if plot.mark else [plot.points]
    chart.lines[0].strokeColor, chart.lines[0].strokeWidth = HexColor(colour), 1.4
    chart.lines[1].symbol = makeMarker(  # type: ignore[no-untyped-call]
        "FilledCircle", fillColor=CAUTION, strokeColor=None, size=6
    )
    for axis in (chart.xValueAxis, chart.yValueAxis):
        axis.forceZero, axis.rangeRound, axis.maximumTicks = True, "both", 6
        axis.strokeColor, axis.strokeWidth = LINE, 0.5
        axis.labels.fontName, axis.labels.fontSize, axis.labels.fillColor = REGULAR, 7.5, MUTED
        axis.labelTextFormat = lambda value: format_number(float(value), language)
    chart.yValueAxis.visibleGrid, chart.yValueAxis.gridStrokeColor = True, LINE

    drawing = Drawing(width, _HEIGHT)
    drawing.add(chart)
    title = plot.title[:1].upper() + plot.title[1:]
    drawing.add(String(0, _HEIGHT - 9, title, fontName=BOLD, fontSize=9, fillColor=INK))
    captions = (
        (0, _HEIGHT - 21, plot.y_label, False, MUTED),
        (width, 1, plot.x_label, True, MUTED),
        (0, 1, f"• {duty}" if plot.mark else "", False, CAUTION),
    )
    for x, y, text, is_right, ink in captions:
        caption = String(x, y, text, fontName=REGULAR, fontSize=7.5, fillColor=ink)
        caption.textAnchor = "end" if is_right else "start"
        drawing.add(caption)
    return drawing
