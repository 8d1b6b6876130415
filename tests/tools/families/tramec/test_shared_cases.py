import pytest

from tests.worded import run
from tools.families.tramec.service_factor import tramec_service_factor
from tools.families.tramec.thermal import tramec_thermal_power


@pytest.mark.parametrize(
    ("application", "hours", "starts", "driver", "expected"),
    [
        ("bucket_elevator", 24, 4, "electric", 1.8),
        ("extruder", 16, 32, "electric", 2.2),
        ("centrifugal_pump", 16, 2, "single_cylinder", 1.95),
    ],
)
def test_service_factors_match_the_separate_calculator(
    application, hours, starts, driver, expected
):
    duty = {"hours_per_day": hours, "starts_per_hour": starts, "driver": driver}
    report = run(tramec_service_factor, application=application, **duty)
    assert report.steps[-1].number == pytest.approx(expected)


@pytest.mark.parametrize(
    ("base", "ambient", "cooling", "minutes", "expected"),
    [(14, 40, "forced", 60, 17.255), (9.5, 20, "secondary", 40, 15.022)],
)
def test_thermal_powers_match_the_separate_calculator(base, ambient, cooling, minutes, expected):
    duty = {"ambient_c": ambient, "cooling": cooling, "minutes_per_hour": minutes}
    report = run(tramec_thermal_power, base_thermal_power_kw=base, **duty)
    assert report.steps[-1].number == pytest.approx(expected, rel=1e-4)
