"""From words placed on a page to the lines that the text reader expects."""

import re
from bisect import bisect
from collections.abc import Iterator
from functools import partial
from itertools import pairwise, takewhile
from typing import Any

from corpus.documents.model import Line
from corpus.documents.text import SUPERSCRIPTS

Word = dict[str, Any]

# Distances, in heights of the type.
_CELL_GAP = 1.0
_WORD_GAP = 0.15
_PARAGRAPH_GAP = 1.2
_HEADING_SIZE = 1.15
_TITLE_SIZE = 1.6
_WORDS_IN_A_COLUMN = 5
_UNMAPPED_GLYPH = re.compile(r"\(cid:\d+\)")


def typed_lines(words: list[Word], body_size: float, page: int) -> Iterator[Line]:
    """Lines with tabs between cells, marks before headings, and an empty one between paragraphs."""
    previous: list[Word] = []
    for line in _column_by_column(in_lines(words)):
        cells, size = _cells(line), line[0]["size"]
        text = "\t".join(map(spaced, cells))
        if len(cells) == 1:
            if previous and abs(line[0]["top"] - previous[0]["bottom"]) > _PARAGRAPH_GAP * size:
                yield Line(text="", place=page)
            if size > _HEADING_SIZE * body_size:
                text = f"{'#' if size > _TITLE_SIZE * body_size else '##'} {text}"
        spans = tuple((cell[0]["x0"], cell[-1]["x1"]) for cell in cells)
        yield Line(text=text, place=page, spans=spans)
        previous = line


def in_lines(words: list[Word]) -> list[list[Word]]:
    """Follows the order in which the words were drawn, which keeps most columns apart."""
    lines: list[list[Word]] = []
    for word in words:
        last = lines[-1][-1] if lines else None
        level = last and abs(word["top"] - last["top"]) < 0.7 * max(word["size"], last["size"])
        if last and level and word["x0"] >= last["x0"]:
            lines[-1].append(word)
        else:
            lines.append([word])
    return lines


def spaced(words: list[Word]) -> str:
    text = words[0]["text"]
    for before, word in pairwise(words):
        raised = word["size"] < before["size"] and word["bottom"] < before["bottom"] - 1
        text += " " if _gap(before, word) > _WORD_GAP else ""
        text += word["text"].translate(SUPERSCRIPTS) if raised else word["text"]
    return _UNMAPPED_GLYPH.sub("\ufffd", text)


def _gap(before: Word, word: Word) -> float:
    return float((word["x0"] - before["x1"]) / max(word["size"], before["size"], 1))


def _cells(line: list[Word]) -> list[list[Word]]:
    cells = [[line[0]]]
    for before, word in pairwise(line):
        if _gap(before, word) > _CELL_GAP:
            cells.append([])
        cells[-1].append(word)
    return cells


def _column_by_column(lines: list[list[Word]]) -> Iterator[list[Word]]:
    """Untangles columns of prose that were drawn line by line across the page."""
    position = 0
    while position < len(lines):
        cells = _cells(lines[position])
        if len(cells) == 1 or min(map(len, cells)) < _WORDS_IN_A_COLUMN:
            yield lines[position]
            position += 1
            continue
        edges = [cell[0]["x0"] - 1 for cell in cells[1:]]
        run = list(takewhile(partial(_keeps_to, edges), lines[position + 1 :]))
        cells += [cell for line in run for cell in _cells(line)]
        yield from sorted(cells, key=lambda cell: bisect(edges, cell[0]["x0"]))
        position += 1 + len(run)


def _keeps_to(edges: list[float], line: list[Word]) -> bool:
    """Whether each part of the line lies in a column of its own."""
    starts = [bisect(edges, cell[0]["x0"]) for cell in _cells(line)]
    ends = [bisect(edges, cell[-1]["x1"]) for cell in _cells(line)]
    return starts == ends and len(set(starts)) == len(starts)
