"""What all machines share: constants, typical losses and the shape of a result."""

from dataclasses import dataclass
from typing import NamedTuple

from tools.core.figure import Figure, assumed
from tools.core.note import Note, label, note
from tools.core.worksheet import Worksheet
from tools.machines.request import Machine

PI = assumed(3.14159, "", "formula_constant", symbol="π")
_GRAVITY = assumed(9.81, "m/s²", "standard_gravity", "gravity", "g")


class Losses(NamedTuple):
    """None where the machine has no such loss of its own."""

    friction: float | None
    efficiency_percent: float | None


# Handbook values, towards the unfavourable end. A conveyor's friction takes in its drums' bearings.
TYPICAL: dict[Machine, Losses] = {
    "belt_conveyor": Losses(0.3, None),
    "chain_conveyor": Losses(0.3, None),
    "hoist": Losses(None, 95),
    "lead_screw": Losses(0.2, 30),
    "ball_screw": Losses(0.1, 90),
    "rack_and_pinion": Losses(0.1, 95),
    "rotary_table": Losses(0.02, None),
}


@dataclass(frozen=True)
class Demand:
    """What a machine asks of the gearbox's output shaft. `steps` lead up to its figures."""

    described: Note
    torque: Figure
    speed: Figure
    peak_torque: Figure | None
    steps: tuple[Figure, ...]
    lifts: bool = False


def gravity(sheet: Worksheet) -> Figure:
    reason = note("standard_gravity")
    sheet.assumptions.append(note("assumed", slot=label("gravity"), value=_GRAVITY, reason=reason))
    return _GRAVITY


def friction(machine: Machine, sheet: Worksheet) -> Figure:
    typical = TYPICAL[machine].friction
    assert typical is not None
    return sheet.given_or("friction", typical, f"friction_of_{machine}", symbol="μ")


def efficiency(machine: Machine, sheet: Worksheet) -> Figure | None:
    """Of all that lies between the gearbox and the load, in per cent."""
    if stated := sheet.given("machine_efficiency_percent", "η"):
        return stated
    if stated := sheet.given("efficiency_percent", "η"):
        sheet.assumptions.append(note("efficiency_is_the_machines", value=stated))
        return stated
    typical = TYPICAL[machine].efficiency_percent
    if typical is None:
        return None
    return sheet.given_or("machine_efficiency_percent", typical, "typical_value", symbol="η")


def with_losses(torque: Figure, percent: Figure | None) -> Figure:
    return torque if percent is None else torque * 100 / percent
