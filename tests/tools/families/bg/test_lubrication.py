import pytest

from assistant.wording.compose import compose
from tests.worded import run, text_of
from tools.families.bg.lubrication import bg_lubrication


@pytest.mark.parametrize(
    ("size", "lubricant", "amount", "line"),
    [("BG 166", "oil", "1.1 l", 1389), ("BG 86", "grease", "0.2 kg", 1386)],
)
def test_a_quantity_leads_the_reply_and_cites_its_row(size, lubricant, amount, line):
    reply = compose([run(bg_lubrication, size=size, lubricant=lubricant, topic="quantity")], "en")
    assert reply.text.startswith(f"{size} takes **{amount}**")
    assert tuple(reply.citations[0].lines) == (line, line)


def test_without_a_topic_everything_is_given_in_brief():
    text = text_of(run(bg_lubrication, size="BG 200"))
    for expected in ("2.5 kg", "2.8 l", "Gadus S5", "Omala S4 GX", "500 h", "4 years", "breather"):
        assert expected in text


def test_without_a_size_every_size_is_listed():
    rows = run(bg_lubrication, topic="quantity", lubricant="oil").grids[0].rows
    assert [amount.number for _, amount in rows] == [0.22, 0.45, 0.55, 1.1, 2.8, 5.5]


def test_the_other_brand_comes_with_the_factory_fill_and_a_warning_not_to_mix():
    text = text_of(run(bg_lubrication, lubricant="oil", brand="shell", topic="product"))
    assert "AGIP Blasia S 220, the factory fill, or Shell Omala S4 GX" in text
    assert "Do not top up" in text


@pytest.mark.parametrize("wish", [{"brand": "Mobil"}, {"oil_base": "mineral"}])
def test_a_product_that_is_not_listed_is_refused_with_those_that_are(wish):
    report = run(bg_lubrication, topic="product", **wish)
    assert report.status == "not_in_catalog"
    assert "Blasia" in text_of(report)


@pytest.mark.parametrize(
    ("condition", "warning"),
    [
        ({"hours_per_day": 16}, "bg.grease_long_use"),
        ({"input_speed_rpm": 1500}, "bg.changeover_speed"),
        ({"mounting": "VU"}, "bg.lubrication_special_cases"),
    ],
)
def test_conditions_that_the_catalog_leaves_open_are_warned_of(condition, warning):
    report = run(bg_lubrication, lubricant="grease", **condition)
    assert [note.key for note in report.warnings] == [warning]
