"""Gives each quantity its slot, from its unit and the words around it."""

from collections.abc import Sequence

from assistant.reading.labels import attach_labels
from assistant.reading.marks import attach_marks, share_marks
from assistant.reading.phrases import Mention
from assistant.reading.placed import Placed, unit_for
from assistant.reading.quantities import Quantity
from assistant.reading.text import Stretch, Text
from corpus.catalog import slots
from corpus.grammar import grammar


def assign_roles(
    text: Text, quantities: Sequence[Quantity], labels: Sequence[Mention], marks: Sequence[Mention]
) -> tuple[list[Placed], list[Stretch]]:
    """The quantities with their slots, and the labels that went to one."""
    placed = [Placed(quantity) for quantity in quantities]
    links = [mark for mark in marks if mark.term.name == "link"]
    marks = [mark for mark in marks if not any(quantity.covers(mark) for quantity in quantities)]
    used = attach_labels(text, placed, labels, marks, links)
    attach_marks(text, placed, marks, links, [m for m in labels if m not in used])
    share_marks(text, placed)
    for each in placed:
        _resolve(each)
    return placed, used


def _resolve(each: Placed) -> None:
    kind = each.kind
    each.slot = kind if kind in slots() else None
    each.explicit = each.label is not None and each.label not in (
        "input_speed_rpm",
        "motor_power_kw",
    )
    for needed, slot in grammar().marked_slots.get(kind, {}).items():
        if each.marks.issuperset(needed.split()):
            each.slot, each.explicit = slot, True
            break
    if each.slot and unit_for(each.slot, each.quantity.unit) is None:
        each.slot = None
