"""The thermal power, corrected for ambient, cooling and running time."""

from typing import Literal

from tools.core.check import Check
from tools.core.figure import Figure
from tools.core.note import Note
from tools.core.report import Curve, Missing, Refusal, Report
from tools.core.request import MinutesPerHour, Percent, Power
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.tramec.fields import Duration, Site
from tools.families.tramec.power import Output, input_power, read_speeds
from tools.families.tramec.site import (
    TRAMEC,
    check_altitude,
    outside_range,
    read_ambient,
    refuse_ambient,
    span,
)

_MINUTES_PER_HOUR = 60
_REFERENCE = TRAMEC.source("Thermal power", 277)
_FORMULA = TRAMEC.source("Thermal power", 291)


class ThermalDuty(Site, Output):
    """`base_thermal_power_kw` is Pt0, from Tramec's full catalog."""

    base_thermal_power_kw: Power | None = None
    motor_power_kw: Power | None = None
    cooling: Literal["natural", "forced", "secondary", "enclosed"] | None = None
    minutes_per_hour: MinutesPerHour | None = None
    running_percent: Percent | None = None
    unbroken_run_h: Duration | None = None
    cool_down_h: Duration | None = None


@tool("calculate", "tramec")
def tramec_thermal_power(duty: ThermalDuty, sheet: Worksheet) -> Report:
    """Tramec's corrected thermal power, Ptc = Pt0 · ft · fv · fu, or the Pt0 that a power needs."""
    check_altitude(sheet)
    ambient = _ambient(sheet)
    exemption = _exemption(sheet)
    base = sheet.given("base_thermal_power_kw", "Pt0")
    if exemption and base is None:
        if outside_range(ambient):
            raise refuse_ambient(ambient)
        return Report(headline=exemption)
    ft, fv, fu = _coefficients(sheet, ambient)
    slow = read_speeds(sheet)[1] if duty.output_torque_nm else None
    power = input_power(sheet, slow) or sheet.given("motor_power_kw", "P'")
    if base is None:
        return _needed_base_power(power, ft, fv, fu)
    limit = (base * ft * fv * fu).named("site_thermal_power", "kW", "Ptc", _FORMULA)
    headline = TRAMEC.note("corrected_power", limit=limit)
    verdict = None
    checks: tuple[Check, ...] = ()
    if exemption:
        headline = TRAMEC.note("exempt_but", exemption=exemption, corrected=headline)
        verdict = True if power else None
    elif power:
        checks = (Check.at_most("thermal_power", power, limit),)
        verdict = checks[0].outcome == "passed"
        headline = TRAMEC.note("stays_cool" if verdict else "overheats", power=power, limit=limit)
    elif duty.output_torque_nm or duty.output_power_kw:
        checks = (Check.not_checked("thermal_power", TRAMEC.note("needs_efficiency")),)
    mark = (ambient.number, power.number) if power else None
    return Report(
        headline=headline,
        verdict=verdict,
        steps=tuple(filter(None, (ft, fv, fu, limit, power))),
        checks=checks,
        curves=(_against_ambient(limit.number / ft.number, mark),),
    )


def _ambient(sheet: Worksheet) -> Figure:
    """The warmest ambient. The coldest matters only if the gearbox is not specified for it."""
    if given := read_ambient(sheet):
        coldest = given[0]
        if coldest.number < span("operating_temperature")[0].number:
            raise refuse_ambient(coldest)
    reference = TRAMEC.value("heat_reference_ambient").number
    if given and given[1].number > reference:
        return given[1]
    return sheet.given_or("ambient_c", reference, "reference_condition", _REFERENCE, "Tc")


def _exemption(sheet: Worksheet) -> Note | None:
    """Short runs need no thermal check. Of the catalog's range of pauses we ask for the longest."""
    run, pause = sheet.given("unbroken_run_h"), sheet.given("cool_down_h")
    longest, rest = TRAMEC.value("heat_exempt_run"), span("heat_exempt_pause")[1]
    if run is None or run.number > longest.number:
        return None
    if pause is None or pause.number < rest.number:
        sheet.warnings.append(TRAMEC.note("exempt_if", longest=longest, rest=rest))
        return None
    return TRAMEC.note("exempt", run=run, pause=pause, longest=longest)


def _coefficients(sheet: Worksheet, ambient: Figure) -> tuple[Figure, Figure, Figure]:
    """ft, fv and fu. Between table points the higher temperature and the longer run are safe."""
    ft = TRAMEC.at_or_above("heat_ambient_coefficient", "ambient_c", ambient)
    cooling = sheet.chosen_or("cooling", "natural", "reference_condition")
    minutes = sheet.given("minutes_per_hour", "Dt")
    if minutes is None and (share := sheet.given("running_percent")):
        minutes = share * _MINUTES_PER_HOUR / 100
    minutes = minutes or sheet.given_or(
        "minutes_per_hour", _MINUTES_PER_HOUR, "reference_condition", _REFERENCE
    )
    fu = TRAMEC.at_or_above("heat_use_coefficient", "minutes_per_hour", minutes)
    return ft, TRAMEC.value("heat_cooling_coefficient", cooling=cooling), fu


def _needed_base_power(power: Figure | None, ft: Figure, fv: Figure, fu: Figure) -> Report:
    if power is None:
        question = TRAMEC.note("ask_base_power", _FORMULA)
        missing = (Missing(slot="base_thermal_power_kw"),)
        raise Refusal("needs_input", question, TRAMEC.quote("thermal_ratings"), missing=missing)
    needed = (power / (ft * fv * fu)).named("needed_thermal_rating", "kW", "Pt0", _FORMULA)
    return Report(
        headline=TRAMEC.note("needed_base_power", needed=needed, power=power),
        details=(TRAMEC.quote("thermal_ratings"),),
        steps=(ft, fv, fu, power, needed),
    )


def _against_ambient(without_ft: float, mark: tuple[float, float] | None) -> Curve:
    name = "heat_ambient_coefficient"
    points = tuple(
        (point.number, without_ft * TRAMEC.value(name, ambient_c=point.number).number)
        for point in TRAMEC.axis(name, "ambient_c")
    )
    return Curve(
        name="site_thermal_power",
        x="ambient_c",
        x_unit="°C",
        y="absorbed_input_power",
        y_unit="kW",
        points=points,
        mark=mark,
    )
