import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.source import LANGUAGES
from corpus.vocabulary import terms
from tests.worded import run, text_of
from tools.families.tramec.service_factor import APPLICATIONS, tramec_service_factor

DAY = {"hours_per_day": 8, "starts_per_hour": 4}
LOADS = ("uniform", "moderate", "heavy")


def factor(**duty):
    return run(tramec_service_factor, **duty).steps[-1].number


@pytest.mark.parametrize(
    ("load", "hours", "starts", "expected"),
    [
        ("uniform", 1, 0, 0.8),
        ("uniform", 4, 64, 1.1),
        ("uniform", 8, 8, 1.1),
        ("moderate", 8.5, 16, 1.5),
        ("moderate", 16, 17, 1.8),
        ("heavy", 24, 500, 2.5),
    ],
)
def test_hours_and_starts_round_up_to_the_table(load, hours, starts, expected):
    assert factor(load=load, hours_per_day=hours, starts_per_hour=starts) == expected


def test_a_brake_motor_doubles_the_starts_before_the_table_is_read():
    duty = {"load": "moderate", "hours_per_day": 8, "starts_per_hour": 10}
    assert (factor(**duty), factor(**duty, brake_motor=True)) == (1.3, 1.5)


def test_doubled_starts_beyond_the_table_are_refused():
    duty = {"load": "uniform", "hours_per_day": 8, "starts_per_hour": 300}
    report = run(tramec_service_factor, **duty, brake_motor=True)
    assert report.status == "no_match"
    assert "600/h" in text_of(report)
    assert "500/h" in text_of(report)


@pytest.mark.parametrize(
    ("driver", "expected"), [("multi_cylinder", 1.95), ("single_cylinder", 2.25)]
)
def test_an_engine_multiplies_the_factor(driver, expected):
    assert factor(load="heavy", **DAY, driver=driver) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("application", "expected"),
    [("generator", 1.0), ("uniform_conveyor", 1.0), ("belt_conveyor", 1.3), ("ball_mill", 1.5)],
)
def test_an_application_gives_its_load_class(application, expected):
    assert factor(application=application, **DAY) == expected


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_application_has_words_in_each_language(language):
    worded = {t.option for t in terms() if t.name == "application" and t.language == language}
    assert worded >= set(APPLICATIONS)


def test_a_load_type_that_contradicts_the_application_is_used_with_a_warning():
    report = run(tramec_service_factor, application="extruder", load="uniform", **DAY)
    assert report.steps[-1].number == 1.0
    assert "class C" in text_of(report)


def test_one_question_asks_for_all_that_is_open():
    report = run(tramec_service_factor, application="winch", driver="engine")
    assert report.status == "needs_input"
    assert {m.slot: m.options for m in report.missing} == {
        "application": ("medium_winch", "heavy_winch"),
        "hours_per_day": (),
        "starts_per_hour": (),
        "driver": ("multi_cylinder", "single_cylinder"),
    }


def test_an_unlisted_machine_is_not_given_a_class():
    report = run(tramec_service_factor, application="stone crusher", **DAY)
    assert [missing.slot for missing in report.missing] == ["load"]


def test_a_crane_carries_the_lifting_warning():
    report = run(tramec_service_factor, application="crane", **DAY)
    assert "lifting_warning" in [warning.key for warning in report.warnings]


@given(
    st.lists(st.integers(0, 2), min_size=2, max_size=2),
    st.lists(st.floats(0.1, 24), min_size=2, max_size=2),
    st.lists(st.floats(0, 500), min_size=2, max_size=2),
)
def test_a_harder_duty_never_gets_a_lower_factor(loads, hours, starts):
    light, hard = (
        factor(load=LOADS[end(loads)], hours_per_day=end(hours), starts_per_hour=end(starts))
        for end in (min, max)
    )
    assert light <= hard
