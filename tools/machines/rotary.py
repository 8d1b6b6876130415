"""A table that turns about a vertical axis."""

from tools.core.drive import output_speed_if_known
from tools.core.figure import Figure
from tools.core.note import choice, note
from tools.core.report import ask_for
from tools.core.worksheet import Worksheet
from tools.machines.mechanics import (
    PI,
    Demand,
    efficiency,
    friction,
    gravity,
    with_losses,
)
from tools.machines.request import MachineRequest

_KGCM2_PER_KGM2 = 10_000


def table_demand(request: MachineRequest, sheet: Worksheet) -> Demand:
    """M = J · ω / ta + μ · m · g · D / 2.

    Starting is nearly all of a table's work, so that torque also counts as the continuous one.
    """
    speed = output_speed_if_known(sheet)
    wanted = [] if request.load_inertia_kgcm2 else ["moved_mass_kg", "table_diameter_mm"]
    wanted += ["accel_time_s"] if speed else ["output_speed_rpm", "accel_time_s"]
    if missing := sheet.lacking(*wanted):
        raise ask_for(*missing)
    assert speed is not None

    inertia = _inertia(sheet)
    angular_speed = (speed * PI / 30).named("angular_speed", "rad/s", "ω")
    load = inertia * angular_speed / sheet.needed("accel_time_s", "ta")
    load = load.named("accel_torque_nm", "Nm", "Ma")
    steps = [inertia, speed, angular_speed, load]
    if sheet.lacking("moved_mass_kg", "table_diameter_mm"):
        sheet.warnings.append(note("table_friction_left_out"))
    else:
        weight = sheet.needed("moved_mass_kg", "m") * gravity(sheet)
        drag = weight * friction("rotary_table", sheet) * sheet.needed("table_diameter_mm", "D")
        steps.append((drag / 2000).named("friction_torque", "Nm", "Mf"))
        load += steps[-1]
    needed = with_losses(load, efficiency("rotary_table", sheet))
    torque = needed.named("output_torque_nm", "Nm", "M2")
    peak = needed.named("peak_torque_nm", "Nm", "M2max")
    sheet.assumptions.append(note("table_sized_on_start"))
    return Demand(choice("machine", "rotary_table"), torque, speed, peak, (*steps, torque, peak))


def _inertia(sheet: Worksheet) -> Figure:
    if stated := sheet.given("load_inertia_kgcm2", "JL"):
        return (stated / _KGCM2_PER_KGM2).named("inertia", "kg·m²", "J")
    sheet.assumptions.append(note("table_is_a_disc"))
    radius_m = sheet.needed("table_diameter_mm", "D") / 2000
    return (sheet.needed("moved_mass_kg", "m") * radius_m**2 / 2).named("inertia", "kg·m²", "J")
