import pytest
from reportlab.platypus import Paragraph, Table

from corpus.documents.model import DocumentError
from corpus.documents.reader import read_document
from tests.corpus.documents.pdfs import GRID, RATINGS, drawn, encrypted, flowed, manual, scan


def read(data):
    return read_document("kx.pdf", data)


def texts(data):
    return [chunk.text for chunk in read(data).chunks]


def test_chunks_carry_their_page_and_heading():
    sources = [chunk.source for chunk in read(manual()).chunks]
    assert [(source.page, source.lines, source.section) for source in sources] == [
        (1, None, "Zorvex KX gearboxes › Storage"),
        (2, None, "Zorvex KX gearboxes › Ratings"),
    ]


@pytest.mark.parametrize("style", [GRID, []], ids=["ruled", "unruled"])
def test_a_table_is_read_cell_by_cell(style):
    (table,) = read(manual(style=style)).tables
    assert [list(row.cells) for row in (table.header, *table.rows)] == RATINGS
    assert table.clean


@pytest.mark.parametrize(
    ("printed", "cell"), [("85<super>1</super>", "85¹"), ("85<br/>160", "85 / 160")]
)
def test_a_footnote_mark_or_second_line_does_not_become_part_of_a_number(printed, cell):
    (table,) = read(manual([RATINGS[0], ["KX 40", Paragraph(printed), "4.2"]])).tables
    assert table.rows[0].cells == ("KX 40", cell, "4.2")


def test_a_table_with_a_merged_cell_is_not_clean():
    rows = [*RATINGS, ["KX 63", "310", ""]]
    assert not read(manual(rows, [*GRID, ("SPAN", (2, 2), (2, 3))])).tables[0].clean


def test_an_unruled_table_with_a_gap_is_not_clean():
    assert not read(manual([*RATINGS, ["KX 63", "", "12"]], style=[])).tables[0].clean


def test_an_unruled_table_whose_cells_are_not_under_each_other_is_not_clean():
    page = [(50, 700, "Size"), (150, 700, "Torque"), (250, 700, "Weight")]
    page += [(50, 685, "KX 40"), (250, 685, "4.2"), (350, 685, "new")]
    assert not any(table.clean for table in read(drawn(page)).tables)


def test_rows_on_a_later_page_keep_the_header_of_their_table():
    rows = [[f"KX {size}", str(size * 3), str(size + 1)] for size in range(10, 70)]
    document = read(flowed(Table([RATINGS[0], *rows], style=GRID)))
    last = document.chunks[-1]
    assert last.source.page == 2
    assert last.text.startswith("Size | Torque [Nm] | Weight [kg]\n")
    assert sum(len(table.rows) for table in document.tables) == 60


def test_a_word_hyphenated_across_lines_is_joined():
    page = [(50, 700, "Fill the unit with synthetic lubri-"), (50, 686, "cant before use.")]
    assert texts(drawn(page)) == ["Fill the unit with synthetic lubricant before use."]


LEFT = ["The housing is made of aluminium and", "needs no paint when it is used indoors."]
RIGHT = ["Das Gehäuse ist aus Aluminium und wird", "für den Betrieb im Freien lackiert."]


@pytest.mark.parametrize("by_rows", [False, True], ids=["drawn by columns", "drawn by rows"])
def test_columns_of_prose_are_read_one_after_the_other(by_rows):
    page = [(50, 700 - 14 * n, line) for n, line in enumerate(LEFT)]
    page += [(320, 700 - 14 * n, line) for n, line in enumerate(RIGHT)]
    if by_rows:
        page.sort(key=lambda item: -item[1])
    assert texts(drawn(page)) == [" ".join(LEFT), " ".join(RIGHT)]


def test_a_picture_among_text_is_no_scan():
    assert texts(drawn([scan(), (50, 50, LEFT[0]), (50, 36, LEFT[1])])) == [" ".join(LEFT)]


def test_a_pdf_that_opens_without_a_password_is_read():
    assert texts(encrypted(manual(), "")) == texts(manual())


def test_a_pdf_is_known_by_its_content():
    assert read_document("download", manual()).chunks[0].source.page == 1


@pytest.mark.parametrize(
    ("make", "reason", "words"),
    [
        (lambda: drawn([scan()], [scan()]), "scanned", "OCR"),
        (lambda: drawn([scan(), (50, 50, "Page 1")]), "scanned", "OCR"),
        (
            lambda: drawn(*[[scan(), (50, 50, "Scanned with PocketScan 2024-03-01")]] * 3),
            "scanned",
            "OCR",
        ),
        (lambda: encrypted(manual(), "secret"), "encrypted", "password"),
        (lambda: encrypted(manual(), "secret", "RC4-128"), "encrypted", "password"),
        (lambda: manual()[:600], "unreadable", "damaged"),
        (lambda: b"just text", "unreadable", "damaged"),
        (lambda: drawn([]), "empty", "no text"),
    ],
)
def test_a_pdf_that_cannot_be_read_says_why(make, reason, words):
    with pytest.raises(DocumentError, match=words) as refusal:
        read(make())
    assert refusal.value.reason == reason
