"""From an uploaded file to the answered one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import PureWindowsPath

from api.batch.answers import answer_row
from api.batch.headings import ROWS_ABOVE_HEADER, Header, find_header, recognised
from api.batch.numbers import DecimalSign
from api.batch.outcome import BatchError, BatchResult, UnreadableError
from api.batch.phrases import Phrase, bare, listed, section
from api.batch.results import Result, result_of
from api.batch.sheets import MAX_ROWS, Entry, Sheet, is_blank, read_sheets
from api.batch.values import convention_of, read_row, says_nothing
from api.batch.workers import answer_all
from api.batch.writing import write_csv, write_workbook
from corpus.source import LANGUAGES, Language

_CSV = "text/csv; charset=utf-8"
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@dataclass(frozen=True)
class Listing:
    """A sheet that has a header. `enquiries` are the positions of the rows to answer."""

    sheet: Sheet
    header: Header
    enquiries: list[int]
    convention: DecimalSign | None
    shortest: int


def run_batch(
    data: bytes, filename: str, language: Language | None = None, cores: int = 1
) -> BatchResult:
    """Answer each row of a CSV or xlsx file, by default in the language of its header.

    With several `cores` a long list goes to new processes, which import the caller's main module.
    """
    try:
        sheets = [_without_results(sheet) for sheet in read_sheets(data, recognised)]
        listings = {i: found for i, sheet in enumerate(sheets) if (found := _listing(sheet))}
        if not listings:
            raise UnreadableError("no_header", rows=ROWS_ABOVE_HEADER)
        first = next(iter(listings.values()))
        language = language or first.header.language
        rows = sum(len(listing.enquiries) for listing in listings.values())
        if not 0 < rows <= MAX_ROWS:
            raise UnreadableError("too_many_rows" if rows else "no_rows", limit=MAX_ROWS)
    except UnreadableError as fault:
        raise BatchError(fault.worded(language or "en")) from fault

    errors = 0
    for position, listing in listings.items():
        sheets[position], unanswered = _answered(listing, language, cores)
        errors += unanswered
    stem = re.sub(r"[^\w .()-]", "_", PureWindowsPath(filename).stem)[:100] or "batch"
    name = Phrase("filename", {"stem": stem}).worded(language)
    titles = (title for each in listings.values() for title in each.header.unknown.values())
    unknown = tuple(dict.fromkeys(titles))
    if first.sheet.delimiter is None:
        return BatchResult(write_workbook(sheets), f"{name}.xlsx", _XLSX, rows, errors, unknown)
    usual: DecimalSign = "," if language != "en" and first.sheet.delimiter != "," else "."
    written = write_csv(sheets[0], first.convention or usual)
    return BatchResult(written, f"{name}.csv", _CSV, rows, errors, unknown)


def _without_results(sheet: Sheet) -> Sheet:
    """A file that comes back corrected gets new results in place of the old ones."""
    for row in sheet.rows[: 2 * ROWS_ABOVE_HEADER]:
        for titles in map(Result.titles, LANGUAGES):
            start = row.index(titles[0]) if titles[0] in row else len(row)
            if row[start : start + len(titles)] == titles:
                rows = [each[:start] + each[start + len(titles) :] for each in sheet.rows]
                return replace(sheet, rows=rows)
    return sheet


def _listing(sheet: Sheet) -> Listing | None:
    header = None if sheet.hidden else find_header(sheet.rows)
    if header is None:
        return None
    enquiries = [
        position
        for position, row in enumerate(sheet.rows[header.first_row :], header.first_row)
        if row != sheet.rows[header.row]
        if not all(says_nothing(entry) for i, entry in enumerate(row) if i in header.columns)
    ]
    rows = [sheet.rows[position] for position in enquiries]
    shortest = min(map(len, rows), default=0)
    return Listing(sheet, header, enquiries, convention_of(header, rows), shortest)


def _answered(listing: Listing, language: Language, cores: int) -> tuple[Sheet, int]:
    """The sheet with its result columns, and how many rows have no answer."""
    rows = list(listing.sheet.rows)
    width = max(map(len, rows))

    def extend(position: int, cells: Sequence[Entry]) -> None:
        rows[position] = [*rows[position], *[None] * (width - len(rows[position])), *cells]

    extend(listing.header.row, Result.titles(language))
    enquiries = [rows[position] for position in listing.enquiries]
    results = answer_all(partial(_result, listing, language=language), enquiries, cores)
    errors = 0
    for position, (result, answered) in zip(listing.enquiries, results, strict=True):
        extend(position, result.cells())
        errors += not answered
    return replace(listing.sheet, rows=rows), errors


def _result(listing: Listing, row: Sequence[Entry], language: Language) -> tuple[Result, bool]:
    header = listing.header
    enquiry = read_row(header, row, listing.convention, language)
    if _has_slipped(listing, row):
        enquiry.faults = [Phrase("surplus_cells").worded(language)]
    if label := _total_label(row):
        enquiry.faults = [Phrase("total_row", {"label": label}).worded(language)]
    if enquiry.faults:
        return Result(Phrase("invalid").worded(language), answer=" ".join(enquiry.faults)), False
    answer = answer_row(enquiry.facts)
    unused = enquiry.facts.keys() - answer.used if answer.stands else ()
    left_out = {
        "unknown_columns": [
            title for i, title in header.unknown.items() if i < len(row) and not is_blank(row[i])
        ],
        "unused_columns": [each.title for each in header.columns.values() if each.slot in unused],
    }
    for key, titles in left_out.items():
        if titles:
            enquiry.remarks.append(Phrase(key, {"columns": ", ".join(titles)}).worded(language))
    return result_of(answer, enquiry.remarks, language), answer.stands


def _has_slipped(listing: Listing, row: Sequence[Entry]) -> bool:
    """Whether a delimiter within a value has pushed the row's cells under the wrong headings."""
    if listing.sheet.delimiter is None:
        return False
    width = len(listing.sheet.rows[listing.header.row])
    longer = listing.sheet.delimiter == "," and len(row) > max(width, listing.shortest)
    return longer or not all(map(is_blank, row[width:]))


def _total_label(row: Sequence[Entry]) -> str | None:
    """The sums under a list would otherwise be sized as one more duty."""
    first = next((entry for entry in row if not is_blank(entry)), None)
    return first if isinstance(first, str) and bare(first[:40]) in _total_words() else None


@cache
def _total_words() -> frozenset[str]:
    return frozenset(
        bare(word) for language in LANGUAGES for word in listed(section("rows", language)["total"])
    )
