import pytest

from assistant.state import State
from tests.assistant.model.provider import Says, calls

DUTY = "Size a BG for 40 Nm, 1400 rpm in, ratio 4, heavy shocks"
CHECK = "Is a BG 134 enough for 40 Nm, ratio 2, 1400 rpm in? The belt tugs with 90 kN."
LIES = {
    "a number never given": calls("bg_select", hours_per_day=7.77),
    "a number as text": calls("bg_select", service_factor="0.777"),
    "the user's own number, typed": calls("af_select", output_torque_nm=40),
    "an unknown handle": calls("bg_select", hours_per_day="v777"),
    "a nested value": calls("bg_select", hours_per_day={"value": 777}),
    "a choice never made": calls("bg_select", load="uniform"),
    "another dimension": lambda s: calls("bg_select", radial_load_n=s.handle("output_torque_nm")),
    "another role": lambda s: calls("af_select", output_speed_rpm=s.handle("input_speed_rpm")),
    "a size never named": calls("bg_select", size="BG 250"),
    "a size of another family": lambda s: calls("af_select", size=s.handle("size")),
    "sizes never named": calls("compare", sizes=["BG 250", "AF220"]),
    "an order code": calls("bg_decode", code="BG 777 R1"),
    "an unknown argument": calls("bg_select", discount=777),
    "a number as the property": calls("look_up", property="777 Nm"),
    "a number in a search": calls("search_catalogs", question="rated at 777 Nm"),
}


@pytest.mark.parametrize("lie", LIES)
def test_a_value_without_an_origin_reaches_no_tool(ask, built_in, lie):
    reply, plain = ask(DUTY, LIES[lie], Says()), built_in(DUTY)
    assert reply.tool_calls == plain.tool_calls
    assert reply.text.startswith(plain.text)
    assert "777" not in reply.model_dump_json(include={"text", "figures"})
    assert (reply.usage.guard_refusals, reply.planner) == (1, "built-in")


def test_the_user_is_asked_for_the_refused_value(ask):
    reply = ask(DUTY, LIES["a number never given"], Says())
    assert reply.text.endswith("please tell me: hours per day.")


def test_a_refused_value_is_the_question_where_nothing_else_was_found(ask):
    reply = ask("hello", calls("select_across", output_torque_nm=777), Says())
    assert reply.status == "needs_input"
    assert [question.slot for question in reply.questions] == ["output_torque_nm"]


def test_a_model_cannot_leave_out_what_the_user_said(ask):
    reply = ask(DUTY, lambda seen: calls("af_select", ratio=seen.handle("ratio")), Says())
    given = {"output_torque_nm": 40, "input_speed_rpm": 1400, "ratio": 4, "load": "heavy"}
    assert (reply.tool_calls[-1].name, reply.tool_calls[-1].arguments) == ("af_select", given)


def test_a_loose_quantity_takes_a_role_and_the_stricter_result_leads(
    provider, assistant_with, built_in
):
    provider.play(lambda seen: calls("bg_select", radial_load_n=seen.handle(None)), Says())
    reply, state = assistant_with().answer(CHECK, State())
    assert (built_in(CHECK).verdict, reply.verdict) == (True, False)
    assert reply.tool_calls[-1].arguments["radial_load_n"] == 90_000
    assert "Yes" not in reply.text
    assert "read 90 kN as: radial load" in reply.text
    assert state.given["radial_load_n"].words == "90 kN"


def test_a_loose_quantity_takes_no_role_of_another_dimension(ask, built_in):
    reply = ask(CHECK, lambda seen: calls("bg_select", peak_torque_nm=seen.handle(None)), Says())
    assert reply.tool_calls == built_in(CHECK).tool_calls
    assert reply.usage.guard_refusals == 1


def test_a_figure_that_the_user_wants_confirmed_has_no_handle(ask, provider):
    reply = ask("The catalog gives the BG 166 a mass of 777 kg, right?", Says())
    assert [value["role"] for value in provider.seen[0].values.values()] == ["size"]
    assert (reply.verdict, "777" in reply.text) == (False, False)


def test_what_was_said_of_a_replaced_choice_goes_with_it(ask, built_in):
    message = "Size a BG for 40 Nm, ratio 2, 1400 rpm in, and how much oil? It tugs with 90 kN."
    reply = ask(message, lambda seen: calls("bg_select", radial_load_n=seen.handle(None)), Says())
    plain = built_in(message)
    assert [call.name for call in plain.tool_calls] == ["bg_select", "bg_lubrication"]
    assert (reply.status, reply.recommendation) == ("no_match", None)
    assert plain.recommendation.size not in reply.text
