import pytest

from tests.worded import run, text_of
from tools.families.af.cycle import af_duty_factor, af_mean_speed, af_mean_torque
from tools.families.af.inertia import af_inertia_match
from tools.families.af.lubrication import af_lubrication
from tools.families.af.peak import af_peak_torque
from tools.families.af.shaft_loads import af_shaft_load

TIMES = {"accel_time_s": 0.5, "constant_time_s": 2, "decel_time_s": 0.5}


@pytest.mark.parametrize(
    "rest", [{"pause_time_s": 3}, {"cycle_time_s": 6}, {"starts_per_hour": 600}]
)
def test_the_duty_factor_takes_a_pause_a_cycle_time_or_a_rate(rest):
    assert run(af_duty_factor, **TIMES, **rest).headline.args["share"].value == 50


def test_the_duty_factor_asks_for_the_pause():
    assert [entry.slot for entry in run(af_duty_factor, **TIMES).missing] == ["pause_time_s"]


def test_phases_longer_than_their_cycle_are_invalid():
    assert run(af_duty_factor, **TIMES, cycle_time_s=2.9).status == "invalid"


def test_the_mean_of_a_constant_torque_is_that_torque():
    torques = dict.fromkeys(("accel_torque_nm", "constant_torque_nm", "decel_torque_nm"), 100)
    report = run(af_mean_torque, **TIMES, **torques)
    assert report.headline.args["torque"].value == pytest.approx(100)


def test_the_mean_speed_counts_ramps_at_half_speed_and_no_pause():
    report = run(af_mean_speed, **TIMES, pause_time_s=9, input_speed_rpm=3000, ratio=10)
    assert report.headline.args["speed"].value == pytest.approx(250)  # (75 + 600 + 75) / 3


@pytest.mark.parametrize(
    ("rate", "factor"),
    [
        (0, 1),
        (999, 1),
        (1000, 1.1),
        (1500, 1.3),
        (2000, 1.6),
        (2999, 1.6),
        (3000, 1.8),
        (5000, 1.8),
    ],
)
def test_ks_takes_the_higher_band_on_a_boundary(rate, factor):
    report = run(af_peak_torque, ratio=20, motor_peak_torque_nm=10, starts_per_hour=rate)
    assert report.headline.args["torque"].value == pytest.approx(10 * 20 * factor * 0.94)


def test_the_permitted_peak_is_three_times_the_rating():
    assert run(af_peak_torque, size="AF140", ratio=4).headline.args["limit"].value == 1626
    assert run(af_peak_torque, size="AF140", ratio=4, peak_torque_nm=1626).verdict is True
    assert run(af_peak_torque, size="AF140", ratio=4, peak_torque_nm=1627).verdict is False


def test_a_shaft_load_that_varies_is_checked_as_its_cubic_mean():
    loads = {"radial_load_n": 1000, "accel_radial_load_n": 2000}
    report = run(af_shaft_load, size="AF060", output_speed_rpm=100, **TIMES, **loads)
    assert report.checks[0].demand.value == pytest.approx(1193.48, rel=1e-5)  # ∛(4.25e9 / 2.5)
    assert report.verdict is True


def test_shaft_loads_alone_find_a_size_or_none():
    assert (
        run(af_shaft_load, radial_load_n=5000, output_speed_rpm=50).headline.args["size"] == "AF100"
    )
    assert run(af_shaft_load, radial_load_n=50000).status == "no_match"


def test_kb_lowers_the_axial_limit_but_never_raises_it():
    def limit(factor):
        loads = {"axial_load_n": 100, "load_position_factor": factor, "output_speed_rpm": 50}
        return run(af_shaft_load, size="AF100", **loads).checks[1].limit.value

    assert (limit(0.5), limit(1.2)) == pytest.approx((920, 1840))


@pytest.mark.parametrize(("ratio", "multiple", "advice"), [(10, 4, "matched"), (5, 16, "high")])
def test_the_loads_inertia_is_divided_by_the_ratio_squared(ratio, multiple, advice):
    report = run(af_inertia_match, ratio=ratio, load_inertia_kgcm2=800, motor_inertia_kgcm2=2)
    assert report.headline.args["multiple"].value == multiple
    assert report.headline.key == f"af.inertia_{advice}"


def test_without_a_ratio_the_lowest_that_matches_is_found():
    report = run(af_inertia_match, load_inertia_kgcm2=801, motor_inertia_kgcm2=2)
    assert report.headline.args["ratio"].value == 15


@pytest.mark.parametrize(
    ("question", "status", "words"),
    [
        ({}, "answered", "NYOGEL 792D"),
        ({"lubricant": "oil"}, "answered", "no oil"),
        ({"topic": "interval"}, "answered", "maintenance-free"),
        ({"topic": "quantity"}, "not_in_catalog", "no lubricant quantity"),
        ({"brand": "Shell"}, "not_in_catalog", "no alternative"),
    ],
)
def test_lubrication_gives_the_grease_and_no_more_than_the_catalog(question, status, words):
    report = run(af_lubrication, **question)
    assert report.status == status
    assert words in text_of(report)[:200]
