import pytest

from tests.worded import run, text_of
from tools.families.udl.lubrication import udl_lubrication


def test_all_eight_fluids_are_listed():
    assert len(run(udl_lubrication).grids[0].rows) == 8


def test_a_brands_fluid_is_cited_to_its_own_row():
    fluid = run(udl_lubrication, brand="mobil").headline.args["fluid"]
    assert (fluid.value, fluid.source.lines) == ("A.T.F. 200 RED", (821, 821))


@pytest.mark.parametrize(
    "question", [{"topic": "quantity"}, {"topic": "interval"}, {"brand": "Castrol"}]
)
def test_what_the_catalog_lacks_is_not_borrowed_from_the_gearboxes(question):
    assert run(udl_lubrication, **question).status == "not_in_catalog"


@pytest.mark.parametrize(
    ("mounting", "words"), [("V3", "takes the breather"), ("B5", "takes no breather")]
)
def test_the_breather_kit_follows_the_position(mounting, words):
    assert words in text_of(run(udl_lubrication, mounting=mounting))
