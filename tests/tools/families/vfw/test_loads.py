from tests.worded import run
from tools.families.vfw.loads import vfw_load_limits

UNIT = {"size": "W 63", "ratio": 30}


def test_the_limits_follow_from_the_radial_and_torque_ratings():
    output, solid_input = run(vfw_load_limits, **UNIT), run(vfw_load_limits, **UNIT, side="input")
    assert [step.number for step in output.steps] == [3140, 628, 1570, 240]
    assert [step.number for step in solid_input.steps] == [480, 96, 240]


def test_the_higher_axial_limit_needs_a_radial_load_of_zero():
    assert run(vfw_load_limits, **UNIT, axial_load_n=900, radial_load_n=0).verdict is True
    assert run(vfw_load_limits, **UNIT, axial_load_n=900, radial_load_n=1).verdict is False
    assert run(vfw_load_limits, **UNIT, axial_load_n=900).verdict is False


def test_a_failed_check_names_the_size_that_takes_the_load():
    report = run(vfw_load_limits, **UNIT, radial_load_n=4000)
    assert report.details[0].args["unit"].args["size"] == "W 86"


def test_a_pulley_needs_the_torque():
    report = run(vfw_load_limits, **UNIT, pulley_diameter_mm=100)
    assert [entry.slot for entry in report.missing] == ["output_torque_nm"]


def test_the_smallest_size_has_no_input_shaft_to_load():
    assert run(vfw_load_limits, size="VF 30", ratio=30, side="input").status == "not_in_catalog"
