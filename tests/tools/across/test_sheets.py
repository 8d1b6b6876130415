import pytest

from corpus.catalog import families
from tests.worded import run, text_of
from tools.across.sheets import compare, data_sheet

SIZES = [size for family in families().values() for size in family.profile.sizes]


@pytest.mark.parametrize("size", SIZES)
def test_every_size_has_a_data_sheet(size):
    report = run(data_sheet, size=size.lower().replace(" ", ""))
    assert (report.status, report.facts["size"]) == ("answered", size)


def test_a_figure_is_a_range_until_its_key_is_given():
    assert "| Mass | 6.9 kg to 8.1 kg" in text_of(run(data_sheet, size="AF100"))
    text = text_of(run(data_sheet, size="AF100", ratio=20))
    assert "rated output torque 290 Nm; mass 8.1 kg" in text


def test_an_accessorys_mass_is_not_taken_for_the_units():
    assert "Mass" not in text_of(run(data_sheet, size="Z125B"))


def test_a_rating_between_speeds_is_read_on_the_safe_side_and_says_where():
    report = run(compare, sizes=["BG 110", "BG 134"], ratio=2, input_speed_rpm=1200)
    lead = text_of(report).split("\n")[0]
    assert "90 Nm at 1500 rpm, mass 9 kg" in lead and "160 Nm at 1500 rpm, mass 18 kg" in lead


def test_a_value_that_one_catalog_lacks_is_said_to_be_missing():
    text = text_of(run(compare, sizes=["AF100", "W 75"], properties=["noise"]))
    assert text.startswith("**AF100**: noise level 63 dB; **W 75**: noise level not in the catalog")


def test_makers_are_compared_in_one_unit_and_with_a_caution():
    text = text_of(run(compare, sizes=["AF100", "BG 110"], ratio=3))
    assert "90 % to 93 %" in text and "its own conditions" in text


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ({"sizes": ["AF100", "af 100"]}, "needs_input"),
        ({"sizes": ["AF100", "AF090"]}, "not_in_catalog"),
        ({"sizes": ["AF100", "QQ 5"]}, "not_in_catalog"),
        ({"sizes": ["AF100", "BG 110"], "ratio": 20}, "not_in_catalog"),
        ({"sizes": ["W 63", "BG 110"], "properties": ["noise"]}, "not_in_catalog"),
        ({"sizes": ["W 63", "BG 110"], "properties": ["charm"]}, "invalid"),
    ],
)
def test_what_cannot_be_compared_is_refused(arguments, status):
    assert run(compare, **arguments).status == status
