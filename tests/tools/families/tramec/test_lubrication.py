import pytest

from corpus.vocabulary import terms
from tests.worded import run, text_of
from tools.families.tramec.lubrication import tramec_lubrication
from tools.families.tramec.oils import OILS, oils_named


def lead(**request):
    return text_of(run(tramec_lubrication, **request)).split("\n")[0]


@pytest.mark.parametrize(
    ("coldest", "warmest", "mineral", "synthetic"),
    [
        (5, 35, [220, 320, 460], [150, 220, 320, 460]),
        (0, 40, [320], [150, 220, 320, 460]),
        (-5, 36, [], [150, 220, 320, 460]),
        (-20, 30, [], [150, 220, 320]),
    ],
)
def test_a_grade_must_cover_the_whole_range(coldest, warmest, mineral, synthetic):
    report = run(tramec_lubrication, min_ambient_c=coldest, ambient_c=warmest)
    listed = [(base.args["option"], grade.number) for base, grade, _ in report.grids[0].rows]
    assert listed == [("mineral", g) for g in mineral] + [("synthetic", g) for g in synthetic]


def test_an_oil_range_does_not_widen_the_gearbox_range():
    assert "−20 to +40 °C" in text_of(run(tramec_lubrication, ambient_c=60))
    assert run(tramec_lubrication, ambient_c=-31).status == "no_match"


def test_an_unsuitable_grade_gets_a_no_and_those_that_suit():
    report = run(tramec_lubrication, oil_base="mineral", viscosity_grade=220, ambient_c=38)
    assert report.verdict is False
    assert "mineral ISO VG 320" in text_of(report)


@pytest.mark.parametrize(
    ("named", "brand", "expected"),
    [
        ("Meropa 460", "Mobil", "Mobilgear 634"),
        ("Mobilgear 630", "kluber", "Lamora 220"),
        ("Omala S4 WE 150", "BP", "Energol SG 150"),
        ("Agip Blasia S 320", "Texaco", "Synlube CLP 320"),
        ("Mobil SHC 629", "Castrol", "Alpha Synt 150"),
    ],
)
def test_an_equivalent_has_the_same_base_and_grade(named, brand, expected):
    assert expected in lead(named_oil=named, brand=brand)


@pytest.mark.parametrize("old", OILS, ids=lambda oil: oil.product.value)
def test_no_equivalent_crosses_a_base_or_a_grade(old):
    text = text_of(run(tramec_lubrication, named_oil=old.product.value))
    shown = {(oil.base, oil.grade.viscosity.number) for oil in OILS if oil.product.value in text}
    assert shown == {(old.base, old.grade.viscosity.number)}


def test_a_brand_without_that_base_has_no_equivalent():
    report = run(tramec_lubrication, named_oil="Omala S4 WE 320", brand="Mobil")
    assert report.status == "not_in_catalog"
    assert "SHC" not in text_of(report)


def test_the_doubt_about_synteso_comes_first_in_both_directions():
    assert lead(named_oil="Synteso D220 EP").startswith("Check the Klüber data sheet")
    assert lead(named_oil="SHC 630", brand="Klüber").startswith("Check the Klüber data sheet")


def test_a_name_shared_by_several_bases_is_questioned():
    report = run(tramec_lubrication, named_oil="Omala", viscosity_grade=320)
    assert report.missing[0].options == ("Omala OIL 320", "Omala S4 WE 320", "Omala OIL RL/HD 320")


@pytest.mark.parametrize("name", ["Omala S4 GX 320", "Mobilgear SHC XMP 320", "Shell", "unlisted"])
def test_an_unlisted_oil_is_not_taken_for_a_listed_one(name):
    assert run(tramec_lubrication, named_oil=name).status == "not_in_catalog"


def test_the_vocabulary_names_every_product_and_nothing_else():
    options = {term.option for term in terms() if term.name == "named_oil"} - {"unlisted"}
    assert options >= {oil.product.value for oil in OILS}
    assert [option for option in options if not oils_named(option)] == []


def test_intervals_follow_the_oil_in_use():
    mineral = lead(topic="interval", named_oil="Meropa 320")
    assert all(hours in mineral for hours in ("4000 h", "500 h", "1000 h"))
    synthetic = lead(topic="interval", oil_base="pag")
    assert "12\u202f500 h" in synthetic
    assert "4000" not in synthetic


@pytest.mark.parametrize(
    "request_",
    [{"topic": "quantity"}, {"brand": "Fuchs"}, {"oil_base": "mineral", "viscosity_grade": 150}],
)
def test_what_the_table_lacks_is_not_in_the_catalog(request_):
    assert run(tramec_lubrication, **request_).status == "not_in_catalog"
