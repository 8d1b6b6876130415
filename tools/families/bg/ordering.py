"""Building and decoding order codes."""

from collections.abc import Iterator
from typing import Literal

from corpus.tables import Value
from tools.core.note import Note, Part, choice, label
from tools.core.report import Grid, Missing, Report
from tools.core.request import CodeRequest
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.bg.catalog import BG, listed
from tools.families.bg.code import Order, parse, spell
from tools.families.bg.rules import Fault, first_fault, mended, options, scheme_is_confirmed

_KEY = BG.source("Order code", 1327, 1348)
_EXAMPLE = "BG 134 R1.5 S M2 10 _ _ E HO"
_EXTRAS = ("extra_output", "extra_sides")
_INSTALLATION = ("scheme", "fixing_face", "mounting")
_FLANGE = ("motor_frame", "motor_flange")


class OrderRequest(Order):
    """What is known of the unit to order."""

    lubricant: Literal["oil", "grease"] | None = None


@tool("order_code", "bg")
def bg_order_code(request: OrderRequest, sheet: Worksheet) -> Report:
    """Build the order code of a Servomech BG bevel gearbox, asking for the fields it lacks."""
    order = _completed(Order(**request.model_dump(exclude={"lubricant"})))
    for slot in ("ratio", "motor_frame"):
        if getattr(order, slot):
            sheet.given(slot)
    details: tuple[Note, ...] = ()
    if request.lubricant:
        lubricant = choice("lubricant", request.lubricant)
        details = (BG.note("state_lubricant", BG.source("Order code", 1348), lubricant=lubricant),)
    if refusal := _unfinished(order, spell(order)):
        return refusal
    return _answer(order, BG.note("code_is", _KEY, code=spell(order)), details, verdict=None)


@tool("decode", "bg")
def bg_decode(request: CodeRequest, sheet: Worksheet) -> Report:
    """Explain a BG order code field by field, or say why it is invalid and what is nearest."""
    parsed = parse(request.code)
    if parsed is None:
        why = BG.note("code_unreadable", _KEY, code=request.code, example=_EXAMPLE)
        return Report(status="invalid", verdict=False, headline=why)
    order, remarks = parsed
    # The catalog itself names a unit by these first fields alone, so that is a whole designation.
    is_short = tuple(_lacking(order)) == _INSTALLATION and first_fault(order) is None
    if not is_short and (refusal := _unfinished(order, request.code)):
        return refusal
    headline = BG.note(
        "designation_valid" if is_short else "code_valid",
        _KEY,
        code=spell(order),
        size=str(order.size),
        ratio=_meaning("ratio", order),
        input=_meaning("bevel_input", order),
        output=_meaning("bevel_output", order),
    )
    details: tuple[Note, ...] = (BG.note("code_remarks", text=remarks),) if remarks else ()
    if is_short:
        details = (BG.note("to_order_add", slots=tuple(map(label, _INSTALLATION))),)
    return _answer(order, headline, details, verdict=True)


def _completed(order: Order) -> Order:
    """The order with the fields that follow from others."""

    def changed(**fields: Value | None) -> Order:
        return order.model_copy(update=fields)

    if order.size:
        order = changed(size=BG.size(order.size))
    if order.bevel_input is None and (order.motor_frame or order.motor_flange):
        order = changed(bevel_input="MF")
    if order.bevel_input != "MF":
        order = changed(motor_frame=None, motor_flange=None)
    if order.scheme and order.sides and not order.scheme_prefix:
        order = changed(scheme=f"{len(order.sides)}.{order.scheme}")
    implied = ["motor_flange"] * bool(order.motor_frame) + ["extra_sides"] * bool(
        order.scheme_prefix
    )
    for slot in implied:
        if getattr(order, slot) is None and len(only := options(slot, order)) == 1:
            order = changed(**{slot: only[0]})
    return order


def _unfinished(order: Order, written: str) -> Report | None:
    """The report on an order that is wrong or incomplete."""
    nearest, faults = mended(order)
    if faults:
        return _invalid(order, written, nearest, faults)
    missing = tuple(Missing(slot=slot, options=options(slot, order)) for slot in _lacking(order))
    if not missing:
        return None
    slots = tuple(label(entry.slot) for entry in missing)
    return Report(
        status="needs_input",
        headline=BG.note("code_so_far", _KEY, code=spell(order), slots=slots),
        grids=(_fields(order),) if order.bevel_input and order.bevel_output else (),
        missing=missing,
        warnings=(*_cautions(order), *([] if order.scheme else [BG.quote("rotation_directions")])),
        facts=_facts(order),
    )


def _invalid(order: Order, written: str, nearest: Order, faults: list[Fault]) -> Report:
    details = [fault.why for fault in faults[1:]]
    details += [note for fault in faults for note in fault.more]
    details.append(BG.note("code_nearest", code=spell(nearest)))
    if (nearest.size, nearest.ratio) != (order.size, order.ratio):
        details.append(BG.note("code_resized"))
    headline = BG.note("code_invalid", code=written, why=faults[0].why)
    return Report(status="invalid", verdict=False, headline=headline, details=tuple(details))


def _answer(
    order: Order, headline: Note, details: tuple[Note, ...], verdict: bool | None
) -> Report:
    return Report(
        headline=headline,
        verdict=verdict,
        grids=(_fields(order),),
        details=details,
        warnings=tuple(_cautions(order)),
        facts=_facts(order),
    )


def _lacking(order: Order) -> list[str]:
    waived = (() if order.has_extras else _EXTRAS) + (() if order.bevel_input == "MF" else _FLANGE)
    return [slot for slot, value in order if value is None and slot not in waived]


def _cautions(order: Order) -> Iterator[Note]:
    if order.has_extras:
        yield BG.quote("extra_output_speed")
        if order.ratio == 1:
            yield BG.quote("layouts_at_ratio_one")
    if len(order.sides) > 1:
        yield BG.note("several_extras")
    if order.scheme and order.bevel_output and not scheme_is_confirmed(order):
        yield BG.note("scheme_unsure", scheme=order.scheme, output=order.bevel_output)
    if order.mounting not in (None, "HO"):
        yield BG.quote("lubrication_special_cases")


def _facts(order: Order) -> dict[str, Value]:
    return order.model_dump(exclude_none=True)


def _fields(order: Order) -> Grid:
    rows = tuple((label(slot), _meaning(slot, order)) for slot in _facts(order))
    return Grid(header=(BG.note("column_field"), BG.note("column_value")), rows=rows)


def _meaning(slot: str, order: Order) -> Part:
    value = getattr(order, slot)
    if slot == "ratio":
        ratios = listed("ratios", size=order.size or BG.sizes[0])
        return next(ratio for ratio in ratios if ratio.number == value)
    return f"IEC {value:g}" if slot == "motor_frame" else choice(slot, value)
