"""Marks refine a role, as "peak" does. Each goes to the nearest number that it suits."""

import itertools
from collections.abc import Sequence

from assistant.reading.phrases import Mention
from assistant.reading.placed import Placed, neighbours, separation, trails
from assistant.reading.text import Text
from corpus.catalog import slots
from corpus.grammar import grammar

_PHASES = {"accel", "phase", "decel"}
_EXTREMES = {"min", "max", "peak", "mean"}
_RIVAL_MARKS = ({"input", "motor"}, {"output"})
_HOTTEST_AIR_C = 60


def attach_marks(
    text: Text,
    placed: Sequence[Placed],
    marks: Sequence[Mention],
    links: Sequence[Mention],
    spare: Sequence[Mention],
) -> None:
    """`spare` are the labels without a number. In "max torque at 1500 rpm", one claims the mark."""
    amounts = [each for each in placed if each.quantity.unit or each.label]
    options = []
    for mark in marks:
        name = mark.term.name.removeprefix("trailing_")
        near = [each for each in neighbours(text, mark, amounts) if _can_mark(name, each)]
        if name != mark.term.name:
            near = [each for each in near if trails(text, mark, each.quantity)]
        elif name in ("per_day", "per_hour", "per_minute"):
            near = [each for each in near if text.distance(mark, each.quantity) <= 4][:1]
        elif name in _EXTREMES and any(_is_next(text, mark, label) for label in spare):
            near = [
                each for each in near if each.quantity.start < mark.start or each.base_unit == "Nm"
            ]
        elif name == "output" and any(map(_is_bare_output, neighbours(text, mark, amounts))):
            continue  # it has made that number a speed, and must not mark another
        elif name == "not_ambient":
            near = [each for each in near if not _is_climate(text, mark, each, links)]
        if near:
            options.append((name, mark, near))
    # Words with one neighbour go first, and so settle "input 500 rpm output 250 rpm".
    cheapest: dict[tuple[int, str], float] = {}
    for name, mark, near in sorted(options, key=lambda option: len(option[2])):
        costs = [separation(text, mark, each, links) + _reluctance(name, each) for each in near]
        each = near[costs.index(min(costs))]
        each.marks.add(name)
        cost = separation(text, mark, each, links)
        cheapest[id(each), name] = min(cost, cheapest.get((id(each), name), cost))
    for each in amounts:
        for rivals in (("input", "output"), ("motor", "output")):
            if each.marks.issuperset(rivals) and (rivals[0] == "input" or each.base_unit == "rpm"):
                each.marks.remove(max(rivals, key=lambda side: cheapest[id(each), side]))


def _is_bare_output(each: Placed) -> bool:
    return each.label == "output_speed_rpm" and each.quantity.unit is None


def _is_next(text: Text, mark: Mention, label: Mention) -> bool:
    is_torque = slots()[label.term.name].unit == "Nm"
    return is_torque and mark.end <= label.start and text.distance(mark, label) <= 1


def _is_climate(text: Text, mark: Mention, each: Placed, links: Sequence[Mention]) -> bool:
    """ "Oil for -10 °C" is about the air; "oil at 90 °C" and "oil temperature 50 °C" are not."""
    is_apart = separation(text, mark, each, links) > 1 or mark.start > each.quantity.start
    return is_apart and (each.quantity.amount <= _HOTTEST_AIR_C or each.quantity.unit != "°C")


def _can_mark(name: str, each: Placed) -> bool:
    rules = grammar().marked_slots.get(each.kind, {})
    counts = name == "per_minute" and each.kind == "starts_per_hour"
    return counts or any(name in needed.split() for needed in rules)


def _reluctance(name: str, each: Placed) -> float:
    """A mark shuns a quantity that has a rival mark, and one that it would give a rare role."""
    own = next((group for group in _RIVAL_MARKS if name in group), None)
    rivals = set().union(*_RIVAL_MARKS) - own if own else set()
    if name in _PHASES | {"pause"}:
        rivals = (_PHASES | {"pause"}) - {name}
    if name in _EXTREMES:
        rivals = _EXTREMES - {name}
    changes = grammar().marked_slots.get(each.kind, {}).get(name, each.kind) != each.kind
    return 5 * bool(each.marks & rivals) + 0.5 * changes


def share_marks(text: Text, placed: Sequence[Placed]) -> None:
    """In "brake 0.2 s at 700 Nm" the phase holds for both; so does the motor for its peak."""
    for one, other in itertools.pairwise(placed):
        pair = {one.base_unit, other.base_unit}
        if text.clause(one.quantity) != text.clause(other.quantity):
            # In a list, "Braking: 120 Nm, 0.4 s" is one phase although a comma parts it.
            is_alone = sum(text.clause(other.quantity).overlaps(e.quantity) for e in placed) == 1
            is_next = text.folded[one.quantity.end : other.quantity.start].strip(" ") in (",", ";")
            if pair == {"s", "Nm"} and is_alone and is_next and not other.marks:
                other.marks |= one.marks & _PHASES
            continue
        phases = [each.marks & (_PHASES | {"pause"}) for each in (one, other)]
        if pair == {"s", "Nm"} and not all(phases) and "pause" not in phases[0] | phases[1]:
            shared = phases[0] | phases[1] or {"phase"}
            one.marks |= shared
            other.marks |= shared
        if "motor" in one.marks and other.marks & {"peak", "max"} and "output" not in other.marks:
            other.marks.add("motor")
        if pair in ({"kW", "rpm"}, {"Nm", "rpm"}):
            load, speed = (one, other) if other.base_unit == "rpm" else (other, one)
            link = text.folded[one.quantity.end : other.quantity.start].split()
            if load is one and link[-1:] in (["at"], ["a"], ["bei"], ["@"]):
                speed.marks.add("at_load")
    if not any(each.base_unit == "s" and each.marks & _PHASES for each in placed):
        for each in placed:
            each.marks -= {"phase"} if each.base_unit == "Nm" else set()
