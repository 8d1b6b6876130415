"""Oil for a VF or W: product, quantity by size, ratio and mounting, and the first start."""

from collections import defaultdict

from corpus.tables import Cell
from tools.core.catalog import figure_of, key_part
from tools.core.figure import Figure, largest, smallest
from tools.core.note import Note, Part, label
from tools.core.report import Grid, Missing, Refusal, Report, ask_for
from tools.core.request import LubricationTopic, Name, Ratio, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.vfw.units import VFW, distinct, known, listed_ratio, shipped_dry, unit_name

_FILLING = VFW.source("Lubrication", 378)
_SHIPPED_DRY = VFW.source("Lubrication", 405, 408)


class OilQuestion(Request):
    """A unit, as far as it is known, and what the user wants to know or to fill in."""

    size: Name | None = None
    ratio: Ratio | None = None
    mounting: Name | None = None
    motor_flange: Name | None = None
    topic: LubricationTopic | None = None
    lubricant: Name | None = None
    oil_base: Name | None = None
    brand: Name | None = None


@tool("lubrication", "vfw")
def vfw_lubrication(question: OilQuestion, sheet: Worksheet) -> Report:
    """Give the oil of a VF/W worm gearbox, its quantity by size, ratio and mounting position, and
    what to do before the first start."""
    size = VFW.size(question.size) if question.size else None
    wanted = sheet.given("ratio") if size else None
    ratio = listed_ratio(size, wanted) if size and wanted else None
    product = VFW.value("lubricant_product", **known(size=size))
    unit = unit_name(size, ratio) if size else VFW.family.profile.name
    mounting = _mounting(question)
    if question.topic == "quantity" and size is None:
        raise ask_for(Missing(slot="size", options=VFW.sizes), *sheet.lacking("ratio"))
    listed = _is_the_listed_oil(question)
    oil = VFW.note("oil_product" if listed else "oil_only_one", unit=unit, product=product)
    keys = known(size=size, ratio=ratio.number if ratio else None, mounting=mounting)
    cells = VFW.cells("oil_quantity", **keys) if size else ()
    topic = question.topic or ("quantity" if size and listed else "product")
    if topic == "quantity" and not cells:
        raise Refusal("not_in_catalog", VFW.quote("w63_oil"), oil)
    amounts, grids = _quantity(cells, unit, product, ratio, mounting) if cells else ((), ())
    headline, *details = {
        "quantity": (*amounts, *(() if listed else (oil,))),
        "product": (oil, *amounts),
        "interval": (VFW.quote("service_intervals"), oil, *amounts),
    }[topic]
    if size and shipped_dry(size, mounting, question.motor_flange):
        dry = VFW.note("comes_dry", _SHIPPED_DRY)
        headline = VFW.note("two_sentences", first=headline, second=dry)
    else:
        details.append(_delivery(size, mounting, question.motor_flange))
    details += [VFW.quote("breather_plug"), VFW.quote("oil_level")]
    return Report(headline=headline, grids=grids, details=tuple(details))


def _mounting(question: OilQuestion) -> str | None:
    if question.mounting is None:
        return None
    positions = distinct("worm_positions")
    if question.mounting.upper() in positions:
        return question.mounting.upper()
    why = VFW.note("no_such_position", position=question.mounting, listed=(*positions.values(),))
    raise Refusal("not_in_catalog", why)


def _is_the_listed_oil(question: OilQuestion) -> bool:
    return (
        question.lubricant in (None, "oil")
        and question.oil_base in (None, "synthetic")
        and (question.brand or "shell").casefold() == "shell"
    )


def _quantity(
    cells: tuple[Cell, ...], unit: Part, product: Figure, ratio: Figure | None, mounting: str | None
) -> tuple[tuple[Note, ...], tuple[Grid, ...]]:
    """One quantity where the keys settle it; else their range, with a table."""
    if mounting:
        unit = VFW.note("unit_in_position", unit=unit, mounting=mounting)
    amounts = [figure_of(cell) for cell in cells]
    least, most = smallest(*amounts), largest(*amounts)
    if least.number == most.number:
        return (VFW.note("oil_amount", unit=unit, quantity=least, product=product),), ()
    given = known(ratio=ratio.number if ratio else None, mounting=mounting)
    slots = [s for s in ("ratio", "mounting") if s in cells[0].keys and s not in given]
    alike = defaultdict(list)
    for cell in cells:
        alike[cell.row, cell.value].append(cell)
    rows = tuple(
        (*(_keys(group, slot) for slot in slots), figure_of(group[0])) for group in alike.values()
    )
    labels = tuple(map(label, slots))
    said = VFW.note("oil_amounts", unit=unit, least=least, most=most, product=product)
    return (said,), (Grid(header=(*labels, label("oil_quantity")), rows=rows),)


def _keys(cells: list[Cell], slot: str) -> tuple[Part, ...]:
    values = dict.fromkeys(value for cell in cells for value in cell.keys[slot])
    return tuple(key_part(slot, value, cells[0].row.source) for value in values)


def _delivery(size: str | None, mounting: str | None, flange: str | None) -> Note:
    """That it arrives filled or, where open fields leave that undecided, the rule itself."""
    if size is None:
        return VFW.quote("lifetime_fill")
    if shipped_dry(size, mounting or "V5", flange or "B14"):
        return VFW.quote("shipped_dry")
    return VFW.note("comes_filled", _FILLING)
