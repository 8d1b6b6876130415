import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.worded import run, text_of
from tools.families.z.select import Z, z_select

CALM = {"load": "uniform", "hours_per_day": 8, "starts_per_hour": 2}
RATIOS = (8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250)


def select(torque, ratio, **changes):
    return run(z_select, **{**CALM, "holding_torque_nm": torque, "ratio": ratio, **changes})


@pytest.mark.parametrize(
    ("torque", "ratio", "size"),
    [
        (1086, 20, "Z80B"),
        (1087, 20, "Z100B"),
        (100, 8, "Z180B"),
        (6100, 8, "Z200B"),
        (6651, 250, "Z100C"),
    ],
)
def test_the_smallest_backstop_that_holds_is_chosen(torque, ratio, size):
    report = select(torque, ratio)
    assert report.recommendation.size == size
    assert "backstop only" in text_of(report)[:400]


@pytest.mark.parametrize(
    ("ambient", "expected"),
    [
        ({"ambient_c": 15}, 1.05),
        ({"ambient_c": 25}, 1.03),
        ({"ambient_c": -11}, 1.2),
        ({"min_ambient_c": 0, "ambient_c": 40}, 1.1),
        ({"min_ambient_c": 20, "ambient_c": 35}, 1.05),
    ],
)
def test_the_temperature_factor_is_the_worse_neighbour_of_the_worse_end(ambient, expected):
    assert select(1000, 20, **ambient).steps[-1].number == pytest.approx(1000 * expected)


def test_frost_and_heat_bring_their_warnings():
    assert "sealed chamber" in text_of(select(500, 20, ambient_c=-1))
    assert "sealed chamber" not in text_of(select(500, 20, ambient_c=0))
    assert "only up to 40 °C" in text_of(select(500, 20, min_ambient_c=-20, ambient_c=45))


@pytest.mark.parametrize(
    "beyond",
    [{"starts_per_hour": 64}, {"ambient_c": 51}, {"ambient_c": -21}, {"altitude_m": 1500}],
)
def test_nothing_is_extrapolated(beyond):
    assert select(500, 20, **beyond).status == "no_match"


def test_a_larger_size_that_holds_less_fails_and_the_smaller_is_named():
    report = select(15500, 20, size="Z200B")
    assert (report.verdict, report.recommendation.size) == (False, "Z180B")


def test_when_none_holds_the_strongest_is_quoted_not_the_largest():
    report = select(16000, 20)
    assert (report.status, report.checks[0].limit.number) == ("no_match", 15594)


@pytest.mark.parametrize("size", [None, "Z125B"])
def test_a_running_torque_is_not_passed_off_as_a_selection(size):
    report = run(z_select, output_torque_nm=500, ratio=20, size=size, **CALM)
    assert (report.status, report.recommendation, report.verdict) == ("not_in_catalog", None, None)


def test_a_torque_named_with_the_backstop_is_the_one_to_hold():
    report = run(z_select, output_torque_nm=1500, ratio=20, part="backstop", **CALM)
    assert report.recommendation.size == "Z100B"
    assert "z.torque_is_held" in [assumption.key for assumption in report.assumptions]


def test_a_single_stage_gearbox_has_no_backstop():
    assert run(z_select, size="Z90A", part="backstop").verdict is False


def test_a_size_that_does_not_exist_is_refused():
    assert select(500, 20, size="Z130B").status == "not_in_catalog"


def test_a_dash_in_the_table_is_not_offered():
    report = select(500, 50, size="Z180B")
    assert (report.verdict, report.recommendation.size) == (False, "Z80B")


def test_stages_and_backlash_narrow_the_choice():
    assert select(2000, 50).recommendation.size == "Z80B"
    assert select(2000, 50, stages=3).recommendation.size == "Z100C"
    assert select(2000, 100, max_backlash_arcmin=20).status == "no_match"


def test_a_near_ratio_is_disclosed_and_an_exact_one_refused():
    assert "nearest nominal ratio, 31.5" in text_of(select(500, 30))
    assert select(500, 30, exact_ratio=True).status == "no_match"


def test_one_question_asks_for_all_that_is_open():
    asked = [missing.slot for missing in run(z_select, part="backstop").missing]
    assert asked == ["holding_torque_nm", "ratio", "load", "hours_per_day", "starts_per_hour"]


def pair(low, high):
    return st.lists(st.floats(low, high), min_size=2, max_size=2)


@given(st.sampled_from(RATIOS), pair(100, 30000), pair(1, 24), pair(0, 63))
def test_a_harder_duty_never_gets_a_smaller_size(ratio, torques, hours, starts):
    def rank(end):
        report = select(end(torques), ratio, hours_per_day=end(hours), starts_per_hour=end(starts))
        return Z.sizes.index(report.recommendation.size) if report.recommendation else len(Z.sizes)

    assert rank(min) <= rank(max)


@given(st.sampled_from(RATIOS), st.floats(100, 6000))
def test_the_chosen_size_passes_and_each_smaller_one_fails(ratio, torque):
    duty = {**CALM, "holding_torque_nm": torque, "ratio": ratio}
    chosen = Z.sizes.index(z_select.call(duty).recommendation.size)
    verdicts = [z_select.call({**duty, "size": size}).verdict for size in Z.sizes[: chosen + 1]]
    assert verdicts == [False] * chosen + [True]
