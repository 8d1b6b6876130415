import pytest

from tests.worded import run, text_of
from tools.families.vfw.atex import vfw_atex


@pytest.mark.parametrize(
    ("site", "option"),
    [
        ({"zone": 1}, "2G3G-T3"),
        ({"zone": 2, "temperature_class": "T2"}, "2G3G-T3"),
        ({"temperature_class": "T4"}, "2G3G-T4"),
        ({"zone": 1, "surface_limit_c": 199}, "2G3G-T4"),
        ({"zone": 22, "surface_limit_c": 160}, "2D3D-160"),
        ({"zone": 21, "surface_limit_c": 159}, "2D3D-130"),
        ({"atex_atmosphere": "dust", "temperature_class": "T4"}, "2D3D-130"),
    ],
)
def test_a_site_gets_the_mildest_option_that_covers_it(site, option):
    report = run(vfw_atex, **site)
    assert report.verdict is True
    assert option in text_of(report).partition("\n")[0]


@pytest.mark.parametrize(
    ("site", "limit"),
    [
        ({"zone": 0}, "1, 2, 21, 22"),
        ({"atex_atmosphere": "mine"}, "group I"),
        ({"input_speed_rpm": 1501}, "1500 rpm"),
        ({"ambient_c": 45}, "40 °C"),
        ({"ambient_c": -25, "size": "W 75"}, "−20 °C"),
        ({"zone": 21, "surface_limit_c": 120}, "130 °C"),
        ({"temperature_class": "T6"}, "135 °C"),
        ({"zone": 21, "atex_option": "2G3G-T4"}, "2D3D-160"),
    ],
)
def test_outside_the_limits_is_no_match_and_states_the_limit(site, limit):
    report = run(vfw_atex, **site)
    assert (report.status, report.verdict) == ("no_match", False)
    assert limit in text_of(report)


@pytest.mark.parametrize(
    ("unit", "verdict"),
    [
        ({"size": "W 63", "ratio": 10, "temperature_class": "T4"}, False),
        ({"size": "W 63", "ratio": 10, "temperature_class": "T4", "worm_input": "HS"}, False),
        ({"size": "W 63", "ratio": 30, "temperature_class": "T4"}, True),
        ({"size": "W 110", "temperature_class": "T4"}, False),
        ({"size": "W 86", "zone": 21, "worm_input": "HS"}, False),
        ({"size": "VF 49", "zone": 21, "worm_input": "HS"}, True),
        ({"input_speed_rpm": 1500, "ambient_c": 39}, True),
    ],
)
def test_the_verdict_follows_size_ratio_and_input(unit, verdict):
    report = run(vfw_atex, **unit)
    assert (report.status, report.verdict) == ("answered", verdict)


def test_an_option_that_only_some_ratios_have_is_not_promised_for_all():
    text = text_of(run(vfw_atex, size="VF 44", temperature_class="T4"))
    assert "but only" in text
    assert "| 20, 28, 35, 46, 60, 70 " in text


@pytest.mark.parametrize(
    ("question", "status"),
    [
        ({"size": "VF 30", "ratio": 7, "zone": 1}, "not_in_catalog"),
        ({"zone": 1, "atex_atmosphere": "dust"}, "not_in_catalog"),
        ({"size": "W 90"}, "not_in_catalog"),
        ({"zone": 5}, "invalid"),
        ({"surface_limit_c": 150}, "needs_input"),
    ],
)
def test_what_cannot_be_judged_gets_no_verdict(question, status):
    report = run(vfw_atex, **question)
    assert (report.status, report.verdict) == (status, None)


def test_tilting_needs_the_makers_approval():
    report = run(vfw_atex, worm_tilted=True)
    assert (report.status, report.verdict) == ("answered", False)
    assert "approved" in text_of(report)
