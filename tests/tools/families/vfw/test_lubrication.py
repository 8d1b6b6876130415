import pytest

from tests.worded import run, text_of
from tools.families.vfw.lubrication import vfw_lubrication


@pytest.mark.parametrize(
    ("size", "ratio", "mounting", "litres", "line"),
    [
        ("VF 44", None, None, 0.075, 385),
        ("W 63", 12, "B8", 0.31, 394),
        ("W 75", 30, None, 0.52, 397),
        ("W 75", 25, None, 0.56, 398),
        ("W 86", 23, "V5", 0.9, 401),
        ("W 110", 10, "V6", 1.8, 402),
        ("W 110", 40, "B3", 2.2, 403),
        ("W 110", None, "B6", 1.7, 402),
    ],
)
def test_the_quantity_comes_from_its_own_row(size, ratio, mounting, litres, line):
    report = run(vfw_lubrication, size=size, ratio=ratio, mounting=mounting)
    assert f"takes {litres} l of Shell Omala S4 WE 320" in text_of(report)
    said = report.headline.args.get("first", report.headline)
    assert said.args["quantity"].source.lines == (line, line)


def test_without_the_ratio_every_quantity_is_listed():
    report = run(vfw_lubrication, size="W 86")
    assert [row[-1].number for row in report.grids[0].rows] == [0.64, 0.73, 0.9]


@pytest.mark.parametrize("unit", [{"mounting": "V5"}, {"mounting": "B3", "motor_flange": "B14"}])
def test_a_dry_unit_is_announced_in_the_first_paragraph(unit):
    text = text_of(run(vfw_lubrication, size="W 110", ratio=30, **unit))
    assert "without oil" in text.partition("\n")[0]


def test_a_unit_is_called_filled_only_when_it_cannot_be_dry():
    unit = {"size": "W 110", "mounting": "B3"}
    assert "comes filled" not in text_of(run(vfw_lubrication, **unit))
    assert "comes filled" in text_of(run(vfw_lubrication, **unit, motor_flange="B5"))


@pytest.mark.parametrize(
    "unit", [{"ratio": 80}, {"ratio": 31}, {"mounting": "V1"}, {"size": "W 100"}]
)
def test_a_quantity_that_the_catalog_lacks_is_not_guessed(unit):
    assert run(vfw_lubrication, **{"size": "W 63"} | unit).status == "not_in_catalog"


@pytest.mark.parametrize("other", [{"brand": "mobil"}, {"oil_base": "mineral"}])
def test_no_other_oil_is_approved(other):
    assert text_of(run(vfw_lubrication, size="VF 49", **other)).startswith("The catalog names only")


def test_no_interval_is_invented_and_the_vent_plug_is_mentioned():
    text = text_of(run(vfw_lubrication, topic="interval"))
    assert "lifetime fill" in text
    assert "vented plug" in text
