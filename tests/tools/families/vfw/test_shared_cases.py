"""Sizings that a separate calculator worked out, passed straight to the tool."""

import pytest

from tests.worded import run, text_of
from tools.families.vfw.select import vfw_select

COMMON = {"input_speed_rpm": 1400, "load": "uniform", "ambient_c": 20, "temperature_class": "T3"}


@pytest.mark.parametrize(
    ("ratio", "torque", "factor", "more", "size", "shown"),
    [
        (30, 150, 1.4, {"zone": 1}, "W 75", "210 Nm"),
        (10, 28, 1.25, {"zone": 2}, "VF 49", "35 Nm"),
        (10, 70, 1.3, {"zone": 1, "temperature_class": "T4", "exact_ratio": True}, "W 75", "91 Nm"),
        (30, 96, 1.1, {"zone": 2, "pulley_diameter_mm": 80, "worm_kr": 2}, "W 86", "4800 N"),
        (30, 70, 1.2, {"zone": 1, "peak_torque_nm": 320}, "W 75", "540 Nm"),
    ],
)
def test_a_shared_sizing_gives_its_size_and_figure(ratio, torque, factor, more, size, shown):
    duty = COMMON | more
    report = run(vfw_select, ratio=ratio, output_torque_nm=torque, service_factor=factor, **duty)
    assert report.recommendation.size == size
    assert shown in text_of(report)
