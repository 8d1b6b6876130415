"""The checks after selection: peak torque, and radial and axial loads on both shafts."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from tools.core.check import Check
from tools.core.drive import nearest_ratio
from tools.core.figure import Figure
from tools.core.note import Note, label, note
from tools.core.report import Missing, Refusal, Report
from tools.core.request import Force, Length, Name, Ratio, Request, Speed, Torque
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.vfw.rating import Rating, input_speed_or_rated, warn_off_rated_speed
from tools.families.vfw.site import refuse_speed
from tools.families.vfw.units import VFW, inputs, listed_ratio, ratios, unit_name

_RADIAL_FORMULA = VFW.source("Radial loads", 441, 448)


class LoadFields(Request):
    """Loads beside the running torque. A pulley's diameter gives the radial load on the output."""

    peak_torque_nm: Torque | None = None
    radial_load_n: Force | None = None
    axial_load_n: Force | None = None
    input_radial_load_n: Force | None = None
    input_axial_load_n: Force | None = None
    pulley_diameter_mm: Length | None = None
    worm_drive_element: Literal["chain", "gear", "belt"] | None = None
    worm_kr: Annotated[float, Field(ge=1, le=20)] | None = None


@dataclass(frozen=True)
class Loads:
    """What the user gave. `pulley` is its diameter and its transmission constant Kr."""

    peak: Figure | None
    radial: Figure | None
    axial: Figure | None
    input_radial: Figure | None
    input_axial: Figure | None
    pulley: tuple[Figure, Figure] | None

    @property
    def on_input(self) -> bool:
        return any(load and load.number > 0 for load in (self.input_radial, self.input_axial))

    def checks(self, rating: Rating, torque: Figure | None) -> list[Check]:
        """The input shaft is checked only if it is loaded, which takes a solid one."""
        checks = [self._peak_check(rating)]
        checks += _shaft_checks(rating, "output", self.output_radial(torque), self.axial)
        if self.on_input:
            checks += _shaft_checks(rating, "input", self.input_radial, self.input_axial)
        return checks

    def _peak_check(self, rating: Rating) -> Check:
        if self.peak is None:
            return Check.not_checked("peak_torque_nm")
        check = Check.at_most("peak_torque_nm", self.peak, rating.peak_torque)
        if check.outcome == "passed":
            return check
        return check.model_copy(update={"remark": VFW.note("torque_limiter")})

    def output_radial(self, torque: Figure | None) -> Figure | None:
        """Rc = 2000 · M · Kr / d."""
        if self.pulley is None or torque is None:
            return self.radial
        diameter, constant = self.pulley
        radial = 2000 * torque * constant / diameter
        return radial.named("radial_load_n", "N", "Rc2", _RADIAL_FORMULA)


class LoadQuestion(LoadFields):
    """A unit and, optionally, the loads to check on it."""

    size: Name | None = None
    ratio: Ratio | None = None
    side: Literal["input", "output"] | None = None
    input_speed_rpm: Speed | None = None
    output_torque_nm: Torque | None = None


def read_loads(sheet: Worksheet) -> Loads:
    radial, axial = sheet.given("radial_load_n", "Rc2"), sheet.given("axial_load_n")
    diameter = None if radial else sheet.given("pulley_diameter_mm", "d")
    loads = Loads(
        peak=sheet.given("peak_torque_nm"),
        radial=radial,
        axial=axial,
        input_radial=sheet.given("input_radial_load_n", "Rc1"),
        input_axial=sheet.given("input_axial_load_n"),
        pulley=(diameter, _transmission_constant(sheet)) if diameter else None,
    )
    if diameter or any(load and load.number for load in (radial, loads.input_radial)):
        sheet.warnings.append(VFW.quote("mid_shaft"))
    for across, along in ((radial or diameter, axial), (loads.input_radial, loads.input_axial)):
        if along and not across:
            sheet.assumptions.append(VFW.note("radial_assumed"))
    if radial and axial and 0 < radial.number < axial.number:
        sheet.warnings.append(VFW.note("axial_dominates", VFW.source("Axial loads", 475)))
    return loads


def worked_figures(checks: list[Check]) -> tuple[Figure, ...]:
    """The demands and limits that were calculated, as steps to show."""
    figures = (figure for check in checks for figure in (check.demand, check.limit))
    return tuple(figure for figure in figures if figure and figure.origin == "calculated")


@tool("calculate", "vfw")
def vfw_load_limits(question: LoadQuestion, sheet: Worksheet) -> Report:
    """Give the peak torque and the radial and axial loads that a VF/W worm gearbox of known size
    and ratio takes, or check given loads against them."""
    size = VFW.size(question.size) if question.size else None
    by_pulley = question.pulley_diameter_mm is not None and question.radial_load_n is None
    if by_pulley and question.output_torque_nm and not (size and question.ratio):
        return _radial_load_alone(sheet)
    sheet.require(
        Missing(slot="size", options=VFW.sizes),
        Missing(slot="ratio", options=tuple(r.number for r in ratios(size)) if size else ()),
        *(["output_torque_nm"] if by_pulley else []),
    )
    assert size is not None
    rating = Rating(size, listed_ratio(size, sheet.needed("ratio")), input_speed_or_rated(sheet))
    refuse_speed(rating.input_speed)
    warn_off_rated_speed(rating.input_speed, sheet)
    loads = read_loads(sheet)
    if (loads.on_input or question.side == "input") and "HS" not in inputs(size):
        raise Refusal("not_in_catalog", VFW.note("no_solid_input_said", size=size))
    torque = sheet.given("output_torque_nm", "M2") if by_pulley else None
    made = [check for check in loads.checks(rating, torque) if check.outcome != "not_checked"]
    if not made:
        return _limits(rating, question.side or "output")
    failed = [check for check in made if check.outcome == "failed"]
    key, unit = "loads_fail" if failed else "loads_pass", unit_name(size, rating.ratio)
    return Report(
        headline=VFW.note(key, unit=unit, checks=tuple(map(_in_words, failed or made))),
        verdict=not failed,
        details=(_size_that_takes(loads, rating, torque),) if failed else (),
        checks=tuple(made),
        steps=worked_figures(made),
    )


def _radial_load_alone(sheet: Worksheet) -> Report:
    radial = read_loads(sheet).output_radial(sheet.needed("output_torque_nm", "M2"))
    assert radial is not None
    return Report(headline=VFW.note("radial_load_is", load=radial), steps=(radial,))


def _shaft_checks(
    rating: Rating, side: str, radial: Figure | None, axial: Figure | None
) -> list[Check]:
    prefix = "input_" if side == "input" else ""
    radial_check = Check.not_checked(f"{prefix}radial_load_n")
    axial_check = Check.not_checked(f"{prefix}axial_load_n")
    if radial:
        radial_check = Check.at_most(radial_check.name, radial, rating.radial_load(side))
    if axial:
        alone = radial is not None and radial.number == 0
        limit = rating.pure_axial_load(side) if alone else rating.axial_load(side)
        axial_check = Check.at_most(axial_check.name, axial, limit)
    return [radial_check, axial_check]


def _transmission_constant(sheet: Worksheet) -> Figure:
    if constant := sheet.given("worm_kr", "Kr"):
        return constant
    sheet.warnings.append(VFW.quote("kr_pictures"))
    element = sheet.chosen_or("worm_drive_element", "belt", "safe_side")
    return VFW.value("worm_kr", worm_drive_element=element)


def _limits(rating: Rating, side: str) -> Report:
    limits = {
        "radial": rating.radial_load(side),
        "axial": rating.axial_load(side),
        "pure": rating.pure_axial_load(side),
    }
    if side == "output":
        limits["peak"] = rating.peak_torque
    key = "load_limits" if side == "output" else "input_load_limits"
    return Report(
        headline=VFW.note(key, None, unit=unit_name(rating.size, rating.ratio), **limits),
        steps=tuple(limits.values()),
        warnings=(VFW.quote("mid_shaft"),),
    )


def _size_that_takes(loads: Loads, failed: Rating, torque: Figure | None) -> Note:
    for size in VFW.sizes[VFW.sizes.index(failed.size) + 1 :]:
        if ratio := nearest_ratio(ratios(size), failed.ratio, exact=False):
            checks = loads.checks(Rating(size, ratio, failed.input_speed), torque)
            if all(check.outcome != "failed" for check in checks):
                return VFW.note("loads_instead", unit=unit_name(size, ratio))
    return VFW.refer_to_maker()


def _in_words(check: Check) -> Note:
    assert check.demand is not None and check.limit is not None
    return note("demand_and_limit", check=label(check.name), demand=check.demand, limit=check.limit)
