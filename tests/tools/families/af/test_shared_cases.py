"""Sizings that a separate calculator worked out from the catalog."""

import pytest

from tests.worded import run
from tools.families.af.selection import af_select

PRESS_TRANSFER = {
    "ratio": 7,
    "output_speed_rpm": 300,
    "accel_time_s": 0.15,
    "accel_torque_nm": 900,
    "constant_time_s": 0.6,
    "constant_torque_nm": 250,
    "decel_time_s": 0.15,
    "decel_torque_nm": 700,
    "pause_time_s": 1.1,
    "starts_per_hour": 1800,
    "motor_peak_torque_nm": 145,
}


def steady(ratio, speed, torque, **more):
    return {"ratio": ratio, "input_speed_rpm": speed, "output_torque_nm": torque, **more}


@pytest.mark.parametrize(
    ("duty", "size", "numbers"),
    [
        (steady(5, 3000, 45, motor_peak_torque_nm=32, starts_per_hour=2500), "AF075", [248.32]),
        (steady(25, 3000, 50, max_backlash_arcmin=3), "AF100", []),
        (steady(4, 4500, 38), "AF060", [5000]),
        (PRESS_TRANSFER, "AF140", [492.83, 1279.91]),
        (steady(10, 3000, 25, motor_shaft_mm=19), "AF075", []),
    ],
)
def test_the_size_and_its_figures_agree(duty, size, numbers):
    report = run(af_select, **duty)
    shown = [round(f.value, 2) for c in report.checks for f in (c.demand, c.limit) if f]
    assert report.recommendation.size == size
    assert [n for n in numbers if pytest.approx(n, abs=0.011) not in shown] == []
