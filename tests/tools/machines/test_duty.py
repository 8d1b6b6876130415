from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worded import run, text_of
from tools.machines.duty import machine_duty
from tools.machines.request import Machine

BELT = {"machine": "belt_conveyor", "moved_mass_kg": 500, "pulley_diameter_mm": 200}
SCREW = {"moved_mass_kg": 200, "screw_lead_mm": 10, "linear_speed_m_s": 0.05}
TABLE = {"machine": "rotary_table", "output_speed_rpm": 30, "accel_time_s": 0.5}


def keys(notes):
    return [note.key for note in notes]


@pytest.mark.parametrize(
    ("arguments", "torque", "speed"),
    [
        # 500 · 9.81 · 0.3 · 0.1 m; 0.5 m/s over a circumference of 0.6283 m
        (BELT | {"linear_speed_m_s": 0.5}, 147.15, 47.75),
        # 4905 N · (0.2588 + 0.05 · 0.9659) · 0.1 m
        (BELT | {"output_speed_rpm": 40, "incline_deg": 15, "friction": 0.05}, 150.64, 40),
        # a gradient of 100 % is 45°: 4905 N · 0.7071 · 1.3 · 0.1 m
        (BELT | {"input_speed_rpm": 1400, "ratio": 28, "incline_percent": 100}, 450.89, 50),
        # (1471.5 N + 1000 N) · 0.1 m / 0.8
        (
            BELT | {"output_speed_rpm": 40, "thrust_n": 1000, "machine_efficiency_percent": 80},
            308.94,
            40,
        ),
        # 4905 N · 0.1 m / 0.95
        (BELT | {"machine": "hoist", "linear_speed_m_s": 0.2}, 516.32, 19.10),
        # two falls halve the pull and double the rope's speed
        (BELT | {"machine": "hoist", "linear_speed_m_s": 0.2, "rope_falls": 2}, 258.16, 38.20),
        # 1962 N · 0.01 m / 2π / 0.3
        (SCREW | {"machine": "lead_screw", "travel": "vertical"}, 10.409, 300),
        # 196.2 N · 0.01 m / 2π / 0.9
        (SCREW | {"machine": "ball_screw"}, 0.34696, 300),
        # 5000 N · 0.01 m / 2π / 0.9
        (SCREW | {"machine": "ball_screw", "moved_mass_kg": None, "thrust_n": 5000}, 8.842, 300),
        # J = 200 · 0.5² / 2 = 25 kg·m²; 25 · π / 0.5 + 0.02 · 1962 N · 0.5 m
        (TABLE | {"moved_mass_kg": 200, "table_diameter_mm": 1000}, 176.70, 30),
        (TABLE | {"load_inertia_kgcm2": 250_000}, 157.08, 30),
    ],
)
def test_torque_and_speed_agree_with_a_hand_calculation(arguments, torque, speed):
    report = run(machine_duty, **arguments)
    assert report.facts["output_torque_nm"] == pytest.approx(torque, rel=1e-3)
    assert report.facts["output_speed_rpm"] == pytest.approx(speed, rel=1e-3)
    assert report.unused == ()


def test_acceleration_gives_a_peak_torque():
    rack = BELT | {"machine": "rack_and_pinion", "linear_speed_m_s": 1, "accel_time_s": 0.5}
    # (490.5 N + 500 kg · 2 m/s²) · 0.1 m / 0.95
    assert run(machine_duty, **rack).facts["peak_torque_nm"] == pytest.approx(156.9, rel=1e-3)


def test_outside_facts_are_listed_and_no_catalog_is_cited():
    report = run(machine_duty, **BELT, linear_speed_m_s=0.5)
    text = text_of(report)
    assert "general mechanics" in text
    assert "Friction coefficient: 0.3" in text and "Gravity: 9.81 m/s²" in text
    assert "[" not in text


@pytest.mark.parametrize(
    "arguments",
    [
        BELT | {"machine": "hoist", "output_speed_rpm": 10},
        BELT | {"machine": "hoist", "output_speed_rpm": 10, "lifting": False},
        BELT | {"machine": "rack_and_pinion", "output_speed_rpm": 10, "incline_deg": 30},
        BELT | {"output_speed_rpm": 10, "incline_deg": 90},
        SCREW | {"machine": "ball_screw", "lifting": True},
        SCREW
        | {"machine": "lead_screw", "moved_mass_kg": None, "thrust_n": 9, "travel": "vertical"},
    ],
)
def test_lifting_always_carries_the_warning(arguments):
    report = run(machine_duty, **arguments)
    assert report.facts["lifting"] == "true"
    assert "lifting_warning" in keys(report.warnings)


def test_an_inclined_conveyor_is_warned_of_running_back():
    report = run(machine_duty, **BELT, output_speed_rpm=10, incline_deg=10)
    assert "may_run_back" in keys(report.warnings)


@pytest.mark.parametrize(
    ("arguments", "asked"),
    [
        ({}, ["machine"]),
        ({"machine": "hoist"}, ["moved_mass_kg", "pulley_diameter_mm", "linear_speed_m_s"]),
        ({"machine": "ball_screw", "thrust_n": 100}, ["screw_lead_mm", "linear_speed_m_s"]),
        (TABLE | {"moved_mass_kg": 50}, ["table_diameter_mm"]),
        (BELT | {"output_speed_rpm": 10, "lifting": True}, ["incline_deg"]),
        (BELT | {"output_speed_rpm": 10, "friction": 0}, ["friction"]),
    ],
)
def test_all_that_is_missing_is_asked_at_once(arguments, asked):
    assert [missing.slot for missing in run(machine_duty, **arguments).missing] == asked


AMOUNTS = ("moved_mass_kg", "thrust_n", "linear_speed_m_s", "output_speed_rpm", "accel_time_s")
SIZES = ("pulley_diameter_mm", "screw_lead_mm", "table_diameter_mm")


@settings(max_examples=60)
@given(
    st.fixed_dictionaries(
        {"machine": st.sampled_from(get_args(Machine))} | dict.fromkeys(SIZES, st.floats(1, 900)),
        optional=dict.fromkeys((*AMOUNTS, "incline_deg"), st.floats(0.01, 90)),
    )
)
def test_every_fact_has_a_step_to_serve_as_its_origin(arguments):
    report = run(machine_duty, **arguments)
    assert report.status in ("answered", "needs_input")
    steps = {step.name: step.value for step in report.steps}
    assert all(steps[slot] == value for slot, value in report.facts.items() if slot != "lifting")
