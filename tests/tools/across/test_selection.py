import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worded import run, text_of
from tools.across.family_tools import family_tools
from tools.across.selection import select_across
from tools.machines.duty import machine_duty

# AF100 (290 Nm, 8.1 kg) and W 75 (250 Nm) are the first to carry 120 Nm · 1.5 at ratio 20.
DUTY = {"ratio": 20, "input_speed_rpm": 1400, "output_torque_nm": 120, "service_factor": 1.5}


def listed(report):
    return [row[0].args["size"] for row in report.grids[0].rows]


def test_the_lightest_comes_first_and_the_rest_are_accounted_for():
    report = run(select_across, **DUTY)
    assert listed(report) == ["AF100", "W 75"]
    assert (report.facts["family"], report.recommendation.size) == ("af", "AF100")
    assert "BG – no ratio close enough to 20; its ratios run from 1 to 4" in text_of(report)
    assert "UDL" not in text_of(report)


def test_the_working_is_that_of_the_winning_family():
    own, across = run(family_tools("select")["af"], **DUTY), run(select_across, **DUTY)
    assert (across.steps, across.checks) == (own.steps, own.checks)
    assert across.assumptions == own.assumptions


def test_a_priority_changes_the_order():
    # 130 Nm takes 93 % of an AF075's 140 Nm, and 52 % of a W 75's 250 Nm.
    duty = DUTY | {"output_torque_nm": 130, "service_factor": 1}
    assert listed(run(select_across, **duty)) == ["AF075", "W 75"]
    assert listed(run(select_across, **duty, priority="reserve")) == ["W 75", "AF075"]


def test_no_superlative_is_claimed_over_a_figure_that_a_catalog_lacks():
    text = text_of(run(select_across, **DUTY, priority="backlash"))
    assert text.startswith("Several units pass")
    assert "does not give that figure for W 75" in text


@pytest.mark.parametrize(
    "site",
    [{"explosive": True}, {"zone": 21}, {"temperature_class": "T3"}, {"atex_atmosphere": "dust"}],
)
def test_any_sign_of_an_explosive_atmosphere_admits_atex_families_only(site):
    report = run(select_across, **DUTY, **site)
    assert "AF – not offered for explosive atmospheres" in text_of(report)
    assert report.status == "needs_input" or report.facts["family"] == "vfw"


def test_a_family_that_needs_more_is_named_with_what_it_needs():
    report = run(select_across, **DUTY | {"service_factor": None})
    assert report.status == "answered"
    assert "VF/W could be tried too, given: service factor" in text_of(report)


@pytest.mark.parametrize(
    ("arguments", "asked"),
    [
        ({}, {"ratio", "input_speed_rpm", "output_torque_nm"}),
        ({"ratio": 20, "explosive": True}, {"output_torque_nm", "service_factor"}),
        ({"ratio": 2, "output_torque_nm": 50}, {"input_speed_rpm"}),
    ],
)
def test_one_question_serves_the_families_that_are_still_in(arguments, asked):
    assert {missing.slot for missing in run(select_across, **arguments).missing} == asked


@pytest.mark.parametrize(
    "change",
    [
        {"output_torque_nm": 60000},
        {"ratio": 500},
        {"max_mass_kg": 3},
        {"ratio": 21, "exact_ratio": True},
        {"max_backlash_arcmin": 0.5},
    ],
)
def test_a_duty_that_none_can_do_gives_each_familys_reason(change):
    report = run(select_across, **DUTY | change)
    assert (report.status, len(report.details)) == ("no_match", 3)


@pytest.mark.parametrize(
    ("arguments", "family"),
    [
        ({"min_output_speed_rpm": 250, "max_output_speed_rpm": 900, "output_torque_nm": 2}, "udl"),
        (DUTY | {"holding_torque_nm": 600, "load": "uniform", "starts_per_hour": 4}, "z"),
    ],
)
def test_a_variator_or_backstop_answers_when_its_own_slots_are_given(arguments, family):
    assert run(select_across, **arguments, hours_per_day=8).facts["family"] == family


def test_a_lighter_unit_does_not_win_by_ignoring_a_load():
    report = run(select_across, **DUTY, input_radial_load_n=100)
    assert report.facts["family"] == "vfw"
    assert "AF100 was **not checked** for: radial load on the input" in text_of(report)


def test_numbers_that_the_winner_did_not_use_are_reported():
    assert run(select_across, **DUTY, altitude_m=500).unused == ("altitude_m",)


@pytest.mark.parametrize("arguments", [DUTY, {}, DUTY | {"ratio": 500}, {"explosive": True}])
def test_lifting_is_warned_of_once_whatever_the_outcome(arguments):
    assert text_of(run(select_across, **arguments, lifting=True)).count("fit a brake") == 1


def test_a_machines_torque_keeps_its_origin():
    machine = run(
        machine_duty,
        machine="hoist",
        moved_mass_kg=100,
        pulley_diameter_mm=200,
        output_speed_rpm=70,
    )
    origins = {step.name: step for step in machine.steps}
    report = select_across.call({**machine.facts, "input_speed_rpm": 1400}, origins)
    assert "moved_mass_kg" in {each.name for each in report.checks[0].demand.lineage()}


@settings(max_examples=40)
@given(ratio=st.floats(0.8, 120), torque=st.floats(1, 3000), limit=st.floats(0.5, 150))
def test_the_winner_passes_its_checks_and_no_family_offers_a_lighter_unit(ratio, torque, limit):
    duty = DUTY | {"ratio": ratio, "output_torque_nm": torque}
    report = run(select_across, **duty, max_mass_kg=limit)
    offers = (family_tools("select")[key].call(duty).recommendation for key in ("af", "bg", "vfw"))
    masses = [
        unit.mass.number for unit in offers if unit and unit.mass and unit.mass.number <= limit
    ]
    assert (report.status == "answered") == bool(masses)
    if masses:
        assert report.recommendation.mass.number == min(masses)
        assert "failed" not in {check.outcome for check in report.checks}
