"""The sizing cases of the shared evaluation, with their inputs passed straight to the tool."""

import pytest

from tests.worded import run
from tools.families.bg.selection import bg_select

SLOTS = (
    *("ratio", "input_speed_rpm", "output_torque_nm", "load"),
    *("starts_per_hour", "hours_per_day", "life_h", "ambient_c", "running_percent"),
)
CASES = {
    "S001": ((2, 1500, 38, "moderate", 60, 16, 10000, 20, 100), "BG 110", 56.81, 5.5),
    "S003": ((4, 1000, 115, "heavy", 60, 8, 15000, 20, 100), "BG 200", 202.4, 17.9),
    "S006": ((1, 1500, 60, "uniform", 1, 8, 10000, 20, 100), "BG 166", 60, 12.2),
    "S008": ((1.5, 1500, 55, "uniform", 1, 8, 10000, 30, 40), "BG 110", 55, 7.0125),
    "S010": ((4, 3000, 170, "uniform", 1, 8, 10000, 20, 100), "BG 200", 170, 17.9),
    "S012": ((3, 1450, 95, "moderate", 30, 12, 12000, 25, 100), "BG 166", 156.23, 10.37),
    "S014": ((2, 500, 480, "moderate", 120, 16, 10000, 20, 100), "BG 250", 772.8, 26.5),
    "S015": ((4, 1500, 35, "moderate", 240, 24, 10000, 20, 100), "BG 134", 65.975, 8),
    "S056": ((3, 1500, 70, "moderate", 60, 8, 10000, 20, 100), "BG 134", 91, 8),
    "S058": ((2, 500, 120, "moderate", 5, 8, 10000, 20, 100), "BG 134", 144, 8),
    "S060": ((3, 1000, 135, "heavy", 120, 8, 15000, 20, 100), "BG 200", 252.45, 17.9),
    "S085": ((2, 500, 142.43, "uniform", 1, 24, 10000, 20, 100), "BG 166", 185.16, 12.2),
}


@pytest.mark.parametrize(("duty", "size", "torque", "thermal"), CASES.values(), ids=CASES)
def test_size_design_torque_and_thermal_limit_agree(duty, size, torque, thermal):
    unit = run(bg_select, **dict(zip(SLOTS, duty, strict=True))).recommendation
    checks = {check.name: check for check in unit.checks}
    assert unit.size == size
    assert checks["design_torque"].demand.number == pytest.approx(torque, abs=0.01)
    assert checks["thermal_power"].limit.number == pytest.approx(thermal)
