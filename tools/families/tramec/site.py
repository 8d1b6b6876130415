"""The catalog, and the ambient range and altitude for which Tramec specifies its gearboxes."""

from tools.core.catalog import Catalog
from tools.core.figure import Figure
from tools.core.report import Refusal
from tools.core.worksheet import Worksheet

TRAMEC = Catalog("tramec")
Ambient = tuple[Figure, Figure]
"""The coldest and the warmest temperature."""


def span(name: str, /, **keys: float | str) -> tuple[Figure, Figure]:
    """Both ends of a tabulated range."""
    return (
        TRAMEC.value(name, **keys, span_end="lowest"),
        TRAMEC.value(name, **keys, span_end="highest"),
    )


def read_ambient(sheet: Worksheet) -> Ambient | None:
    """The user's coldest and warmest ambient. A single temperature is both."""
    coldest, warmest = sheet.given("min_ambient_c", "Tc"), sheet.given("ambient_c", "Tc")
    if coldest and warmest:
        if coldest.number > warmest.number:
            raise Refusal("invalid", TRAMEC.note("ambient_reversed", low=coldest, high=warmest))
        return coldest, warmest
    only = coldest or warmest
    return (only, only) if only else None


def outside_range(temperature: Figure) -> bool:
    lowest, highest = span("operating_temperature")
    return not lowest.number <= temperature.number <= highest.number


def refuse_ambient(temperature: Figure) -> Refusal:
    lowest, highest = span("operating_temperature")
    why = TRAMEC.note("outside_ambient", value=temperature, low=lowest, high=highest)
    return Refusal("no_match", why, TRAMEC.refer_to_maker())


def check_altitude(sheet: Worksheet) -> None:
    altitude, limit = sheet.given("altitude_m"), TRAMEC.value("site_altitude_limit")
    if altitude and altitude.number > limit.number:
        why = TRAMEC.note("too_high", value=altitude, limit=limit)
        raise Refusal("no_match", why, TRAMEC.refer_to_maker())


def check_site(sheet: Worksheet) -> None:
    """Refuse a site for which the ratings do not hold."""
    check_altitude(sheet)
    for temperature in read_ambient(sheet) or ():
        if outside_range(temperature):
            raise refuse_ambient(temperature)
