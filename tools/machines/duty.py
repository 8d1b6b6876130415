"""The tool that turns a machine into a duty."""

from typing import get_args

from corpus.tables import Value
from tools.core.drive import NM_RPM_PER_KW
from tools.core.note import note
from tools.core.report import Missing, Report, ask_for
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.machines.linear import linear_demand
from tools.machines.request import Machine, MachineRequest
from tools.machines.rotary import table_demand


@tool("machine")
def machine_duty(request: MachineRequest, sheet: Worksheet) -> Report:
    """Work out the torque, speed and power that a conveyor, hoist, screw, rack or table needs.

    The result's facts, and its steps of the same names, are the duty for a selection.
    """
    if request.machine is None:
        raise ask_for(Missing(slot="machine", options=get_args(Machine)))
    if request.machine == "rotary_table":
        demand = table_demand(request, sheet)
    else:
        demand = linear_demand(request.machine, request, sheet)
    torque, speed, peak = demand.torque, demand.speed, demand.peak_torque
    power = (torque * speed / NM_RPM_PER_KW).named("output_power_kw", "kW", "P2")
    steps = [*demand.steps, power]
    if request.ratio is None and (motor_speed := sheet.given("input_speed_rpm", "n1")):
        steps.append((motor_speed / speed).named("wanted_ratio", "", "i"))

    headline = note(
        "machine_needs", machine=demand.described, torque=torque, speed=speed, power=power
    )
    facts: dict[str, Value] = {"output_torque_nm": torque.number, "output_speed_rpm": speed.number}
    if peak:
        facts["peak_torque_nm"] = peak.number
    if peak and peak.number > torque.number:
        headline = note("machine_peaks", running=headline, peak=peak)
    lifts = demand.lifts or request.lifting
    if lifts:
        facts["lifting"] = "true"
    return Report(
        headline=headline,
        details=(note("general_mechanics"),),
        steps=tuple(steps),
        warnings=(note("lifting_warning"),) if lifts else (),
        facts=facts,
    )
