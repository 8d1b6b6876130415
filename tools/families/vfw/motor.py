"""The procedure for an IEC input: Pn1 ≥ Pr1 · fs, P1 ≥ Pr1, S ≥ fs, and an adapter that fits."""

from dataclasses import dataclass

from tools.core.check import Check
from tools.core.figure import Figure, smallest
from tools.core.note import Note
from tools.families.vfw.rating import Rating
from tools.families.vfw.units import VFW, adapters, flanges

IEC_CHECKS = {"worm_design_power", "worm_motor_safety", "worm_adapter", "worm_adapter_load"}
_POWER_RULE = VFW.source("Selecting a gearbox for an IEC motor", 245)
_SAFETY_RULE = VFW.source("Selecting a gearbox for an IEC motor", 253)


@dataclass(frozen=True)
class Motor:
    """As much of the motor as the user has settled."""

    power: Figure | None
    frame: Figure | None
    flange: str | None


def iec_checks(
    rating: Rating, motor: Motor, required: Figure, service_factor: Figure
) -> tuple[list[Check], tuple[Note, ...]]:
    """The checks, and what to say about the motor if an adapter takes it."""
    design = (required * service_factor).named("worm_design_power", "kW", source=_POWER_RULE)
    checks = [Check.at_most("worm_design_power", design, rating.power)]
    safety = None
    if motor.power:
        safety = (rating.power / motor.power).named("worm_safety_factor", "", "S", _SAFETY_RULE)
        checks.append(Check.at_most("worm_motor_safety", service_factor, safety))
    frames = _frames(rating, motor)
    if not frames:
        return [*checks, Check.holds("worm_adapter", False, _what_fits_instead(rating))], ()
    installed = motor.power or required
    caps = {frame: VFW.value("worm_adapter_power", motor_frame=frame) for frame in frames}
    cap = caps[max(frames)]
    checks.append(Check.at_most("worm_adapter_load", installed, cap))
    fitting = tuple(frames[frame] for frame in frames if caps[frame].number >= installed.number)
    if any(check.outcome == "failed" for check in checks):
        return checks, ()
    if safety:
        return checks, (VFW.note("motor_fits", safety=safety, adapters=fitting),)
    most = smallest((rating.power / service_factor).named("worm_largest_motor", "kW", "P1"), cap)
    return checks, (VFW.note("motor_window", least=required, most=most, adapters=fitting),)


def _frames(rating: Rating, motor: Motor) -> dict[float, Figure]:
    """The adapters in question. One that the catalog leaves in doubt is taken only by name."""
    return {
        frame: adapter
        for frame, adapter in adapters(rating.size, rating.ratio.number).items()
        if (frame == motor.frame.number if motor.frame else not adapter.erratum)
        if motor.flange is None or motor.flange in flanges(rating.size, frame)
    }


def _what_fits_instead(rating: Rating) -> Note:
    listed = tuple(
        VFW.note("adapter_with_flange", adapter=adapter, flange="/".join(flanges(rating.size, f)))
        for f, adapter in adapters(rating.size, rating.ratio.number).items()
    )
    return VFW.note("other_adapters", adapters=listed) if listed else VFW.note("no_adapter")
