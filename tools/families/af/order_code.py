"""The order code: size-ratio-shaft-backlash, then the motor if it is known."""

import re
from typing import NamedTuple

from corpus.tables import Value
from tools.core.catalog import figure_of
from tools.core.figure import Figure
from tools.core.note import Note, choice, label
from tools.core.report import Grid, Missing, Report
from tools.core.request import Arcminutes, CodeRequest, Name, Ratio, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.af.catalog import (
    AF,
    BACKLASH_CLASSES,
    FINEST,
    RATIOS,
    SHAFT_STYLES,
    backlash_classes,
    class_for,
    stages_of,
)

_SECTION = "How to order"
_KEY, _SIZES = AF.source(_SECTION, 312, 338), AF.source(_SECTION, 314, 318)
_SHAFTS, _RATIOS = AF.source(_SECTION, 320, 323), AF.source(_SECTION, 329, 332)
_CLASSES = AF.source(_SECTION, 334, 338)
_MISPRINTED_SIZES = {"AF090": "af090", "AF040": "af040"}
_CODE = re.compile(
    r"""AF[ _-]?(?P<size>\d{2,3})(?!\d)
    (?:[\s_–-]+(?P<ratio>\d{1,4}(?:[.,]\d+)?|\?+))?
    (?:[\s_–-]*(?P<shaft>S[\d?]))?
    (?:[\s_–-]*(?P<backlash>P[\d?]))?
    \s*(?:/\s*(?P<motor>.*))?""",
    re.IGNORECASE | re.VERBOSE | re.ASCII,
)


class CodeFields(Request):
    """Where no class is named, `max_backlash_arcmin` or a `priority` of backlash chooses it."""

    size: Name | None = None
    ratio: Ratio | None = None
    output_shaft_style: Name | None = None
    backlash_class: Name | None = None
    max_backlash_arcmin: Arcminutes | None = None
    priority: Name | None = None
    servo_motor: Name | None = None


class Fields(NamedTuple):
    """Named after their slots."""

    size: str | None
    ratio: float | None
    output_shaft_style: str | None
    backlash_class: str | None
    servo_motor: str | None = None


def spell(
    size: str | None,
    ratio: float | None,
    shaft: str | None,
    backlash_class: str | None,
    motor: str | None = None,
) -> str:
    """The code, with question marks for what is open.

    >>> spell("AF075", 10, "S1", None)
    'AF075-010-S1-P?'
    """
    digits = "???" if ratio is None else f"{ratio:03g}"
    code = "-".join((size or "AF???", digits, shaft or "S?", backlash_class or "P?"))
    return f"{code} / {motor}" if motor else code


@tool("order_code", "af")
def af_order_code(wanted: CodeFields, sheet: Worksheet) -> Report:
    """Build the order code of an AF from size, ratio, output shaft, backlash class and motor."""
    size = AF.size(wanted.size) if wanted.size else None
    ratio, allowed = sheet.given("ratio"), sheet.given("max_backlash_arcmin")
    shaft, name = _upper(wanted.output_shaft_style), _upper(wanted.backlash_class)
    if name is None and wanted.priority == "backlash":
        name = FINEST
    number, named = ratio.number if ratio else None, None if name == FINEST else name
    fields = Fields(size, number, shaft, named, wanted.servo_motor)
    if size and number and not _faults(fields) and (name := class_for(size, number, name, allowed)):
        fields = fields._replace(backlash_class=name)
        play = backlash_classes(size, number)[name]
        if allowed and play.number > allowed.number:
            why = AF.note("too_much_play", size=size, name=name, play=play, allowed=allowed)
            return Report(status="no_match", headline=why)
    return _judge(fields, "code_built", settled=("backlash_class",) if allowed or name else ())


@tool("decode", "af")
def af_decode(request: CodeRequest, sheet: Worksheet) -> Report:
    """Explain an AF order code field by field, and say whether it can be ordered."""
    found = _CODE.fullmatch(request.code.strip())
    if found is None:
        headline = AF.note("code_unreadable", _KEY, code=request.code)
        return Report(status="invalid", headline=headline, verdict=False)
    ratio, shaft, name = (
        None if not text or "?" in text else text.upper()
        for text in found.group("ratio", "shaft", "backlash")
    )
    number = float(ratio.replace(",", ".")) if ratio else None
    fields = Fields(f"AF{found['size']:0>3}", number, shaft, name, found["motor"] or None)
    report = _judge(fields, "code_valid")
    return report.model_copy(update={"verdict": True}) if report.status == "answered" else report


def _judge(fields: Fields, success: str, settled: tuple[str, ...] = ()) -> Report:
    code = spell(*fields)
    if faults := _faults(fields):
        erratum = _MISPRINTED_SIZES.get(fields.size or "")
        return Report(
            status="invalid",
            headline=AF.note("code_invalid", code=code, why=faults[0]),
            verdict=False,
            details=(*faults[1:], AF.note("code_nearest", code=spell(*_nearest(fields)))),
            warnings=(AF.quote(erratum),) if erratum else (),
        )
    facts: dict[str, Value] = {k: v for k, v in fields._asdict().items() if v is not None}
    if missing := tuple(entry for entry in _missing(fields) if entry.slot not in settled):
        slots = tuple(label(entry.slot) for entry in missing)
        headline = AF.note("code_incomplete", _KEY, code=code, slots=slots)
        return Report(status="needs_input", headline=headline, missing=missing, facts=facts)
    return _explained(fields, success).model_copy(update={"facts": facts})


def _faults(fields: Fields) -> list[Note]:
    size, ratio, shaft, name, _ = fields
    faults = []
    if size and size not in AF.sizes:
        faults.append(AF.note("bad_size", _SIZES, size=size, sizes=AF.sizes))
    if ratio is not None and _listed(ratio) is None:
        given = Figure(value=ratio, origin="user", name="ratio")
        ratios = tuple(map(figure_of, AF.cells("ratios")))
        faults.append(AF.note("bad_ratio", _RATIOS, ratio=given, ratios=ratios))
    if shaft and shaft not in SHAFT_STYLES:
        styles = tuple(choice("output_shaft_style", style) for style in SHAFT_STYLES)
        faults.append(AF.note("bad_shaft", _SHAFTS, shaft=shaft, styles=styles))
    if name and name not in BACKLASH_CLASSES:
        faults.append(AF.note("bad_class", _CLASSES, name=name, classes=BACKLASH_CLASSES))
    elif name and size in AF.sizes and size:
        faults += _class_not_made(size, ratio, name)
    return faults


def _class_not_made(size: str, ratio: float | None, name: str) -> list[Note]:
    """Without a listed ratio, the class is refused only if the size never comes in it."""
    listed = _listed(ratio)
    at = (listed or RATIOS[0]).number
    if name in (classes := backlash_classes(size, at)):
        return []
    first = next(larger for larger in AF.sizes if name in backlash_classes(larger, at))
    source = backlash_classes(first, at)[name].source
    unit = AF.note("size_at_ratio", size=size, ratio=listed) if listed else size
    return [
        AF.note("class_not_made", source, unit=unit, name=name, classes=tuple(classes), first=first)
    ]


def _nearest(fields: Fields) -> Fields:
    """Each bad field replaced by the closest good one; for a size, that is the next one up."""
    size, ratio, shaft, name, motor = fields
    if size:
        size = next((listed for listed in AF.sizes if listed >= size), AF.sizes[-1])
    if (wanted := ratio) is not None:
        ratio = min((listed.number for listed in RATIOS), key=lambda r: abs(r - wanted))
    if shaft and shaft not in SHAFT_STYLES:
        shaft = SHAFT_STYLES[-1]
    classes = _classes(size, ratio)
    if name and name not in classes:
        name = next((offered for offered in classes if offered >= name), classes[-1])
    return Fields(size, ratio, shaft, name, motor)


def _missing(fields: Fields) -> list[Missing]:
    options: dict[str, tuple[Value, ...]] = {
        "size": AF.sizes,
        "ratio": tuple(ratio.number for ratio in RATIOS),
        "output_shaft_style": SHAFT_STYLES,
        "backlash_class": _classes(fields.size, fields.ratio),
    }
    return [Missing(slot=s, options=o) for s, o in options.items() if getattr(fields, s) is None]


def _explained(fields: Fields, success: str) -> Report:
    size, number, shaft, name, motor = fields
    ratio = _listed(number)
    assert size and ratio and shaft and name
    play, style = backlash_classes(size, ratio.number)[name], choice("output_shaft_style", shaft)
    stages = AF.note("one_stage" if stages_of(ratio.number) == 1 else "two_stages", ratio=ratio)
    rating = AF.value("rated_torque", size=size, ratio=ratio.number)
    rows = (
        (label("size"), size, AF.note("rated_at", torque=rating)),
        (label("ratio"), f"{ratio.number:03g}", stages),
        (label("output_shaft_style"), shaft, style),
        (label("backlash_class"), name, (choice("backlash_class", name), play)),
        (label("servo_motor"), motor, AF.note("motor_unchecked" if motor else "motor_to_add")),
    )
    header = (AF.note("column_field"), AF.note("column_code"), AF.note("column_meaning"))
    code = spell(*fields)
    headline = AF.note(success, _KEY, code=code, size=size, ratio=ratio, shaft=style, play=play)
    return Report(headline=headline, grids=(Grid(header=header, rows=rows),))


def _classes(size: str | None, ratio: float | None) -> tuple[str, ...]:
    return tuple(backlash_classes(size, ratio or RATIOS[0].number)) if size else BACKLASH_CLASSES


def _listed(ratio: float | None) -> Figure | None:
    return next((figure_of(cell) for cell in AF.cells("ratios") if cell.value == ratio), None)


def _upper(text: str | None) -> str | None:
    return text.upper() if text else None
