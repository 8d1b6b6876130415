"""Lubricant, quantity and intervals."""

from collections.abc import Iterator
from typing import Literal

from tools.core.note import Note, Part, label
from tools.core.report import Grid, Report
from tools.core.request import HoursPerDay, LubricationTopic, Name, Request, Speed
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.bg.catalog import BG, listed


class LubricationRequest(Request):
    """Everything is optional: what is left open is answered for each case."""

    size: Name | None = None
    topic: LubricationTopic | None = None
    lubricant: Literal["oil", "grease"] | None = None
    oil_base: Literal["mineral", "synthetic", "pag", "pao"] | None = None
    brand: Name | None = None
    mounting: Name | None = None
    hours_per_day: HoursPerDay | None = None
    input_speed_rpm: Speed | None = None

    @property
    def kinds(self) -> tuple[str, ...]:
        if self.lubricant:
            return (self.lubricant,)
        return ("oil",) if self.oil_base else ("grease", "oil")


@tool("lubrication", "bg")
def bg_lubrication(request: LubricationRequest, sheet: Worksheet) -> Report:
    """Grease or oil for a Servomech BG bevel gearbox: quantity, products and intervals."""
    size = BG.size(request.size) if request.size else None
    answers = {
        "quantity": _quantity(size, request.kinds),
        "product": _joined([_products(kind) for kind in request.kinds]),
        "interval": _joined([_interval(kind) for kind in request.kinds]),
    }
    topic = request.topic or ("quantity" if size and not request.brand else "product")
    headline = answers.pop(topic)
    details = list(answers.values()) if request.topic is None else []
    grids = (_quantities(request.kinds),) if size is None and topic == "quantity" else ()
    if size is None and request.topic is None:
        details, grids = [answers["interval"]], (_quantities(request.kinds),)
    if request.lubricant is None and request.topic in (None, "product"):
        details.append(BG.quote("grease_or_oil"))
    warnings = tuple(_cautions(request, sheet))
    if topic == "product" and (absent := _not_listed(request)):
        return Report(
            status="not_in_catalog", headline=absent, details=(headline,), warnings=warnings
        )
    return Report(headline=headline, details=tuple(details), grids=grids, warnings=warnings)


def _quantity(size: str | None, kinds: tuple[str, ...]) -> Note:
    if size is None:
        return BG.note("quantity_by_size")
    amounts = {kind: BG.value(f"{kind}_quantity", size=size) for kind in kinds}
    return BG.note(f"takes_{kinds[0] if len(kinds) == 1 else 'either'}", size=size, **amounts)


def _quantities(kinds: tuple[str, ...]) -> Grid:
    names = [f"{kind}_quantity" for kind in kinds]
    rows: list[tuple[Part, ...]] = [
        (size, *(BG.value(name, size=size) for name in names)) for size in BG.sizes
    ]
    return Grid(header=tuple(map(label, ("size", *names))), rows=tuple(rows))


def _products(kind: str) -> Note:
    """Always both, as whoever asks for one brand needs to know what is already inside."""
    factory_fill, other = listed("lubricant_product", lubricant=kind)
    return BG.note(f"products_{kind}", first=factory_fill, other=other)


def _interval(kind: str) -> Note:
    if kind == "grease":
        use, years = BG.value("grease_daily_use"), BG.value("grease_inspection")
        return BG.note("interval_grease", use=use, years=years)
    first, later = (BG.value("oil_change", oil_round=turn) for turn in ("first", "later"))
    return BG.note("interval_oil", first=first, later=later)


def _joined(notes: list[Note]) -> Note:
    return notes[0] if len(notes) == 1 else BG.note("both", first=notes[0], second=notes[1])


def _not_listed(request: LubricationRequest) -> Note | None:
    brands = {str(cell.keys["brand"][0]).casefold() for cell in BG.cells("lubricant_product")}
    if request.brand and request.brand.casefold() not in brands:
        return BG.note("brand_not_listed", brand=request.brand)
    return BG.note("no_mineral") if request.oil_base == "mineral" else None


def _cautions(request: LubricationRequest, sheet: Worksheet) -> Iterator[Note]:
    if "oil" in request.kinds:
        if request.topic in (None, "quantity"):
            yield BG.quote("oil_level")
        if request.topic in (None, "product"):
            yield BG.note("no_mixing")
        elif request.oil_base == "mineral":
            yield BG.note("no_mineral")
        yield BG.quote("breather")
    hours = sheet.given("hours_per_day")
    if hours and "grease" in request.kinds and hours.number > BG.value("grease_daily_use").number:
        yield BG.note("grease_long_use", hours=hours)
    if sheet.given("input_speed_rpm") and request.topic in (None, "product"):
        yield BG.quote("changeover_speed")
    if request.mounting and request.mounting.upper() != "HO":
        yield BG.quote("lubrication_special_cases")
