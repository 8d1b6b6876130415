"""What goes on each sheet, and in which order."""

from collections.abc import Iterator, Mapping
from datetime import date
from functools import cache
from pathlib import Path

from babel.dates import format_date
from reportlab.platypus import CondPageBreak, Flowable, Paragraph

from api.sheets import tables
from api.sheets.editions import editions
from api.sheets.markdown import Markdown
from api.sheets.page import Letterhead, Page
from api.sheets.plots import plots_table
from api.sheets.style import BODY, HEADING, ITEM, LEAD, plain
from assistant.reply import BlockKind, Citation, Reply
from corpus.files import read_yaml
from corpus.source import Language

_ANSWER: tuple[BlockKind, ...] = ("lead", "grid", "details", "prose", "question")
_CAVEATS: tuple[BlockKind, ...] = ("warnings", "not_checked", "assumptions")
_ROOM_FOR_A_HEADING = 70  # Points, with its first lines.


def calculation_sheet(
    reply: Reply, lubrication: Reply | None, letterhead: Letterhead, day: date
) -> bytes:
    """A reply with all that it rests on. `lubrication` is the answer for the size that it chose."""
    sheet = _Sheet(reply.language, letterhead)
    text, unit, texts = sheet.read(reply), reply.recommendation, sheet.texts
    plate = []
    if unit:
        caption = texts["instead" if reply.verdict is False else "selection"]
        plate = [tables.nameplate(caption, unit.size, texts["order_code"], unit.order_code)]
    # After a "no" the checks are those of the size that failed, so the one to take comes later.
    before, after = ([], plate) if reply.verdict is False else (plate, [])
    sheet.content += [*before, *_blocks(text, *_ANSWER)]
    if reply.inputs:
        sheet.section("inputs", tables.inputs_table(reply.inputs, reply.language))
    checks = iter(reply.checks)
    for block in text.blocks("checks"):
        rows = text.rows(block)
        sheet.section("checks", tables.checks_table(rows, [next(checks) for _ in rows[1:]]))
    sheet.content += _blocks(text, "warnings")
    if plots := [plot for plot in reply.plots if len(plot.points) > 1]:
        sheet.content.append(plots_table(plots, letterhead.colour, texts["duty"], reply.language))
    sheet.content += [
        *_blocks(text, "steps"),
        *_blocks(text, "not_checked", "assumptions", "unused", "notice"),
        *after,
    ]
    if lubrication:
        advice = _blocks(sheet.read(lubrication), *_ANSWER, *_CAVEATS, is_aside=True)
        sheet.section("lubricant", *advice)
    return sheet.finish("calculation_sheet", day)


def service_card(reply: Reply, size: str, letterhead: Letterhead, day: date) -> bytes:
    """The service card tool's reply for one size."""
    sheet = _Sheet(reply.language, letterhead)
    sheet.content.append(tables.nameplate(sheet.texts["gearbox"], size, "", None))
    sheet.content += _blocks(sheet.read(reply), *_ANSWER, *_CAVEATS)
    return sheet.finish("service_card", day)


class _Sheet:
    def __init__(self, language: Language, letterhead: Letterhead) -> None:
        self.language = language
        self.letterhead = letterhead
        self.texts = _texts(language)
        self.content: list[Flowable] = []
        self.sources: list[Citation] = []

    def read(self, reply: Reply) -> Markdown:
        return Markdown(reply, self.sources)

    def section(self, title: str, *content: Flowable) -> None:
        self.content += [*_heading(plain(self.texts[title])), *content]

    def finish(self, title: str, day: date) -> bytes:
        if self.sources:
            self.section("sources", tables.sources_table(self.sources, self.texts))
        footer = self.texts["footer"]
        if catalogs := editions(self.sources):
            footer += f" {self.texts['catalog_version']}: {', '.join(catalogs)}."
        dated = format_date(day, "long", locale="en_GB" if self.language == "en" else self.language)
        page = Page(self.letterhead, self.texts[title], dated, footer, self.language)
        return page.build(self.content)


def _heading(markup: str) -> list[Flowable]:
    """`keepWithNext` would move a whole long table to the next page, leaving this one empty."""
    return [CondPageBreak(_ROOM_FOR_A_HEADING), Paragraph(markup, HEADING)]


def _blocks(text: Markdown, *kinds: BlockKind, is_aside: bool = False) -> Iterator[Flowable]:
    """An aside stays within its section: it has no large lead and no headings of its own."""
    for block in text.blocks(*kinds):
        if block.kind == "grid":
            yield tables.grid_table(text.rows(block))
            continue
        lines = text.lines(block)
        if block.kind in (*_CAVEATS, "steps") and not is_aside:
            yield from _heading(lines.pop(0)[1])
        if block.kind == "steps":
            yield tables.steps_table([markup for _, markup in lines])
            continue
        style = LEAD if block.kind == "lead" and not is_aside else BODY
        for is_item, markup in lines:
            yield Paragraph(markup, ITEM, bulletText="•") if is_item else Paragraph(markup, style)


@cache
def _texts(language: Language) -> Mapping[str, str]:
    texts: dict[str, str] = read_yaml(Path(__file__).parent / "texts" / f"{language}.yaml")
    return texts
