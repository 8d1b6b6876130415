import pytest

from corpus.catalog import families
from tests.worded import run, text_of
from tools.look_up.tool import look_up


def test_a_value_comes_with_its_unit_and_conditions():
    report = run(look_up, size="BG 110", property="rated_torque", ratio=2, input_speed_rpm=1500)
    assert "**90 Nm** (ratio 2; input speed 1500 rpm)" in text_of(report)


def test_between_two_speeds_the_safe_rating_is_given():
    report = run(look_up, size="BG 110", property="rated_torque", ratio=2, input_speed_rpm=2900)
    assert "**75 Nm**" in text_of(report)


def test_nothing_is_extrapolated():
    report = run(look_up, size="BG 110", property="rated_torque", ratio=2, input_speed_rpm=4000)
    assert report.status == "not_in_catalog"
    assert "75 Nm" not in text_of(report)


def test_a_missing_key_is_asked_for_with_its_options():
    report = run(look_up, size="W 75", property="rated_torque")
    assert [missing.slot for missing in report.missing] == ["ratio"]
    assert report.missing[0].options == (7, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100)


def test_a_lost_table_is_named():
    report = run(look_up, size="BG 110", property="noise")
    assert report.status == "not_in_catalog"
    assert "no noise level" in text_of(report)


@pytest.mark.parametrize("family", families().values(), ids=list(families()))
def test_every_property_of_every_table_can_be_reached(family):
    for name, cells in family.properties.items():
        cell = next((cell for cell in cells if cell.value is not None), None)
        if cell is None:
            continue
        keys = {slot: values[0] for slot, values in cell.keys.items()}
        asked = {"symbol": cell.symbol} if name == "dimension" else {"property": name}
        report = run(look_up, family=family.key, **asked, **keys)
        assert report.status == "answered", (name, keys, text_of(report))
