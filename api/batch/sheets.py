"""A file's cells, whether it is text or a workbook."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import Any

from openpyxl import load_workbook

from api.batch.outcome import UnreadableError

MAX_ROWS = 20_000
MAX_COLUMNS = 200
MAX_CELLS = 1_000_000
MAX_FILE_MB = 10
MAX_UNPACKED_MB = 60
_MAX_LINES = 5 * MAX_ROWS  # empty ones included
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_DELIMITERS = ";\t,|"
_DECLARED_DELIMITER = re.compile(r'"?sep=([;\t,|])"?[;,\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_OLD_OR_ENCRYPTED_WORKBOOK = b"\xd0\xcf\x11\xe0"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Percentage:
    """A workbook's cell that holds 0.6 and shows 60 %."""

    fraction: float


Entry = str | float | bool | date | time | timedelta | Percentage | None
Fit = Callable[[Sequence[Sequence[Entry]]], int]
"""How many headings can be recognised in these rows."""


@dataclass(frozen=True)
class Sheet:
    """`delimiter` is None for a sheet of a workbook."""

    name: str
    rows: list[list[Entry]]
    delimiter: str | None = None
    hidden: bool = False


def is_blank(entry: Entry) -> bool:
    return entry is None or (isinstance(entry, str) and not entry.strip())


def read_sheets(data: bytes, fit: Fit) -> list[Sheet]:
    """The content decides the format, not the name."""
    if len(data) > MAX_FILE_MB * 2**20:
        raise UnreadableError("file_too_large", limit=MAX_FILE_MB)
    if data.startswith(_OLD_OR_ENCRYPTED_WORKBOOK):
        raise UnreadableError("old_workbook")
    sheets = _workbook(data) if data.startswith(b"PK\x03\x04") else [_text(data, fit)]
    if all(is_blank(entry) for sheet in sheets for row in sheet.rows for entry in row):
        raise UnreadableError("empty_file")
    return sheets


def _decodings(data: bytes) -> Iterator[str]:
    """Unicode if it is; else each code page in which spreadsheets save our three languages."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and data[:200].count(0) > len(data[:200]) / 3:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        yield data.decode(encoding)
    except UnicodeDecodeError:
        for page in _CODE_PAGES:
            with suppress(UnicodeDecodeError):
                yield data.decode(page)


def _text(data: bytes, fit: Fit) -> Sheet:
    """Decoded and split in the way that makes most sense of its header."""

    def score(reading: tuple[str, str]) -> tuple[int, bool]:
        start, delimiter = reading[0][:20_000], reading[1]
        rows = list(csv.reader(io.StringIO(start, newline=""), delimiter=delimiter))
        return fit(rows), delimiter in start

    readings: list[tuple[str, str]] = []
    for text in _decodings(data):
        if "\0" in text or text.startswith("%PDF"):
            raise UnreadableError("not_a_spreadsheet")
        if declared := _DECLARED_DELIMITER.match(text):
            readings.append((text[declared.end() :], declared[1]))
        else:
            readings += [(text, delimiter) for delimiter in _DELIMITERS]
    text, delimiter = max(readings, key=score)
    return Sheet("", _within_limits(_records(text.rstrip("\x1a"), delimiter), _Budget()), delimiter)


def _records(text: str, delimiter: str) -> Iterator[list[Entry]]:
    # A last line of our own shows whether an open quotation mark has swallowed the rest.
    lines = io.StringIO(text.rstrip("\r\n") + "\n\0", newline="")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for record in reader:
            if record == ["\0"]:
                return
            if record and record[-1].endswith("\0"):
                break
            yield list(record)
            line = reader.line_num + 1
    except csv.Error:
        pass
    raise UnreadableError("open_quote", line=line)


@dataclass
class _Budget:
    """What a file may still hold, over all its sheets."""

    lines: int = _MAX_LINES
    cells: int = MAX_CELLS


def _within_limits(rows: Iterable[list[Entry]], budget: _Budget) -> list[list[Entry]]:
    kept = []
    for row in rows:
        budget.lines -= 1
        budget.cells -= len(row)
        if budget.lines < 0:
            raise UnreadableError("too_many_rows", limit=MAX_ROWS)
        if budget.cells < 0 or not all(map(is_blank, row[MAX_COLUMNS:])):
            raise UnreadableError("too_many_cells", columns=MAX_COLUMNS, cells=MAX_CELLS)
        kept.append(row[:MAX_COLUMNS])
    while kept and all(map(is_blank, kept[-1])):
        kept.pop()
    return kept


def _workbook(data: bytes) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # The declared sizes can be trusted: zipfile reads no further than they say.
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_MB * 2**20:
                raise UnreadableError("unpacks_too_large", limit=MAX_UNPACKED_MB)
            parts = (name for name in archive.namelist() if "worksheets/" in name)
            has_formulas = any(_FORMULA.search(archive.read(name)) for name in parts)
        sheets = _worksheets(data, results=True)
        return _with_formulas(sheets, _worksheets(data, results=False)) if has_formulas else sheets
    except UnreadableError:
        raise
    except Exception as error:  # a damaged workbook fails in any of zipfile, XML and openpyxl
        raise UnreadableError("damaged_workbook") from error


def _worksheets(data: bytes, results: bool) -> list[Sheet]:
    budget, sheets = _Budget(), []
    with warnings.catch_warnings(action="ignore"):  # about styles and extensions that we drop
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)
        for page in book.worksheets:
            page.reset_dimensions()  # exporters often state it wrongly
            rows = _within_limits((list(map(_entry, row)) for row in page.iter_rows()), budget)
            sheets.append(Sheet(page.title, rows, hidden=page.sheet_state != "visible"))
    return sheets


def _entry(cell: Any) -> Entry:
    value = cell.value
    if value is None:
        return "" if cell.data_type == "str" else None  # a formula's result that is an empty text
    if cell.data_type == "f":
        return str(getattr(value, "text", value))
    if cell.data_type == "n" and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return Percentage(value)
    entry: Entry = value
    return entry


def _with_formulas(results: list[Sheet], formulas: list[Sheet]) -> list[Sheet]:
    """A formula that was never calculated stays as its text, so it is not taken for a blank."""
    for calculated, written in zip(results, formulas, strict=True):
        for values, row in zip(calculated.rows, written.rows, strict=False):
            row[:] = [
                text if value is None else value for value, text in zip(values, row, strict=True)
            ]
    return formulas
