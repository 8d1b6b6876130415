import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.tools.families.af.requests import requests
from tests.worded import run
from tools.families.af.catalog import AF, RATIOS
from tools.families.af.cycle import TIMES
from tools.families.af.selection import af_select
from tools.registry import registry

TORQUES = ("accel_torque_nm", "constant_torque_nm", "decel_torque_nm")
NAMES = (*AF.sizes, "S1", "P0", "FINEST", "AF075-010-S1-P1", "AF060-?-S1-P0", "AF999-7,5")
duties = st.fixed_dictionaries(
    {
        "ratio": st.sampled_from([ratio.number for ratio in RATIOS]),
        "output_torque_nm": st.floats(1, 1200),
        "input_speed_rpm": st.floats(100, 3500),
        "starts_per_hour": st.floats(0, 3000),
    },
    optional={
        "motor_peak_torque_nm": st.floats(0.5, 30),
        "radial_load_n": st.floats(0, 15000),
        "axial_load_n": st.floats(0, 3000),
        "max_backlash_arcmin": st.floats(1, 8),
        "motor_shaft_mm": st.floats(8, 38),
    },
)


def rank(duty):
    unit = af_select.call(duty).recommendation
    return AF.sizes.index(unit.size) if unit else len(AF.sizes)


@given(duties, st.sampled_from(["output_torque_nm", "starts_per_hour"]), st.floats(1, 3))
def test_more_torque_or_cycles_never_gets_a_smaller_size(duty, slot, more):
    assert rank({**duty, slot: duty[slot] * more}) >= rank(duty)


@settings(max_examples=60)
@given(duties)
def test_the_chosen_size_fails_no_check_and_each_smaller_one_fails_one(duty):
    chosen = rank(duty)
    for position, size in enumerate(AF.sizes[: chosen + 1]):
        checks = af_select.call({**duty, "size": size}).checks
        assert any(check.outcome == "failed" for check in checks) == (position < chosen)


@pytest.mark.parametrize("name", [name for name, t in registry().items() if t.family == "af"])
@settings(max_examples=40)
@given(data=st.data())
def test_any_request_within_the_bounds_gets_a_worded_report(name, data):
    tool = registry()[name]
    always = ["code"] if name == "af_decode" else []
    assert run(tool, **data.draw(requests(tool, NAMES, always))).headline.key


@given(requests(af_select, AF.sizes, ("ratio", *TIMES, *TORQUES)))
def test_a_complete_cycle_is_asked_nothing_but_to_settle_its_ratio(duty):
    assert {entry.slot for entry in run(af_select, **duty).missing} <= {"ratio"}
