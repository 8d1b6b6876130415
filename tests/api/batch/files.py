"""Makes batch files and reads the answered ones back."""

import csv
import io

from openpyxl import Workbook

from api.batch import run_batch


def workbook(*sheets):
    book = Workbook()
    book.remove(book.active)
    for rows in sheets:
        page = book.create_sheet()
        for row in rows:
            page.append(row)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def cells_of(result, delimiter=","):
    text = io.StringIO(result.data.decode("utf-8-sig"), newline="")
    return list(csv.reader(text, delimiter=delimiter))


def answered(text, delimiter=","):
    """The rows of a text whose first line is its header, each by its English headings."""
    header, *rows = cells_of(run_batch(text.encode(), "list.csv", "en"), delimiter)
    return [dict(zip(header, row, strict=False)) for row in rows]
