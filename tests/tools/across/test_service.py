import pytest

from corpus.catalog import families
from tests.worded import run, text_of
from tools.across.service import service_card


@pytest.mark.parametrize(
    "size", [f.profile.sizes[-1] for f in families().values() if f.profile.sizes]
)
def test_every_family_has_a_service_card(size):
    report = run(service_card, size=size)
    assert report.status == "answered" and report.warnings


def test_the_card_holds_quantity_interval_bearings_and_start_up_warnings():
    text = text_of(run(service_card, size="BG 134"))
    assert all(fact in text for fact in ("0.55 l", "0.5 kg", "3000 h", "32007", "breather plug"))


def test_an_order_code_settles_quantity_and_dry_shipping():
    text = text_of(run(service_card, code="W 110 U 30 P90 B14 B3 2G3G-T3"))
    assert "2.2 l" in text and "shipped without oil" in text


def test_a_code_that_lacks_a_field_still_gets_its_card():
    assert "0.38 l" in text_of(run(service_card, code="W 63 U 30 P90 B14 B3"))


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ({}, "needs_input"),
        ({"size": "BG 135"}, "not_in_catalog"),
        ({"code": "AF100-013-S2-P1"}, "invalid"),
        ({"code": "no such thing"}, "invalid"),
    ],
)
def test_no_card_is_made_for_a_unit_that_is_not_known(arguments, status):
    assert run(service_card, **arguments).status == status
