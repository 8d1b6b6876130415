"""Conversion at the edge: procedures work in the catalogs' units alone."""

from functools import cache
from typing import Any

from corpus.files import COMMON, read_yaml
from corpus.source import Frozen
from tools.core.figure import Figure, assumed


class Unit(Frozen):
    """A unit that users write. `base` is the one that slots of its dimension use."""

    spellings: str
    base: str | None = None
    pint: str | None = None
    imperial: str | None = None


@cache
def units() -> dict[str, Unit]:
    return {symbol: Unit(**fields) for symbol, fields in read_yaml(COMMON / "units.yaml").items()}


def convert(figure: Figure, unit: str) -> Figure:
    """The figure in another unit of its dimension, with the conversion as its formula.

    >>> torque = Figure(value=22, unit="kgm", origin="user", name="output_torque_nm")
    >>> round(convert(torque, "Nm").number, 1)
    215.7
    """
    if figure.unit == unit:
        return figure
    factor, offset = _linear(figure.unit, unit)
    result = figure * assumed(factor, "", "unit_conversion")
    if offset:
        shift = assumed(abs(offset), "", "unit_conversion")
        result = result + shift if offset > 0 else result - shift
    rounded = result.model_copy(update={"value": float(f"{result.number:.7g}")})
    return rounded.named(figure.name, unit, figure.symbol)


def imperial(figure: Figure) -> Figure:
    """The figure in its imperial unit, where it has one."""
    unit = units().get(figure.unit)
    if unit is None or unit.imperial is None or isinstance(figure.value, str):
        return figure
    return convert(figure, unit.imperial)


@cache
def _linear(source: str, target: str) -> tuple[float, float]:
    def converted(value: float) -> float:
        quantity = _registry().Quantity(value, units()[source].pint or source)
        return float(quantity.to(units()[target].pint or target).magnitude)

    return float(f"{converted(1) - converted(0):.9g}"), float(f"{converted(0):.9g}")


@cache
def _registry() -> Any:
    import pint  # half a second, which only a foreign unit should cost

    return pint.UnitRegistry()
