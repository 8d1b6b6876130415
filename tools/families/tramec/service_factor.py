"""The service factor FS of an application."""

from collections.abc import Sequence
from typing import Annotated, Literal, get_args

from pydantic import Field

from tools.core.catalog import figure_of, key_part
from tools.core.figure import Figure
from tools.core.note import Note, choice, note
from tools.core.report import Missing, Report, ask_for
from tools.core.request import HoursPerDay, Load, Name, PerHour, Request
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.tramec.site import TRAMEC

APPLICATIONS = {
    str(application): cell
    for cell in TRAMEC.cells("driven_machine_class")
    for application in cell.keys["application"]
}
ASK_LOAD = Missing(slot="load", options=get_args(Load))
_LIFTS = ("crane", "medium_winch", "heavy_winch", "winch")
_ENGINES = ("multi_cylinder", "single_cylinder")
_DRIVE_RULES = TRAMEC.source("Service factor", 81, 83)


class ServiceDuty(Request):
    """How hard the gearbox works. Either `load` or `application` gives the load class."""

    load: Load | None = None
    application: Annotated[Name, Field(description=", ".join(APPLICATIONS))] | None = None
    hours_per_day: HoursPerDay | None = None
    starts_per_hour: PerHour | None = None
    brake_motor: bool | None = None
    driver: Literal["electric", "multi_cylinder", "single_cylinder", "engine"] | None = None
    lifting: bool | None = None


@tool("calculate", "tramec")
def tramec_service_factor(duty: ServiceDuty, sheet: Worksheet) -> Report:
    """Tramec's service factor from load class or application, hours, starts and prime mover."""
    steps, basis = service_factor(duty, sheet)
    warn_of_lifting(duty, sheet)
    return Report(
        headline=TRAMEC.note("service_factor", factor=steps[-1], basis=basis),
        details=(TRAMEC.note("factor_use", TRAMEC.source("Service factor", 71, 75)),),
        steps=steps,
    )


def service_factor(
    duty: ServiceDuty, sheet: Worksheet, also: Sequence[Missing] = ()
) -> tuple[tuple[Figure, ...], Note]:
    """The steps, of which FS is the last, and the place in the table. Asks for `also` too.

    Hours and starts are rounded up to the table's points; a brake motor's starts count twice.
    """
    _ask_what_is_missing(duty, sheet, also)
    load = _load(duty, sheet)
    hours, starts = sheet.needed("hours_per_day"), sheet.needed("starts_per_hour")
    steps = []
    if duty.brake_motor:
        starts = (starts * 2).named("counted_starts", "/h", source=_DRIVE_RULES)
        steps.append(starts)
    row = TRAMEC.point_at_or_above("service_factor", "hours_per_day", hours)
    column = TRAMEC.point_at_or_above("service_factor", "starts_per_hour", starts)
    factor = TRAMEC.value("service_factor", load=load, hours_per_day=row, starts_per_hour=column)
    basis = TRAMEC.note(
        "table_place",
        letter=str(TRAMEC.value("driven_machine_class", load=load).value),
        load=choice("load", load),
        hours=key_part("hours_per_day", row, factor.source),
        starts=key_part("starts_per_hour", column, None),
    )
    driver = sheet.chosen_or("driver", "electric", "reference_condition", _DRIVE_RULES)
    if driver in _ENGINES:
        multiplier = TRAMEC.value("engine_multiplier", driver=driver)
        steps += [factor.named("tabulated_service_factor"), multiplier]
        factor = (steps[-2] * multiplier).named("service_factor", "", "FS", _DRIVE_RULES)
        basis = TRAMEC.note("with_engine", basis=basis, factor=steps[-2], multiplier=multiplier)
    elif duty.brake_motor is None:
        sheet.assumptions.append(TRAMEC.note("no_brake", _DRIVE_RULES))
    if factor.number < 1:
        sheet.warnings.append(TRAMEC.note("below_one"))
    return (*steps, factor), basis


def warn_of_lifting(duty: ServiceDuty, sheet: Worksheet) -> None:
    if duty.lifting or duty.application in _LIFTS:
        sheet.warnings.append(note("lifting_warning"))


def _ask_what_is_missing(duty: ServiceDuty, sheet: Worksheet, also: Sequence[Missing]) -> None:
    missing, because = list(also), []
    if duty.load is None and duty.application not in APPLICATIONS:
        # "winch" or "agitator" alone stands in more than one class.
        kinds = tuple(name for name in APPLICATIONS if name.endswith(f"_{duty.application}"))
        missing.append(Missing(slot="application", options=kinds) if kinds else ASK_LOAD)
        if not kinds:
            because.append(TRAMEC.note("unlisted_machine" if duty.application else "or_machine"))
    missing += sheet.lacking("hours_per_day", "starts_per_hour")
    if duty.driver == "engine":
        missing.append(Missing(slot="driver", options=_ENGINES))
    if missing:
        raise ask_for(*missing, because=tuple(because))


def _load(duty: ServiceDuty, sheet: Worksheet) -> str:
    """The user's own load type goes before the class of the machine, with a word if they differ."""
    if duty.application is None or duty.application not in APPLICATIONS:
        assert duty.load is not None
        return duty.load
    cell = APPLICATIONS[duty.application]
    listed = str(cell.keys["load"][0])
    classed = TRAMEC.note(
        "machine_class",
        machine=choice("application", duty.application),
        letter=figure_of(cell),
        load=choice("load", listed),
    )
    if duty.load in (None, listed):
        sheet.assumptions.append(classed)
    else:
        sheet.warnings.append(TRAMEC.note("class_differs", classed=classed))
    return duty.load or listed
