"""The UDL catalog, and its rows: each size with each of its motors."""

import math
from dataclasses import dataclass

from corpus.tables import Cell, Value
from tools.core.catalog import Catalog, figure_of
from tools.core.figure import Figure

UDL = Catalog("udl")


@dataclass(frozen=True)
class Variator:
    """The catalog rates torque only at the two ends of the speed range."""

    size: str
    power: Figure
    lowest_speed: Figure
    top_speed: Figure
    torque_at_lowest: Figure
    torque_at_top: Figure


def _variator(motor: Cell) -> Variator:
    size, power = str(motor.keys["size"][0]), figure_of(motor)
    keys: dict[str, Value] = {"size": size, "motor_power_kw": power.number}
    return Variator(
        size=size,
        power=power,
        lowest_speed=UDL.value("variator_lowest_speed", **keys),
        top_speed=UDL.value("variator_top_speed", **keys),
        torque_at_lowest=UDL.value("torque_at_lowest_speed", **keys),
        torque_at_top=UDL.value("torque_at_top_speed", **keys),
    )


VARIATORS = tuple(map(_variator, UDL.cells("rated_power")))
"""Weakest first."""


def offered(name: str, /, **keys: Value) -> tuple[Figure, ...]:
    return tuple(map(figure_of, UDL.cells(name, **keys)))


def is_power(wanted_kw: float, listed: Figure) -> bool:
    """Motors are also named in horsepower, which converts to a little off the listed kW."""
    return math.isclose(wanted_kw, listed.number, rel_tol=0.04)
