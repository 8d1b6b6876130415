"""The sheets' tables: nameplate, inputs, checks, steps, grids and sources."""

import re
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from reportlab.graphics.shapes import Drawing, Rect
from reportlab.lib.colors import Color
from reportlab.platypus import Flowable, Paragraph, Table

from api.sheets import style
from api.sheets.style import AMOUNT, CELL, SMALL, SMALL_AMOUNT, WIDTH, plain
from assistant.reply import CheckView, Citation, Input
from assistant.wording.numbers import format_number
from corpus.source import Language

_TIGHT_FROM = 0.9
_BAR_WIDTH, _BAR_HEIGHT = 58, 4.5
_RULED = (
    ("VALIGN", (0, 0), (-1, -1), "TOP"),
    ("LINEBELOW", (0, 0), (-1, -1), 0.4, style.LINE),
    ("TOPPADDING", (0, 0), (-1, -1), 2.2),
    ("BOTTOMPADDING", (0, 0), (-1, -1), 2.8),
    ("LEFTPADDING", (0, 0), (-1, -1), 4),
    ("RIGHTPADDING", (0, 0), (-1, -1), 4),
)
_SHADED_HEADER = ("BACKGROUND", (0, 0), (-1, 0), style.SHADE)


def nameplate(caption: str, size: str, code_caption: str, code: str | None) -> Table:
    unit = [Paragraph(plain(caption), SMALL), Paragraph(plain(size), style.SIZE)]
    order = [Paragraph(plain(code_caption), SMALL), Paragraph(plain(code or ""), style.CODE)]
    widths = [WIDTH * 0.4, WIDTH * 0.6]
    table = Table([[unit, order if code else ""]], widths, spaceBefore=10, spaceAfter=8)
    table.setStyle(
        [
            _SHADED_HEADER,
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LEFTPADDING", (0, 0), (-1, -1), 10),
            ("TOPPADDING", (0, 0), (-1, -1), 8),
            ("BOTTOMPADDING", (0, 0), (-1, -1), 8),
        ]
    )
    return table


def inputs_table(inputs: Sequence[Input], language: Language) -> Table:
    """Label and value, two pairs to a row."""
    pairs = [
        [
            Paragraph(plain(entry.label[:1].upper() + entry.label[1:]), CELL),
            Paragraph(f"<b>{plain(_value(entry, language))}</b>", CELL),
        ]
        for entry in inputs
    ]
    return _table(_side_by_side(pairs[::2], pairs[1::2]), (3, 2, 3, 2))


def checks_table(cells: Sequence[Sequence[str]], checks: Sequence[CheckView]) -> Table:
    """`cells` are the reply's own: name, demand, limit, utilisation and result, under a header."""

    def line(texts: Sequence[str], bar: Flowable | str, is_header: bool = False) -> list[Any]:
        words, amount = (SMALL, SMALL_AMOUNT) if is_header else (CELL, AMOUNT)
        amounts = [Paragraph(text, amount) for text in texts[1:4]]
        return [Paragraph(texts[0], words), *amounts, bar, Paragraph(texts[4], words)]

    header, *rows = cells
    lines = [line(row, _bar(check)) for row, check in zip(rows, checks, strict=True)]
    return _table([line(header, "", True), *lines], (31, 14, 14, 11, 14, 16), has_header=True)


def steps_table(steps: Sequence[str]) -> Table:
    parts = (step.partition(": ") for step in steps)
    return _table([[Paragraph(a, CELL), Paragraph(b, CELL)] for a, _, b in parts], (3, 7))


def grid_table(cells: Sequence[Sequence[str]]) -> Table:
    """A column grows more slowly than its longest text, so that short ones stay legible."""
    header, *rows = cells
    lengths = [[len(re.sub("<[^>]*>", "", cell)) for cell in row] for row in cells]
    shares = [(max(column) + 4) ** 0.6 for column in zip(*lengths, strict=True)]
    lines = [[Paragraph(cell, CELL) for cell in row] for row in rows]
    return _table([[Paragraph(cell, SMALL) for cell in header], *lines], shares, has_header=True)


def sources_table(sources: Sequence[Citation], texts: Mapping[str, str]) -> Table:
    """Where each source is, in two columns that are read downwards."""
    entries = [
        [
            Paragraph(f"[{number}]", SMALL),
            Paragraph(f"<b>{plain(source.section)}</b> · {plain(_place(source, texts))}", SMALL),
        ]
        for number, source in enumerate(sources, 1)
    ]
    half = (len(entries) + 1) // 2
    return _table(_side_by_side(entries[:half], entries[half:]), (5, 45, 5, 45))


def _side_by_side(left: list[list[Any]], right: list[list[Any]]) -> list[list[Any]]:
    return [first + (second or []) for first, second in zip_longest(left, right)]


def _table(rows: list[list[Any]], shares: Sequence[float], has_header: bool = False) -> Table:
    widths = [WIDTH * share / sum(shares) for share in shares]
    filled = [row + [""] * (len(shares) - len(row)) for row in rows]
    commands: list[Any] = [*_RULED, _SHADED_HEADER] if has_header else [*_RULED]
    # A row is split only where it is so long that it might not fit a page.
    return Table(
        filled, widths, style=commands, repeatRows=int(has_header), splitInRow=60, spaceAfter=6
    )


def _value(entry: Input, language: Language) -> str:
    if isinstance(entry.value, float):
        return f"{format_number(float(f'{entry.value:.6g}'), language)} {entry.unit or ''}"
    labels = {option.value: option.label for option in entry.options}
    return labels.get(entry.value or "", entry.value or "")


def _bar(check: CheckView) -> Drawing | str:
    if check.utilisation is None:
        return ""
    passing = style.CAUTION if check.utilisation > _TIGHT_FROM else style.GOOD
    filled = min(max(check.utilisation, 0), 1)
    drawing = Drawing(_BAR_WIDTH, 2 * _BAR_HEIGHT)

    def stripe(share: float, colour: Color) -> None:
        rectangle = Rect(0, 0.5, _BAR_WIDTH * share, _BAR_HEIGHT)
        rectangle.fillColor, rectangle.strokeColor = colour, None
        drawing.add(rectangle)

    stripe(1, style.LINE)
    stripe(filled, style.BAD if check.outcome == "failed" else passing)
    return drawing


def _place(source: Citation, texts: Mapping[str, str]) -> str:
    if source.page is not None:
        return f"{source.document}, {texts['page']} {source.page}"
    if source.lines is None:
        return source.document
    first, last = source.lines
    lines = f"{texts['line']} {first}" if first == last else f"{texts['lines']} {first}–{last}"
    return f"{source.document}, {lines}"
