import pytest

from tests.worded import run
from tools.families.z.select import z_select

FIELDS = (
    "size",
    "ratio",
    "holding_torque_nm",
    "load",
    "hours_per_day",
    "starts_per_hour",
    "ambient_c",
)


@pytest.mark.parametrize(
    ("duty", "needed", "limit", "size"),
    [
        ((None, 100, 3000, "uniform", 24, 4, 20), 4500, 5529, "Z100C"),
        (("Z100B", 25, 1200, "moderate", 16, 2, 40), 2129.4, 2033, "Z125B"),
        ((None, 100, 9500, "moderate", 24, 2, 20), 18525, 19006, "Z160C"),
    ],
)
def test_backstops_match_the_separate_calculator(duty, needed, limit, size):
    report = run(z_select, **dict(zip(FIELDS, duty, strict=True)))
    assert report.checks[0].demand.number == pytest.approx(needed)
    assert (report.checks[0].limit.number, report.recommendation.size) == (limit, size)
