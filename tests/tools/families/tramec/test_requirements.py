import pytest

from tests.worded import run, text_of
from tools.families.tramec.backstop import tramec_backstop
from tools.families.tramec.power import tramec_input_power
from tools.families.tramec.rating import tramec_order_code, tramec_required_rating
from tools.families.tramec.thermal import tramec_thermal_power

DUTY = {"load": "moderate", "hours_per_day": 16, "starts_per_hour": 10, "output_torque_nm": 500}


def steps(report):
    return {step.name: step.number for step in report.steps}


def test_the_requirement_is_torque_and_input_power_times_the_factor_and_never_a_size():
    speeds = {"input_speed_rpm": 1400, "output_speed_rpm": 50}
    report = run(tramec_required_rating, **DUTY, **speeds, efficiency_percent=95)
    assert steps(report)["wanted_ratio"] == 28
    assert steps(report)["needed_rating"] == 750
    assert steps(report)["needed_power_rating"] == pytest.approx(500 * 50 / 9550 / 0.95 * 1.5)
    assert report.recommendation is None
    assert "Pc" not in text_of(report)


def test_without_an_efficiency_no_power_rating_is_invented():
    report = run(tramec_required_rating, **DUTY, output_speed_rpm=50)
    assert "needed_power_rating" not in steps(report)
    assert "efficiency" in text_of(report)


def test_another_input_speed_points_to_the_corrected_power():
    report = run(tramec_required_rating, service_factor=1.5, motor_power_kw=4, input_speed_rpm=900)
    assert steps(report)["needed_power_rating"] == 6
    assert "Pc" in text_of(report)


@pytest.mark.parametrize(("rating", "verdict"), [(749, False), (750, True), (900, True)])
def test_a_users_rating_is_judged_and_no_margin_is_flagged(rating, verdict):
    report = run(tramec_required_rating, **DUTY, gearbox_rating_nm=rating)
    assert report.verdict is verdict
    assert ("no margin" in text_of(report)) == (rating == 750)


def test_loads_that_the_text_cannot_judge_are_not_checked():
    report = run(tramec_required_rating, **DUTY, radial_load_n=3000, peak_torque_nm=900)
    open_checks = {check.name for check in report.checks if check.outcome == "not_checked"}
    assert open_checks == {"radial_load_n", "peak_torque_nm", "thermal_power"}


@pytest.mark.parametrize(
    ("site", "status"),
    [
        ({"ambient_c": 40, "min_ambient_c": -20, "altitude_m": 1000}, "answered"),
        ({"ambient_c": 41}, "no_match"),
        ({"min_ambient_c": -21}, "no_match"),
        ({"altitude_m": 1001}, "no_match"),
        ({"ambient_c": 5, "min_ambient_c": 10}, "invalid"),
        ({"explosive": True}, "not_in_catalog"),
    ],
)
def test_the_site_must_be_one_that_tramec_specifies(site, status):
    assert run(tramec_required_rating, **DUTY, **site).status == status


def test_input_power_asks_for_the_efficiency_and_then_divides_by_it():
    drive = {"output_torque_nm": 955, "input_speed_rpm": 1400, "ratio": 14}
    assert [m.slot for m in run(tramec_input_power, **drive).missing] == ["efficiency_percent"]
    report = run(tramec_input_power, **drive, efficiency_percent=80)
    assert steps(report)["absorbed_input_power"] == pytest.approx(12.5)


def test_speeds_that_contradict_the_ratio_are_questioned():
    report = run(tramec_input_power, input_speed_rpm=1400, output_speed_rpm=70, ratio=40)
    assert [missing.slot for missing in report.missing] == ["ratio"]


@pytest.mark.parametrize(
    ("conditions", "expected"),
    [
        ({}, 10),
        ({"ambient_c": -10}, 14.6),
        ({"ambient_c": 31, "cooling": "enclosed"}, 10 * 0.92 * 0.5),
        ({"minutes_per_hour": 21}, 12),
        ({"running_percent": 50, "cooling": "forced"}, 10 * 1.45 * 1.2),
        ({"min_ambient_c": 0}, 10),
    ],
)
def test_thermal_power_is_corrected_on_the_safe_side(conditions, expected):
    report = run(tramec_thermal_power, base_thermal_power_kw=10, **conditions)
    assert steps(report)["site_thermal_power"] == pytest.approx(expected)


def test_the_misprinted_coefficient_is_replaced_and_disclosed():
    report = run(tramec_thermal_power, base_thermal_power_kw=10, ambient_c=25)
    assert steps(report)["site_thermal_power"] == pytest.approx(10.8)
    assert "prints ft = 1.1" in text_of(report)


def test_above_the_specified_ambient_the_table_is_used_with_a_warning_until_it_ends():
    warm = run(tramec_thermal_power, base_thermal_power_kw=10, ambient_c=45, motor_power_kw=8)
    assert warm.verdict is False
    assert "only up to 40 °C" in text_of(warm)
    assert run(tramec_thermal_power, base_thermal_power_kw=10, ambient_c=51).status == "no_match"


@pytest.mark.parametrize(
    ("running", "pause", "ok"), [(1.5, 2, True), (1.6, 8, False), (1, 1, False)]
)
def test_only_a_short_run_with_a_full_cool_down_is_exempt(running, pause, ok):
    powers = {"base_thermal_power_kw": 5, "motor_power_kw": 7.5}
    report = run(tramec_thermal_power, **powers, unbroken_run_h=running, cool_down_h=pause)
    assert report.verdict is ok


def test_without_a_rated_thermal_power_the_needed_one_is_given():
    report = run(tramec_thermal_power, motor_power_kw=8.5, ambient_c=40)
    assert steps(report)["needed_thermal_rating"] == pytest.approx(10)
    assert run(tramec_thermal_power, ambient_c=40).status == "needs_input"


def test_a_backstop_requirement_multiplies_its_three_factors():
    duty = {"load": "heavy", "hours_per_day": 10, "starts_per_hour": 20, "ambient_c": 5}
    report = run(tramec_backstop, holding_torque_nm=1000, **duty)
    assert steps(report)["needed_holding_torque"] == pytest.approx(1000 * 1.8 * 1.6 * 1.1)
    assert report.recommendation is None


def test_there_is_no_order_code():
    assert run(tramec_order_code).status == "not_in_catalog"
