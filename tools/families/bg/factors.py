"""The service factors: load, daily use and life."""

from dataclasses import dataclass
from typing import Annotated, get_args

from pydantic import Field

from tools.core.figure import Figure
from tools.core.note import choice
from tools.core.report import Refusal, Report
from tools.core.request import Hours, HoursPerDay, Load, PerHour, Request, Torque
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.bg.catalog import BG, given_or_reference

_LOAD_CLASSES: tuple[str, ...] = get_args(Load)
_FACTORS = BG.source("Selection", 168)
_DESIGN_TORQUE = BG.source("Selection", 200, 206)
_UNIFORM_LOAD = BG.source("Nominal performance", 462)


class Service(Request):
    """How hard and how long the gearbox works."""

    output_torque_nm: Torque | None = None
    peak_torque_nm: Torque | None = None
    load: Load | None = None
    load_variation_percent: Annotated[float, Field(ge=0, le=10_000)] | None = None
    starts_per_hour: PerHour | None = None
    hours_per_day: HoursPerDay | None = None
    life_h: Hours | None = None


@dataclass(frozen=True)
class Factors:
    load: Figure
    daily_use: Figure
    life: Figure

    @property
    def product(self) -> Figure:
        """Left unnamed, so that a formula shows the three factors, not their rounded product."""
        return self.load * self.daily_use * self.life

    @property
    def combined(self) -> Figure:
        return self.product.named("combined_factor", "", "f", _FACTORS)

    @property
    def steps(self) -> tuple[Figure, ...]:
        return self.load, self.daily_use, self.life


def read_factors(service: Service, sheet: Worksheet, torque: Figure | None) -> Factors:
    """fc, fu and fd, each at the next table point upwards."""
    load = _load_class(service, sheet, torque)
    starts = given_or_reference(sheet, "starts_per_hour", "rating_starts")
    hours = given_or_reference(sheet, "hours_per_day", "rating_hours")
    life = given_or_reference(sheet, "life_h", "life")
    fc = BG.at_or_above("bevel_load_factor", "starts_per_hour", starts, load=load)
    fu = BG.at_or_above("daily_use_factor", "hours_per_day", hours)
    fd = BG.at_or_above("gear_life_factor", "life_h", life)
    return Factors(fc, fu, fd)


def design_torque(torque: Figure, factor: Figure) -> Figure:
    """Mt2 = M2 · fc · fu · fd: the catalog's detour through power, with the speed cancelled."""
    return (torque * factor).named("design_torque", "Nm", "Mt2", _DESIGN_TORQUE)


@tool("calculate", "bg")
def bg_service_factor(service: Service, sheet: Worksheet) -> Report:
    """The load, daily use and life factors of a BG bevel gearbox, and the design torque."""
    torque = sheet.given("output_torque_nm", "M2")
    factors = read_factors(service, sheet, torque)
    headline = BG.note(
        "factor_is",
        factor=factors.combined,
        load=factors.load,
        daily=factors.daily_use,
        life=factors.life,
    )
    if torque is None:
        return Report(headline=headline, steps=(*factors.steps, factors.combined))
    design = design_torque(torque, factors.product)
    headline = BG.note("design_torque_is", factor=headline, torque=design)
    return Report(headline=headline, steps=(*factors.steps, design))


def _load_class(service: Service, sheet: Worksheet, torque: Figure | None) -> str:
    """The user's class, or the one that their peaks need if that is heavier."""
    excess = sheet.given("load_variation_percent")
    peak = sheet.given("peak_torque_nm") if torque else None
    if torque and peak and peak.number > torque.number:
        of_peak = ((peak - torque) / torque * 100).named("peak_excess", "%")
        excess = excess if excess and excess.number > of_peak.number else of_peak
    if excess is None:
        return sheet.chosen_or("load", "uniform", "reference_condition", _UNIFORM_LOAD)
    lightest = _LOAD_CLASSES.index(service.load or "uniform")
    for load in _LOAD_CLASSES[lightest:]:
        covered = BG.value("load_variation", load=load)
        if round(excess.number, 6) <= covered.number:
            if load != service.load:
                sheet.assumptions.append(
                    BG.note("peak_class", covered.source, excess=excess, load=choice("load", load))
                )
            return load
    beyond = BG.note("peak_too_high", excess=excess, limit=covered)
    raise Refusal("no_match", beyond, BG.refer_to_maker())
