import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worded import run
from tools.families.vfw.atex import vfw_atex
from tools.families.vfw.codes import vfw_decode, vfw_order_code
from tools.families.vfw.loads import vfw_load_limits
from tools.families.vfw.lubrication import vfw_lubrication
from tools.families.vfw.select import vfw_select
from tools.families.vfw.units import VFW, atex_options, inputs, ratios

UNITS = [(size, ratio.number) for size in VFW.sizes for ratio in ratios(size)]
LIKELY = {
    "size": VFW.sizes,
    "ratio": (7, 10, 30, 80),
    "zone": (1, 21),
    "motor_frame": (63, 80, 132),
    "motor_flange": ("B5", "B14"),
    "mounting": ("B3", "V5"),
    "worm_version": ("U", "F1"),
    "worm_bore_mm": (28,),
    "input_speed_rpm": (900, 1450),
    "max_input_speed_rpm": (1500,),
    "ambient_c": (25,),
    "min_ambient_c": (0,),
    "surface_limit_c": (135,),
    "output_torque_nm": (8, 100),
    "service_factor": (1.2,),
    "motor_power_kw": (0.55,),
}


def values_of(name, schema):
    field = schema.get("anyOf", [schema])[0]
    if "enum" in field:
        return st.sampled_from(field["enum"])
    if field["type"] == "boolean":
        return st.booleans()
    is_text = field["type"] == "string"
    any_value = st.text(max_size=12) if is_text else st.floats(field["minimum"], field["maximum"])
    if name not in LIKELY:
        return any_value
    return st.integers(0, 9).flatmap(lambda n: st.sampled_from(LIKELY[name]) if n else any_value)


@pytest.mark.parametrize(
    "tool",
    [vfw_select, vfw_atex, vfw_load_limits, vfw_order_code, vfw_lubrication],
    ids=lambda tool: tool.name,
)
def test_any_request_within_bounds_gets_a_worded_reply(tool):
    schemas = tool.request.model_json_schema()["properties"]
    fields = {name: values_of(name, schema) for name, schema in schemas.items()}
    core = [name for name in ("ratio", "output_torque_nm", "service_factor") if name in fields]

    @settings(derandomize=True, deadline=None, max_examples=200)
    @given(st.data(), st.booleans(), st.sets(st.sampled_from(sorted(fields)), max_size=7))
    def worded(data, sparse, names):
        chosen = sorted(names if sparse else {*names, *core})
        report = run(tool, **{name: data.draw(fields[name]) for name in chosen})
        assert report.recommendation is None or report.status == "answered"

    worded()


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.from_regex(VFW.family.profile.code, fullmatch=True) | st.text(min_size=1, max_size=40))
def test_any_text_is_decoded_or_refused(code):
    report = run(vfw_decode, code=code[:200])
    assert report.verdict is not True or report.facts["size"] in VFW.sizes


def test_every_rating_row_is_consistent_so_no_column_has_slipped():
    assert len(UNITS) == 74
    for size, ratio in UNITS:
        speed, torque, power, dynamic, static = (
            VFW.value(name, size=size, ratio=ratio).number
            for name in (
                "output_speed",
                "rated_torque",
                "rated_power",
                "efficiency",
                "static_efficiency",
            )
        )
        assert speed == pytest.approx(1400 / ratio, rel=0.02)
        assert power == pytest.approx(torque * speed / 95.5 / dynamic, rel=0.07)
        assert static < dynamic


def test_a_cooler_option_is_never_listed_without_the_warmer():
    for size, ratio in UNITS:
        for kind in inputs(size):
            offered = atex_options(size, ratio, kind)
            assert "2G3G-T4" not in offered or "2G3G-T3" in offered
            assert "2D3D-130" not in offered or "2D3D-160" in offered


def test_a_static_efficiency_comes_with_the_warning_about_holding_loads():
    cells = VFW.cells("static_efficiency")
    assert {cell.remarks for cell in cells} == {("vfw.no_holding",)}


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("oil for a w75", ["W 75"]),
        ("vf 49_28 or vf49-28", ["VF 49", "VF 49"]),
        ("ratio 30 w 63", ["W 63"]),
        ("a w 90", ["W 90"]),
        ("750 w 50 hz", []),
    ],
)
def test_sizes_are_recognised_but_watts_are_not(text, found):
    sizes = [
        designation.size.format(**match.groupdict())
        for designation in VFW.family.profile.designations
        for match in re.finditer(rf"\b(?:{designation.pattern})\b", text)
    ]
    assert sizes == found
