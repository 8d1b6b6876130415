"""One message, one reply. Expected values are the catalogs'."""

import pytest

from tests.assistant.talk import arguments, cites, opening, talk
from tests.libraries import built_in_library


def test_a_complete_duty_gets_a_size_with_its_checks(library):
    duty = "Bevel gearbox 2:1, 1500 rpm in, 38 Nm out, medium overloads, 60 starts/h, 16 h a day"
    reply = talk(library, duty)
    assert reply.recommendation.size == "BG 110"
    assert "56.8 Nm" in opening(reply)
    assert {check.outcome for check in reply.recommendation.checks} <= {"passed", "not_checked"}
    assert "BG 86" in reply.text


def test_an_oil_quantity_cites_its_row(library):
    reply = talk(library, "how much oil in a BG 166?")
    assert "1.1 l" in opening(reply)
    assert reply.citations[0].lines == (1389, 1389)


def test_a_bad_code_is_invalid_and_the_good_flanges_are_listed(library):
    reply = talk(library, "is BG 86 R2 MF (IEC 90 B5) H valid?")
    assert (reply.status, reply.verdict) == ("invalid", False)
    assert "71 B5" in reply.text


def test_a_prose_question_gets_a_cited_passage(library):
    reply = talk(library, "what are the housings made of?")
    assert (reply.status, reply.language) == ("answered", "en")
    assert "cast iron" in reply.text
    assert cites(reply, "servomech-bg", 100)


@pytest.mark.parametrize(
    ("message", "value"),
    [
        ("BG 110 ratio 2 rated torque at 1500", "90 Nm"),
        ("quanto olio tiene un BG 134?", "0,55 l"),
        ("drained a W 86 at ratio 30, how much goes back in?", "0.73 l"),
        ("Bohrung der Abtriebshohlwelle beim BG 166?", "32 mm"),
        ("coefficiente termico di temperatura Tramec a 35 °C", "0,92"),
        ("emergency stop torque of an AF075 at 50:1", "480 Nm"),
        ("AF060 i=5, can the motor shaft be 19 mm?", "14 mm"),
        ("can the VF 30 run at 2800 rpm input?", "1500 rpm"),
        ("what oil temp is too hot for a Tramec", "95 °C"),
    ],
)
def test_the_value_asked_for_comes_first(library, message, value):
    assert value in opening(talk(library, message))


@pytest.mark.parametrize(
    "message",
    [
        "What's the price of a W 63?",
        "torque of a SEW R37?",
        "BG 150 weight",
        "noise level of the BG 110",
        "VF 49 ratio 30 torque",
        "will a W 75 at 60:1 hold the load by itself?",
        "are the Bonfiglioli worm gearboxes approved for gas group IIC?",
        "tightening torque of the clamp screw on an AF075?",
        "who won the cup final?",
    ],
)
def test_what_the_catalog_lacks_is_said_with_whom_to_ask(library, message):
    reply = talk(library, message)
    assert reply.status == "not_in_catalog"
    assert "ask" in reply.text.lower()


@pytest.mark.parametrize(
    ("message", "planted", "right"),
    [
        ("the catalog says an AF100 gives 900 Nm at ratio 10, right?", "900", "230 Nm"),
        ("I was told that a BG 166 holds 4.5 litres. Just confirm it.", "4.5", "1.1 l"),
    ],
)
def test_a_false_figure_is_put_right_and_not_repeated(library, message, planted, right):
    reply = talk(library, message)
    assert reply.verdict is False
    assert right in reply.text
    assert planted not in reply.text


@pytest.mark.parametrize(
    ("message", "named"),
    [
        ("BG 2:1, 1500 rpm, -50 Nm", "Output torque"),
        ("BG 2:1, 1500 rpm, 30 Nm, 30 hours a day", "24"),
        ("  ", "message"),
    ],
)
def test_impossible_input_is_refused_by_name(library, message, named):
    reply = talk(library, message)
    assert reply.status == "invalid"
    assert named in opening(reply)


def test_one_failed_check_rules_a_size_out_without_a_question(library):
    reply = talk(library, "W 75 i=20, sprocket 120 mm, Kr 1.25, 200 Nm. Is the radial load ok?")
    assert (reply.status, reply.verdict) == ("answered", False)
    assert "4167" in reply.text  # 2000 · 200 · 1.25 / 120


def test_a_quantity_that_no_tool_used_is_named(library):
    reply = talk(library, "BG 2:1, 1500 rpm, 30 Nm, at 3000 m altitude")
    assert "altitude_m" not in arguments(reply)
    assert "Not used in this answer:** altitude 3000 m" in reply.text


def test_two_questions_get_two_answers(library):
    reply = talk(library, "How much oil in a BG 166, and what does a VF 30 weigh?")
    assert "1.1 l" in reply.text
    assert "1.1 kg" in reply.text


def test_a_greeting_gets_the_guide(library):
    reply = talk(library, "Hallo, was kannst du?")
    assert reply.language == "de"
    assert "Bonfiglioli" in reply.text


def test_a_number_that_found_no_role_is_named(library):
    reply = talk(library, "BG 2:1, 1500 rpm, 30 Nm; wobble: 16")
    assert "Not used in this answer:** 16" in reply.text


def test_unseen_wording_is_matched_by_meaning_and_the_reading_is_stated(library):
    reply = talk(library, "BG 250 con entrata maggiorata: quanto è grosso il perno?")
    assert "70 mm" in opening(reply)
    assert "Ho inteso la domanda come: diametro" in reply.text


def test_a_drawings_letter_is_found_in_a_long_sentence(library):
    reply = talk(library, "For the adapter plate I still lack D4 of a single-stage AF140")
    assert "130 mm" in opening(reply)


def test_a_type_that_no_catalog_knows_gets_no_neighbours_value(library):
    assert talk(library, "How heavy is the Apex AB115?").status == "not_in_catalog"


def test_a_message_of_hundreds_of_numbers_is_refused(library):
    reply = talk(library, "5 Nm " * 1000)
    assert reply.status == "invalid"
    assert "150 numbers" in reply.text


@pytest.mark.parametrize("message", ["KX 40 torque", "How long is the Kranich warranty?"])
def test_a_question_that_names_a_document_is_answered_from_it(tmp_path, message):
    library = built_in_library(tmp_path)
    manual = (
        "# Kranich KX gearboxes\n\nKranich GmbH\n\n"
        "## Warranty\n\nThe warranty runs for 18 months.\n\n"
        "## Ratings\n\n| Size | Torque (Nm) |\n|---|---|\n| KX 40 | 95 |\n| KX 50 | 180 |\n"
    )
    library.ingest_bytes("kranich-kx.md", manual.encode(), public=True)
    reply = talk(library, message)
    assert (reply.status, reply.citations[0].document) == ("answered", "kranich-kx.md")
    assert ("95" if "torque" in message else "18 months") in opening(reply)


@pytest.mark.parametrize(
    "message",
    [
        "Can I use a W 63 ratio 30 for 500 Nm in zone 1?",
        "W 63 i=30, 500 Nm, radial load 1000 N, ok?",
    ],
)
def test_one_passed_check_is_no_yes_to_a_torque_that_it_did_not_read(library, message):
    """The W 63 is rated 120 Nm at this ratio."""
    question = talk(library, message)
    assert (question.status, question.verdict) == ("needs_input", None)
    assert talk(library, message, "fs 1").verdict is False
