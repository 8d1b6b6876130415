"""Peak torque: what the motor or the load puts on the output, and what a unit may take."""

from dataclasses import dataclass, replace
from functools import cache

from tools.core.check import Check
from tools.core.figure import Figure, largest
from tools.core.note import Note, label, note
from tools.core.report import Refusal, Report
from tools.core.request import Name, PerHour, Ratio, Request, Torque
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.af.catalog import AF, listed_ratio, stages_of

_FORMULA = AF.source("Sizing", 259, 270)
_BANDS = AF.axis("cycle_factor", "starts_per_hour")
_REPEATED_SHARE = AF.rule(60, "%", "repeated_share")


class PeakQuestion(Request):
    size: Name | None = None
    ratio: Ratio | None = None
    motor_peak_torque_nm: Torque | None = None
    peak_torque_nm: Torque | None = None
    starts_per_hour: PerHour | None = None


@dataclass(frozen=True)
class Peak:
    """T2max, with the Ks in it and, where it comes from the motor, the efficiency."""

    torque: Figure
    factor: Figure
    efficiency: Figure | None
    rate_known: bool

    def check(self, size: str, ratio: Figure) -> Check:
        return Check.at_most("peak_torque_nm", self.torque, permitted_peak(size, ratio.number))

    def warnings(self, size: str, ratio: Figure) -> tuple[Note, ...]:
        """Where a peak passes, but with less margin than it seems."""
        limit = permitted_peak(size, ratio.number)
        used = self.torque.number / limit.number
        if used > 1:
            return ()
        found = []
        if used * 100 > _REPEATED_SHARE.number:
            found.append(AF.note("repeated_peak", share=_REPEATED_SHARE, limit=limit))
        if self.efficiency and used * 100 > self.efficiency.number:
            found.append(AF.note("peak_margin", efficiency=self.efficiency))
        if not self.rate_known and used * _factor_up_to(_BANDS[-1]).number > 1:
            found.append(AF.note("peak_needs_rate"))
        return tuple(found)


def cycle_factor(rate: Figure) -> Figure:
    """Ks. Neighbouring bands share their boundary, where the higher factor is taken."""
    last = _BANDS[-1]
    per_hour = round(rate.number, 6)
    if per_hour > last.number:
        beyond = note("beyond_table", slot=label("starts_per_hour"), value=rate, limit=last)
        raise Refusal("no_match", beyond, AF.refer_to_maker())
    return _factor_up_to(next((band for band in _BANDS if per_hour < band.number), last))


@cache
def permitted_peak(size: str, ratio: float) -> Figure:
    """T2B = 3 · T2N."""
    multiple = AF.value("peak_torque").named("peak_multiple")
    peak = multiple * AF.value("rated_torque", size=size, ratio=ratio)
    return peak.named("peak_torque", "Nm", "T2B", multiple.source)


def read_peak(sheet: Worksheet, ratio: Figure, rate: Figure | None, *loads: Figure) -> Peak | None:
    """T2max = TmB · i · Ks · η, or Ks times the largest output torque if that is more."""
    factor = cycle_factor(rate) if rate else _factor_up_to(_BANDS[0])
    motor = sheet.given("motor_peak_torque_nm", "TmB")
    at_output = [load for load in (sheet.given("peak_torque_nm"), *loads) if load]
    peaks = []
    if at_output:
        peaks.append(Peak(largest(*at_output) * factor, factor, None, rate is not None))
    if motor:
        efficiency = AF.value("efficiency", stages=stages_of(ratio.number))
        torque = motor * ratio * factor * efficiency / 100
        peaks.append(Peak(torque, factor, efficiency, rate is not None))
    if not peaks:
        return None
    if rate is None:
        sheet.assumptions.append(AF.note("few_cycles", rate=_BANDS[0], factor=factor))
    if motor is None:
        sheet.assumptions.append(AF.note("peak_from_load"))
    worst = max(peaks, key=lambda peak: peak.torque.number)
    return replace(worst, torque=worst.torque.named("peak_torque_nm", "Nm", "T2max", _FORMULA))


@tool("calculate", "af")
def af_peak_torque(question: PeakQuestion, sheet: Worksheet) -> Report:
    """The peak torque that a servo motor puts on an AF's output, and the peak a size permits."""
    size = AF.size(question.size) if question.size else None
    has_peak = question.motor_peak_torque_nm or question.peak_torque_nm
    sheet.require("ratio", *(() if size or has_peak else ("motor_peak_torque_nm",)))
    ratio = listed_ratio(sheet.needed("ratio", "i"), exact=True)
    peak = read_peak(sheet, ratio, sheet.given("starts_per_hour") if has_peak else None)
    if size is None:
        assert peak is not None
        headline = AF.note("peak", torque=peak.torque, factor=peak.factor)
        return Report(headline=headline, steps=(peak.factor, peak.torque))
    limit = permitted_peak(size, ratio.number)
    if peak is None:
        caution = AF.note("repeated_peak", share=_REPEATED_SHARE, limit=limit)
        headline = AF.note("peak_permitted", size=size, ratio=ratio, limit=limit)
        return Report(headline=headline, steps=(limit,), warnings=(caution,))
    check = peak.check(size, ratio)
    return Report(
        headline=AF.note(f"peak_{check.outcome}", size=size, torque=peak.torque, limit=limit),
        verdict=check.outcome == "passed",
        steps=(peak.factor, peak.torque, limit),
        checks=(check,),
        warnings=peak.warnings(size, ratio),
    )


def _factor_up_to(band: Figure) -> Figure:
    return AF.value("cycle_factor", starts_per_hour=band.number)
