"""Choosing an AF. The catalog's flow chart is lost, so the checks follow from its formulas."""

from collections.abc import Iterator
from functools import cache
from itertools import takewhile

from corpus.tables import Value
from tools.core.check import Check
from tools.core.figure import Figure
from tools.core.note import Note, label, note
from tools.core.report import Curve, Recommendation, Refusal, Report
from tools.core.selection import Candidate, choose
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.af.catalog import (
    AF,
    BACKLASH_CLASSES,
    RATIOS,
    backlash_classes,
    class_for,
    motor_shaft_check,
    stages_of,
)
from tools.families.af.demand import Demand, ServoDuty, read_demand
from tools.families.af.inertia import inertia_match
from tools.families.af.order_code import spell
from tools.families.af.peak import permitted_peak

_SPEED_CHECKS = {"input_speed_rpm", "mean_output_speed", "max_input_speed_rpm"}
_RATED_SPEED = AF.source("Sizing", 274)


@tool("select", "af")
def af_select(duty: ServoDuty, sheet: Worksheet) -> Report:
    """Choose or check an Apex AF planetary gearbox for a steady duty or a motion cycle."""
    named = AF.size(duty.size) if duty.size else None
    _refuse_outside_limits(duty, sheet)
    demand = read_demand(duty, sheet)
    if duty.lifting:
        sheet.warnings.append(note("lifting_warning"))
    if duty.load in ("moderate", "heavy") and not (duty.service_factor or demand.peak):
        sheet.warnings.append(AF.note("no_shock_factor"))
    sheet.warnings.append(AF.quote("flow_chart" if duty.is_cycle else "continuous_duty"))
    report = choose(AF, _candidates(duty, sheet, demand), named)
    if report.status == "no_match":
        return _too_fast(duty, sheet, demand) or report
    shown = str(report.facts["size"])
    if named is None and demand.loads.axial:
        sheet.warnings += _smaller_by_axial_table(duty, sheet, demand, shown)
    return _with_doubts(_with_advice(report, sheet, demand, shown), demand, shown)


def _refuse_outside_limits(duty: ServoDuty, sheet: Worksheet) -> None:
    if duty.explosive:
        raise Refusal("no_match", AF.quote("atex"), AF.refer_to_maker())
    lowest = AF.value("operating_temperature", range_end="lowest")
    highest = AF.value("operating_temperature", range_end="highest")
    for slot in ("min_ambient_c", "ambient_c"):
        if ambient := sheet.given(slot):
            if not lowest.number <= ambient.number <= highest.number:
                why = AF.note("temperature", ambient=ambient, lowest=lowest, highest=highest)
                raise Refusal("no_match", why, AF.refer_to_maker())
            sheet.warnings.append(AF.quote("temperature_meaning"))
    wanted, life = sheet.given("life_h"), AF.value("life")
    if wanted and wanted.number > life.number:
        raise Refusal("no_match", AF.note("life", wanted=wanted, life=life), AF.refer_to_maker())


def _candidates(duty: ServoDuty, sheet: Worksheet, demand: Demand) -> Iterator[Candidate]:
    """Of the sizes that are too weak, only the largest is worked through, or one that is named."""
    strong = [_rating(size, demand.ratio).number >= demand.torque.number for size in AF.sizes]
    first = max(strong.index(True) - 1, 0) if any(strong) else len(strong) - 1
    for size in AF.sizes[0 if duty.size else first :]:
        yield _candidate(duty, sheet, demand, size)


def _candidate(duty: ServoDuty, sheet: Worksheet, demand: Demand, size: str) -> Candidate:
    ratio, stages = demand.ratio, stages_of(demand.ratio.number)
    backlash_class, backlash_checks = _backlash(duty, sheet, size, ratio.number)
    checks = (
        Check.at_most(demand.torque.name, demand.torque, _rating(size, ratio)),
        demand.peak.check(size, ratio) if demand.peak else Check.not_checked("peak_torque_nm"),
        *_speed_checks(demand, size),
        *demand.loads.checks(size),
        *backlash_checks,
        motor_shaft_check(size, ratio.number, sheet.given("motor_shaft_mm")),
    )
    unit = Recommendation(
        size=size,
        family=AF.key,
        ratio=ratio,
        order_code=spell(size, ratio.number, duty.output_shaft_style, backlash_class),
        output_speed=demand.output_speed,
        efficiency=AF.value("efficiency", stages=stages),
        mass=AF.value("mass", size=size, stages=stages),
        backlash=backlash_classes(size, ratio.number).get(backlash_class or BACKLASH_CLASSES[-1]),
        checks=checks,
    )
    facts: dict[str, Value] = {"backlash_class": backlash_class} if backlash_class else {}
    return Candidate(unit, steps=demand.steps, facts=facts)


def _rating(size: str, ratio: Figure) -> Figure:
    return AF.value("rated_torque", size=size, ratio=ratio.number)


def _speed_checks(demand: Demand, size: str) -> tuple[Check, ...]:
    """The mean speed against n1N, or n2N = n1N / i, and the highest against n1B."""
    rated, top = AF.value("rated_input_speed", size=size), demand.top_input_speed
    if top is None:
        return (Check.not_checked("input_speed_rpm", AF.note("speed_unknown", rated=rated)),)
    peak = Check.at_most("max_input_speed_rpm", top, AF.value("max_input_speed", size=size))
    if demand.mean_speed:
        limit = (rated / demand.ratio).named("rated_output_speed", "rpm", "n2N", _RATED_SPEED)
        return Check.at_most("mean_output_speed", demand.mean_speed, limit), peak
    if demand.running_speed is None and top.number > rated.number:
        return Check.not_checked("input_speed_rpm", AF.note("speed_unknown", rated=rated)), peak
    steady = Check.at_most("input_speed_rpm", demand.running_speed or top, rated)
    return (steady,) if steady.demand is top else (steady, peak)


def _backlash(
    duty: ServoDuty, sheet: Worksheet, size: str, ratio: float
) -> tuple[str | None, tuple[Check, ...]]:
    """The class that the user names or needs, and whether this size is made in it."""
    classes, allowed = backlash_classes(size, ratio), sheet.given("max_backlash_arcmin")
    name = class_for(size, ratio, duty.backlash_class, allowed)
    if name is None:
        return None, ()
    if name not in classes:
        source = next(iter(classes.values())).source
        why = AF.note("class_lacking", source, name=name, classes=tuple(classes))
        return name, (Check.holds("backlash_class", False, why),)
    remark = AF.note("in_class", name=name)
    if allowed is None:
        return name, (Check.holds("backlash_class", True, remark),)
    return name, (Check.at_most("backlash", classes[name], allowed, remark),)


def _too_fast(duty: ServoDuty, sheet: Worksheet, demand: Demand) -> Report | None:
    """Larger sizes must turn slower, so the smallest that is strong enough shows the real limit."""
    for candidate in _candidates(duty, sheet, demand):
        if {check.name for check in candidate.failures} <= _SPEED_CHECKS:
            speed = candidate.failures[0]
            assert speed.demand and speed.limit
            headline = AF.note(
                "too_fast",
                size=candidate.unit.size,
                check=label(speed.name),
                demand=speed.demand,
                limit=speed.limit,
            )
            return Report(
                status="no_match",
                headline=headline,
                details=(AF.refer_to_maker(),),
                steps=candidate.steps,
                checks=candidate.unit.checks,
            )
    return None


def _smaller_by_axial_table(
    duty: ServoDuty, sheet: Worksheet, demand: Demand, chosen: str
) -> list[Note]:
    """The size that would do if the higher of the catalog's two axial limits were the right one."""
    for candidate in takewhile(lambda c: c.unit.size != chosen, _candidates(duty, sheet, demand)):
        size = candidate.unit.size
        if demand.loads.is_only_doubt(size, candidate.unit.checks):
            return [AF.note("axial_smaller", size=size, tabled=AF.value("axial_load", size=size))]
    return []


def _with_advice(report: Report, sheet: Worksheet, demand: Demand, size: str) -> Report:
    """What only the size that is shown needs: code, backlash, inertia, warnings and curves."""
    ratio, details, steps = demand.ratio, list(report.details), list(report.steps)
    unit = report.recommendation
    if unit and unit.size == size and unit.order_code and unit.backlash:
        name = str(report.facts.get("backlash_class", BACKLASH_CLASSES[-1]))
        details.append(AF.note("code_so_far", code=unit.order_code, name=name, play=unit.backlash))
    if demand.peak:
        steps.append(permitted_peak(size, ratio.number))
    if match := inertia_match(sheet, ratio):
        details.append(match[0])
        steps += match[1]
    warnings = demand.peak.warnings(size, ratio) if demand.peak else ()
    rating = _rating_curve(size).model_copy(update={"mark": (ratio.number, demand.torque.number)})
    return report.model_copy(
        update={
            "details": tuple(details),
            "steps": tuple(steps),
            "warnings": warnings,
            "curves": (*demand.curves, rating),
        }
    )


def _with_doubts(report: Report, demand: Demand, size: str) -> Report:
    """No plain yes or no where a shaft load that the user gave cannot be settled."""
    if demand.loads.is_only_doubt(size, report.checks):
        best = report.recommendation
        instead = AF.note("loads_smallest", size=best.size) if best else note("no_size")
        headline = demand.loads.axial_doubt(size, instead)
    elif report.verdict is not False and (doubts := demand.loads.doubts(size)):
        torque = report.checks[0]
        assert torque.limit is not None
        headline = AF.note(
            "passes_but" if report.verdict else "selected_but",
            size=size,
            ratio=demand.ratio,
            torque=demand.torque,
            limit=torque.limit,
            doubts=doubts,
        )
    else:
        return report
    return report.model_copy(update={"headline": headline, "verdict": None})


@cache
def _rating_curve(size: str) -> Curve:
    points = tuple((ratio.number, _rating(size, ratio).number) for ratio in RATIOS)
    return Curve(
        name="rated_torque", x="ratio", x_unit="", y="rated_torque", y_unit="Nm", points=points
    )
