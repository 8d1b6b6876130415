import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worded import run, text_of
from tools.families.vfw.select import vfw_select
from tools.families.vfw.units import VFW

DUTY = {"ratio": 30, "input_speed_rpm": 1400, "output_torque_nm": 100, "service_factor": 1}
seeded = settings(derandomize=True, deadline=None, max_examples=120)


def select(**changes):
    return run(vfw_select, **{k: v for k, v in (DUTY | changes).items() if v is not None})


def check(report, name):
    return next(check for check in report.checks if check.name == name)


def test_a_duty_is_worked_through_as_in_the_catalog():
    report = select(output_torque_nm=150, service_factor=1.4, ambient_c=35, load="moderate")
    unit = report.recommendation
    assert (unit.size, unit.efficiency.number, unit.mass.number) == ("W 75", 77, 9.7)
    assert check(report, "design_torque").demand.number == pytest.approx(150 * 1.4 * 1.12)
    required = 150 * (1400 / 30) / (9550 * 0.77)
    assert check(report, "worm_design_power").demand.number == pytest.approx(required * 1.4)
    assert "at least 0.952 kW and at most 1.21 kW" in text_of(report)
    assert report.facts == {"size": "W 75", "ratio": 30}


def test_the_service_factor_is_asked_for_with_all_else_that_is_missing():
    report = select(service_factor=None, output_torque_nm=None, load="uniform")
    assert [entry.slot for entry in report.missing] == ["output_torque_nm", "service_factor"]
    assert "graph" in text_of(report)


def test_a_service_factor_below_one_never_allows_an_overload():
    assert select(output_torque_nm=130, service_factor=0.8).recommendation.size == "W 75"


@pytest.mark.parametrize(
    ("ambient", "load", "factor"),
    [
        (-10, None, 1),
        (20, "heavy", 1),
        (21, "moderate", 1.02),
        (31, "uniform", 1.06),
        (39, None, 1.17),
    ],
)
def test_the_temperature_factor_is_read_on_the_safe_side(ambient, load, factor):
    report = select(ambient_c=ambient, load=load)
    assert check(report, "design_torque").demand.number == pytest.approx(100 * factor)


@pytest.mark.parametrize(
    ("outside", "limit"),
    [
        ({"input_speed_rpm": 2800}, "1500 rpm"),
        ({"input_speed_rpm": None, "output_speed_rpm": 60}, "1500 rpm"),
        ({"max_input_speed_rpm": 1700}, "1500 rpm"),
        ({"ambient_c": 40}, "below 40 °C"),
        ({"min_ambient_c": -20}, "above −20 °C"),
        ({"zone": 20}, "1, 2, 21, 22"),
        ({"zone": 1, "temperature_class": "T5"}, "135 °C"),
    ],
)
def test_an_atex_limit_is_stated_before_the_service_factor_is_asked_for(outside, limit):
    report = select(service_factor=None, **outside)
    assert report.status == "no_match"
    assert limit in text_of(report)


def test_off_the_rated_speed_neither_torque_nor_power_grows():
    fast, slow = select(input_speed_rpm=1500), select(input_speed_rpm=700)
    assert check(fast, "design_torque").limit.number == pytest.approx(120 * 1400 / 1500)
    assert check(fast, "worm_design_power").limit.number == 0.79
    assert check(slow, "design_torque").limit.number == 120
    assert check(slow, "worm_design_power").limit.number == pytest.approx(0.79 / 2)


def test_an_oversized_motor_needs_a_larger_gearbox():
    report = select(motor_power_kw=1.1, size="W 63")
    assert (report.verdict, report.recommendation.size) == (False, "W 75")
    assert check(report, "worm_motor_safety").limit.number == pytest.approx(0.79 / 1.1)


def test_a_motor_too_weak_for_the_load_fits_no_size():
    report = select(motor_power_kw=0.37)
    assert report.status == "no_match"
    assert check(report, "worm_motor_enough").outcome == "failed"


def test_a_motor_alone_sets_the_torque_after_losses():
    report = select(output_torque_nm=None, motor_power_kw=0.55, service_factor=1.2)
    assert report.recommendation.size == "W 63"
    torque = 0.55 * 9550 * 0.74 / (1400 / 30)
    assert check(report, "design_torque").demand.number == pytest.approx(torque * 1.2)


@pytest.mark.parametrize(
    ("changes", "size"),
    [
        ({"motor_frame": 100}, "W 75"),
        ({"motor_frame": 132}, "W 110"),
        ({"output_torque_nm": 5}, "VF 30"),
        ({"output_torque_nm": 5, "worm_input": "HS"}, "VF 44"),
        ({"output_torque_nm": 5, "ratio": 10, "zone": 1}, "VF 44"),
        ({"output_torque_nm": 60, "ratio": 80, "worm_input": "IEC"}, "W 75"),
        ({"output_torque_nm": 20, "input_radial_load_n": 300}, "VF 49"),
        ({"axial_load_n": 1500}, "W 110"),
        ({"axial_load_n": 1500, "radial_load_n": 0}, "W 63"),
        ({"pulley_diameter_mm": 70, "worm_drive_element": "chain"}, "W 63"),
        ({"pulley_diameter_mm": 70}, "W 86"),
    ],
)
def test_each_condition_can_decide_the_size(changes, size):
    assert select(**changes).recommendation.size == size


@pytest.mark.parametrize(
    "changes",
    [
        {"zone": 21, "worm_input": "HS"},
        {"output_torque_nm": 500, "temperature_class": "T4"},
        {"motor_frame": 132, "motor_flange": "B14"},
        {"output_torque_nm": 701},
        {"ratio": 200},
    ],
)
def test_a_duty_beyond_the_range_has_no_match(changes):
    assert select(**changes).status == "no_match"


def test_a_ratio_without_an_adapter_is_offered_with_a_solid_shaft_and_a_warning():
    report = select(output_torque_nm=60, ratio=80)
    assert report.recommendation.order_code == "W 63 … 80 HS … …"
    assert "stop at 64" in text_of(report)


def test_a_doubtful_temperature_class_is_disclosed():
    report = select(ratio=10, zone=1, temperature_class="T4")
    assert "until Bonfiglioli confirms" in text_of(report)


@pytest.mark.parametrize("changes", [{}, {"service_factor": None}, {"output_torque_nm": 5000}])
def test_lifting_always_brings_the_warning(changes):
    assert "fit a brake" in text_of(select(lifting=True, **changes))


duties = st.fixed_dictionaries(
    {
        "ratio": st.floats(7, 100),
        "output_torque_nm": st.floats(1, 600),
        "service_factor": st.floats(0.5, 2),
    },
    optional={
        "input_speed_rpm": st.floats(300, 1500),
        "ambient_c": st.floats(-19, 39),
        "zone": st.sampled_from([1, 21]),
        "temperature_class": st.sampled_from(["T3", "T4"]),
        "worm_input": st.sampled_from(["IEC", "HS"]),
        "radial_load_n": st.floats(0, 6000),
    },
)


def rank(duty):
    unit = vfw_select.call(duty).recommendation
    return VFW.sizes.index(unit.size) if unit else len(VFW.sizes)


@seeded
@given(duties, st.sampled_from(["output_torque_nm", "service_factor"]), st.floats(1, 3))
def test_a_harder_duty_never_gets_a_smaller_size(duty, slot, more):
    assert rank(duty | {slot: duty[slot] * more}) >= rank(duty)


@seeded
@given(duties)
def test_the_chosen_size_passes_and_every_smaller_one_fails(duty):
    chosen = rank(duty)
    for position, size in enumerate(VFW.sizes[: chosen + 1]):
        assert bool(vfw_select.call(duty | {"size": size}).verdict) == (position == chosen)
