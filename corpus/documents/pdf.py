"""Reads the text layer of a PDF, in the order in which it was written, so columns stay apart."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError
from pdfplumber.page import Page

from corpus.documents.characters import tidy
from corpus.documents.model import Block, DocumentError, Line, PageBreak, Row, Table
from corpus.documents.tables import make_table
from corpus.documents.text import SUPERSCRIPTS, read_lines

MAX_PAGES = 1000
Word = dict[str, Any]
Box = tuple[float, float, float, float]

# Distances, in heights of the type.
_CELL_GAP = 1.0
_WORD_GAP = 0.15
_PARAGRAPH_GAP = 1.2
_HEADING_SIZE = 1.15
_UNMAPPED_GLYPH = re.compile(r"\(cid:\d+\)")


def read_pdf(data: bytes) -> list[Block]:
    try:
        with pdfplumber.open(io.BytesIO(data)) as pdf:
            return _read_pages(pdf.pages)
    except DocumentError:
        raise
    except Exception as error:  # A damaged file can fail anywhere in the parser, in any way.
        if any(isinstance(cause, PDFEncryptionError) for cause in (error, *error.args)):
            message = "The PDF is encrypted. Save a copy without a password and add that."
            raise DocumentError("encrypted", message) from error
        raise DocumentError("unreadable", "The PDF is damaged or incomplete.") from error


def _read_pages(pages: list[Page]) -> list[Block]:
    if len(pages) > MAX_PAGES:
        raise DocumentError("too_large", f"It has {len(pages)} pages; the limit is {MAX_PAGES}.")
    blocks: list[Block] = []
    letters = pictures = 0
    for page in pages:
        blocks += (*_read_page(page), PageBreak())
        letters += len(page.chars)
        pictures += bool(page.images)
        page.close()
    # A scanner may stamp a page number or a date on each picture.
    if pictures and letters < 20 * pictures:
        message = "The PDF is scanned: its pages are pictures. Run OCR on it and add the result."
        raise DocumentError("scanned", message)
    return blocks


def _read_page(page: Page) -> Iterator[Block]:
    sizes = Counter(round(character["size"]) for character in page.chars)
    body_size = max(sizes, key=sizes.__getitem__, default=0)
    tables = dict(_ruled_tables(page))
    unread = dict(tables)
    words: list[Word] = []
    for word in page.extract_words(use_text_flow=True, extra_attrs=["size"]):
        box = next((box for box in tables if _is_inside(word, box)), None)
        if box is None:
            words.append(word)
        elif box in unread:
            yield from read_lines(list(_lines(words, body_size, page.page_number)))
            yield unread.pop(box)
            words = []
    yield from read_lines(list(_lines(words, body_size, page.page_number)))


def _ruled_tables(page: Page) -> Iterator[tuple[Box, Table]]:
    for found in page.find_tables():
        grid = [cells for cells in found.extract() if any(cells)]
        if len(grid) > 1 and len(grid[0]) > 1:
            rows = [
                Row(cells=tuple(tidy(cell or "") for cell in cells), place=page.page_number)
                for cells in grid
            ]
            merged = any(None in cells for cells in grid)
            yield found.bbox, make_table(rows, ruled=not merged)


def _is_inside(word: Word, box: Box) -> bool:
    left, top, right, bottom = box
    x, y = (word["x0"] + word["x1"]) / 2, (word["top"] + word["bottom"]) / 2
    return bool(left <= x <= right and top <= y <= bottom)


def _lines(words: list[Word], body_size: float, page: int) -> Iterator[Line]:
    """The words as the text reader expects them: with tabs, heading marks and empty lines."""
    previous: list[Word] = []
    for line in _grouped(words):
        text, size = _spaced(line), line[0]["size"]
        if previous and "\t" not in text:
            gap = line[0]["top"] - previous[0]["bottom"]
            if abs(gap) > _PARAGRAPH_GAP * size:
                yield Line(text="", place=page)
        if size > _HEADING_SIZE * body_size and "\t" not in text:
            text = f"{'#' if size > 1.6 * body_size else '##'} {text}"
        yield Line(text=text, place=page)
        previous = line


def _grouped(words: list[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for word in words:
        last = lines[-1][-1] if lines else None
        level = last and abs(word["top"] - last["top"]) < 0.7 * max(word["size"], last["size"])
        if last and level and word["x0"] >= last["x0"]:
            lines[-1].append(word)
        else:
            lines.append([word])
    return lines


def _spaced(line: list[Word]) -> str:
    text = line[0]["text"]
    for before, word in pairwise(line):
        gap = (word["x0"] - before["x1"]) / max(word["size"], before["size"], 1)
        raised = word["size"] < before["size"] and word["bottom"] < before["bottom"] - 1
        text += "\t" if gap > _CELL_GAP else " " if gap > _WORD_GAP else ""
        text += word["text"].translate(SUPERSCRIPTS) if raised else word["text"]
    return _UNMAPPED_GLYPH.sub("\ufffd", text)
