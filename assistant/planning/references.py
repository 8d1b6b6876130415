"""What only the conversation can explain: "and the 86?", "one size up", a bare "1400"."""

import math

from assistant.planning.job import LOADS, Job, text_of
from assistant.planning.letters import read_drawing_letter
from assistant.reading.amounts import fact_of
from assistant.reading.names import sizes_numbered
from assistant.reading.physics import SLOWEST_MOTOR_RPM
from assistant.reading.placed import Placed, unit_for
from assistant.reading.quantities import Quantity
from assistant.state import Fact
from corpus.catalog import families, family_of, slots
from tools.core.note import note
from tools.core.report import Missing, Report

_SHORT = 3
"""A message with no more unexplained words than this is about its numbers."""
_USUAL_MOTOR_RPM = (700, 3600)
_FURTHEST_FACTOR = 5
_ENDS = ("size_largest", "size_smallest")


def resolve_references(job: Job) -> None:
    _answer_about_speed(job)
    _answers_with_units(job)
    _end_of_range(job)
    _machine_measures(job)
    _chosen_candidate(job)
    _frame_as_size(job)
    _bare_numbers(job)
    _neighbouring_size(job)
    _lone_slow_speed(job)
    read_drawing_letter(job)


def _answer_about_speed(job: Job) -> None:
    side = text_of(job.new, "side") or next(
        (s for s in ("output", "input") if job.reading.says(s, f"trailing_{s}")),
        "input" if job.reading.says("motor") else None,
    )
    if job.before.unplaced and side:
        job.learn(f"{side}_speed_rpm", job.before.unplaced)
        job.new.pop("side", None)
        job.forget("side")


def _answers_with_units(job: Job) -> None:
    """An unlabelled quantity is the answer to the one open question that it could answer."""
    for each in job.reading.quantities:
        fitting = [s for s in job.before.asked if unit_for(s, each.quantity.unit) is not None]
        fitting = [slot for slot in fitting if slot not in job.new or slot == each.slot]
        if not each.explicit and len(fitting) == 1 and each.slot not in job.before.asked:
            _move(job, each, fitting[0])


def _move(job: Job, each: Placed, slot: str) -> None:
    if each.slot in job.new:
        del job.new[each.slot], job.given[each.slot]
        if earlier := job.before.given.get(each.slot):
            job.given[each.slot] = earlier
    each.slot, each.explicit = slot, True
    job.learn(slot, fact_of(job.reading.text, each, slot, each.quantity.amount))


def _end_of_range(job: Job) -> None:
    """Where the output has a range, "up to 980 rpm" moves its upper end."""
    for each in job.reading.quantities if "max_output_speed_rpm" in job.before.given else ():
        if each.slot == "max_input_speed_rpm" and not each.marks & {"input", "motor"}:
            _move(job, each, "max_output_speed_rpm")


def _machine_measures(job: Job) -> None:
    """Beside a conveyor or a hoist, a lone mass is the one that is moved."""
    masses = [each for each in job.reading.quantities if each.base_unit == "kg"]
    is_open = len(masses) == 1 and masses[0].slot in (None, "max_mass_kg")
    has_load = not LOADS.isdisjoint(job.new)
    if "machine" not in job.given or not is_open or has_load or job.reading.sizes:
        return
    if masses[0].slot is None or "moved_mass_kg" not in job.given:
        _move(job, masses[0], "moved_mass_kg")


def _chosen_candidate(job: Job) -> None:
    """ "The worm one", after we asked which 110 was meant."""
    own = families()[job.family].profile.sizes if job.family and "size" not in job.new else ()
    if len(chosen := [size for size in job.before.candidates if size in own]) == 1:
        job.learn("size", Fact(value=chosen[0]))


def _frame_as_size(job: Job) -> None:
    """Where no motor frames are listed, "frame 180" is the gearbox's own."""
    frame = job.new.get("motor_frame")
    if not (frame and isinstance(frame.value, float) and job.family) or "size" in job.new:
        return
    listed = families()[job.family].properties.get("motor_sizes", ())
    is_a_motor = any(frame.value in cell.keys.get("motor_frame", ()) for cell in listed)
    if not is_a_motor and len(sizes := sizes_numbered(frame.value, "", job.family, None)) == 1:
        del job.new["motor_frame"], job.given["motor_frame"]
        job.learn("size", Fact(value=sizes[0], words=frame.words))


def _bare_numbers(job: Job) -> None:
    reading = job.reading
    is_short = reading.unexplained <= _SHORT
    open_slots = [slot for slot in job.before.asked if slot not in job.new]
    numeric = [slot for slot in open_slots if slots()[slot].unit is not None]
    for position, number in enumerate(reading.bare):
        fact = Fact(value=number.amount, words=reading.text.quote(number))
        announced = number.amount in reading.size_numbers
        may_be_size = announced or "size" in open_slots or (is_short and not numeric)
        if may_be_size and "size" not in job.new and _take_as_size(job, number, announced):
            continue
        if not is_short or number.counts or number.other_reading is not None:
            continue
        if len(numeric) == len(reading.bare):
            job.learn(numeric[position], fact)
        elif not numeric and not reading.sizes and (slot := _slot_of_like_size(job, number.amount)):
            job.learn(slot, fact)


def _take_as_size(job: Job, written: Quantity, announced: bool) -> bool:
    number = written.amount
    if written.counts and not announced:
        return False
    family = job.family if job.family and families()[job.family].profile.sizes else None
    sizes = sizes_numbered(number, written.suffix, family, job.size)
    if not sizes and "ratio" in job.given and "ratio" not in job.new and _is_ratio(job, number):
        job.learn("ratio", Fact(value=number, words=f"{number:g}"))
        return True
    if not sizes and announced and job.size and job.reading.unexplained <= 1:
        # "And the 90?" after a size that exists: the tool is to refuse it by name.
        digits = "".join(filter(str.isdigit, job.size))
        sizes = [job.size.replace(digits, f"{number:g}")] if number.is_integer() else []
    if len(sizes) > 1:
        options = Missing(slot="size", options=tuple(sizes))
        headline = note("which_size", sizes=tuple(sizes))
        job.question = Report(status="needs_input", headline=headline, missing=(options,))
        job.candidates = tuple(sizes)
    elif sizes:
        job.learn("size", Fact(value=sizes[0], words=f"{number:g}"))
        if owner := family_of(sizes[0]):
            job.learn("family", Fact(value=owner.key))
    return bool(sizes)


def _is_ratio(job: Job, number: float) -> bool:
    cells = families()[job.family].properties.get("rated_torque", ()) if job.family else ()
    own = (cell for cell in cells if job.size in cell.keys.get("size", ()))
    return not job.before.sizing and any(number in cell.keys.get("ratio", ()) for cell in own)


def _slot_of_like_size(job: Job, number: float) -> str | None:
    """In "and at 3000?", the one earlier value of that order of magnitude."""
    near = [
        slot
        for slot, fact in job.before.given.items()
        if isinstance(fact.value, float) and fact.value > 0 and number > 0 and slot not in job.new
        if abs(math.log(number / fact.value)) <= math.log(_FURTHEST_FACTOR)
    ]
    return near[0] if len(near) == 1 else None


def _neighbouring_size(job: Job) -> None:
    named = text_of(job.given, "size") if job.reading.says("size_up") else None
    size = named or job.size  # up from the size that failed, not from the one offered instead
    family = family_of(size) if size else None
    if not (size and family and job.reading.says("size_up", "size_down", *_ENDS)):
        return
    series = next((run for run in family.profile.series if size in run), family.profile.sizes)
    if not job.reading.says("size_up", "size_down"):
        if "size" not in job.new and not (job.reading.properties or job.before.sizing):
            job.learn("size", Fact(value=series[-1 if job.reading.says("size_largest") else 0]))
        return
    upwards = job.reading.says("size_up")
    position = series.index(size) + (1 if upwards else -1)
    if 0 <= position < len(series):
        job.learn("size", Fact(value=series[position]))
    else:
        headline = note("no_larger_size" if upwards else "no_smaller_size", size=size)
        job.question = Report(status="not_in_catalog", headline=headline)


def _lone_slow_speed(job: Job) -> None:
    """An unlabelled speed that is slow for a motor is the output's, or is asked about."""
    speeds = [each for each in job.reading.quantities if each.slot == "input_speed_rpm"]
    if len(speeds) != 1 or speeds[0].explicit or "output_speed_rpm" in job.new:
        return
    speed = speeds[0].quantity.amount
    ratio = job.given["ratio"].value if "ratio" in job.given else None
    if not 0 < speed < SLOWEST_MOTOR_RPM or ratio == 1 or "input_speed_rpm" not in job.new:
        return
    if "input_speed_rpm" in job.before.asked or (job.size and LOADS.isdisjoint(job.given)):
        return
    lowest, highest = _USUAL_MOTOR_RPM
    is_plain = not isinstance(ratio, float) or (ratio >= 5 and lowest <= speed * ratio <= highest)
    if is_plain or "input_speed_rpm" in job.before.given:
        _move(job, speeds[0], "output_speed_rpm")
    else:
        job.unplaced = job.new.pop("input_speed_rpm")
        del job.given["input_speed_rpm"]
        headline = note("which_speed", speed=job.unplaced.figure("input_speed_rpm"))
        sides = Missing(slot="side", options=("input", "output"))
        job.question = Report(status="needs_input", headline=headline, missing=(sides,))
