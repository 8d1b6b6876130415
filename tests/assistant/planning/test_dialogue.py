"""Several turns. Expected values are the catalogs'."""

from tests.assistant.talk import arguments, opening, talk

DUTY = "Bevel gearbox 2:1, 1500 rpm in, 38 Nm out, medium overloads, 60 starts/h, 16 h a day"


def test_it_asks_once_for_all_that_is_missing_and_nothing_else(library):
    reply = talk(library, "I need a bevel gearbox for 38 Nm")
    assert reply.status == "needs_input"
    assert "ratio" in opening(reply)
    assert "input speed" in opening(reply)
    assert "torque" not in opening(reply)


def test_data_may_come_piecemeal(library):
    reply = talk(library, "I need a bevel gearbox", "38 Nm", "2:1", "1500")
    assert arguments(reply) == {"output_torque_nm": 38, "ratio": 2, "input_speed_rpm": 1500}


def test_a_correction_replaces_one_value_and_keeps_the_rest(library):
    reply = talk(library, DUTY, "sorry, I meant 83 Nm")
    assert arguments(reply)["output_torque_nm"] == 83
    assert arguments(reply)["hours_per_day"] == 16


def test_a_new_job_inherits_nothing(library):
    reply = talk(library, DUTY, "different machine now: bevel gearbox 3:1, 1000 rpm, 100 Nm")
    assert arguments(reply) == {"output_torque_nm": 100, "ratio": 3, "input_speed_rpm": 1000}


def test_the_smaller_size_is_checked_when_asked_why_not(library):
    reply = talk(library, DUTY, "why not the smaller one?")
    assert reply.verdict is False
    assert "BG 86" in opening(reply)


def test_one_size_up_is_checked_on_the_same_duty(library):
    reply = talk(library, DUTY, "one size up")
    assert (reply.verdict, arguments(reply)["size"]) == (True, "BG 134")


def test_a_selection_leads_on_to_its_code_and_lubricant(library):
    assert "BG 110 R2" in talk(library, DUTY, "and the order code?").text
    assert "BG 110" in opening(talk(library, DUTY, "how much oil does it take?"))


def test_the_working_is_shown_on_request(library):
    assert "38 Nm" in talk(library, DUTY, "how did you get that?").text


def test_a_bare_size_repeats_the_question(library):
    assert "0.55 l" in opening(talk(library, "how much oil in a BG 166?", "and the 134?"))


def test_an_ambiguous_size_gets_one_question(library):
    question = talk(library, "what does the 110 weigh?")
    assert question.status == "needs_input"
    assert "BG 110" in question.text
    assert "W 110" in question.text
    assert arguments(talk(library, "what does the 110 weigh?", "the worm one"))["size"] == "W 110"


def test_an_ambiguous_speed_is_asked_about(library):
    first = "bevel gearbox 2:1, 300 rpm, 40 Nm"
    assert talk(library, first).status == "needs_input"
    assert arguments(talk(library, first, "output"))["output_speed_rpm"] == 300


def test_the_language_stays_through_a_short_message(library):
    reply = talk(library, "Wie viel Öl braucht das BG 166?", "134?")
    assert reply.language == "de"
    assert "0,55 l" in opening(reply)


def test_imperial_units_stay_on_once_asked_for(library):
    reply = talk(library, "weight of a BG 134 in pounds", "and the 250?")
    assert "320 lb" in opening(reply) or "319.7 lb" in opening(reply)  # 145 kg


def test_a_correction_inside_a_story_resizes(library):
    story = "The fitter who wired the brake reckons that starts per hour are more like 240, not 60."
    assert arguments(talk(library, DUTY, story))["starts_per_hour"] == 240


def test_a_bare_number_that_is_no_size_may_be_a_ratio(library):
    reply = talk(library, "Quanto olio tiene il W 63 con rapporto 12?", "e se invece è il 38?")
    assert "0,38 l" in opening(reply)


def test_a_value_that_the_user_does_not_know_is_never_made_up(library):
    duty = "ATEX worm gearbox, zone 1, 1400 rpm in, ratio 20, 100 Nm"
    reply = talk(library, duty, "I really don't know the service factor")
    assert (reply.status, reply.recommendation) == ("needs_input", None)
