import pytest

from tests.worded import run, text_of
from tools.families.af.selection import af_select

STEADY = {"ratio": 50, "input_speed_rpm": 3000, "output_torque_nm": 200}  # AF100, at 60 rpm
CYCLE = {
    "ratio": 10,
    "input_speed_rpm": 3000,
    "accel_time_s": 0.2,
    "constant_time_s": 1,
    "decel_time_s": 0.2,
    "pause_time_s": 0.6,
    "accel_torque_nm": 300,
    "constant_torque_nm": 100,
    "decel_torque_nm": 200,
}


def select(base, **changes):
    return run(af_select, **{**base, **changes})


def check(report, name):
    return next(check for check in report.checks if check.name == name)


def steps(report):
    return {step.symbol: step.value for step in report.steps}


def keys(notes):
    return [note.key for note in notes]


@pytest.mark.parametrize(
    ("ratio", "torque", "size"),
    [
        (5, 22, "AF042"),
        (5, 22.1, "AF060"),
        (3, 209, "AF140"),
        (4, 209, "AF100"),
        (100, 1500, "AF220"),
    ],
)
def test_the_smallest_size_with_enough_rated_torque_is_chosen(ratio, torque, size):
    assert run(af_select, ratio=ratio, output_torque_nm=torque).recommendation.size == size


def test_a_recommendation_carries_what_a_comparison_needs():
    unit = select(STEADY).recommendation
    figures = (unit.output_speed, unit.efficiency, unit.mass, unit.backlash)
    assert [figure.value for figure in figures] == [60, 94, 8.1, 7]
    assert unit.order_code == "AF100-050-S?-P?"


def test_a_near_ratio_shows_the_real_speed_unless_it_must_be_exact():
    assert select(STEADY, ratio=48).recommendation.output_speed.value == 60
    assert select(STEADY, ratio=48, exact_ratio=True).status == "no_match"
    assert select(STEADY, ratio=12).status == "no_match"


def test_a_cycle_is_sized_on_its_cubic_mean_torque_and_mean_speed():
    report = select(CYCLE, motor_peak_torque_nm=40)
    # T2m = ∛((150·0.2·300³ + 300·1·100³ + 150·0.2·200³) / 360); T2max = 40 · 10 · 1.3 · 0.97
    worked = {"ED": 70, "n2m": 360 / 1.4, "T2m": 155.362, "Ks": 1.3, "T2max": 504.4, "T2B": 690}
    assert {symbol: steps(report)[symbol] for symbol in worked} == pytest.approx(worked, rel=1e-5)
    assert report.recommendation.size == "AF100"
    assert "cube root" in text_of(report)


def test_braking_torque_counts_whatever_its_sign():
    assert steps(select(CYCLE, decel_torque_nm=-200))["T2m"] == pytest.approx(155.362, rel=1e-5)


def test_a_cycle_may_run_above_the_rated_speed_if_its_mean_does_not():
    short = select(CYCLE, input_speed_rpm=6000, constant_time_s=0.1, pause_time_s=4)
    assert check(short, "mean_output_speed").demand.value == pytest.approx(360)  # 600 · 0.3 / 0.5
    assert short.recommendation.size == "AF100"
    assert select(CYCLE, input_speed_rpm=6000).status == "no_match"  # 514 rpm against 400


def test_the_loads_own_peak_is_checked_where_it_exceeds_the_motors():
    assert steps(select(CYCLE, motor_peak_torque_nm=10))["T2max"] == pytest.approx(300 * 1.3)


def test_a_peak_can_decide_the_size():
    report = select(STEADY, peak_torque_nm=991)  # AF100: 3 · 330
    assert report.recommendation.size == "AF140"
    assert "af.few_cycles" in keys(report.assumptions)


def test_a_peak_near_its_limit_is_warned_of():
    report = select(STEADY, motor_peak_torque_nm=20.5)  # 20.5 · 50 · 0.94 = 963.5 of 990 Nm
    assert keys(report.warnings)[:3] == ["af.repeated_peak", "af.peak_margin", "af.peak_needs_rate"]


def test_too_much_speed_names_the_limit_of_the_size_that_is_strong_enough():
    report = run(af_select, ratio=5, input_speed_rpm=4000, output_torque_nm=500)
    assert report.status == "no_match"
    assert (report.headline.args["size"], report.headline.args["limit"].value) == ("AF140", 3000)


def test_a_motors_top_speed_is_not_taken_for_its_running_speed():
    report = run(af_select, ratio=50, max_input_speed_rpm=6000, output_torque_nm=200)
    assert check(report, "max_input_speed_rpm").outcome == "passed"
    assert check(report, "input_speed_rpm").outcome == "not_checked"


@pytest.mark.parametrize(
    ("ratio", "allowed", "code"),
    [
        (5, 5, "AF042-005-S?-P2"),
        (5, 3, "AF042-005-S?-P1"),
        (5, 2, "AF075-005-S?-P0"),
        (25, 4, "AF100-025-S?-P0"),
    ],
)
def test_backlash_picks_the_coarsest_class_that_will_do(ratio, allowed, code):
    report = run(af_select, ratio=ratio, output_torque_nm=10, max_backlash_arcmin=allowed)
    assert report.recommendation.order_code == code


def test_a_named_class_rules_out_the_sizes_not_made_in_it():
    report = run(af_select, ratio=20, output_torque_nm=10, backlash_class="P0")
    assert report.recommendation.size == "AF100"


@pytest.mark.parametrize(
    ("ratio", "shaft", "size", "optional"),
    [
        (10, 14, "AF060", False),
        (10, 24, "AF075", True),
        (50, 19, "AF075", True),
        (60, 19, "AF100", False),
    ],
)
def test_the_motor_shaft_must_fit_the_bore_or_an_option(ratio, shaft, size, optional):
    report = run(af_select, ratio=ratio, output_torque_nm=10, motor_shaft_mm=shaft)
    assert report.recommendation.size == size
    assert (check(report, "motor_shaft_mm").remark is not None) == optional


def test_a_radial_load_passes_only_up_to_the_speed_it_is_rated_at():
    assert select(STEADY, size="AF100", radial_load_n=9200).verdict is True
    fast = select(STEADY, size="AF100", ratio=20, radial_load_n=9000)
    assert (fast.verdict, check(fast, "radial_load_n").outcome) == (None, "not_checked")
    assert "above our estimate" in text_of(fast)  # 9200 · ∛(100 / 150) = 8037 N
    assert select(STEADY, size="AF100", ratio=20, radial_load_n=9201).verdict is False


def test_a_load_beyond_mid_shaft_needs_kb():
    placed = {**STEADY, "size": "AF100", "radial_load_n": 8000}
    assert select(placed, load_position_mm=29).verdict is True  # L2 = 58 mm
    assert select(placed, load_position_mm=40).verdict is None
    assert select(placed, load_position_factor=0.8).verdict is False  # 7360 N


@pytest.mark.parametrize(
    ("load", "verdict"), [(1840, True), (1841, None), (5800, None), (5801, False)]
)
def test_an_axial_load_between_formula_and_table_gets_no_verdict(load, verdict):
    assert select(STEADY, size="AF100", axial_load_n=load).verdict is verdict


def test_selection_takes_the_lower_axial_limit_and_names_the_size_by_the_higher():
    report = select(STEADY, axial_load_n=3000)  # 0.2 · 14000 N is too little
    assert report.recommendation.size == "AF180"
    assert next(n for n in report.warnings if n.key == "af.axial_smaller").args["size"] == "AF100"


def test_a_named_size_that_fails_is_answered_with_the_one_that_works():
    report = select(STEADY, size="af 075")
    assert (report.status, report.verdict) == ("answered", False)
    assert report.recommendation.size == "AF100"


def test_a_motors_torque_or_a_service_factor_sets_the_torque_to_check():
    assert run(af_select, ratio=50, motor_torque_nm=4).checks[0].demand.value == pytest.approx(188)
    assert select(STEADY, service_factor=2).recommendation.size == "AF140"


@pytest.mark.parametrize(
    "beyond",
    [
        {"ambient_c": 91},
        {"min_ambient_c": -11},
        {"life_h": 30001},
        {"starts_per_hour": 5001},
        {"explosive": True},
        {"output_torque_nm": 2001},
        {"max_backlash_arcmin": 2},
    ],
)
def test_a_duty_beyond_the_catalog_has_no_match(beyond):
    assert select(STEADY, **beyond).status == "no_match"


def test_all_that_a_cycle_lacks_is_asked_at_once():
    report = run(af_select, accel_time_s=0.2, constant_time_s=0, accel_torque_nm=50)
    assert [entry.slot for entry in report.missing] == ["ratio", "decel_time_s", "decel_torque_nm"]


def test_a_size_that_does_not_exist_is_refused():
    assert select(STEADY, size="AF090").status == "not_in_catalog"


def test_lifting_and_shocks_are_warned_of():
    warnings = keys(select(STEADY, lifting=True, load="heavy").warnings)
    assert {"lifting_warning", "af.no_shock_factor"} <= set(warnings)
