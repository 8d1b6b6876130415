"""The AF catalog, and the options that depend on size and ratio."""

from collections.abc import Mapping
from functools import cache
from typing import Literal, get_args

from corpus.tables import Value
from tools.core.catalog import Catalog, figure_of
from tools.core.check import Check
from tools.core.drive import nearest_ratio
from tools.core.figure import Figure
from tools.core.selection import ratio_not_offered

AF = Catalog("af")
RATIOS = AF.axis("rated_torque", "ratio")

ShaftStyle = Literal["S1", "S2"]
BacklashClass = Literal["P0", "P1", "P2"]
SHAFT_STYLES: tuple[str, ...] = get_args(ShaftStyle)
BACKLASH_CLASSES: tuple[str, ...] = get_args(BacklashClass)
"""Finest first."""
FINEST = "FINEST"
"""Stands for the finest class that a unit is made in."""


def listed_ratio(wanted: Figure, exact: bool = False) -> Figure:
    """Every size comes in the same ratios."""
    if ratio := nearest_ratio(RATIOS, wanted, exact):
        return ratio
    raise ratio_not_offered(AF, wanted, RATIOS)


def stages_of(ratio: float) -> float:
    return float(AF.family.profile.implies["ratio"][ratio]["stages"])


@cache
def backlash_classes(size: str, ratio: float) -> Mapping[str, Figure]:
    """The classes that this unit is made in, finest first, each with its backlash."""
    cells = AF.cells("backlash", size=size, stages=stages_of(ratio))
    return {str(cell.keys["backlash_class"][0]): figure_of(cell) for cell in cells}


def class_for(size: str, ratio: float, named: str | None, allowed: Figure | None) -> str | None:
    """The named class, else the coarsest within the allowed backlash, else the finest."""
    classes = backlash_classes(size, ratio)
    if named or allowed is None:
        return next(iter(classes)) if named == FINEST else named
    tight_enough = [name for name, play in classes.items() if play.number <= allowed.number]
    return tight_enough[-1] if tight_enough else next(iter(classes))


def motor_shaft_check(size: str, ratio: float, shaft: Figure | None) -> Check:
    """The motor's shaft against the bore C3, or against an optional larger one."""
    if shaft is None:
        return Check.not_checked("motor_shaft_mm")
    keys: dict[str, Value] = {"size": size, "stages": stages_of(ratio), "ratio": ratio}
    bore = AF.value("largest_motor_shaft", **keys)
    options = [figure_of(cell) for cell in AF.cells("optional_motor_shaft", **keys)]
    if shaft.number <= bore.number or not options:
        return Check.at_most("motor_shaft_mm", shaft, bore)
    option = next((wider for wider in options if shaft.number <= wider.number), options[-1])
    return Check.at_most("motor_shaft_mm", shaft, option, AF.note("optional_bore", standard=bore))
