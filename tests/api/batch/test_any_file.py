"""Whatever a file holds, it is answered row by row or refused with a reason."""

from hypothesis import given
from hypothesis import strategies as st

from api.batch import BatchError, run_batch
from tests.api.batch.files import cells_of

HEADER = "Torque (Nm);Ratio;n1;Service factor;Family;Order code"
EXTREMES = ["NaN", "inf", "-0", "1e308", "1e-320", "9" * 400, "1:0", "1,2,3", "½", "٣", "x" * 5000]
USUAL = ["", "60", "2", "1400", "1,4", "BG", "AF100-020-S2-P1"]
cells = st.one_of(
    st.sampled_from(USUAL),
    st.sampled_from(EXTREMES),
    st.floats().map(str),
    st.text(st.characters(codec="utf-8", exclude_characters=';"\r\n\0'), max_size=12),
)


@given(st.lists(st.lists(cells, min_size=5, max_size=5), min_size=1, max_size=5))
def test_every_row_gets_a_result_whatever_its_cells_hold(rows):
    text = "\n".join([HEADER, *(";".join(["60", *row]) for row in rows)])
    header, *answered = cells_of(run_batch(text.encode(), "list.csv", "en"), ";")
    assert len(answered) == len(rows)
    assert all(row[header.index("Answer or error")] for row in answered)


@given(st.sampled_from([b"", b"PK\x03\x04", b"\xff\xfe", f"{HEADER}\n".encode()]), st.binary())
def test_any_bytes_are_answered_or_refused_in_a_sentence(start, rest):
    try:
        assert run_batch(start + rest, "list.csv", "en").rows > 0
    except BatchError as refusal:
        assert str(refusal).endswith(".")
