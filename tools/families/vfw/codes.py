"""Building, decoding and validating order codes. The catalog's own key is lost."""

from collections.abc import Mapping
from difflib import SequenceMatcher

from corpus.tables import Value
from tools.core.catalog import figure_of
from tools.core.figure import Figure
from tools.core.note import Note, Part, choice, label
from tools.core.report import Grid, Missing, Refusal, Report, ask_for
from tools.core.request import CodeRequest, Length, Name, Ratio
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.vfw.designation import Designation, UnreadableCodeError, read_designation
from tools.families.vfw.site import (
    Site,
    has_temperature_limit,
    meaning,
    needed_option,
    refuse_outside_limits,
)
from tools.families.vfw.units import (
    VFW,
    Frame,
    Input,
    adapters,
    atex_options,
    distinct,
    flanges,
    inputs,
    ratio_list,
    ratios,
    shipped_dry,
    unit_name,
)

_SIZES_SOURCE = VFW.source("Technical data", 534, 662)
_FLANGE_SIDES = ("1", "2")
_DEPENDS_ON_RATIO = ("motor_frame", "atex_option")
_PREFIXES = {"motor_frame": "P", "worm_bore_mm": "D"}


class CodeFields(Site):
    """The fields of an order code. A zone and its temperature limit may stand for the option."""

    size: Name | None = None
    worm_version: Name | None = None
    worm_bore_mm: Length | None = None
    ratio: Ratio | None = None
    worm_input: Input | None = None
    motor_frame: Frame | None = None
    motor_flange: Name | None = None
    mounting: Name | None = None


@tool("order_code", "vfw")
def vfw_order_code(fields: CodeFields, sheet: Worksheet) -> Report:
    """Build the order code of a VF/W ATEX worm gearbox, to be confirmed with Bonfiglioli."""
    refuse_outside_limits(fields, sheet)
    option = needed_option(fields, sheet)
    if fields.size is None:
        wanted = ["worm_version", "ratio", "mounting", *([] if option else ["atex_option"])]
        wanted += [] if fields.worm_input == "HS" else ["motor_frame", "motor_flange"]
        raise ask_for(Missing(slot="size", options=VFW.sizes), *sheet.lacking(*wanted))
    for slot in ("ratio", "motor_frame", "worm_bore_mm"):
        sheet.given(slot)
    has_adapter = fields.motor_frame is not None or fields.motor_flange is not None
    code = Designation(
        size=VFW.size(fields.size),
        worm_version=_squeezed(fields.worm_version),
        worm_bore_mm=fields.worm_bore_mm,
        ratio=fields.ratio,
        worm_input=fields.worm_input or ("IEC" if has_adapter else None),
        motor_frame=fields.motor_frame,
        motor_flange=_squeezed(fields.motor_flange),
        mounting=_squeezed(fields.mounting),
        atex_option=option if has_temperature_limit(fields) else None,
    )
    if refusal := _invalid(code, str(code)):
        return refusal
    if code.open_slots:
        return _incomplete(code, option)
    return _complete(code, VFW.note("code_built", code=str(code)))


@tool("decode", "vfw")
def vfw_decode(request: CodeRequest, sheet: Worksheet) -> Report:
    """Explain a VF/W order code field by field, and say whether the catalog offers it."""
    try:
        code = read_designation(request.code)
    except UnreadableCodeError as error:
        why = VFW.note("code_unreadable", code=request.code, part=str(error))
        return Report(status="invalid", verdict=False, headline=why, details=(_unconfirmed(),))
    if refusal := _invalid(code, request.code):
        return refusal
    unit = unit_name(code.size, _ratio(code))
    if code.open_slots:
        question = _incomplete(code, None)
        so_far = VFW.note("valid_so_far", code=request.code, unit=unit)
        headline = VFW.note("two_sentences", first=so_far, second=question.headline)
        return question.model_copy(update={"headline": headline, "grids": (_field_by_field(code),)})
    assert code.atex_option is not None
    headline = VFW.note("code_valid", code=str(code), unit=unit, option=meaning(code.atex_option))
    return _complete(code, headline, verdict=True)


def _allowed(code: Designation, slot: str) -> Mapping[Value, Part]:
    """What a field may hold, given the fields before it."""
    size, solid = code.size, code.worm_input == "HS"
    match slot:
        case "worm_version":
            return _versions(size)
        case "worm_bore_mm":
            cells = VFW.cells("shaft_diameter", size=size, side="output")
            bores = (c for c in cells if slot in c.keys and "part" not in c.keys)
            return {cell.keys[slot][0]: figure_of(cell) for cell in bores}
        case "ratio":
            return {ratio.number: ratio for ratio in ratios(size)}
        case "worm_input":
            return {kind: choice(slot, kind) for kind in inputs(size)}
        case "motor_frame":
            return {} if solid else dict(adapters(size, code.ratio).items())
        case "motor_flange":
            return {} if solid else {flange: flange for flange in flanges(size, code.motor_frame)}
        case "mounting":
            return dict(distinct("worm_positions").items())
        case _:
            return dict(atex_options(size, code.ratio, code.worm_input).items())


def _versions(size: str) -> dict[Value, Part]:
    """A flanged version, one with an F, may carry the side of its flange."""
    versions: dict[Value, Part] = {}
    for name, version in distinct("worm_versions", size=size).items():
        versions[name] = version
        versions |= {name + side: name + side for side in _FLANGE_SIDES if "F" in name}
    return versions


def _first_fault(code: Designation) -> str | None:
    fields = (slot for slot in code.facts if slot != "size")
    return next((slot for slot in fields if code.facts[slot] not in _allowed(code, slot)), None)


def _invalid(code: Designation, written: str) -> Report | None:
    if code.size not in VFW.sizes:
        why = VFW.note("size_not_listed", _SIZES_SOURCE, size=code.size, sizes=VFW.sizes)
        headline = VFW.note("code_invalid", code=written, why=why)
        return Report(status="invalid", verdict=False, headline=headline)
    slot = _first_fault(code)
    if slot is None:
        return None
    if slot == "atex_option" and not _allowed(code, slot):
        raise Refusal("not_in_catalog", VFW.quote("vf30_options"))
    nearest = _nearest_valid(code)
    details = [VFW.note("code_nearest", code=str(nearest))] if nearest else []
    if nearest and nearest.atex_option != code.atex_option:
        details.append(VFW.note("option_differs"))
    if slot == "motor_flange" and code.worm_input != "HS":
        details.append(VFW.quote("b5_only"))
    return Report(
        status="invalid",
        verdict=False,
        headline=VFW.note("code_invalid", code=written, why=_why_not(code, slot)),
        details=(*details, _unconfirmed()),
    )


def _why_not(code: Designation, slot: str) -> Note:
    unit: Note = unit_name(code.size, _ratio(code) if slot in _DEPENDS_ON_RATIO else None)
    if code.worm_input == "HS" and slot.startswith(("motor_", "atex_")):
        unit = VFW.note("unit_with_input", unit=unit, input=choice("worm_input", "HS"))
    elif slot == "motor_flange" and code.motor_frame is not None:
        adapter = _allowed(code, "motor_frame")[code.motor_frame]
        unit = VFW.note("unit_with_input", unit=unit, input=adapter)
    source = _SIZES_SOURCE if slot == "worm_input" else None
    allowed = tuple(_allowed(code, slot).values())
    if slot == "ratio":
        allowed = ratio_list(code.size)
    if not allowed:
        return VFW.note("field_not_taken", slot=label(slot), unit=unit)
    value = code.facts[slot]
    written = value if isinstance(value, str) else f"{_PREFIXES.get(slot, '')}{value:g}"
    return VFW.note(
        "field_not_offered", source, slot=label(slot), value=written, unit=unit, allowed=allowed
    )


def _nearest_valid(code: Designation) -> Designation | None:
    """Mend one field after another. An option never changes from gas to dust or back."""
    while slot := _first_fault(code):
        wrong, allowed = code.facts[slot], list(_allowed(code, slot))
        if slot == "atex_option":
            allowed = [option for option in allowed if str(option)[:2] == str(wrong)[:2]]
        if not allowed and code.worm_input != "HS" and slot == "motor_frame":
            return None
        if not allowed and slot == "atex_option":
            return None
        code = code.with_field(slot, _closest(wrong, allowed))
    return None if code.open_slots else code


def _closest(wrong: Value, allowed: list[Value]) -> Value | None:
    if isinstance(wrong, float):
        return min(allowed, key=lambda value: abs(float(value) - wrong), default=None)
    return max(allowed, key=lambda v: SequenceMatcher(None, wrong, str(v)).ratio(), default=None)


def _incomplete(code: Designation, site_option: str | None) -> Report:
    """Ask for the open fields. A known zone leaves only its own two options."""
    missing = []
    for slot in code.open_slots:
        options = tuple(_allowed(code, slot))
        if slot == "atex_option" and site_option:
            options = tuple(option for option in options if str(option)[:2] == site_option[:2])
        missing.append(Missing(slot=slot, options=options))
    details = [VFW.note("code_so_far", code=str(code))]
    if code.worm_input is None and "HS" in inputs(code.size):
        details.append(VFW.note("or_solid_input"))
    question = ask_for(*missing, because=(*details, _unconfirmed())).report
    return question.model_copy(update={"facts": code.facts})


def _complete(code: Designation, headline: Note, verdict: bool | None = None) -> Report:
    warnings = [_unconfirmed(), VFW.quote("option_extent")]
    version = code.worm_version or ""
    if "F" in version and not version.endswith(_FLANGE_SIDES):
        source = VFW.source("Versions and mounting positions", 337, 344)
        warnings.append(VFW.note("flange_side_open", source, version=version))
    if shipped_dry(code.size, code.mounting, code.motor_flange):
        warnings.insert(0, VFW.quote("shipped_dry"))
    return Report(
        headline=headline,
        verdict=verdict,
        grids=(_field_by_field(code),),
        warnings=tuple(warnings),
        facts=code.facts,
    )


def _field_by_field(code: Designation) -> Grid:
    rows = tuple(
        (label(slot), code.size if slot == "size" else _allowed(code, slot)[value])
        for slot, value in code.facts.items()
    )
    return Grid(header=(VFW.note("column_field"), VFW.note("column_value")), rows=rows)


def _ratio(code: Designation) -> Figure | None:
    return next((ratio for ratio in ratios(code.size) if ratio.number == code.ratio), None)


def _squeezed(text: str | None) -> str | None:
    return None if text is None else "".join(text.upper().split())


def _unconfirmed() -> Note:
    return VFW.quote("code_key")
