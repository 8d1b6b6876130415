"""The smallest Z whose backstop holds a load, or the verdict on a named one."""

from collections.abc import Iterator
from functools import cache
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from tools.core.catalog import Catalog
from tools.core.check import Check
from tools.core.drive import Drive, Duty, nearest_ratio, read_drive
from tools.core.figure import Figure
from tools.core.report import Curve, Missing, Recommendation, Refusal, Report
from tools.core.request import Arcminutes, Name
from tools.core.selection import Candidate, choose, ratio_not_offered
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.tramec.backstop import Holding, needed_holding
from tools.families.tramec.lubrication import BACKSTOP_GRADE
from tools.families.tramec.site import TRAMEC

Z = Catalog("z")
_FORMULA = Z.source("Backstop check", 255)
_OFFERED = Z.source("Backstop", 167)
_WITH_BACKSTOP = tuple(size for size in Z.sizes if Z.cells("holding_torque", size=size))
_BEFORE_ORDERING = (Z.quote("viewing_side"), TRAMEC.note("backstop_oil", grade=BACKSTOP_GRADE))


class _Offer(NamedTuple):
    size: str
    ratio: Figure
    holds: Figure


class BackstopDuty(Holding, Duty):
    """`output_torque_nm` counts as the torque to hold only if `part` is backstop."""

    part: Name | None = None
    z_series: Literal["A", "B", "C"] | None = None
    stages: Annotated[float, Field(ge=1, le=3, multiple_of=1)] | None = None
    max_backlash_arcmin: Arcminutes | None = None
    explosive: bool | None = None


@tool("select", "z")
def z_select(duty: BackstopDuty, sheet: Worksheet) -> Report:
    """Choose or check a Tramec Z by the torque that its backstop must hold; not by running torque.

    The condition is T2Mmax ≥ T2NOM · fc · fa · ft.
    """
    named = Z.size(duty.size) if duty.size else None
    if duty.explosive:
        raise Refusal("not_in_catalog", Z.quote("atex"), Z.refer_to_maker())
    torque = _torque_to_hold(duty, sheet)
    series = named[-1] if named else duty.z_series or _series_by_stages(sheet)
    if not any(size.endswith(series or "") for size in _WITH_BACKSTOP):
        headline = Z.note("no_backstop_for", _OFFERED, size=named or f"Z..{series}")
        return Report(headline=headline, verdict=False)
    ratio_known = duty.ratio or (duty.input_speed_rpm and duty.output_speed_rpm)
    also = [] if ratio_known else [Missing(slot="ratio")]
    steps = needed_holding(Z, _FORMULA, duty, sheet, torque, also)
    drive = read_drive(sheet, speed_needed=False, torque=steps[-1])
    sizes = [size for size in _WITH_BACKSTOP if named or size.endswith(series or "")]
    offers = _offers(sizes, drive.ratio, duty.exact_ratio)
    report = choose(Z, _candidates(offers, sheet, drive, steps), named)
    if report.status == "no_match":
        # Quote the strongest, which is not always the largest.
        strongest = max(offers, key=lambda offer: offer.holds.number)
        report = choose(Z, _candidates([strongest], sheet, drive, steps), None)
    headline = Z.note("backstop_only", answer=report.headline)
    return report.model_copy(update={"headline": headline})


def _torque_to_hold(duty: BackstopDuty, sheet: Worksheet) -> Figure | None:
    """T2NOM. A duty that names no backstop is a plain sizing, which the text cannot answer."""
    if torque := sheet.given("holding_torque_nm", "T2NOM"):
        return torque
    if duty.part != "backstop":
        raise Refusal("not_in_catalog", Z.quote("ratings"), Z.note("backstop_instead"))
    if torque := sheet.given("output_torque_nm", "T2NOM"):
        sheet.assumptions.append(Z.note("torque_is_held", torque=torque))
    return torque


def _series_by_stages(sheet: Worksheet) -> str | None:
    stages = sheet.given("stages")
    return str(Z.cells("backlash", stages=stages.number)[0].keys["z_series"][0]) if stages else None


def _offers(sizes: list[str], wanted: Figure, exact: bool) -> list[_Offer]:
    """Each size that has a ratio close enough, with what its backstop holds there."""
    listed = {size: Z.axis("holding_torque", "ratio", size=size) for size in sizes}
    offers = [
        _Offer(size, ratio, Z.value("holding_torque", size=size, ratio=ratio.number))
        for size in sizes
        if (ratio := nearest_ratio(listed[size], wanted, exact))
    ]
    if not offers:
        every = {ratio.number: ratio for ratios in listed.values() for ratio in ratios}
        raise ratio_not_offered(Z, wanted, (every[number] for number in sorted(every)))
    return offers


def _candidates(
    offers: list[_Offer], sheet: Worksheet, drive: Drive, steps: tuple[Figure, ...]
) -> Iterator[Candidate]:
    allowed_backlash = sheet.given("max_backlash_arcmin")
    for size, ratio, holds in offers:
        backlash = Z.value("backlash", size=size)
        checks = [Check.at_most("needed_holding_torque", drive.torque, holds)]
        if allowed_backlash:
            checks.append(Check.at_most("backlash", backlash, allowed_backlash))
        checks.append(Check.not_checked("rated_torque", Z.quote("holding_is_no_rating")))
        unit = Recommendation(
            size=size,
            family=Z.key,
            ratio=ratio,
            output_speed=drive.output_speed(ratio),
            backlash=backlash,
            checks=tuple(checks),
        )
        nearest = Z.note("nearest_ratio", wanted=drive.ratio, listed=ratio)
        yield Candidate(
            unit,
            steps=(drive.ratio, *steps),
            assumptions=() if ratio.number == drive.ratio.number else (nearest,),
            warnings=_BEFORE_ORDERING,
            curves=(_against_ratio(size, (ratio.number, drive.torque.number)),),
            facts={"part": "backstop"},
        )


def _against_ratio(size: str, mark: tuple[float, float]) -> Curve:
    return Curve(
        name="holding_torque",
        x="ratio",
        x_unit="",
        y="holding_torque",
        y_unit="Nm",
        points=_holding_by_ratio(size),
        mark=mark,
    )


@cache
def _holding_by_ratio(size: str) -> tuple[tuple[float, float], ...]:
    return tuple(
        (ratio.number, Z.value("holding_torque", size=size, ratio=ratio.number).number)
        for ratio in Z.axis("holding_torque", "ratio", size=size)
    )
