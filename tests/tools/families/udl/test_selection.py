import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.tools.families.af.requests import requests
from tests.worded import run, text_of
from tools.families.udl.catalog import UDL, VARIATORS
from tools.families.udl.selection import udl_select
from tools.registry import registry

POWERS = [0.18, 0.25, 0.37, 0.55, 0.75]


def duty(slowest, fastest, torque, **more):
    speeds = {"min_output_speed_rpm": slowest, "max_output_speed_rpm": fastest}
    return {**speeds, "output_torque_nm": torque, **more}


@pytest.mark.parametrize(
    ("wanted", "size", "power"),
    [
        (duty(170, 880, 1.5), "UDL 002", 0.18),
        (duty(200, 881, 1.5), "UDL 005", 0.25),
        (duty(200, 800, 2.1), "UDL 005", 0.37),
        (duty(200, 1000, 4.4), "UDL 010", 0.55),
        (duty(200, 1000, 6), "UDL 010", 0.75),
        (duty(200, 1000, 3, service_factor=1.5), "UDL 010", 0.75),
        (duty(200, 1000, 1, motor_power_kw=0.373), "UDL 005", 0.37),
        ({"output_speed_rpm": 200, "output_torque_nm": 12}, "UDL 010", 0.55),
        ({"output_speed_rpm": 200, "output_torque_nm": 3}, "UDL 005", 0.25),
    ],
)
def test_the_weakest_variator_that_covers_range_and_torque_is_chosen(wanted, size, power):
    assert run(udl_select, **wanted).facts == {"size": size, "motor_power_kw": power}


def test_the_reply_lists_the_service_factor_and_warns_against_adjusting_at_rest():
    text = text_of(run(udl_select, **duty(250, 900, 2)))
    assert "Service factor: 1" in text
    assert "standstill" in text


def test_torque_between_the_two_ratings_is_referred_to_the_maker_never_interpolated():
    report = run(udl_select, **duty(200, 400, 8))
    assert (report.status, report.recommendation) == ("not_in_catalog", None)


@pytest.mark.parametrize(
    ("wanted", "limit"),
    [
        (duty(200, 1000, 6.1), "6 Nm"),
        (duty(200, 200, 12.1), "12 Nm"),
        (duty(200, 900, 9), "6 Nm"),  # 0.85 kW, more than the motor has
        (duty(100, 500, 1), "170 rpm"),
        (duty(180, 950, 1), "880 rpm"),
        (duty(200, 900, 1, input_speed_rpm=2800), "4 poles"),
        (duty(200, 900, 1, ambient_c=45), "40 °C"),
        (duty(200, 900, 1, altitude_m=1500), "1000 m"),
        (duty(200, 900, 1, motor_power_kw=1.5), "0.75 kW"),
        (duty(200, 900, 1, explosive=True), "ATEX"),
    ],
)
def test_a_duty_beyond_the_range_has_no_match_and_states_the_limit(wanted, limit):
    report = run(udl_select, **wanted)
    assert report.status == "no_match"
    assert limit in text_of(report)[:400]


def test_a_named_size_gets_a_verdict_and_the_size_that_works():
    assert run(udl_select, **duty(200, 1000, 3, size="UDL 005")).verdict is True
    report = run(udl_select, **duty(200, 1000, 4, size="udl005"))
    assert (report.verdict, report.recommendation.size) == (False, "UDL 010")


def test_a_fixed_ratio_duty_is_asked_for_its_range():
    report = run(udl_select, input_speed_rpm=1400, output_speed_rpm=700, output_torque_nm=2)
    assert [m.slot for m in report.missing] == ["min_output_speed_rpm", "max_output_speed_rpm"]


def test_a_reversed_range_is_invalid():
    assert run(udl_select, **duty(900, 200, 1)).status == "invalid"


duties = st.builds(
    lambda speeds, torque: duty(*sorted(speeds), torque),
    st.lists(st.floats(170, 1000) | st.just(200), min_size=2, max_size=2),
    st.floats(0.5, 13),
)


def rank(wanted):
    power = udl_select.call(wanted).facts.get("motor_power_kw")
    return POWERS.index(power) if power else len(POWERS)


@given(duties, st.floats(1, 3))
def test_more_torque_never_gets_a_weaker_variator(wanted, more):
    assert rank({**wanted, "output_torque_nm": wanted["output_torque_nm"] * more}) >= rank(wanted)


@given(duties)
def test_the_chosen_variator_passes_and_no_weaker_one_does(wanted):
    chosen = rank(wanted)
    for position, unit in enumerate(VARIATORS[: chosen + 1]):
        report = udl_select.call({**wanted, "size": unit.size, "motor_power_kw": unit.power.number})
        assert bool(report.verdict) == (position == chosen)


@pytest.mark.parametrize("name", [name for name, t in registry().items() if t.family == "udl"])
@settings(max_examples=50)
@given(data=st.data())
def test_any_request_within_the_bounds_gets_a_worded_report(name, data):
    names = (*UDL.sizes, "V1", "AU14", "F 200", "Shell", "UDL 7 AU9 F1 90B14 B3 2 kW 6 B3 400 60Hz")
    tool, always = registry()[name], ["code"] if name == "udl_decode" else []
    assert run(tool, **data.draw(requests(tool, names, always))).headline.key
