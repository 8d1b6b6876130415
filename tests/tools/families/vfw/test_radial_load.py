import pytest

from tests.worded import run
from tools.families.vfw.loads import vfw_load_limits


def test_a_pulleys_load_is_worked_out_without_a_size_and_gets_no_verdict():
    report = run(vfw_load_limits, pulley_diameter_mm=160, output_torque_nm=240, worm_kr=1.25)
    assert report.steps[0].number == pytest.approx(2000 * 240 * 1.25 / 160)
    assert report.verdict is None
