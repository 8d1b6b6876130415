"""Sizings that a separate calculator worked out from the catalog."""

import pytest

from tests.worded import run, text_of
from tools.families.udl.selection import udl_select


@pytest.mark.parametrize(
    ("slowest", "fastest", "torque", "size", "motor"),
    [(300, 1000, 2.6, "UDL 005", "0.37 kW"), (185, 800, 1.2, "UDL 002", "0.18 kW")],
)
def test_the_size_and_its_motor_agree(slowest, fastest, torque, size, motor):
    speeds = {"min_output_speed_rpm": slowest, "max_output_speed_rpm": fastest}
    report = run(udl_select, **speeds, output_torque_nm=torque)
    assert report.recommendation.size == size
    assert motor in text_of(report)[:200]
