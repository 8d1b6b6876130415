import pytest

from tests.worded import run, text_of
from tools.across.search import search_limits


@pytest.mark.parametrize(
    ("limits", "sizes"),
    [
        # At ratio 20: AF100 290 Nm; AF140 542 Nm and 16.6 kg; W 110 570 Nm.
        ({"family": "af", "output_torque_nm": 500, "ratio": 20, "max_mass_kg": 20}, ("AF140",)),
        ({"output_torque_nm": 500, "ratio": 20, "explosive": True}, ("W 110",)),
        ({"output_torque_nm": 500, "ratio": 20}, ("AF140", "AF180", "AF220", "W 110")),
        ({"family": "AF", "radial_load_n": 30_000}, ("AF220",)),
        # BG 110, 9 kg, gives 90 Nm at 1500 rpm and 100 Nm only at lower speeds.
        ({"family": "bg", "output_torque_nm": 100, "ratio": 2, "max_mass_kg": 10}, ("BG 110",)),
        (
            {"output_torque_nm": 100, "max_mass_kg": 20}
            | {"input_speed_rpm": 1400, "output_speed_rpm": 700},
            ("BG 134",),
        ),
        # One arcminute is offered from AF075 up, with one stage.
        ({"max_backlash_arcmin": 1, "max_mass_kg": 8}, ("AF075", "AF100")),
    ],
)
def test_the_units_within_the_limits_are_listed(limits, sizes):
    report = run(search_limits, **limits)
    assert report.headline.args["sizes"] == sizes
    assert "No service factor is applied" in text_of(report)


def test_without_a_match_the_nearest_miss_is_named():
    report = run(search_limits, family="af", output_torque_nm=500, ratio=20, max_mass_kg=15)
    assert report.status == "no_match"
    assert "AF140 comes closest: mass 16.6 kg against your 15 kg" in text_of(report)


@pytest.mark.parametrize(
    ("limits", "why"),
    [
        ({"max_backlash_arcmin": 30}, "cannot be confirmed"),
        ({"output_torque_nm": 10, "input_speed_rpm": 2800}, "only up to 1400 rpm"),
    ],
)
def test_what_a_catalog_does_not_rate_is_never_taken_as_met(limits, why):
    report = run(search_limits, family="vfw", **limits)
    assert report.status == "no_match" and why in text_of(report)


@pytest.mark.parametrize(
    ("limits", "status"),
    [
        ({}, "needs_input"),
        ({"family": "z", "ratio": 20}, "not_in_catalog"),
        ({"family": "qq", "ratio": 20}, "invalid"),
    ],
)
def test_a_search_that_cannot_be_made_says_why(limits, status):
    assert run(search_limits, **limits).status == status
