"""The torque for which a backstop must be rated. The Z chapter repeats the same procedure."""

from collections.abc import Sequence

from corpus.source import Source
from tools.core.catalog import Catalog
from tools.core.figure import Figure, largest
from tools.core.note import note
from tools.core.report import Missing, Report, ask_for
from tools.core.request import HoursPerDay, Load, PerHour, Torque
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.tramec.fields import Site
from tools.families.tramec.service_factor import ASK_LOAD
from tools.families.tramec.site import TRAMEC, check_altitude, read_ambient, refuse_ambient

_FT = "backstop_ambient_factor"
_FA = "backstop_use_factor"
_FREEZING_C = 0


class Holding(Site):
    """`load` means shocks while the backstop holds; `starts_per_hour`, how often it engages."""

    holding_torque_nm: Torque | None = None
    load: Load | None = None
    hours_per_day: HoursPerDay | None = None
    starts_per_hour: PerHour | None = None
    lifting: bool | None = None


@tool("calculate", "tramec")
def tramec_backstop(request: Holding, sheet: Worksheet) -> Report:
    """The holding torque that the backstop of any Tramec gearbox must guarantee."""
    torque = sheet.given("holding_torque_nm", "T2NOM")
    steps = needed_holding(TRAMEC, TRAMEC.source("Backstop check", 353), request, sheet, torque)
    return Report(
        headline=TRAMEC.note("backstop_needs", needed=steps[-1]),
        details=(TRAMEC.note("backstop_sizes"),),
        steps=steps,
        warnings=(TRAMEC.quote("backstop_sign"),),
    )


def needed_holding(
    catalog: Catalog,
    formula: Source,
    request: Holding,
    sheet: Worksheet,
    torque: Figure | None,
    also: Sequence[Missing] = (),
) -> tuple[Figure, ...]:
    """fc, fa, ft and, last, T2NOM · fc · fa · ft, from the tables of `catalog`."""
    missing = [] if torque else [Missing(slot="holding_torque_nm")]
    missing += [*also, *sheet.lacking(ASK_LOAD, "hours_per_day", "starts_per_hour")]
    if missing or torque is None or request.load is None:
        raise ask_for(*missing, because=(TRAMEC.note("backstop_inputs"),))
    check_altitude(sheet)
    fc = catalog.value("backstop_load_factor", load=request.load)
    hours = catalog.point_at_or_above(_FA, "hours_per_day", sheet.needed("hours_per_day"))
    engagements = sheet.needed("starts_per_hour")
    fa = catalog.at_or_above(_FA, "starts_per_hour", engagements, hours_per_day=hours)
    ft = _temperature_factor(catalog, sheet)
    if request.lifting:
        sheet.warnings.append(note("lifting_warning"))
    return fc, fa, ft, (torque * fc * fa * ft).named("needed_holding_torque", "Nm", "", formula)


def _temperature_factor(catalog: Catalog, sheet: Worksheet) -> Figure:
    """ft rises towards both ends of its table, so the worse of the enclosing points counts."""
    points = [point.number for point in catalog.axis(_FT, "ambient_c")]
    if (ambient := read_ambient(sheet)) is None:
        mildest = min(points, key=lambda point: catalog.value(_FT, ambient_c=point).number)
        assumed = sheet.given_or("ambient_c", mildest, "tramec.neutral_ambient")
        ambient = assumed, assumed
    coldest, warmest = ambient
    if coldest.number < points[0]:
        raise refuse_ambient(coldest)
    if coldest.number < _FREEZING_C:
        sheet.warnings.append(TRAMEC.quote("sealed_chamber"))
    warm_end = catalog.at_or_above(_FT, "ambient_c", warmest)
    below = max(point for point in points if point <= coldest.number)
    if warm_end.erratum:
        sheet.warnings.append(catalog.quote("ambient_range"))
    return largest(catalog.value(_FT, ambient_c=below), warm_end)
