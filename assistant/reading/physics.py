"""Roles that the words leave open but the physics of a reducer settles."""

import itertools
from collections.abc import Sequence

from assistant.reading.placed import Placed

SLOWEST_MOTOR_RPM = 450
_SLOWEST_MOTOR_BESIDE_A_LOAD_RPM = 900
_FASTEST_MOTOR_RPM = 20_000
_OUTPUT_LOADS = ("output_torque_nm", "output_power_kw", "constant_torque_nm")


def settle_roles(placed: Sequence[Placed]) -> None:
    _settle_range(placed)
    _settle_speeds(placed)
    _settle_impossible_output(placed)
    _settle_peak(placed)


def _settle_range(placed: Sequence[Placed]) -> None:
    """Beside a lowest output speed, a highest speed is the output's too."""
    if any(each.slot == "min_output_speed_rpm" for each in placed):
        for each in placed:
            if each.slot == "max_input_speed_rpm" and not each.marks & {"input", "motor"}:
                each.slot = "max_output_speed_rpm"


def _settle_speeds(placed: Sequence[Placed]) -> None:
    for load, speed in itertools.pairwise(placed):
        is_open = "at_load" in speed.marks and not speed.explicit
        is_slow = speed.quantity.amount < _SLOWEST_MOTOR_BESIDE_A_LOAD_RPM
        if is_open and load.slot == "output_power_kw":
            speed.slot, speed.explicit = "output_speed_rpm", True
        elif is_open and is_slow and load.slot in _OUTPUT_LOADS:
            speed.slot = "output_speed_rpm"
    inputs = [each for each in placed if each.slot == "input_speed_rpm"]
    has_output = any(each.slot == "output_speed_rpm" for each in placed)
    if len(inputs) == 2 and not has_output:
        slower, faster = sorted(inputs, key=lambda each: each.quantity.amount)
        if not slower.explicit and slower.quantity.amount < faster.quantity.amount:
            slower.slot = "output_speed_rpm"


def _settle_impossible_output(placed: Sequence[Placed]) -> None:
    """An "output" speed that no motor could give at this ratio is the motor's own."""
    by_slot = {each.slot: each for each in placed}
    speed, ratio = by_slot.get("output_speed_rpm"), by_slot.get("ratio")
    if speed and ratio and "input_speed_rpm" not in by_slot and speed.label != speed.slot:
        is_motor_speed = speed.quantity.amount >= _SLOWEST_MOTOR_BESIDE_A_LOAD_RPM
        if is_motor_speed and speed.quantity.amount * ratio.quantity.amount > _FASTEST_MOTOR_RPM:
            speed.slot = "input_speed_rpm"


def _settle_peak(placed: Sequence[Placed]) -> None:
    """A peak below the running output torque can only be the motor's."""
    running = [each.quantity for each in placed if each.slot == "output_torque_nm"]
    for each in placed:
        if each.slot == "peak_torque_nm" and "output" not in each.marks:
            peak = each.quantity
            if any(other.unit == peak.unit and other.amount > peak.amount for other in running):
                each.slot = "motor_peak_torque_nm"
