"""Reads Markdown and plain text.

One reader serves both, line by line, because text saved from a PDF is neither: it mixes Markdown
marks, tab-separated tables and headings that only their capitals give away.
"""

import html
import re
from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest

from corpus.documents.characters import split_lines
from corpus.documents.model import (
    GUESSED_LEVEL,
    Block,
    Heading,
    Line,
    PageBreak,
    Paragraph,
    Row,
    Span,
)
from corpus.documents.tables import aligned, make_table, stacked

_MARKED_HEADING = re.compile(r" {0,3}(#{1,6})\s+(.*)")
_BOLD_LINE = re.compile(r"\*\*[^*]+\*\*|<b>[^<]+</b>")
_NUMBERED_HEADING = re.compile(r"\d{1,2}(\.\d{1,2})*\.? [A-ZÄÖÜ][^\W\d]{3}\D*")
_RULE = re.compile(r"[-=_*+|: \t]{3,}|\s*(```|~~~)\w*\s*")
_UNDERLINE = re.compile(r"={3,}|-{3,}")
_LIST_MARK = re.compile(r"[-*•–·]|\d{1,2}[.)]")
_LINK = re.compile(r"!?\[([^\[\]]*)\]\([^()\s]*\)")
_POWER = re.compile(r"<sup>([^<]{1,9})</sup>")
_TAG = re.compile(r"</?(?:b|i|u|em|strong|su[bp]|span|a|img|small)\b[^<>]*>|<!--[^<>]*-->|\*\*|`")
_ITALICS = re.compile(r"(?<![\w*])\*(?=\S)([^*]+)(?<=\S)\*(?![\w*])")
SUPERSCRIPTS = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_LONGEST_HEADING = 80
_LONGEST_ALIGNED_CELL = 40


def read_text(text: str) -> list[Block]:
    pages: list[list[Line]] = [[]]
    for number, line in enumerate(split_lines(text), 1):
        for position, part in enumerate(line.split("\f")):
            if position:
                pages.append([])
            pages[-1].append(Line(text=part, place=number))
    return [block for page in pages for block in (*read_lines(page), PageBreak())]


def read_lines(lines: Sequence[Line]) -> list[Block]:
    """The headings, paragraphs and tables in lines that still have their marks and tabs."""
    blocks: list[Block] = []
    for filled, group in groupby(lines, key=lambda line: bool(line.text.strip())):
        if filled:
            blocks += _read_group(_with_marked_underlines(list(group)))
    return blocks


def _with_marked_underlines(lines: list[Line]) -> list[Line]:
    """Rewrites a heading that is underlined as one with # marks."""
    if len(lines) < 2 or not _UNDERLINE.fullmatch(lines[1].text.strip()) or _cells(lines[0].text):
        return lines
    marks = "#" if "=" in lines[1].text else "##"
    return [Line(text=f"{marks} {lines[0].text}", place=lines[0].place), *lines[2:]]


def _read_group(lines: list[Line]) -> Iterator[Block]:
    if len(lines) == 1 and _UNDERLINE.fullmatch(lines[0].text.strip()):
        yield PageBreak()
    lines = [line for line in lines if not _RULE.fullmatch(line.text)]
    prose: list[Line] = []
    for tabular, group in groupby(lines, key=lambda line: bool(_cells(line.text))):
        run = list(group)
        if tabular and len(run) > 1:
            yield from _read_prose(prose)
            prose = []
            rows = [Row(cells=tuple(map(_unmarked, _cells(r.text))), place=r.place) for r in run]
            ruled = all("|" in line.text for line in run)
            sound = ruled or all(aligned(_spans(run[0]), _spans(line)) for line in run)
            yield make_table(rows, ruled=ruled, sound=sound)
        else:
            prose += run
    yield from _read_prose(prose)


def _cells(text: str) -> list[str]:
    """The cells of a line that is divided by bars, tabs or runs of spaces; none for prose."""
    if "\t" in text.strip() or text.count("\t") > 2:
        cells = text.split("\t")
    elif "|" in text:
        inner = text.strip().removeprefix("|").removesuffix("|")
        cells = [cell.replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", inner)]
    else:
        cells = re.split(r" {2,}", text.strip())
        wordy = max(map(len, cells)) > _LONGEST_ALIGNED_CELL
        if wordy or (len(cells) == 2 and "   " not in text.strip()):
            return []
    is_list_item = len(cells) == 2 and _LIST_MARK.fullmatch(cells[0].strip())
    return cells if len(cells) > 1 and not is_list_item else []


def _spans(line: Line) -> Sequence[Span]:
    """Where the cells stand. Tabs in a text file do not say."""
    if "\t" in line.text:
        return line.spans
    return [cell.span() for cell in re.finditer(r"\S+(?: \S+)*", line.text)]


def _read_prose(lines: list[Line]) -> Iterator[Block]:
    paragraph: list[Line] = []
    for line, following in zip_longest(lines, lines[1:]):
        marked = _MARKED_HEADING.fullmatch(line.text)
        words = Line(
            text=_unmarked(marked[2].rstrip("# ") if marked else line.text), place=line.place
        )
        if not words.text:
            continue
        guessed = _looks_like_heading(line.text, words.text, alone=len(lines) == 1)
        if not marked and (not guessed or (following and _runs_on(words.text, following.text))):
            paragraph.append(words)
            continue
        if paragraph:
            yield Paragraph(tuple(paragraph))
        paragraph = []
        yield Heading(words, len(marked[1]) if marked else GUESSED_LEVEL)
    if paragraph:
        yield Paragraph(tuple(paragraph))


def _looks_like_heading(raw: str, words: str, *, alone: bool) -> bool:
    if len(words) > _LONGEST_HEADING or words[-1] in ".,;!" or not re.search(r"[^\W\d]{5}", words):
        return False
    if words.isupper() and not re.search(r"[:=]\s*\S", words):
        return True
    return alone and bool(_BOLD_LINE.fullmatch(raw.strip()) or _NUMBERED_HEADING.fullmatch(words))


def _runs_on(line: str, following: str) -> bool:
    """Whether a line in capitals is only the start of a sentence."""
    hyphenated = line.endswith("-") and not following.isupper()
    return hyphenated or bool(re.match(r"[a-zà-ÿ]{3,} \w", following))


def _unmarked(text: str) -> str:
    """
    >>> _unmarked("**Speed** in min<sup>-1</sup>, see [the table](#speeds)")
    'Speed in min⁻¹, see the table'
    """
    text = _POWER.sub(lambda power: power[1].translate(SUPERSCRIPTS), text)
    text = _TAG.sub("", _LINK.sub(r"\1", text))
    return stacked(map(html.unescape, re.split(r"<br ?/?>", _ITALICS.sub(r"\1", text))))
