"""Which oil suits a site, which other oil may replace it, and when to change it."""

from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import Field

from tools.core.catalog import Catalog
from tools.core.figure import Figure
from tools.core.note import Note, choice
from tools.core.report import Missing, Refusal, Report
from tools.core.request import LubricationTopic, Name, Request, Temperature
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.tramec.oil_listing import (
    grades_of,
    listing,
    product_names,
    range_in_words,
    with_ranges,
)
from tools.families.tramec.oils import GRADES, OILS, Oil, oils_named
from tools.families.tramec.site import TRAMEC, Ambient, outside_range, read_ambient, span

BACKSTOP_GRADE = Catalog("z").value("backstop_oil_grade")
_BEARINGS = TRAMEC.source("Lubrication", 468, 470)
_TABLE = TRAMEC.source("Lubrication", 530, 549)


class OilRequest(Request):
    """`named_oil` is an oil to replace, `brand` the maker to buy from; `part` may be backstop."""

    topic: LubricationTopic | None = None
    lubricant: Literal["oil", "grease"] | None = None
    oil_base: Literal["mineral", "synthetic", "pag", "pao"] | None = None
    brand: Name | None = None
    viscosity_grade: Annotated[float, Field(ge=1, le=1e4, description="ISO VG")] | None = None
    named_oil: Name | None = None
    ambient_c: Temperature | None = None
    min_ambient_c: Temperature | None = None
    part: Name | None = None


@tool("lubrication", "tramec")
def tramec_lubrication(request: OilRequest, sheet: Worksheet) -> Report:
    """Oil grades for an ambient range, equivalent products and change intervals of Tramec units."""
    return advise(TRAMEC, request, sheet)


def advise(catalog: Catalog, request: OilRequest, sheet: Worksheet) -> Report:
    """The answer for a gearbox of `catalog`; without a topic, oil first and then the rest."""
    if request.topic == "quantity":
        return Report(status="not_in_catalog", headline=catalog.quote("oil_quantity"))
    if request.lubricant == "grease":
        return Report(headline=TRAMEC.note("grease", _BEARINGS))
    if request.topic == "interval":
        first, *others = _intervals(request)
        return Report(headline=first, details=tuple(others))
    ambient = read_ambient(sheet)
    if ambient and any(map(outside_range, ambient)):
        sheet.warnings += [TRAMEC.quote("oil_range_is_not_gearbox_range"), TRAMEC.refer_to_maker()]
    viscosity = sheet.given("viscosity_grade")
    if request.part == "backstop":
        report = _with_backstop(request, ambient, viscosity)
    elif request.named_oil:
        report = _equivalents(request, _oil_to_replace(request, request.named_oil), ambient)
    else:
        report = _by_grade(request, ambient, viscosity)
    if request.topic is None and request.named_oil is None:
        details = (*report.details, *_intervals(request), catalog.quote("oil_quantity"))
        return report.model_copy(update={"details": details})
    return report


def _intervals(request: OilRequest) -> tuple[Note, ...]:
    """The interval for the oil in use; where its base is unknown, both."""
    earliest, latest = span("mineral_first_change")
    every = {base: TRAMEC.value("oil_change", oil_base=base) for base in ("mineral", "synthetic")}
    mineral = TRAMEC.note("change_mineral", every=every["mineral"], low=earliest, high=latest)
    synthetic = TRAMEC.note("change_synthetic", every=every["synthetic"])
    level = TRAMEC.note("check_level", TRAMEC.source("Maintenance", 653))
    named = oils_named(request.named_oil) if request.named_oil else []
    bases = {oil.grade.base for oil in named or OILS if named or oil.has_base(request.oil_base)}
    if bases == {"mineral"}:
        return mineral, level
    if bases == {"synthetic"} or request.part == "backstop":
        return synthetic, level
    return TRAMEC.note("both", first=mineral, second=synthetic), level


def _by_grade(request: OilRequest, ambient: Ambient | None, viscosity: Figure | None) -> Report:
    oils = [oil for oil in OILS if oil.has_base(request.oil_base)]
    if viscosity:
        oils = [oil for oil in oils if oil.grade.viscosity.number == viscosity.number]
    oils = _of_brand(request, oils)
    if ambient is None:
        headline = TRAMEC.note("by_ambient", grades=with_ranges(grades_of(oils)))
        if request.brand or viscosity:
            products = TRAMEC.note("products", products=product_names(oils))
            ranges = TRAMEC.note("suits", grades=with_ranges(grades_of(oils)))
            first, second = (products, ranges) if request.brand else (ranges, products)
            headline = TRAMEC.note("both", first=first, second=second)
        return listing(headline, oils)
    site = range_in_words(ambient)
    if suitable := [oil for oil in oils if oil.grade.covers(ambient)]:
        if request.brand:
            headline = TRAMEC.note("products_for", site=site, products=product_names(suitable))
        else:
            grades = tuple(grade.in_words for grade in grades_of(suitable))
            headline = TRAMEC.note("grades_for", site=site, grades=grades)
        return listing(headline, suitable, verdict=True if viscosity else None)
    others = [oil for oil in OILS if oil.grade.covers(ambient)]
    if not others:
        why = TRAMEC.note("no_grade", site=site, grades=with_ranges(GRADES.values()))
        raise Refusal("no_match", why, TRAMEC.refer_to_maker())
    instead = tuple(grade.in_words for grade in grades_of(others))
    asked = with_ranges(grades_of(oils))
    headline = TRAMEC.note("other_grades", site=site, asked=asked, grades=instead)
    return listing(headline, others, verdict=False)


def _with_backstop(
    request: OilRequest, ambient: Ambient | None, viscosity: Figure | None
) -> Report:
    """The backstop's own grade goes before the choice by ambient."""
    grade = GRADES["synthetic", BACKSTOP_GRADE.number]
    if ambient and not grade.covers(ambient):
        why = TRAMEC.note("no_grade", site=range_in_words(ambient), grades=with_ranges([grade]))
        raise Refusal("no_match", why, TRAMEC.refer_to_maker())
    oils = [oil for oil in OILS if oil.grade is grade]
    named = oils_named(request.named_oil) if request.named_oil else []
    # Whoever replaces a synthetic oil stays with its base.
    base = named[0].base if len({oil.base for oil in named}) == 1 else request.oil_base
    oils = [oil for oil in oils if oil.has_base(base)] or oils
    advice = TRAMEC.note("backstop_oil", grade=BACKSTOP_GRADE)
    if request.brand and (branded := [oil for oil in oils if oil.has_brand(request.brand)]):
        products = TRAMEC.note("products", products=product_names(branded))
        advice, oils = TRAMEC.note("both", first=advice, second=products), branded
    elif request.brand:
        lacking = TRAMEC.note("brand_has_none", brand=request.brand)
        advice = TRAMEC.note("both", first=advice, second=lacking)
    unsuitable = (
        request.oil_base == "mineral"
        or (viscosity is not None and viscosity.number != BACKSTOP_GRADE.number)
        or (bool(named) and all(oil.grade is not grade for oil in named))
    )
    if unsuitable:
        return listing(TRAMEC.note("not_with_backstop", advice=advice), oils, verdict=False)
    return listing(advice, oils)


def _oil_to_replace(request: OilRequest, name: str) -> Oil:
    named = oils_named(name)
    if request.viscosity_grade and len(named) > 1:
        named = [oil for oil in named if oil.grade.viscosity.number == request.viscosity_grade]
    if len(named) > 1:
        named = [oil for oil in named if oil.has_base(request.oil_base)] or named
    if not named:
        raise Refusal("not_in_catalog", TRAMEC.note("unlisted_oil"), TRAMEC.refer_to_maker())
    if len(named) > 1:
        which = Missing(slot="named_oil", options=tuple(oil.product.value for oil in named))
        raise Refusal("needs_input", TRAMEC.note("which_oil"), missing=(which,))
    return named[0]


def _equivalents(request: OilRequest, old: Oil, ambient: Ambient | None) -> Report:
    """Other brands' oils of the same base and grade, whatever base the user asks for."""
    same = [oil for oil in OILS if oil.base == old.base and oil.grade is old.grade and oil != old]
    wanted = [oil for oil in same if oil.has_brand(request.brand)]
    kind = TRAMEC.note("grade", base=choice("oil_base", old.base), grade=old.grade.viscosity)
    headline = TRAMEC.note(
        "equivalents", oil=old.in_words, kind=kind, others=product_names(wanted or same)
    )
    details = [TRAMEC.note("suits", grades=with_ranges([old.grade])), TRAMEC.note("never_mix")]
    decisive = [old, *wanted] if len(wanted) == 1 else [old]
    if any(oil.product.erratum == "tramec.synteso_base" for oil in decisive):
        headline = TRAMEC.note("both", first=TRAMEC.note("doubtful_base"), second=headline)
    if request.brand and not wanted and not old.has_brand(request.brand):
        lacking = TRAMEC.note("no_equivalent", brand=request.brand)
        headline = TRAMEC.note("both", first=lacking, second=headline)
        return Report(status="not_in_catalog", headline=headline, details=tuple(details))
    verdict = None
    if ambient:
        verdict = old.grade.covers(ambient)
        key = "oil_covers" if verdict else "oil_does_not_cover"
        judged = TRAMEC.note(
            key, oil=old.in_words, site=range_in_words(ambient), grade=details.pop(0)
        )
        headline = TRAMEC.note("both", first=judged, second=headline)
    elif not old.has_base(request.oil_base):
        headline = TRAMEC.note("both", first=TRAMEC.note("other_base"), second=headline)
    return Report(headline=headline, details=tuple(details), verdict=verdict)


def _of_brand(request: OilRequest, oils: Sequence[Oil]) -> list[Oil]:
    if branded := [oil for oil in oils if oil.has_brand(request.brand)]:
        return branded
    if oils and request.brand:
        brands = tuple(dict.fromkeys(oil.brand for oil in oils))
        why = TRAMEC.note("other_brands", _TABLE, brand=request.brand, brands=brands)
    else:
        why = TRAMEC.note("unlisted_grade", grades=tuple(g.in_words for g in GRADES.values()))
    raise Refusal("not_in_catalog", why)
