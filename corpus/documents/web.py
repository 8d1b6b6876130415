"""Reads HTML, keeping the line of the file on which each piece of text stands."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from corpus.documents.characters import decode, split_lines, tidy
from corpus.documents.model import Block, Heading, Line, Paragraph, Row
from corpus.documents.tables import make_table, stacked
from corpus.documents.text import SUPERSCRIPTS

_UNSEEN = {"script", "style", "template", "noscript", "svg", "nav", "iframe", "select", "del", "s"}
_INLINE = {"a", "abbr", "b", "code", "em", "font", "i", "img", "mark", "small", "span", "strong"}
_INLINE |= {"sub", "sup", "u", "wbr", "del", "s", "ins", "cite", "q", "time", "var"}
_LEVELS = {"title": 0, "h1": 1, "h2": 2, "h3": 3, "h4": 4, "h5": 5, "h6": 6, "caption": 7}
_CHARSET = re.compile(rb"charset=[\"']?([\w-]+)", re.IGNORECASE)
_WIDEST_SPAN = 50
_BREAK_IN_CELL = "\v"


def read_html(data: bytes) -> list[Block]:
    declared = _CHARSET.search(data[:2048])
    reader = _Reader()
    text = "\n".join(split_lines(decode(data, declared[1].decode() if declared else None)))
    reader.feed(text.replace("<![", "<! ["))  # The parser fails on these; browsers skip them.
    reader.close()
    return reader.blocks


@dataclass
class _Grid:
    """A table being read. A merged cell is written into every place that it spans."""

    cells: list[dict[int, str]] = field(default_factory=list)
    places: list[int] = field(default_factory=list)
    with_data: set[int] = field(default_factory=set)
    open_cell: list[tuple[int, int]] = field(default_factory=list)

    def start_row(self, place: int) -> None:
        self.places.append(place)
        self.open_cell = []

    def start_cell(self, tag: str, place: int, across: int, down: int) -> None:
        if not self.places:
            self.start_row(place)
        row = len(self.places) - 1
        self.cells += [{} for _ in range(row + down - len(self.cells))]
        column = next(c for c in range(len(self.cells[row]) + 1) if c not in self.cells[row])
        self.open_cell = [(row + r, column + c) for r in range(down) for c in range(across)]
        self.write("")
        if tag == "td":
            self.with_data.add(row)

    def write(self, text: str) -> None:
        for row, column in self.open_cell:
            self.cells[row][column] = self.cells[row].get(column, "") + text

    def rows(self) -> list[Row]:
        """The rows, with a header of several tiers joined into one."""
        rows = [
            Row(
                cells=tuple(
                    stacked(cells.get(c, "").split(_BREAK_IN_CELL)) for c in range(max(cells) + 1)
                ),
                place=place,
            )
            for cells, place in zip(self.cells, self.places, strict=False)
            if cells
        ]
        tiers = rows[: min(self.with_data, default=0)]
        if len(tiers) > 1 and len({len(tier.cells) for tier in tiers}) == 1:
            columns = zip(*(tier.cells for tier in tiers), strict=True)
            joined = tuple(" ".join(dict.fromkeys(column)).strip() for column in columns)
            rows[: len(tiers)] = [Row(cells=joined, place=tiers[0].place)]
        return [row for row in rows if any(row.cells)]


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self._lines: dict[int, str] = {}
        self._grids: list[_Grid] = []
        self._level: int | None = None
        self._unseen = 0
        self._raised = False
        self._bullet = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._unseen += tag in _UNSEEN
        self._raised |= tag == "sup"
        if tag in _INLINE:
            return
        self._end_block()
        self._level = _LEVELS.get(tag)
        line = self.getpos()[0]
        if tag == "li":
            self._bullet = "- "
        elif tag == "table":
            self._grids.append(_Grid())
        elif self._grids and tag == "tr":
            self._grids[-1].start_row(line)
        elif self._grids and tag in ("td", "th"):
            across, down = (_span(dict(attrs).get(name)) for name in ("colspan", "rowspan"))
            self._grids[-1].start_cell(tag, line, across, down)

    def handle_endtag(self, tag: str) -> None:
        self._unseen = max(0, self._unseen - (tag in _UNSEEN))
        self._raised &= tag != "sup"
        if tag in _INLINE:
            return
        self._end_block()
        self._level = None
        if tag == "table" and self._grids:
            self._end_table()

    def handle_data(self, data: str) -> None:
        if self._unseen:
            return
        if self._bullet and data.strip():
            data, self._bullet = re.sub(r"(?=\S)", self._bullet, data, count=1), ""
        if self._raised:
            data = data.translate(SUPERSCRIPTS)
        if self._grids and self._grids[-1].open_cell:
            self._grids[-1].write(data)
            return
        for number, text in enumerate(data.split("\n"), self.getpos()[0]):
            self._lines[number] = self._lines.get(number, "") + text

    def close(self) -> None:
        super().close()
        self._end_block()
        while self._grids:
            self._end_table()

    def _end_block(self) -> None:
        if self._grids:
            self._grids[-1].write(_BREAK_IN_CELL)
        lines = [Line(text=tidy(text), place=n) for n, text in self._lines.items() if tidy(text)]
        self._lines = {}
        if lines and self._level is not None:
            whole = Line(text=" ".join(line.text for line in lines), place=lines[0].place)
            self.blocks.append(Heading(whole, self._level))
        elif lines:
            self.blocks.append(Paragraph(tuple(lines)))

    def _end_table(self) -> None:
        rows = self._grids.pop().rows()
        if len(rows) > 1 and any(len(row.cells) > 1 for row in rows):
            self.blocks.append(make_table(rows, ruled=True))
        else:
            self.blocks += [Paragraph((Line(text=row.text, place=row.place),)) for row in rows]


def _span(value: str | None) -> int:
    return min(int(value), _WIDEST_SPAN) if value and re.fullmatch(r"[1-9][0-9]{0,5}", value) else 1
