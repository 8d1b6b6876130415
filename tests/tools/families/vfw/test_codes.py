import re
from itertools import cycle, product

import pytest

from tests.worded import run, text_of
from tools.families.vfw.codes import vfw_decode, vfw_order_code
from tools.families.vfw.units import VFW, adapters, atex_options, distinct, flanges, inputs, ratios


def every_drive():
    """Each size, ratio, input and option; versions and positions, which are free, take turns."""
    positions = cycle(distinct("worm_positions"))
    for size in VFW.sizes:
        versions = cycle(distinct("worm_versions", size=size))
        for ratio, kind in product((r.number for r in ratios(size)), inputs(size)):
            motors = [
                {"motor_frame": frame, "motor_flange": flange}
                for frame in adapters(size, ratio)
                for flange in flanges(size, frame)
            ]
            options = atex_options(size, ratio, kind)
            for motor, option in product(motors if kind == "IEC" else [{}], options):
                free = {"worm_version": next(versions), "mounting": next(positions)}
                unit = {"size": size, "ratio": ratio, "worm_input": kind, "atex_option": option}
                yield unit | motor | free


def test_every_built_code_is_found_in_a_message_and_decodes_to_its_fields():
    drives = list(every_drive())
    assert len(drives) > 1000
    for fields in drives:
        code = vfw_order_code.call(fields).headline.args["code"]
        assert re.fullmatch(VFW.family.profile.code, code.lower())
        decoded = vfw_decode.call({"code": code})
        assert (decoded.verdict, decoded.facts) == (True, fields)


def test_a_zone_and_class_give_the_option_and_the_code_is_to_be_confirmed():
    unit = {"size": "w63", "worm_version": "u", "ratio": 30, "mounting": "B3"}
    motor = {"motor_frame": 90, "motor_flange": "B14"}
    text = text_of(run(vfw_order_code, **unit, **motor, zone=1, temperature_class="T4"))
    assert text.startswith("The order code is `W 63 U 30 P90 B14 B3 2G3G-T4`, to be confirmed")


def test_a_zone_alone_does_not_settle_the_option():
    report = run(vfw_order_code, size="VF 49", ratio=28, worm_input="HS", zone=21)
    assert [entry.slot for entry in report.missing] == ["worm_version", "mounting", "atex_option"]
    assert report.missing[-1].options == ("2D3D-160", "2D3D-130")
    assert "`VF 49 … 28 HS … …`" in text_of(report)


@pytest.mark.parametrize(
    ("written", "code"),
    [
        ("vf49-p-28-p71-b5-b3-2g3g-t4", "VF 49 P 28 P71 B5 B3 2G3G-T4"),
        ("VF 49 P 28 P 71 B5 B3 2G3G T4", "VF 49 P 28 P71 B5 B3 2G3G-T4"),
        ("W 63_30 UF1 HS V6 2G3GT3", "W 63 UF1 30 HS V6 2G3G-T3"),
        ("W75 UFCR2 D28 40 P80 B14 B8 2D3D-130", "W 75 UFCR2 D28 40 P80 B14 B8 2D3D-130"),
    ],
)
def test_a_code_is_read_however_it_is_spaced(written, code):
    assert re.fullmatch(VFW.family.profile.code, written.lower())
    assert run(vfw_decode, code=written).headline.args["code"] == code


@pytest.mark.parametrize(
    ("code", "nearest"),
    [
        ("VF 49 A 36 P80 B5 B3 2G3G-T4", "VF 49 A 36 P71 B5 B3 2G3G-T4"),
        ("W 63 U 31 P90 B14 B3 2G3G-T4", "W 63 U 30 P90 B14 B3 2G3G-T4"),
        ("W 63 UFCR 30 HS B3 2G3G-T4", "W 63 UFC 30 HS B3 2G3G-T4"),
        ("W 75 U 30 P71 B14 B3 2G3G-T4", "W 75 U 30 P71 B5 B3 2G3G-T4"),
        ("W 110 U 30 P100 B5 B3 2G3G-T4", "W 110 U 30 P100 B5 B3 2G3G-T3"),
        ("W 86 U 30 HS V1 2G3G-T3", "W 86 U 30 HS V5 2G3G-T3"),
        ("W 86 U 30 HS B3 2D3D-160", None),
        ("W 63 U 80 P71 B5 B3 2G3G-T3", None),
        ("VF 30 A 30 HS B3 2G3G-T3", None),
        ("W 90 U 30 HS B3 2G3G-T3", None),
        ("W 63 U 30 30 HS", None),
        ("<b>", None),
    ],
)
def test_a_bad_code_is_refused_with_a_citation_and_the_nearest_valid_one(code, nearest):
    report = run(vfw_decode, code=code)
    assert (report.status, report.verdict) == ("invalid", False)
    assert "[1]" in text_of(report)
    offered = [note.args["code"] for note in report.details if note.key == "vfw.code_nearest"]
    assert offered == ([nearest] if nearest else [])


def test_a_code_without_its_option_is_explained_and_the_option_asked_for():
    report = run(vfw_decode, code="W 63 U 30 P90 B14 B3")
    assert [entry.slot for entry in report.missing] == ["atex_option"]
    assert report.facts["motor_frame"] == 90


def test_a_dry_unit_and_a_doubtful_adapter_are_warned_of():
    text = text_of(run(vfw_decode, code="W 110 U 30 P80 B14 B3 2G3G-T3"))
    assert "without lubricant" in text
    assert "no P80" in text
