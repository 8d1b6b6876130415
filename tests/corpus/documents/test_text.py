import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.documents.chunking import CHUNK_CHARACTERS
from corpus.documents.model import DocumentError
from corpus.documents.reader import MAX_BYTES, read_document

NOTES = "# Größen\n\n## Öl\n\nDas Öl wird bei 40 °C gewechselt.\n\n## Lager\n\nRollenlager.\n"


def read(text, name="notes.md"):
    return read_document(name, text.encode())


def texts(text):
    return [chunk.text for chunk in read(text).chunks]


def test_chunks_carry_their_headings_and_lines():
    assert [(chunk.source.section, chunk.source.lines) for chunk in read(NOTES).chunks] == [
        ("Größen › Öl", (5, 5)),
        ("Größen › Lager", (9, 9)),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encoding_and_line_ends_change_nothing(encoding, line_end):
    data = NOTES.replace("\n", line_end).encode(encoding)
    assert read_document("notes.md", data) == read(NOTES)


@pytest.mark.parametrize(
    ("broken", "joined"),
    [
        ("Use synthetic lubri-\ncant.", "Use synthetic lubricant."),
        ("Use synthetic lubri\u00ad\ncant.", "Use synthetic lubricant."),
        ("Die Antriebs-\nund Abtriebswelle.", "Die Antriebs- und Abtriebswelle."),
        ("It is sealed-for-\nlife.", "It is sealed-for-life."),
        ("It has self-lubri-\ncating bearings.", "It has self-lubricating bearings."),
        ("Ein Polyglykol-\nÖl.", "Ein Polyglykol-Öl."),
        ("Keep it between 10-\n20 degrees.", "Keep it between 10-20 degrees."),
        ("NO RETURN OF MA-\nTERIAL is accepted.", "NO RETURN OF MATERIAL is accepted."),
    ],
)
def test_words_broken_across_lines_are_mended(broken, joined):
    assert texts(broken) == [joined]


def test_a_titled_clause_starts_a_chunk():
    clauses = ["1) PACKING - Crates are extra.", "2) RETURNS - Ask us first."]
    assert texts("\n".join(clauses)) == clauses


def test_a_terminals_colour_codes_are_dropped():
    assert texts("\x1b[32mKeep it dry.\x1b[0m") == ["Keep it dry."]


def test_a_label_is_not_joined_to_the_value_above_it():
    sheet = "Rated torque of the output M2 = 10 Nm\nK19"
    assert texts(sheet) == [sheet]


def test_a_chunk_holds_one_language():
    english, german = "Check the level of the oil.", "Der Ölstand ist zu prüfen."
    chunks = read(f"{english}\n{german}").chunks
    assert [(chunk.text, chunk.language) for chunk in chunks] == [(english, "en"), (german, "de")]


@pytest.mark.parametrize("page_break", ["\n\n---\n\n", "\n\f"])
def test_a_heading_that_was_only_guessed_ends_with_its_page(page_break):
    chunks = read(f"STORAGE\nKeep it dry.{page_break}Change the oil.").chunks
    assert [chunk.source.section for chunk in chunks] == ["STORAGE", "notes.md"]


def test_a_table_of_contents_makes_no_passages():
    assert texts("LUBRICATION\n3\nDIMENSIONS\n4\nSTORAGE\nKeep it dry.") == ["Keep it dry."]


def test_a_long_paragraph_is_cut_between_sentences_and_cites_its_own_lines():
    lines = [f"Step {n} of the work is done with care and with the right tool." for n in range(40)]
    chunks = read("\n".join(lines)).chunks
    assert len(chunks) > 1
    for chunk in chunks:
        first, last = chunk.source.lines
        assert chunk.text == " ".join(lines[first - 1 : last])
        assert len(chunk.text) <= CHUNK_CHARACTERS


def test_every_part_of_a_long_list_keeps_its_lead_in():
    items = [f"- in the place with the number {n}" for n in range(40)]
    chunks = texts("\n".join(["Never use the unit:", *items]))
    assert len(chunks) > 1
    assert all(chunk.startswith("Never use the unit:\n- ") for chunk in chunks)


def test_every_row_of_a_long_table_keeps_its_header():
    rows = [f"| KX {size} | {size * 3} |" for size in range(100)]
    chunks = texts("\n".join(["| Size | Torque |", "|---|---|", *rows]))
    assert len(chunks) > 1
    assert all(chunk.startswith("Size | Torque\nKX ") for chunk in chunks)
    assert sum(chunk.count("\n") for chunk in chunks) == 100


@pytest.mark.parametrize(
    ("table", "clean"),
    [
        ("Size\tTorque\tMass\nKX 40\t85\t4\nKX 50\t160\t7", True),
        ("Size    Torque   Mass\nKX 40   85       4\nKX 50   160      7", True),
        ("| Size | Torque | Mass |\n|-|-|-|\n| KX 40 | | 4 |", True),
        ("Size\tTorque\tMass\nKX 40\t85\nKX 50\t160\t7", False),
        ("Size\tTorque\tMass\nKX 40\t\t4\nKX 50\t160\t7", False),
        ("Size\tTorque\tMass\nKX 40\t85 90\t4", False),
        ("Size\tTorque\tTorque\nKX 40\t85\t90", False),
        ("KX 40\t85\t4\nKX 50\t160\t7", False),
        ("Size    Torque   Mass\nKX 40            4      new\nKX 50   160      7", False),
    ],
)
def test_a_table_is_clean_only_if_each_cell_is_surely_under_its_header(table, clean):
    assert read(table).tables[0].clean is clean


def test_a_row_of_units_joins_the_header():
    (table,) = read("Size\tTorque\tMass\n-\t[Nm]\tkg\nKX 40\t85\t4").tables
    assert table.header.cells[1:] == ("Torque [Nm]", "Mass kg")


@pytest.mark.parametrize(
    ("name", "data", "reason"),
    [
        ("a.txt", b" \n", "empty"),
        ("a.md", b"***\n", "empty"),
        ("a.docx", b"PK\x03\x04" + bytes(range(256)), "unsupported"),
        ("a.txt", bytes(range(256)) * 4, "unsupported"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(name, data, reason):
    with pytest.raises(DocumentError) as refusal:
        read_document(name, data)
    assert refusal.value.reason == reason


def test_a_file_over_the_limit_is_refused():
    with pytest.raises(DocumentError, match="larger than 50 MB"):
        read_document("a.txt", b"x" * (MAX_BYTES + 1))


PIECES = ["\n", "\n\n", "\t", "|", "# ", "---", "-", ": ", ". ", "\f", "\u00ad", "   ", "OIL SEAL"]
PIECES += ["<table>", "<tr>", "<td rowspan=2>", "<th>", "</table>", "<h1>", "<![", "&#", "the oil"]


@given(
    st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=30).map("".join),
    st.sampled_from(["a.md", "a.html"]),
)
def test_any_text_is_read_or_refused_and_cites_lines_that_exist(text, name):
    try:
        chunks = read(text, name).chunks
    except DocumentError:
        return
    last = text.count("\n") + text.count("\r") + 1
    assert all(1 <= chunk.source.lines[0] <= chunk.source.lines[1] <= last for chunk in chunks)
