import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.worded import run, text_of
from tools.families.bg.catalog import BG
from tools.families.bg.factors import bg_service_factor
from tools.families.bg.selection import bg_select
from tools.families.bg.thermal import bg_thermal

LIGHT = {"ratio": 2, "input_speed_rpm": 1500, "output_torque_nm": 20}
HOT = {"ratio": 1, "input_speed_rpm": 1500, "output_torque_nm": 70}  # 12.22 kW at the input


def select(base=LIGHT, **changes):
    return run(bg_select, **base | changes)


def check(report, name):
    return next(entry for entry in report.checks if entry.name == name)


def keys(notes):
    return [note.key for note in notes]


def test_the_factors_raise_the_torque_and_the_reply_says_why_the_smaller_size_fails():
    report = select(output_torque_nm=38, load="moderate", starts_per_hour=60, hours_per_day=16)
    assert report.recommendation.size == "BG 110"
    assert report.recommendation.order_code == "BG 110 R2"
    assert report.recommendation.efficiency.number == 90
    assert check(report, "design_torque").demand.number == pytest.approx(38 * 1.3 * 1.15)
    assert check(report, "design_torque").limit.number == 90
    assert check(report, "thermal_power").demand.number == pytest.approx(38 * 750 / 9550 / 0.9)
    assert "BG 86, fails on design torque 56.8 Nm against a limit of 25 Nm" in text_of(report)
    assert "IEC 90 B14" in text_of(report)


def test_reference_conditions_are_assumed_and_listed():
    assumed = {note.args["slot"].key for note in select().assumptions}
    slots = ("load", "starts_per_hour", "hours_per_day", "life_h", "ambient_c", "running_percent")
    assert assumed == {f"label.{slot}" for slot in slots}


def test_everything_missing_is_asked_at_once():
    slots = [entry.slot for entry in run(bg_select).missing]
    assert slots == ["ratio", "input_speed_rpm", "output_torque_nm"]


def test_between_two_speeds_the_faster_rows_torque_holds():
    assert check(select(input_speed_rpm=1001), "design_torque").limit.number == 25


def test_below_the_slowest_row_that_row_is_used_with_a_warning():
    report = select(input_speed_rpm=20)
    assert check(report, "design_torque").limit.number == 55
    assert "bg.below_table" in keys(report.warnings)


def test_a_factor_below_one_never_lets_the_real_torque_exceed_the_rating():
    report = select(output_torque_nm=30, hours_per_day=1, life_h=3000)  # 16.8 Nm by the factors
    assert report.recommendation.size == "BG 110"


def test_heat_drives_the_size_and_cooling_is_offered_as_the_other_way():
    report = select(HOT)
    assert report.recommendation.size == "BG 200"  # BG 166 sheds 12.2 kW
    assert "BG 110 fails only on heat" in text_of(report)


def test_with_forced_cooling_the_thermal_check_is_left_open_not_passed():
    report = select(HOT, cooling="forced")
    assert report.recommendation.size == "BG 110"
    assert check(report, "thermal_power").outcome == "not_checked"


def test_minutes_per_hour_give_the_intermittence_factor():
    assert check(select(minutes_per_hour=24), "thermal_power").limit.number == 3.4 * 1.5


def test_above_fifty_degrees_the_safer_factor_is_used_and_disclosed():
    report = select(ambient_c=55, size="BG 110")
    assert check(report, "thermal_power").limit.number == pytest.approx(5.5 * 0.4)
    assert "prints a factor of 0.5" in text_of(report)


def test_a_motor_alone_is_its_own_input_power():
    report = run(bg_select, ratio=2, input_speed_rpm=1500, motor_power_kw=5.5)
    assert report.recommendation.size == "BG 110"
    assert check(report, "design_torque").demand.number == pytest.approx(5.5 * 9550 / 750)
    assert check(report, "thermal_power").demand.number == 5.5


@pytest.mark.parametrize(("power", "warning"), [(1, "motor_too_weak"), (4, "motor_too_strong")])
def test_a_motor_that_does_not_suit_the_load_is_pointed_out(power, warning):
    assert f"bg.{warning}" in keys(select(motor_power_kw=power).warnings)


@pytest.mark.parametrize(
    ("wish", "size"),
    [
        ({"radial_load_n": 600}, "BG 86"),
        ({"radial_load_n": 1801}, "BG 134"),
        ({"axial_load_n": 800}, "BG 166"),
        ({"input_radial_load_n": 2000}, "BG 200"),
        ({"input_axial_load_n": 46}, "BG 110"),
        ({"motor_frame": 90, "motor_flange": "B14"}, "BG 110"),
        ({"motor_frame": 112}, "BG 134"),
        ({"max_backlash_arcmin": 6}, "BG 86"),
        ({"service_factor": 1.3}, "BG 110"),
        ({"service_factor": 1, "load": "heavy"}, "BG 110"),
        ({"peak_torque_nm": 25}, "BG 86"),
        ({"peak_torque_nm": 26, "load": "uniform"}, "BG 110"),
    ],
)
def test_each_further_demand_takes_part_in_the_choice(wish, size):
    report = select(**wish)
    assert report.recommendation.size == size
    assert report.unused == ()


def test_a_shaft_load_off_the_reference_speed_is_not_called_passed():
    report = select(input_speed_rpm=1400, radial_load_n=100)
    assert check(report, "radial_load_n").outcome == "not_checked"


@pytest.mark.parametrize(
    "beyond",
    [
        {"input_speed_rpm": 3001},
        {"starts_per_hour": 1801},
        {"life_h": 20001},
        {"ambient_c": 61},
        {"ratio": 5},
        {"ratio": 0.5},
        {"ratio": 2.1, "exact_ratio": True},
        {"output_torque_nm": 951},
        {"peak_torque_nm": 41},
        {"max_backlash_arcmin": 4},
        {"max_mass_kg": 3},
        {"explosive": True},
    ],
)
def test_a_duty_beyond_the_catalog_gets_no_size(beyond):
    report = select(**beyond)
    assert (report.status, report.recommendation) == ("no_match", None)


def test_a_named_size_that_fails_names_the_one_that_works():
    report = select(size="bg86", output_torque_nm=26)
    assert (report.status, report.verdict) == ("answered", False)
    assert report.recommendation.size == "BG 110"


def test_a_size_that_does_not_exist_is_refused_before_any_question():
    assert run(bg_select, size="BG 150").status == "not_in_catalog"


def test_lifting_and_engines_are_warned_of():
    warnings = keys(select(lifting=True, driver="engine").warnings)
    assert {"lifting_warning", "bg.other_drives"} <= set(warnings)


def test_the_misprinted_load_factor_is_corrected_and_disclosed():
    report = run(bg_service_factor, load="heavy", starts_per_hour=5, output_torque_nm=100)
    assert report.steps[-1].number == 150
    assert "prints a load factor of 15" in text_of(report)


@pytest.mark.parametrize(
    ("power", "verdict"),
    [
        ({}, None),
        ({"motor_power_kw": 7.2}, True),
        ({"output_power_kw": 7}, False),
        ({"output_torque_nm": 100, "output_speed_rpm": 500}, True),
        ({"output_torque_nm": 100, "input_speed_rpm": 1500, "ratio": 2}, False),
    ],
)
def test_the_thermal_tool_compares_the_input_power_with_the_corrected_limit(power, verdict):
    report = run(bg_thermal, size="BG 134", ambient_c=35, running_percent=50, **power)
    assert report.steps[-1].number == pytest.approx(8 * 0.7 * 1.3)
    assert report.verdict is verdict


def test_without_a_size_the_thermal_tool_lists_every_size():
    limits = [limit.number for _, limit in run(bg_thermal).grids[0].rows]
    assert limits == [3.4, 5.5, 8, 12.2, 17.9, 26.5]


def test_rated_power_and_torque_agree_in_every_row():
    """A value in the wrong column of the mirrored page would break P1 = T2 · n2 / 9550 / 0.97."""
    cells = BG.cells("rated_torque")
    assert len(cells) == 6 * 5 * 7
    for cell in cells:
        at = {slot: values[0] for slot, values in cell.keys.items()}
        power = cell.value * at["input_speed_rpm"] / at["ratio"] / 9550 / 0.97
        assert BG.value("rated_power", **at).number == pytest.approx(power, rel=0.02, abs=0.025)


duties = st.fixed_dictionaries(
    {
        "ratio": st.sampled_from([1, 1.5, 2, 3, 4]),
        "input_speed_rpm": st.floats(10, 3000),
        "output_torque_nm": st.floats(1, 600),
        "load": st.sampled_from(["uniform", "moderate", "heavy"]),
        "hours_per_day": st.floats(0.5, 12),
        "starts_per_hour": st.floats(0, 900),
        "ambient_c": st.floats(1, 30),
    }
)


def rank(duty):
    unit = bg_select.call(duty).recommendation
    return BG.sizes.index(unit.size) if unit else len(BG.sizes)


@given(
    duties, st.sampled_from(["output_torque_nm", "hours_per_day", "starts_per_hour", "ambient_c"])
)
def test_a_harder_duty_never_gets_a_smaller_size(duty, slot):
    assert rank(duty | {slot: duty[slot] * 2}) >= rank(duty)


@given(duties)
def test_the_chosen_size_passes_and_every_smaller_one_fails(duty):
    chosen = rank(duty)
    for position, size in enumerate(BG.sizes[: chosen + 1]):
        assert bg_select.call(duty | {"size": size}).verdict is (position == chosen)


def within_bounds(tool):
    fields = {}
    for name, schema in tool.request.model_json_schema()["properties"].items():
        kind = schema.get("anyOf", [schema])[0]
        if "enum" in kind:
            fields[name] = st.sampled_from(kind["enum"])
        elif kind["type"] == "number":
            fields[name] = st.floats(kind["minimum"], kind["maximum"]) | st.just(20)
        elif kind["type"] == "boolean":
            fields[name] = st.booleans()
        else:
            fields[name] = st.sampled_from(["BG 110", "B5", "*"])
    return st.fixed_dictionaries({}, optional=fields)


@pytest.mark.parametrize("tool", [bg_select, bg_thermal, bg_service_factor], ids=lambda t: t.name)
@given(data=st.data())
def test_no_request_within_bounds_raises(tool, data):
    arguments = data.draw(within_bounds(tool))
    if tool is bg_select and data.draw(st.booleans()):
        arguments |= LIGHT
    report = run(tool, **arguments)
    assert report.status == "answered" or report.recommendation is None


@pytest.mark.parametrize(("variation", "design_nm"), [(10, 107.525), (25, 127.075), (26, 156.4)])
def test_a_load_variation_in_per_cent_sets_the_class(variation, design_nm):
    """At 60 starts/h fc is 1.1, 1.3 or 1.6, and 16 h a day add 1.15."""
    duty = {"output_torque_nm": 85, "starts_per_hour": 60, "hours_per_day": 16}
    report = run(bg_service_factor, **duty, load_variation_percent=variation)
    assert report.steps[-1].number == pytest.approx(design_nm)
