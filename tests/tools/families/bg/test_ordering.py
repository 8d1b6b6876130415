import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worded import run, text_of
from tools.families.bg.catalog import BG
from tools.families.bg.code import Order, spell
from tools.families.bg.ordering import bg_decode, bg_order_code
from tools.families.bg.rules import options

PLAIN = {
    "size": "BG 134",
    "ratio": 1.5,
    "bevel_input": "S",
    "bevel_output": "M2",
    "scheme": "10",
    "fixing_face": "E",
    "mounting": "HO",
}


def decode(code):
    return run(bg_decode, code=code)


def nearest(report):
    return next(note.args["code"] for note in report.details if note.key == "bg.code_nearest")


@pytest.mark.parametrize(
    "code",
    [
        "BG 134 R1.5 S M2 10 _ _ E HO",
        "bg134 r1,5 s m2 schema 10 e ho",
        "BG 134 R1.5 S M2 10 - - E HO",
    ],
)
def test_a_code_is_read_however_it_is_spelt(code):
    report = decode(code)
    assert (report.verdict, report.facts) == (True, PLAIN)


def test_the_catalogs_example_with_an_additional_output_is_valid_with_its_cautions():
    report = decode("BG 166 R1 MF (IEC 112 B14) H 1.20 S F D VU")
    assert report.verdict is True
    assert [report.facts[slot] for slot in ("scheme", "extra_sides", "fixing_face")] == [
        "1.20",
        "F",
        "D",
    ]
    warnings = {note.key for note in report.warnings}
    assert {"bg.extra_output_speed", "bg.layouts_at_ratio_one"} <= warnings


def test_a_short_designation_tells_the_ratio_from_the_output_of_the_same_name():
    report = decode("BG 200 R2 S R2")
    assert (report.verdict, report.facts["ratio"], report.facts["bevel_output"]) == (True, 2, "R2")
    assert "also needs: kinematic scheme" in text_of(report)


@pytest.mark.parametrize(
    ("code", "mended"),
    [
        ("BG 86 R2 MF (IEC 90 B5) H", "BG 86 R2 MF (IEC 80 B5) H"),
        ("BG 134 R2 MF (IEC 90 B14) H", "BG 134 R2 MF (IEC 90 B5) H"),
        ("BG 134 R2 S (IEC 90 B5) H", "BG 134 R2 MF (IEC 90 B5) H"),
        ("BG 140 R1.5 S M1", "BG 134 R1.5 S M1"),
        ("BG 134 R5 S M2 10 _ _ E HO", "BG 134 R4 S M2 10 _ _ E HO"),
        ("BG 134 R2 R H", "BG 134 R2 S H"),
        ("BG 134 R2 S M3", "BG 134 R2 S M1"),
        ("BG 134 R2 S M2 70 _ _ E HO", "BG 134 R2 S M2 10 _ _ E HO"),
        ("BG 134 R2 S M2 25 _ _ E HO", "BG 134 R2 S M2 20 _ _ E HO"),
        ("BG 134 R2 S M2 10 S F E HO", "BG 134 R2 S M2 1.10 S F E HO"),
        ("BG 134 R2 S M2 1.10 S D-F E HO", "BG 134 R2 S M2 2.10 S D-F E HO"),
        ("BG 134 R2 S M2 1.10 S A E HO", "BG 134 R2 S M2 1.10 S D E HO"),
        ("BG 134 R2 S M2 10 _ _ G HO", "BG 134 R2 S M2 10 _ _ A HO"),
        ("BG 134 R2 S S2 80 _ _ E SD", "BG 134 R2 S S2 80 _ _ E SU"),
    ],
)
def test_a_bad_code_is_found_in_a_question_and_gets_a_citation_and_the_nearest(code, mended):
    assert re.search(BG.family.profile.code, f"is {code.lower()} valid?")[0] == code.lower()
    report = decode(code)
    assert (report.status, report.verdict, nearest(report)) == ("invalid", False, mended)
    assert "[1]" in text_of(report)


def test_a_wrong_flange_lists_those_of_the_size():
    assert "IEC 71 B5, IEC 80 B5, IEC 80 B14" in text_of(decode("BG 86 R2 MF (IEC 90 B5) H"))


def test_a_scheme_that_the_text_does_not_settle_is_doubted_not_refused():
    report = decode("BG 134 R2 S M1 10 _ _ E HO")
    assert (report.verdict, report.warnings[0].key) == (True, "bg.scheme_unsure")


def test_missing_fields_give_the_code_so_far_and_what_would_fit():
    report = run(bg_order_code, size="BG 250", ratio=1, bevel_input="R")
    assert report.status == "needs_input"
    assert "`BG 250 R1 R`" in text_of(report)
    assert report.missing[0].options == ("M1", "M2", "R1", "R2")


def test_fields_that_follow_from_others_are_filled_in():
    extras = {"bevel_input": None, "motor_frame": 90, "extra_output": "r", "extra_sides": "D-F"}
    report = run(bg_order_code, **PLAIN | extras)
    assert report.headline.args["code"] == "BG 134 R1.5 MF (IEC 90 B5) M2 2.10 R D-F E HO"


@st.composite
def valid_orders(draw):
    fields = {}

    def pick(*slots):
        for slot in slots:
            fields[slot] = draw(st.sampled_from(options(slot, Order(**fields))))

    pick("size", "ratio", "bevel_input", "bevel_output", "scheme", "fixing_face", "mounting")
    if fields["bevel_input"] == "MF":
        pick("motor_frame", "motor_flange")
    if draw(st.booleans()):
        pick("extra_output", "extra_sides")
        fields["scheme"] = f"{len(Order(**fields).sides)}.{fields['scheme']}"
    return fields


@settings(max_examples=300)
@given(valid_orders())
def test_a_built_code_is_found_whole_and_decodes_to_its_fields(fields):
    code = bg_order_code.call(fields).headline.args["code"]
    assert re.search(BG.family.profile.code, code.lower())[0] == code.lower()
    report = bg_decode.call({"code": code})
    assert (report.verdict, report.facts) == (True, fields)


@given(
    valid_orders(),
    st.sampled_from(list(Order.model_fields)[2:]),
    st.text("DHMRS120.-", min_size=1, max_size=4),
)
def test_the_nearest_code_to_a_damaged_one_is_never_invalid(fields, slot, damage):
    report = run(bg_order_code, **fields | {slot: damage})
    if report.verdict is False:
        assert decode(nearest(report)).status != "invalid"


@given(st.text("BGRSMFH 0123.,()_?-`<", max_size=30))
def test_no_text_makes_the_decoder_raise(tail):
    report = decode(f"BG 86 {tail}")
    assert (
        report.verdict is {"answered": True, "invalid": False, "needs_input": None}[report.status]
    )


def test_a_skipped_field_keeps_its_place():
    assert spell(Order(**PLAIN | {"scheme": None})) == "BG 134 R1.5 S M2 ? _ _ E HO"
