"""The order code. Size, mounting position and motor power are choices; the rest follows.

The catalog lists shafts, flanges and adapters side by side; its dimensions tie one to each size.
"""

import re
from collections.abc import Mapping
from functools import cache
from typing import Annotated

from pydantic import Field

from corpus.tables import Value
from tools.core.figure import Figure
from tools.core.note import Note, Part, label
from tools.core.report import Grid, Missing, Report
from tools.core.request import CodeRequest, Name, Power, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.udl.catalog import UDL, VARIATORS, Variator, is_power, offered

Count = Annotated[float, Field(ge=1, le=1000)]
Fields = Mapping[str, str]
"""A code's fields as they are spelt in it, by the key of their label."""

_KEY = UDL.source("10.4 Designation", 789, 791)
_PROPERTIES = {
    "size": "sizes",
    "variator_shaft_code": "variator_shaft_code",
    "variator_flange_code": "variator_flange_code",
    "variator_adapter": "motor_sizes",
    "mounting": "variator_positions",
    "motor_power_kw": "rated_power",
    "variator_poles": "variator_poles",
    "variator_motor_form": "variator_motor_form",
    "variator_voltage": "variator_voltage",
    "variator_frequency_hz": "variator_frequency_hz",
}
"""The fields in their order, each with the property that lists what it may hold."""
_CHOICES = ("size", "mounting", "motor_power_kw")
_UNITS = {"motor_power_kw": " kW", "variator_frequency_hz": "Hz"}
_CODE = re.compile(
    r"""UDL~(?P<size>\d{1,3})(?!\d)
    (?:~(?P<variator_shaft_code>AU\ ?\d+))?
    (?:~(?P<variator_flange_code>F\ ?\d+))?
    (?:~(?P<variator_adapter>\d{2,3}\ ?B\d{1,2}))?
    (?:~(?:(?P<mounting>[A-Z]\d{1,2})|\?))?
    (?:~(?:KW\ ?)?(?:(?P<motor_power_kw>\d{1,2}[.,]\d{1,3}|\d{1,2}(?=\ ?KW))|\?)(?:\ ?KW)?)?
    (?:~(?P<variator_poles>\d{1,2})(?:\ ?P(?:OLES|OLI|OLIG)?)?(?![\d/]|\ ?HZ))?
    (?:~(?P<variator_motor_form>B\d{1,2}))?
    (?:~(?P<variator_voltage>\d{3}(?:/\d{3})?)(?:\ ?V)?)?
    (?:~(?P<variator_frequency_hz>\d{2})\ ?HZ)?""".replace("~", r"[\s_-]*"),
    re.VERBOSE | re.ASCII,
)


class CodeFields(Request):
    """Fields that have one value for a size may be left out."""

    size: Name | None = None
    mounting: Name | None = None
    motor_power_kw: Power | None = None
    variator_shaft_code: Name | None = None
    variator_flange_code: Name | None = None
    motor_frame: Count | None = None
    variator_poles: Count | None = None
    variator_frequency_hz: Count | None = None


def code_so_far(unit: Variator) -> str:
    return _spell(_completed({"size": unit.size, "motor_power_kw": f"{unit.power.number:g}"}))


@tool("order_code", "udl")
def udl_order_code(wanted: CodeFields, sheet: Worksheet) -> Report:
    """Build the order code of a UDL variator from size, mounting position and motor power."""
    fields = {
        slot: _squeezed(text)
        for slot in ("mounting", "variator_shaft_code", "variator_flange_code")
        if (text := getattr(wanted, slot))
    }
    for slot in ("variator_poles", "variator_frequency_hz"):
        if number := sheet.given(slot):
            fields[slot] = f"{number.number:g}"
    if frame := sheet.given("motor_frame"):
        fields["variator_adapter"] = f"{frame.number:g}{UDL.value('variator_motor_form').value}"
    if power := sheet.given("motor_power_kw"):
        listed = next((u.power for u in VARIATORS if is_power(power.number, u.power)), power)
        fields["motor_power_kw"] = f"{listed.number:g}"
    if size := (UDL.size(wanted.size) if wanted.size else _implied_size(fields)):
        fields["size"] = size
    return _judge(fields, "code_built")


@tool("decode", "udl")
def udl_decode(request: CodeRequest, sheet: Worksheet) -> Report:
    """Explain a UDL order code field by field, and say whether it can be ordered."""
    found = _CODE.fullmatch(" ".join(request.code.upper().split()))
    if found is None:
        order = tuple(map(label, _PROPERTIES))
        headline = UDL.note("code_unreadable", _KEY, code=request.code, order=order)
        return Report(status="invalid", headline=headline, verdict=False)
    fields = {name: _squeezed(text) for name, text in found.groupdict().items() if text}
    fields["size"] = f"UDL {fields['size']:0>3}"
    if power := fields.get("motor_power_kw"):
        fields["motor_power_kw"] = f"{float(power.replace(',', '.')):g}"
    report = _judge(fields, "code_valid")
    return report.model_copy(update={"verdict": True}) if report.status == "answered" else report


def _judge(given: Fields, success: str) -> Report:
    size = given.get("size") if given.get("size") in UDL.sizes else None
    if bad := [
        name for name in _PROPERTIES if name in given and given[name] not in _allowed(name, size)
    ]:
        first, *others = (_fault(name, given[name], size) for name in bad)
        return Report(
            status="invalid",
            headline=UDL.note("code_invalid", why=first),
            verdict=False,
            details=(*others, UDL.note("code_nearest", code=_spell(_nearest(given)))),
        )
    fields = _completed(given)
    code = _spell(fields)
    facts = {name: _as_slot(name, fields[name]) for name in _CHOICES if name in fields}
    if missing := tuple(_ask(name, size) for name in _CHOICES if name not in fields):
        slots = tuple(label(entry.slot) for entry in missing)
        headline = UDL.note("code_incomplete", _KEY, code=code, slots=slots)
        return Report(status="needs_input", headline=headline, missing=missing, facts=facts)
    values = {name: _allowed(name, size)[fields[name]] for name in _PROPERTIES}
    header = (UDL.note("column_field"), UDL.note("column_value"))
    rows = tuple((label(name), value) for name, value in values.items())
    needs_kit = any(kit.value == fields["mounting"] for kit in offered("breather_kit_positions"))
    headline = UDL.note(
        success,
        _KEY,
        code=code,
        size=fields["size"],
        power=values["motor_power_kw"],
        mounting=fields["mounting"],
    )
    return Report(
        headline=headline,
        grids=(Grid(header=header, rows=rows),),
        warnings=(UDL.quote("breather_kit"),) if needs_kit else (),
        facts=facts,
    )


@cache
def _allowed(name: str, size: str | None) -> Mapping[str, Figure]:
    """What a field may hold, by its spelling in the code."""
    keys: dict[str, Value] = {"size": size} if size else {}
    if name == "size":
        return {str(figure.value): figure for figure in offered("sizes")}
    return {
        _squeezed(f.value) if isinstance(f.value, str) else f"{f.value:g}": f
        for f in offered(_PROPERTIES[name], **keys)
    }


def _completed(fields: Fields) -> Fields:
    """With every field that has only one possible value."""
    options = {name: _allowed(name, fields.get("size")) for name in _PROPERTIES}
    return {name: next(iter(one)) for name, one in options.items() if len(one) == 1} | dict(fields)


def _implied_size(fields: Fields) -> str | None:
    """The one size that has this shaft, flange, adapter or power."""
    fitting = [size for size in UDL.sizes if len(_valid(fields, size)) == len(_valid(fields, None))]
    return fitting[0] if len(fitting) == 1 else None


def _valid(fields: Fields, size: str | None) -> dict[str, str]:
    return {name: text for name, text in fields.items() if text in _allowed(name, size)}


def _nearest(fields: Fields) -> Fields:
    """The size that keeps most fields, with the closest power. A bad position is left open."""
    named = fields.get("size")
    size = max(reversed(UDL.sizes), key=lambda s: (s == named, len(_valid(fields, s))))
    nearest = _valid(fields, size) | {"size": size}
    if power := fields.get("motor_power_kw"):
        powers = _allowed("motor_power_kw", size)
        nearest["motor_power_kw"] = min(powers, key=lambda p: abs(float(p) - float(power)))
    return _completed(nearest)


def _spell(fields: Fields) -> str:
    spelt = {"size": "UDL ?"} | dict(fields)
    return " ".join(spelt.get(name, "?") + _UNITS.get(name, "") for name in _PROPERTIES)


def _fault(name: str, text: str, size: str | None) -> Note:
    allowed = tuple(_allowed(name, size).values())
    given: Part = text
    if not isinstance(allowed[0].value, str):
        given = Figure(value=float(text), unit=allowed[0].unit, origin="user", name=name)
    return UDL.note(
        "bad_field", size=size or "UDL", field=label(name), given=given, allowed=allowed
    )


def _ask(name: str, size: str | None) -> Missing:
    return Missing(slot=name, options=tuple(_as_slot(name, text) for text in _allowed(name, size)))


def _as_slot(name: str, text: str) -> Value:
    return float(text) if name == "motor_power_kw" else text


def _squeezed(text: str) -> str:
    return text.replace(" ", "").upper()
