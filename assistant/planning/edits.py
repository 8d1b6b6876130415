"""Inputs changed in place, or chosen by a button, rather than in words."""

import math
from collections.abc import Mapping

from assistant.planning.job import Job
from assistant.reading.placed import unit_for
from assistant.reading.quantities import find_quantities
from assistant.reading.reader import Reading
from assistant.reading.text import Text
from assistant.state import Fact, State
from corpus.catalog import families, family_of, slots
from corpus.source import Language
from tools.core.note import Note, label, note
from tools.core.report import Report

_LONGEST_VALUE = 200
_SET_BY_THE_PLANNER = ("property", "properties", "sizes", "question")


class EditError(ValueError):
    def __init__(self, why: Note) -> None:
        super().__init__(why.key)
        self.report = Report(status="invalid", headline=why)


def edited_job(state: State, reading: Reading, edits: Mapping[str, float | str | None]) -> Job:
    job = Job(reading, state, {}, dict(state.given), dict(state.settled))
    for slot, value in edits.items():
        if slot not in slots() or slot in _SET_BY_THE_PLANNER:
            raise EditError(note("edit_unknown", slot=slot[:_LONGEST_VALUE]))
        if value is None or value == "":
            job.forget(slot)
        elif slot == "side" and state.unplaced and value in ("input", "output"):
            job.learn(f"{value}_speed_rpm", state.unplaced)
        else:
            job.learn(slot, _fact(slot, value, reading.language))
    if "size" in job.new and (owner := family_of(str(job.new["size"].value))):
        job.learn("family", Fact(value=owner.key))
    return job


def _fact(slot: str, value: float | str, language: Language) -> Fact:
    unreadable = EditError(note("field_unreadable", slot=label(slot)))
    if slots()[slot].unit is None:
        text = value if isinstance(value, str) else f"{value:g}"
        if len(text) > _LONGEST_VALUE or (slot == "family" and text not in families()):
            raise unreadable
        return Fact(value=text, words=text)
    if not isinstance(value, str):
        if not math.isfinite(value):
            raise unreadable
        return Fact(value=float(value), words=f"{value:g}")
    found = find_quantities(Text(value[:_LONGEST_VALUE]), language)
    unit = unit_for(slot, found[0].unit) if len(found) == 1 else None
    if unit is None or found[0].other_reading is not None or found[0].lower is not None:
        raise unreadable
    return Fact(
        value=found[0].amount, words=value, unit=None if unit == slots()[slot].unit else unit
    )
