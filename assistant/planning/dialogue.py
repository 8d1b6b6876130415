"""What a message changes: it adds to the job, corrects it, or starts another."""

from assistant.planning.job import LOADS, OF_ONE_QUESTION, SPEEDS, Job, own_slots, text_of
from assistant.planning.references import resolve_references
from assistant.reading.names import with_general_chapters
from assistant.reading.reader import Reading
from assistant.state import Fact, State
from corpus.catalog import families
from tools.core.note import label, note
from tools.core.report import Missing, Report

_ALTERNATIVES = (
    ("output_torque_nm", "output_power_kw"),
    ("output_torque_nm", "holding_torque_nm"),
    ("running_percent", "minutes_per_hour"),
)
_OF_THE_SITE = ("family", "explosive", "zone", "temperature_class")
_OF_ONE_UNIT = ("size", "code", "mounting", "motor_frame", "motor_flange", "stages")


def continue_job(state: State, reading: Reading) -> Job:
    current = text_of(state.given | state.settled, "family")
    family = _family_meant(reading, current)
    if _starts_afresh(state, reading, family, current):
        is_same_site = not (reading.families or reading.says("new_job"))
        kept = {slot: fact for slot, fact in state.given.items() if slot in _OF_THE_SITE}
        state, current = State(given=kept if is_same_site else {}), None
    job = Job(reading, state, {}, dict(state.given), dict(state.settled))
    if current and family != current and current not in with_general_chapters(family):
        job.forget(*_OF_ONE_UNIT, *own_slots(current), *job.settled)
    if reading.properties or reading.says("lubrication", "order_code") or reading.code:
        job.forget(*OF_ONE_QUESTION - ({"part"} if state.sizing else set()))
    for slot, fact in reading.facts.items():
        job.learn(slot, fact)
    if family and reading.families:
        job.learn("family", Fact(value=family))
    if reading.sizes:
        job.learn("size", Fact(value=reading.sizes[0]))
    if reading.code:
        job.forget(*job.settled)
        job.learn("code", Fact(value=reading.code))
    resolve_references(job)
    _drop_superseded(job)
    if reading.doubts:
        job.question = _which_value(reading)
        job.forget(*(doubt.slot for doubt in reading.doubts))
    return job


def _family_meant(reading: Reading, current: str | None) -> str | None:
    """A maker's name alone does not turn away from that maker's product."""
    if not reading.families:
        return current
    named = reading.families[0]
    return current if named in with_general_chapters(current) else named


def _starts_afresh(state: State, reading: Reading, family: str | None, current: str | None) -> bool:
    if reading.says("new_job"):
        return True
    changes_family = bool(current) and family != current
    changes_family &= current not in with_general_chapters(family)
    if reading.says("what_if", "correction") or (state.asked and not changes_family):
        return False
    has_load = not LOADS.isdisjoint(reading.facts)
    speeds = len(SPEEDS.intersection(reading.facts))
    if changes_family and speeds > 1 and state.sizing:
        return True
    if has_load and (reading.families or speeds > 1):
        return changes_family or (speeds > 0 and _was_complete(state, reading))
    asks_anew = bool(reading.properties or reading.tools or reading.code)
    asks_anew |= reading.says("lubrication", "order_code", "service_card", "data_sheet")
    size = text_of(state.given | state.settled, "size")
    other_unit = bool(reading.sizes) and size not in (None, reading.sizes[0]) and not state.sizing
    return (asks_anew and other_unit) or (changes_family and (asks_anew or reading.unexplained > 3))


def _was_complete(state: State, reading: Reading) -> bool:
    """Whether the earlier job had a load of its own, or was about a unit not named again."""
    was_about_a_unit = "size" in state.given and state.sizing is None and bool(reading.families)
    return was_about_a_unit or not LOADS.isdisjoint(state.given)


def _drop_superseded(job: Job) -> None:
    """A new value retires an old one that would contradict it."""
    for pair in _ALTERNATIVES:
        if any(slot in job.new for slot in pair):
            job.forget(*pair)
    if "ratio" in job.new and "input_speed_rpm" in job.given:
        job.forget("output_speed_rpm", "stages")
    elif "output_speed_rpm" in job.new and "input_speed_rpm" in job.given:
        job.forget("ratio")
    elif "input_speed_rpm" in job.new and "ratio" in job.given:
        job.forget("output_speed_rpm")
    if "stages" in job.new:
        job.forget("ratio")
    if job.reading.says("resize") and not job.reading.sizes and "size" not in job.new:
        job.given.pop("size", None)
    size, family = job.size, job.family
    if size and family and "size" not in job.new and size not in families()[family].profile.sizes:
        job.forget("size")


def _which_value(reading: Reading) -> Report:
    first, *others = (
        note(
            "which_value",
            slot=label(doubt.slot),
            values=tuple(fact.part(doubt.slot) for fact in doubt.readings),
        )
        for doubt in reading.doubts
    )
    missing = tuple(Missing(slot=doubt.slot) for doubt in reading.doubts)
    return Report(status="needs_input", headline=first, details=tuple(others), missing=missing)
