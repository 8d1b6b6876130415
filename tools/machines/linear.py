"""Machines that move a load along a line: conveyors, hoists, screws and racks."""

import math

from tools.core.drive import output_speed_if_known
from tools.core.figure import Figure, applied
from tools.core.note import Note, choice, note
from tools.core.report import Missing, Refusal, ask_for
from tools.core.worksheet import Worksheet
from tools.machines.mechanics import (
    PI,
    Demand,
    efficiency,
    friction,
    gravity,
    with_losses,
)
from tools.machines.request import Machine, MachineRequest

_SCREWS = ("lead_screw", "ball_screw")
_CONVEYORS = ("belt_conveyor", "chain_conveyor")
_VERTICAL_DEG = 90


def linear_demand(machine: Machine, request: MachineRequest, sheet: Worksheet) -> Demand:
    """F = m · g · (sin α + μ · cos α) + Fp, turned into torque by the travel of one revolution."""
    _require_inputs(machine, request, sheet)
    mass = sheet.given("moved_mass_kg", "m")
    incline = _incline(request, sheet) if mass and machine != "hoist" else None
    force = _running_force(machine, sheet, mass, incline)
    advance = _advance(machine, sheet)
    speed, velocity = _speeds(sheet, advance)
    losses = efficiency(machine, sheet)

    steps = [force, advance, velocity]
    if incline and incline.origin == "calculated":
        steps.insert(0, incline)
    ideal = _torque(force, advance)
    if losses:
        ideal = ideal.named("lossless_torque", "Nm", "M0")
        steps.append(ideal)
    torque = with_losses(ideal, losses).named("output_torque_nm", "Nm", "M2")
    steps += [torque, speed]

    peak = None
    if mass and (ramp := sheet.given("accel_time_s", "ta")):
        surge = (mass * velocity / ramp).named("accelerating_force", "N", "Fa")
        peak = with_losses(_torque(force + surge, advance), losses)
        peak = peak.named("peak_torque_nm", "Nm", "M2max")
        steps += [surge, peak]
        sheet.assumptions.append(note("rotating_parts_left_out"))
    else:
        sheet.warnings.append(note("steady_running_only"))

    rises = incline is not None and incline.number > 0
    vertical = machine == "hoist" or request.travel == "vertical"
    vertical |= incline is not None and incline.number == _VERTICAL_DEG
    if machine in _CONVEYORS and rises and not vertical:
        sheet.warnings.append(note("may_run_back"))
    lifts = vertical or (rises and machine not in _CONVEYORS)
    return Demand(_described(machine, incline), torque, speed, peak, tuple(steps), lifts)


def _require_inputs(machine: Machine, request: MachineRequest, sheet: Worksheet) -> None:
    wanted = ["screw_lead_mm" if machine in _SCREWS else "pulley_diameter_mm"]
    if not request.thrust_n:
        wanted.insert(0, "moved_mass_kg")
    if not (request.output_speed_rpm or (request.input_speed_rpm and request.ratio)):
        wanted.append("linear_speed_m_s")
    missing = sheet.lacking(*wanted)
    slope_unknown = request.incline_deg is None and request.incline_percent is None
    if machine in _CONVEYORS and request.lifting and slope_unknown and request.travel is None:
        missing.append(Missing(slot="incline_deg"))
    if missing:
        raise ask_for(*missing)


def _incline(request: MachineRequest, sheet: Worksheet) -> Figure:
    if request.incline_deg is None and (slope := sheet.given("incline_percent")):
        degrees = math.degrees(math.atan(slope.number / 100))
        return applied("arctan", degrees, slope / 100).named("incline_deg", "°", "α")
    if request.travel == "vertical" or (request.lifting and request.travel is None):
        return sheet.given_or("incline_deg", _VERTICAL_DEG, "travels_vertically", symbol="α")
    reason = "travels_level" if request.travel == "level" else "level_unless_told"
    return sheet.given_or("incline_deg", 0, reason, symbol="α")


def _running_force(
    machine: Machine, sheet: Worksheet, mass: Figure | None, incline: Figure | None
) -> Figure:
    thrust = sheet.given("thrust_n", "Fp")
    if mass is None:
        assert thrust is not None
        return thrust
    force = mass * gravity(sheet)
    if incline and incline.number == 0:
        force *= friction(machine, sheet)
    elif incline and incline.number < _VERTICAL_DEG:
        angle = math.radians(incline.number)
        sine = applied("sin", math.sin(angle), incline)
        cosine = applied("cos", math.cos(angle), incline)
        force *= sine + friction(machine, sheet) * cosine
    sheet.assumptions.append(note("mass_is_all_that_moves"))
    force = force + thrust if thrust else force
    if force.number == 0:
        raise Refusal("needs_input", note("nothing_resists"), missing=(Missing(slot="friction"),))
    return force.named("running_force", "N", "F")


def _advance(machine: Machine, sheet: Worksheet) -> Figure:
    """How far the load moves in one revolution of the output shaft."""
    if machine in _SCREWS:
        return sheet.needed("screw_lead_mm", "Ph")
    advance = PI * sheet.needed("pulley_diameter_mm", "D")
    if machine == "hoist":
        advance /= sheet.given_or("rope_falls", 1, "single_rope", symbol="z")
    return advance.named("advance_per_turn", "mm", "s")


def _speeds(sheet: Worksheet, advance: Figure) -> tuple[Figure, Figure]:
    """The shaft's speed and the load's."""
    if velocity := sheet.given("linear_speed_m_s", "v"):
        return (velocity * 60_000 / advance).named("output_speed_rpm", "rpm", "n2"), velocity
    speed = output_speed_if_known(sheet)
    assert speed is not None
    return speed, (speed * advance / 60_000).named("linear_speed_m_s", "m/s", "v")


def _torque(force: Figure, advance: Figure) -> Figure:
    return force * advance / (2000 * PI)


def _described(machine: Machine, incline: Figure | None) -> Note:
    name = choice("machine", machine)
    if incline is None:
        return name
    if incline.number == 0:
        return note("machine_level", machine=name)
    if incline.number == _VERTICAL_DEG:
        return note("machine_vertical", machine=name)
    return note("machine_inclined", machine=name, incline=incline)
