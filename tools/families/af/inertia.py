"""Matching the load's inertia to the motor's. The catalog gives this as advice, not as a limit."""

from tools.core.figure import Figure
from tools.core.note import Note
from tools.core.report import Report
from tools.core.request import Inertia, Name, Ratio, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.af.catalog import AF, RATIOS, listed_ratio

_RULE = AF.source("Sizing", 240, 246)
_GUIDE = AF.value("inertia_guide")


class Inertias(Request):
    load_inertia_kgcm2: Inertia | None = None
    motor_inertia_kgcm2: Inertia | None = None


class InertiaQuestion(Inertias):
    size: Name | None = None
    ratio: Ratio | None = None


def inertia_match(sheet: Worksheet, ratio: Figure) -> tuple[Note, tuple[Figure, ...]] | None:
    """The advice on JL / i² against Jm with its steps, as far as the inertias are given."""
    load = sheet.given("load_inertia_kgcm2", "JL")
    if load is None:
        return None
    reflected = (load / ratio**2).named("reflected_inertia", "kg·cm²", source=_RULE)
    motor = sheet.given("motor_inertia_kgcm2", "Jm")
    if motor is None:
        wanted = (reflected / _GUIDE).named("motor_inertia_kgcm2", "kg·cm²", "Jm", _RULE)
        advice = AF.note("inertia_reflected", ratio=ratio, reflected=reflected, motor=wanted)
        return advice, (reflected, wanted)
    multiple = (reflected / motor).named("inertia_multiple", source=_RULE)
    key = "inertia_matched" if round(multiple.number, 9) <= _GUIDE.number else "inertia_high"
    advice = AF.note(key, ratio=ratio, reflected=reflected, multiple=multiple, guide=_GUIDE)
    return advice, (reflected, multiple)


@tool("calculate", "af")
def af_inertia_match(question: InertiaQuestion, sheet: Worksheet) -> Report:
    """The load's inertia as the motor sees it or, without a ratio, the lowest AF ratio to suit."""
    either = () if question.ratio else ("motor_inertia_kgcm2",)
    sheet.require("load_inertia_kgcm2", *either)
    details = []
    ratio = sheet.given("ratio", "i")
    if ratio is None:
        assert question.load_inertia_kgcm2 and question.motor_inertia_kgcm2
        squared = question.load_inertia_kgcm2 / question.motor_inertia_kgcm2 / _GUIDE.number
        matching = next((r for r in RATIOS if r.number**2 >= round(squared, 9)), None)
        ratio = matching or RATIOS[-1]
        details.append(AF.note("inertia_lowest_ratio" if matching else "inertia_no_ratio"))
    match = inertia_match(sheet, ratio)
    assert match is not None
    if question.size:
        size = AF.size(question.size)
        own = AF.value("inertia", size=size, ratio=listed_ratio(ratio, exact=True).number)
        details.append(AF.note("inertia_own", size=size, inertia=own))
    advice, steps = match
    return Report(
        headline=advice, details=tuple(details), steps=steps, warnings=(AF.quote("inertia_advice"),)
    )
