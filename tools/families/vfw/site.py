"""The ATEX limits on a place of use, and the option that its zone calls for."""

from typing import Annotated, Literal

from pydantic import Field

from corpus.tables import Cell, Value
from tools.core.catalog import figure_of
from tools.core.figure import Figure
from tools.core.note import Note, Part
from tools.core.report import Missing, Refusal, ask_for
from tools.core.request import Request, Speed, Temperature
from tools.core.worksheet import Worksheet
from tools.families.vfw.units import VFW

AtexOption = Literal["2D3D-160", "2D3D-130", "2G3G-T3", "2G3G-T4"]
_PERMANENT_ZONES = (0, 20)
_ZONES_SOURCE = VFW.source("Zones", 146, 152)
_GROUPS_SOURCE = VFW.source("Equipment groups", 174, 178)
_TILT_SOURCE = VFW.source("Operating conditions for ATEX", 288)


class Site(Request):
    """Where and how the gearbox is to run."""

    zone: Annotated[float, Field(ge=0, le=1000)] | None = None
    atex_atmosphere: Literal["gas", "dust", "mine"] | None = None
    temperature_class: Literal["T1", "T2", "T3", "T4", "T5", "T6"] | None = None
    surface_limit_c: Temperature | None = None
    atex_option: AtexOption | None = None
    ambient_c: Temperature | None = None
    min_ambient_c: Temperature | None = None
    input_speed_rpm: Speed | None = None
    max_input_speed_rpm: Speed | None = None
    worm_tilted: bool | None = None


def zones() -> tuple[Figure, ...]:
    points = VFW.axis("surface_temperature", "zone")
    return tuple(point.named("zone", source=_ZONES_SOURCE) for point in points)


def ambient_limits() -> tuple[Figure, Figure]:
    low, high = (VFW.value("operating_temperature", ambient_bound=b) for b in ("lower", "upper"))
    return low, high


def refuse_speed(speed: Figure | None) -> None:
    limit = VFW.value("max_input_speed")
    if speed and round(speed.number, 6) > limit.number:
        raise Refusal("no_match", VFW.note("too_fast", speed=speed, limit=limit))


def refuse_outside_limits(site: Site, sheet: Worksheet) -> None:
    """End with `no_match` where the catalog forbids the place or the speed."""
    if site.atex_atmosphere == "mine":
        raise Refusal("no_match", VFW.note("mine_barred", _GROUPS_SOURCE))
    if (zone := sheet.given("zone")) and not VFW.cells("surface_temperature", zone=zone.number):
        if zone.number in _PERMANENT_ZONES:
            raise Refusal("no_match", VFW.note("zone_barred", zone=zone, zones=zones()))
        raise Refusal("invalid", VFW.note("no_such_zone", zone=zone, zones=zones()))
    refuse_speed(sheet.given("input_speed_rpm"))
    refuse_speed(sheet.given("max_input_speed_rpm"))
    low, high = ambient_limits()
    for ambient in (sheet.given("ambient_c"), sheet.given("min_ambient_c")):
        if ambient and not low.number < ambient.number < high.number:
            why = VFW.note("ambient_outside", ambient=ambient, low=low, high=high)
            raise Refusal("no_match", why, VFW.refer_to_maker())
    if site.worm_tilted:
        raise Refusal("no_match", VFW.note("tilt_barred", _TILT_SOURCE))


def needed_option(site: Site, sheet: Worksheet) -> str | None:
    """The least demanding option that covers the site, or None where nothing is known of it.

    Every unit listed with a cooler option is listed with the warmer one too.
    """
    atmosphere = _atmosphere(site)
    if atmosphere is None:
        if site.surface_limit_c is not None:
            raise ask_for(Missing(slot="zone", options=tuple(z.number for z in zones())))
        return None
    warmest_first = VFW.cells("surface_temperature", atex_atmosphere=atmosphere)
    adequate = [_option(cell) for cell in _cool_enough(warmest_first, site, sheet)]
    if site.atex_option is None:
        if not has_temperature_limit(site):
            limit = figure_of(warmest_first[0])
            sheet.warnings.append(VFW.note("mildest_option", option=adequate[0], limit=limit))
        return adequate[0]
    if site.atex_option not in adequate:
        why = VFW.note("option_unfit", option=site.atex_option, options=meaning(adequate[0]))
        raise Refusal("no_match", why)
    return site.atex_option


def has_temperature_limit(site: Site) -> bool:
    return (site.temperature_class, site.surface_limit_c, site.atex_option) != (None, None, None)


def meaning(option: str) -> Note:
    """An option with its zones and surface temperature."""
    covered = VFW.axis("surface_temperature", "zone", atex_option=option)
    limit = VFW.value("surface_temperature", atex_option=option)
    return VFW.note("option_meaning", option=option, zones=covered, limit=limit)


def _option(cell: Cell) -> str:
    return str(cell.keys["atex_option"][0])


def _atmosphere(site: Site) -> Value | None:
    if site.zone is not None:
        of_zone = VFW.cells("surface_temperature", zone=site.zone)[0].keys["atex_atmosphere"][0]
        if site.atex_atmosphere not in (None, of_zone):
            raise Refusal("not_in_catalog", VFW.note("both_atmospheres"))
        return of_zone
    if site.atex_atmosphere:
        return site.atex_atmosphere
    if site.atex_option:
        cell = VFW.cells("surface_temperature", atex_option=site.atex_option)[0]
        return cell.keys["atex_atmosphere"][0]
    return "gas" if site.temperature_class else None


def _cool_enough(options: tuple[Cell, ...], site: Site, sheet: Worksheet) -> list[Cell]:
    limits: list[tuple[float, Part]] = []
    if surface := sheet.given("surface_limit_c"):
        limits.append((surface.number, surface))
    if site.temperature_class:
        limits.append((_class_limit(site.temperature_class), site.temperature_class))
    if not limits:
        return list(options)
    limit, wanted = min(limits, key=lambda entry: entry[0])
    if cool := [cell for cell in options if figure_of(cell).number <= limit]:
        return cool
    option, coolest = _option(options[-1]), figure_of(options[-1])
    why = VFW.note("too_hot_a_surface", wanted=wanted, option=option, limit=coolest)
    raise Refusal("no_match", why, VFW.refer_to_maker())


def _class_limit(name: str) -> float:
    """T1 and T2 allow more than any option reaches, T5 and T6 less."""
    listed = VFW.find("surface_temperature", atex_atmosphere="gas", temperature_class=name)
    if listed:
        return listed.number
    return float("inf") if name in ("T1", "T2") else float("-inf")
