"""What the catalog offers: ratios, inputs, motor adapters, ATEX options and versions."""

from functools import cache
from typing import Annotated, Literal

from pydantic import Field

from corpus.tables import Value
from tools.core.catalog import Catalog, figure_of
from tools.core.figure import Figure
from tools.core.note import Note, note
from tools.core.report import Refusal

VFW = Catalog("vfw")
Input = Literal["IEC", "HS"]
Frame = Annotated[float, Field(ge=1, le=1000, description="IEC frame size, such as 80")]
FLANGES = ("B5", "B14")


def known(**keys: Value | None) -> dict[str, Value]:
    """The keys that have a value, to narrow a table by."""
    return {slot: value for slot, value in keys.items() if value is not None}


def distinct(name: str, /, **keys: Value | None) -> dict[str, Figure]:
    """The different texts that a table lists for these keys, in its order."""
    cells = VFW.cells(name, **known(**keys))
    found: dict[str, Figure] = {}
    for cell in cells:
        found.setdefault(str(cell.value), figure_of(cell))
    return found


@cache
def ratios(size: str) -> tuple[Figure, ...]:
    cells = VFW.cells("ratios", size=size)
    return tuple(figure_of(cell).named("ratio", "", "i") for cell in cells)


@cache
def ratio_list(*sizes: str) -> tuple[Figure, ...]:
    """The ratios of these sizes, ascending and under one citation, to be listed in a reply."""
    listed = [ratio for size in sizes for ratio in ratios(size)]
    lines = [line for ratio in listed if ratio.source for line in ratio.source.lines or ()]
    source = VFW.source("Technical data", min(lines), max(lines))
    return tuple(
        Figure(value=number, origin="catalog", name="ratio", source=source)
        for number in sorted({ratio.number for ratio in listed})
    )


def listed_ratio(size: str, wanted: Figure) -> Figure:
    """The catalog's own figure for a ratio. One that the size does not have is refused."""
    for ratio in ratios(size):
        if ratio.number == wanted.number:
            return ratio
    why = VFW.note("no_such_ratio", size=size, ratio=wanted, ratios=ratio_list(size))
    raise Refusal("not_in_catalog", why)


def inputs(size: str) -> tuple[Input, ...]:
    """A size has a solid input shaft where that shaft has a radial rating."""
    return ("IEC", "HS") if VFW.cells("radial_load", size=size, side="input") else ("IEC",)


def adapters(size: str, ratio: float | None) -> dict[float, Figure]:
    """The IEC adapters by frame size, smallest first."""
    listed = distinct("motor_sizes", size=size, ratio=ratio)
    return {float(name.removeprefix("P")): adapter for name, adapter in listed.items()}


def flanges(size: str, frame: float | None) -> tuple[str, ...]:
    """The motor flanges that have dimensions: the mark for "B5 only" is lost."""
    keys = known(size=size, motor_frame=frame)
    return tuple(f for f in FLANGES if VFW.cells("worm_motor_bore", **keys, motor_flange=f))


def atex_options(size: str, ratio: float | None, worm_input: str | None) -> dict[str, Figure]:
    return distinct("atex_options", size=size, ratio=ratio, worm_input=worm_input)


def shipped_dry(size: str, mounting: str | None, flange: str | None) -> bool:
    return size == "W 110" and (mounting in ("V5", "V6") or flange == "B14")


def unit_name(size: str, ratio: Figure | None) -> Note:
    return note("unit_at_ratio", size=size, ratio=ratio) if ratio else note("unit", size=size)
