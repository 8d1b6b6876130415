"""Sheets back into a file in which no cell can run as a formula."""

import csv
import io
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ERROR_CODES

from api.batch.numbers import DecimalSign
from api.batch.sheets import Entry, Percentage, Sheet

# After any delimiter too: a spreadsheet set to another one would start a cell there.
_FORMULA_START = re.compile(r"""(^|[,;|\t\r\n])([ "]*+)(?=[=+\-@＝＋－＠])""")
_PLAIN_NUMBER = re.compile(r"\s*[+-]?[\d.,]*\s*")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write_csv(sheet: Sheet, decimal_sign: DecimalSign) -> bytes:
    """In UTF-8 with the mark by which Excel knows it."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=sheet.delimiter or ",")
    writer.writerows([_csv_text(entry, decimal_sign) for entry in row] for row in sheet.rows)
    return text.getvalue().encode("utf-8-sig")


def write_workbook(sheets: Sequence[Sheet]) -> bytes:
    book = Workbook(write_only=True)
    for sheet in sheets:
        page = book.create_sheet(re.sub(r"[\\*?:/\[\]]", " ", sheet.name))
        page.sheet_state = "hidden" if sheet.hidden else "visible"
        for row in sheet.rows:
            page.append([_workbook_cell(page, entry) for entry in row])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _csv_text(entry: Entry, decimal_sign: DecimalSign) -> str:
    if isinstance(entry, float):
        return f"{entry:.10g}".replace(".", decimal_sign)
    return "" if entry is None else _inert(str(entry))


@lru_cache(maxsize=1000)
def _inert(text: str) -> str:
    if _PLAIN_NUMBER.fullmatch(text):
        return text
    if text[0] not in " =+-@" and (text[0].isspace() or not text[0].isprintable()):
        text = f"'{text}"
    return _FORMULA_START.sub(r"\1\2'", text)


def _workbook_cell(page: Any, entry: Entry) -> Any:
    if isinstance(entry, Percentage):
        cell = WriteOnlyCell(page, entry.fraction)
        cell.number_format = "0.0%"
        return cell
    if not isinstance(entry, str):
        return entry
    text = _NOT_IN_XML.sub(" ", entry)
    if not text.lstrip().startswith(("=", "+", "-", "@")) and text not in ERROR_CODES:
        return text or None
    cell = WriteOnlyCell(page, text)
    cell.data_type = "s"
    cell.quotePrefix = True  # so that it stays text when someone edits it
    return cell
