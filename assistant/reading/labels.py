"""Labels name a slot, as "ratio" does. Each goes to the number that it belongs to."""

import itertools
from collections.abc import Iterator, Sequence

from assistant.reading.phrases import Mention
from assistant.reading.placed import Placed, neighbours, separation, trails, unit_for
from assistant.reading.quantities import Quantity
from assistant.reading.text import Stretch, Text
from corpus.catalog import slots
from corpus.grammar import grammar

_REACH = {"before": 6, "after": 4}
_REACH_WITHOUT_UNIT = {"before": 4, "after": 1}
_LONGEST_SYMBOL = 2
_VERB_LIKE = ("thrust_n",)
"""Their labels yield to a rival: "pulling 2100 N radially" is a radial load."""
_MOTOR_RPM = (500, 20_000)


def attach_labels(
    text: Text,
    placed: Sequence[Placed],
    labels: Sequence[Mention],
    marks: Sequence[Mention],
    links: Sequence[Mention],
) -> list[Stretch]:
    """The labels that found a number."""
    # "Nm" names a torque only where it is not a number's unit.
    labels = [
        m for m in labels if not (_is_symbol(m) and any(e.quantity.covers(m) for e in placed))
    ]
    _label_conditions(text, placed, [mark for mark in marks if mark.term.name == "at"], labels)
    used = _attach_near_labels(text, placed, labels, links)
    _label_motor_speeds(text, placed, marks)
    _label_output_speeds(text, placed, marks)
    _label_rates(text, placed, marks)
    used += _attach_far_labels(text, placed, [m for m in labels if not any(map(m.overlaps, used))])
    return used


def _attach_near_labels(
    text: Text, placed: Sequence[Placed], labels: Sequence[Mention], links: Sequence[Mention]
) -> list[Stretch]:
    pairs = [
        (_label_cost(text, label, each, links), -label.weight[1], label, each)
        for label in labels
        for each in neighbours(text, label, placed)
        if _can_label(text, label, each)
    ]
    used: list[Stretch] = []
    for _, _, label, each in sorted(pairs, key=lambda pair: pair[:2]):
        if each.label is None and not any(label.overlaps(taken) for taken in used):
            each.label = label.term.name
            used.append(label)
    return used


def _can_label(text: Text, label: Mention, each: Placed) -> bool:
    quantity, slot = each.quantity, label.term.name
    if unit_for(slot, quantity.unit) is None:
        return False
    side, distance = _side(label, each), text.distance(label, quantity)
    if quantity.unit:
        return distance <= _REACH[side]
    first, second = sorted((label, quantity), key=lambda stretch: stretch.start)
    gap, unit = text.folded[first.end : second.start], slots()[slot].unit
    is_equated = bool(gap.split()) and gap.split()[0] in grammar().copulas
    if side == "after" != _usual_side(slot):
        # In "a torque" or "the 110 speed", the number is no amount of what follows it.
        is_german_adjective = quantity.suffix == "er" and unit in ("mm", "")
        is_amount = is_german_adjective or (unit in ("", "min/h") and not quantity.in_words)
        return (
            is_amount
            and distance <= _REACH_WITHOUT_UNIT[side] + is_equated
            and not _is_symbol(label)
        )
    if side == "before" and quantity.counts and unit not in ("", "/h"):
        return False
    if _is_symbol(label):
        # Italian "fa 1000" is no force.
        return distance <= is_equated and (unit != "N" or bool(gap.strip()))
    return distance <= (int(side == "after") if quantity.in_words else _REACH_WITHOUT_UNIT[side])


def _label_cost(text: Text, label: Mention, each: Placed, links: Sequence[Mention]) -> float:
    slot, has_unit = label.term.name, bool(each.quantity.unit)
    cost = separation(text, label, each, links) + 0.6 * (_side(label, each) != _usual_side(slot))
    cost += 1.5 * (not has_unit and slots()[slot].unit not in ("", "/h"))
    cost += slot in _VERB_LIKE
    return cost + 2 * (slot in grammar().usual_slots.values() and has_unit)


def _side(label: Mention, each: Placed) -> str:
    return "before" if label.start <= each.quantity.start else "after"


def _usual_side(slot: str) -> str:
    """Counts stand before their noun, "60 starts"; other numbers after theirs, "ratio 5"."""
    return "after" if slots()[slot].unit == "/h" or slot == "stages" else "before"


def _is_symbol(label: Mention) -> bool:
    return label.weight[1] <= _LONGEST_SYMBOL


def _attach_far_labels(
    text: Text, placed: Sequence[Placed], spare: Sequence[Mention]
) -> Iterator[Stretch]:
    """In "a pinion, 125 mm", a label left over takes the one number in its sentence that fits."""
    for label in spare:
        slot, sentence = label.term.name, text.sentence(label)
        if _is_symbol(label) or any(each.label == slot for each in placed):
            continue
        fitting = [e for e in placed if sentence.overlaps(e.quantity) and _fits_from_afar(label, e)]
        fitting = [e for e in fitting if not _is_retracted(text, e.quantity)]
        if len(fitting) == 1:
            fitting[0].label = slot
            yield label


def _is_retracted(text: Text, quantity: Quantity) -> bool:
    return f" {text.folded[: quantity.start]}".endswith((" not ", " non ", " nicht "))


def _fits_from_afar(label: Mention, each: Placed) -> bool:
    slot, quantity = label.term.name, each.quantity
    if not _is_bare(each):
        is_open = not each.label and each.base_unit in ("mm", "N")
        return is_open and each.base_unit == slots()[slot].unit
    lowest, highest = grammar().usual_ranges.get(slot, (1, 0))
    return (
        lowest <= quantity.amount <= highest and not quantity.counts and label.end <= quantity.start
    )


def _label_conditions(
    text: Text, placed: Sequence[Placed], ats: Sequence[Mention], labels: Sequence[Mention]
) -> None:
    """In "torque at 1500" the number is a speed, and in "oil at -20" a temperature."""
    loads = [label for label in labels if slots()[label.term.name].unit in ("Nm", "kW", "N")]
    for at, each in itertools.product(ats, filter(_is_bare, placed)):
        if at.end > each.quantity.start or text.distance(at, each.quantity):
            continue
        follows_load = any(load.end <= at.start and text.distance(load, at) <= 4 for load in loads)
        if each.quantity.amount < 0:
            each.label = "ambient_c"
        elif follows_load and each.quantity.amount >= _MOTOR_RPM[0]:
            each.label = "input_speed_rpm"


def _label_rates(text: Text, placed: Sequence[Placed], marks: Sequence[Mention]) -> None:
    """ "4 per hour" are starts: nothing else is counted by the hour."""
    has_rate = any(
        e.label == "starts_per_hour" and not _is_retracted(text, e.quantity) for e in placed
    )
    for mark, each in itertools.product(marks, filter(_is_bare, placed)):
        follows = each.quantity.end <= mark.start and text.distance(each.quantity, mark) <= 1
        if mark.term.name == "per_hour" and follows and not has_rate:
            each.label = "starts_per_hour"


def _is_bare(each: Placed) -> bool:
    quantity = each.quantity
    return not (quantity.unit or each.label or quantity.suffix or quantity.in_words)


def _label_motor_speeds(text: Text, placed: Sequence[Placed], marks: Sequence[Mention]) -> None:
    """In "motor at 1400" and "1400 in", the unit goes without saying."""
    lowest, highest = _MOTOR_RPM
    for mark in marks:
        for each in neighbours(text, mark, placed):
            quantity = each.quantity
            is_bare = not (quantity.unit or each.label or quantity.counts or quantity.suffix)
            if not is_bare or not lowest <= quantity.amount <= highest:
                continue
            is_near = mark.term.name in ("motor", "input") and text.distance(mark, quantity) <= 2
            if is_near or (mark.term.name == "trailing_input" and trails(text, mark, quantity)):
                each.label = "input_speed_rpm"


def _label_output_speeds(text: Text, placed: Sequence[Placed], marks: Sequence[Mention]) -> None:
    """In "1500 rpm in, 375 out", the second speed borrows the first one's unit."""
    speeds = [each.quantity for each in placed if each.kind == "input_speed_rpm"]
    for mark in marks if len(speeds) == 1 else ():
        for each in neighbours(text, mark, placed):
            quantity = each.quantity
            is_beside = text.distance(mark, quantity) <= 1 and not quantity.counts
            is_marked = (mark.term.name == "output" and is_beside) or (
                mark.term.name == "trailing_output" and trails(text, mark, quantity)
            )
            if (
                _is_bare(each)
                and is_marked
                and text.distance(speeds[0], quantity) <= _REACH["after"]
            ):
                each.label = "output_speed_rpm"
            elif _is_bare(each) and mark.term.name in ("min", "max") and is_beside:
                is_near = text.distance(speeds[0], quantity) <= 2
                each.label = "input_speed_rpm" if is_near else None
