"""A value that knows where it came from, and keeps knowing through arithmetic."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal

from pydantic import Field, InstanceOf, computed_field
from pydantic.json_schema import SkipJsonSchema

from corpus.source import Frozen, Source
from corpus.tables import Cell

Origin = Literal["user", "catalog", "calculated", "assumed"]
_SUM, _PRODUCT, _ATOM = range(3)


class Figure(Frozen):
    """A number, or a catalog's text value such as `M10`, with its origin.

    Arithmetic builds the formula as it goes; `named` makes the result a step of its own.

    >>> torque = Figure(value=38, unit="Nm", origin="user", name="output_torque_nm", symbol="M")
    >>> (torque * 1.5).named("design_torque", "Nm").working
    '38 · 1.5'
    """

    value: float | str
    unit: str = ""
    origin: Origin
    name: str = ""
    """The key of its label in the wording."""
    symbol: str = ""
    source: Source | None = None
    """Where the value stands or, for a calculated one, its formula."""
    reason: str | None = None
    """For an assumed value, the key of the note that says why."""
    erratum: str | None = None
    cell: SkipJsonSchema[InstanceOf[Cell] | None] = Field(default=None, exclude=True, repr=False)
    terms: tuple[Figure | str, ...] = Field(default=(), exclude=True, repr=False)
    binding: int = Field(default=_ATOM, exclude=True, repr=False)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def working(self) -> str | None:
        """The formula with its values put in."""
        return "".join(t if isinstance(t, str) else f"{t.number:g}" for t in self.terms) or None

    @property
    def number(self) -> float:
        if isinstance(self.value, str):
            raise TypeError(f"{self.name} is the text {self.value!r}, not a number")
        return self.value

    def named(
        self, name: str, unit: str = "", symbol: str = "", source: Source | None = None
    ) -> Figure:
        """Give a result its label, unit and the place of its formula."""
        changes = {"name": name, "unit": unit, "symbol": symbol, "source": source or self.source}
        return self.model_copy(update=changes)

    def lineage(self) -> Iterator[Figure]:
        """This figure and all that went into it."""
        yield self
        for term in self.terms:
            if isinstance(term, Figure):
                yield from term.lineage()

    def __add__(self, other: Figure | float) -> Figure:
        right = _figure(other)
        return _joined(self.number + right.number, self, " + ", right, _SUM, _SUM)

    def __sub__(self, other: Figure | float) -> Figure:
        right = _figure(other)
        return _joined(self.number - right.number, self, " − ", right, _SUM, _PRODUCT)

    def __mul__(self, other: Figure | float) -> Figure:
        right = _figure(other)
        return _joined(self.number * right.number, self, " · ", right, _PRODUCT, _PRODUCT)

    def __truediv__(self, other: Figure | float) -> Figure:
        right = _figure(other)
        return _joined(self.number / right.number, self, " / ", right, _PRODUCT, _ATOM)

    def __rmul__(self, other: float) -> Figure:
        return _figure(other) * self

    def __rtruediv__(self, other: float) -> Figure:
        return _figure(other) / self

    def __pow__(self, exponent: Literal[2, 3]) -> Figure:
        sign = "²" if exponent == 2 else "³"
        return _calculated(self.number**exponent, (*_operand(self, _ATOM), sign))


def assumed(value: float | str, unit: str, reason: str, name: str = "", symbol: str = "") -> Figure:
    """A default, a rule of ours or an outside fact. `reason` is the key of a note."""
    return Figure(value=value, unit=unit, origin="assumed", reason=reason, name=name, symbol=symbol)


def applied(function: str, value: float, *arguments: Figure) -> Figure:
    """The result of a function that has no operator, shown as `function(a; b)`."""
    terms: list[Figure | str] = [f"{function}("]
    for argument in arguments:
        terms += [*_operand(argument, _SUM), "; "]
    return _calculated(value, (*terms[:-1], ")"))


def cube_root(figure: Figure) -> Figure:
    return applied("∛", math.cbrt(figure.number), figure)


def largest(*figures: Figure) -> Figure:
    return max(figures, key=lambda figure: figure.number)


def smallest(*figures: Figure) -> Figure:
    return min(figures, key=lambda figure: figure.number)


def _figure(operand: Figure | float) -> Figure:
    return operand if isinstance(operand, Figure) else assumed(operand, "", "formula_constant")


def _calculated(value: float, terms: tuple[Figure | str, ...], binding: int = _ATOM) -> Figure:
    return Figure(value=value, origin="calculated", terms=terms, binding=binding)


def _joined(
    value: float, left: Figure, sign: str, right: Figure, binding: int, right_binding: int
) -> Figure:
    terms = (*_operand(left, binding), sign, *_operand(right, right_binding))
    return _calculated(value, terms, binding)


def _operand(figure: Figure, binding: int) -> tuple[Figure | str, ...]:
    """An unnamed result is spelt out in place, in brackets where it binds too loosely."""
    if figure.name or not figure.terms:
        return (figure,)
    return figure.terms if figure.binding >= binding else ("(", *figure.terms, ")")
