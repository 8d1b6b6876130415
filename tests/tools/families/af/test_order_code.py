from itertools import product

import pytest

from tests.worded import run, text_of
from tools.families.af.order_code import af_decode, af_order_code

SIZES = ("AF042", "AF060", "AF075", "AF100", "AF140", "AF180", "AF220")
RATIOS = (*range(3, 11), *range(15, 51, 5), *range(60, 101, 10))
SLOTS = ("size", "ratio", "output_shaft_style", "backlash_class")


def test_every_valid_code_decodes_to_its_fields_and_no_other_is_built():
    for values in product(SIZES, RATIOS, ("S1", "S2"), ("P0", "P1", "P2")):
        size, ratio, _, name = values
        fields = dict(zip(SLOTS, values, strict=True))
        built = af_order_code.call(fields)
        if name == "P0" and size < ("AF075" if ratio <= 10 else "AF100"):
            assert built.status == "invalid"
        else:
            decoded = af_decode.call({"code": built.headline.args["code"]})
            assert (decoded.verdict, decoded.facts) == (True, fields)


@pytest.mark.parametrize("written", ["AF075-010-S1-P1", "af 75 - 10 - s1 - p1", "AF075 010 S1P1"])
def test_a_code_is_read_however_it_is_spaced(written):
    assert run(af_decode, code=written).headline.args["code"] == "AF075-010-S1-P1"


def test_the_motor_follows_a_slash():
    report = run(af_decode, code="AF075-010-S1-P1 / LENZE MDSKSRS 056-23")
    assert report.facts["servo_motor"] == "LENZE MDSKSRS 056-23"
    assert "`AF075-010-S1-P1 / LENZE MDSKSRS 056-23`" in text_of(run(af_order_code, **report.facts))


@pytest.mark.parametrize(
    ("code", "reason", "nearest"),
    [
        ("AF090-010-S1-P1", "no size AF090", "AF100-010-S1-P1"),
        ("AF040-010-S1-P1", "no size AF040", "AF042-010-S1-P1"),
        ("AF100-012-S1-P1", "no ratio 12", "AF100-010-S1-P1"),
        ("AF100-000-S1-P1", "no ratio 0", "AF100-003-S1-P1"),
        ("AF100-010-S3-P1", "no output shaft S3", "AF100-010-S2-P1"),
        ("AF100-010-S1-P3", "no backlash class P3", "AF100-010-S1-P2"),
        ("AF075-025-S1-P0", "starts at AF100", "AF075-025-S1-P1"),
    ],
)
def test_a_bad_code_gets_its_reason_and_the_nearest_valid_one(code, reason, nearest):
    report = run(af_decode, code=code)
    assert (report.status, report.verdict) == ("invalid", False)
    assert reason in text_of(report)
    assert report.details[-1].args["code"] == nearest


def test_an_incomplete_code_offers_only_the_classes_of_its_size():
    report = run(af_order_code, size="AF060", ratio=5, output_shaft_style="S2")
    assert report.headline.args["code"] == "AF060-005-S2-P?"
    assert [(m.slot, m.options) for m in report.missing] == [("backlash_class", ("P1", "P2"))]


@pytest.mark.parametrize(
    ("size", "wish", "name"),
    [
        ("AF100", {"backlash_class": "FINEST"}, "P0"),
        ("AF060", {"priority": "backlash"}, "P1"),
        ("AF100", {"max_backlash_arcmin": 6}, "P1"),
    ],
)
def test_a_wish_for_low_backlash_chooses_the_class(size, wish, name):
    report = run(af_order_code, size=size, ratio=20, output_shaft_style="S2", **wish)
    assert report.facts["backlash_class"] == name


def test_a_backlash_that_the_size_cannot_reach_has_no_code():
    assert run(af_order_code, size="AF060", ratio=20, max_backlash_arcmin=3).status == "no_match"
