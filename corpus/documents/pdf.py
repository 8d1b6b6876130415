"""Reads the text layer of a PDF, page by page."""

import io
from collections import Counter
from collections.abc import Iterator

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError
from pdfplumber.page import Page

from corpus.documents.layout import Word, in_lines, spaced, typed_lines
from corpus.documents.model import Block, DocumentError, Heading, PageBreak, Row, Table
from corpus.documents.tables import continued, make_table, stacked
from corpus.documents.text import read_lines

MAX_PAGES = 1000
_STAMP_LETTERS = 50
"""A scanner may stamp this much on each picture: its name, a date, a page number."""
Box = tuple[float, float, float, float]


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
        blocks += (*_with_continued_table(list(_read_page(page)), blocks), PageBreak())
        letters += len(page.chars)
        pictures += bool(page.images)
        page.close()
    if pictures and letters < _STAMP_LETTERS * pictures:
        message = "The PDF is scanned: its pages are pictures. Run OCR on it and add the result."
        raise DocumentError("scanned", message)
    return blocks


def _with_continued_table(page: list[Block], before: list[Block]) -> list[Block]:
    """A paragraph on either side of the page break may be a running head or a page number."""
    earlier = next((b for b in reversed(before[-3:]) if isinstance(b, Heading | Table)), None)
    for position, block in enumerate(page[:2]):
        if isinstance(block, Table) and isinstance(earlier, Table):
            return [*page[:position], continued(block, earlier), *page[position + 1 :]]
        if isinstance(block, Heading):
            break
    return page


def _read_page(page: Page) -> Iterator[Block]:
    sizes = Counter(round(character["size"]) for character in page.chars)
    body_size = max(sizes, key=sizes.__getitem__, default=0)
    words = page.extract_words(use_text_flow=True, extra_attrs=["size"])
    tables = dict(_ruled_tables(page, words))
    unread = dict(tables)
    outside: list[Word] = []
    for word in words:
        box = next((box for box in tables if _is_inside(word, box)), None)
        if box is None:
            outside.append(word)
        elif box in unread:
            yield from read_lines(list(typed_lines(outside, body_size, page.page_number)))
            yield unread.pop(box)
            outside = []
    yield from read_lines(list(typed_lines(outside, body_size, page.page_number)))


def _ruled_tables(page: Page, words: list[Word]) -> Iterator[tuple[Box, Table]]:
    for found in page.find_tables():
        rows, merged = [], False
        for row in found.rows:
            own = [word for word in words if _is_inside(word, row.bbox)]
            cells = tuple(_cell_text(own, box) if box else "" for box in row.cells)
            if any(cells):
                rows.append(Row(cells=cells, place=page.page_number))
                merged |= None in row.cells
        if len(rows) > 1 and len(rows[0].cells) > 1:
            yield found.bbox, make_table(rows, ruled=not merged)


def _cell_text(words: list[Word], box: Box) -> str:
    return stacked(map(spaced, in_lines([word for word in words if _is_inside(word, box)])))


def _is_inside(word: Word, box: Box) -> bool:
    left, top, right, bottom = box
    x, y = (word["x0"] + word["x1"]) / 2, (word["top"] + word["bottom"]) / 2
    return bool(left <= x < right and top <= y < bottom)
