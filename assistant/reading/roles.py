"""Gives each quantity its slot, from its unit and the words around it."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from assistant.reading.phrases import Mention
from assistant.reading.quantities import Quantity
from assistant.reading.text import Stretch, Text
from corpus.catalog import slots
from corpus.grammar import grammar
from tools.units import units

_REACH = {"before": 6, "after": 4}
_REACH_WITHOUT_UNIT = {"before": 4, "after": 1}
_PHASES = {"accel", "phase", "decel"}
_EXTREMES = {"min", "max", "peak", "mean"}
_RIVAL_MARKS = ({"input", "motor"}, {"output"})
_SHORTEST_LIFE_H = 100
_LONGEST_SYMBOL = 2
_HOTTEST_AIR_C = 60
_MOTOR_RPM = (500, 20_000)


@dataclass
class Placed:
    """A quantity and its role. Without a slot, it has none that we could find."""

    quantity: Quantity
    label: str | None = None
    marks: set[str] = field(default_factory=set)
    slot: str | None = None
    explicit: bool = False
    """Words gave the role, not the unit alone."""

    @property
    def base_unit(self) -> str | None:
        unit = self.quantity.unit
        return units()[unit].base or unit if unit in units() else unit

    @property
    def kind(self) -> str:
        """The slot or base unit that marks may refine."""
        usual = grammar().usual_slots.get(self.base_unit or "")
        if usual == "hours_per_day" and self.quantity.amount >= _SHORTEST_LIFE_H:
            usual = "life_h"
        return self.label or usual or self.base_unit or ""


def unit_for(slot: str, written: str | None) -> str | None:
    """The unit that a quantity has as a value of this slot, or None if it cannot be one."""
    wanted = slots()[slot].unit if slot in slots() else None
    if wanted is None or written is None or written == wanted:
        return wanted
    if written == ":" and slot != "ratio":
        return None
    if written in units() and units()[written].base == wanted:
        return written
    return grammar().loose_units.get(wanted, {}).get(written)


def assign_roles(
    text: Text, quantities: Sequence[Quantity], labels: Sequence[Mention], marks: Sequence[Mention]
) -> tuple[list[Placed], list[Stretch]]:
    """The quantities with their slots, and the labels that went to one."""
    placed = [Placed(quantity) for quantity in quantities]
    links = [mark for mark in marks if mark.term.name == "link"]
    marks = [mark for mark in marks if not any(quantity.covers(mark) for quantity in quantities)]
    _label_conditions(text, placed, [mark for mark in marks if mark.term.name == "at"], labels)
    used = _attach_labels(text, placed, labels, links)
    _label_motor_speeds(text, placed, marks)
    _label_output_speeds(text, placed, marks)
    _label_rates(text, placed, marks)
    used += _attach_far_labels(text, placed, [m for m in labels if not any(map(m.overlaps, used))])
    _attach_marks(text, placed, marks, links, [m for m in labels if m not in used])
    _share_marks(text, placed)
    for each in placed:
        _resolve(each)
    return placed, used


def _neighbours(text: Text, word: Mention, placed: Sequence[Placed]) -> list[Placed]:
    """The quantity on either side of a word, within its clause."""
    clause = text.clause(word)
    inside = [each for each in placed if clause.overlaps(each.quantity)]
    before = [each for each in inside if each.quantity.start < word.start]
    after = [each for each in inside if each.quantity.start >= word.start]
    return before[-1:] + after[:1]


def _cost(text: Text, word: Mention, each: Placed, links: Sequence[Mention]) -> float:
    """Words between them; "with" or "and" parts them further, "=" binds them."""
    first, second = sorted((word, each.quantity), key=lambda stretch: stretch.start)
    gap = Stretch(first.end, second.start)
    if first is word and text.folded[gap.start : gap.end].strip() in ("=", ":"):
        return -1
    return text.distance(word, each.quantity) + 2 * any(gap.covers(link) for link in links)


def _attach_labels(
    text: Text, placed: Sequence[Placed], labels: Sequence[Mention], links: Sequence[Mention]
) -> list[Stretch]:
    pairs = [
        (_label_cost(text, label, each, links), -label.weight[1], label, each)
        for label in labels
        for each in _neighbours(text, label, placed)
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
    cost = _cost(text, label, each, links) + 0.6 * (_side(label, each) != _usual_side(slot))
    cost += 1.5 * (not has_unit and slots()[slot].unit not in ("", "/h"))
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
    return text.folded[: quantity.start].endswith((" not ", " non ", " nicht "))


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
    has_rate = any(each.label == "starts_per_hour" for each in placed)
    for mark, each in itertools.product(marks, filter(_is_bare, placed)):
        follows = each.quantity.end <= mark.start and text.distance(each.quantity, mark) == 1
        if mark.term.name == "per_hour" and follows and not has_rate:
            each.label = "starts_per_hour"


def _is_bare(each: Placed) -> bool:
    quantity = each.quantity
    return not (quantity.unit or each.label or quantity.suffix or quantity.in_words)


def _label_motor_speeds(text: Text, placed: Sequence[Placed], marks: Sequence[Mention]) -> None:
    """In "motor at 1400" and "1400 in", the unit goes without saying."""
    lowest, highest = _MOTOR_RPM
    for mark in marks:
        for each in _neighbours(text, mark, placed):
            quantity = each.quantity
            is_bare = not (quantity.unit or each.label or quantity.counts or quantity.suffix)
            if not is_bare or not lowest <= quantity.amount <= highest:
                continue
            is_near = mark.term.name in ("motor", "input") and text.distance(mark, quantity) <= 2
            if is_near or (mark.term.name == "trailing_input" and _trails(text, mark, quantity)):
                each.label = "input_speed_rpm"


def _label_output_speeds(text: Text, placed: Sequence[Placed], marks: Sequence[Mention]) -> None:
    """In "1500 rpm in, 375 out", the second speed borrows the first one's unit."""
    speeds = [each.quantity for each in placed if each.kind == "input_speed_rpm"]
    for mark in marks if len(speeds) == 1 else ():
        for each in _neighbours(text, mark, placed):
            quantity = each.quantity
            is_beside = text.distance(mark, quantity) <= 1 and not quantity.counts
            is_marked = (mark.term.name == "output" and is_beside) or (
                mark.term.name == "trailing_output" and _trails(text, mark, quantity)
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


def _attach_marks(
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
        near = [each for each in _neighbours(text, mark, amounts) if _can_mark(name, each)]
        if name != mark.term.name:
            near = [each for each in near if _trails(text, mark, each.quantity)]
        elif name in ("per_day", "per_hour", "per_minute"):
            near = [each for each in near if text.distance(mark, each.quantity) <= 4][:1]
        elif name in _EXTREMES and any(_is_next(text, mark, label) for label in spare):
            near = [
                each for each in near if each.quantity.start < mark.start or each.base_unit == "Nm"
            ]
        elif name == "not_ambient":
            near = [each for each in near if not _is_climate(text, mark, each, links)]
        if near:
            options.append((name, mark, near))
    # Words with one neighbour go first, and so settle "input 500 rpm output 250 rpm".
    cheapest: dict[tuple[int, str], float] = {}
    for name, mark, near in sorted(options, key=lambda option: len(option[2])):
        costs = [_cost(text, mark, each, links) + _reluctance(name, each) for each in near]
        each = near[costs.index(min(costs))]
        each.marks.add(name)
        cost = _cost(text, mark, each, links)
        cheapest[id(each), name] = min(cost, cheapest.get((id(each), name), cost))
    for each in amounts:
        for rivals in (("input", "output"), ("motor", "output")):
            if each.marks.issuperset(rivals) and (rivals[0] == "input" or each.base_unit == "rpm"):
                each.marks.remove(max(rivals, key=lambda side: cheapest[id(each), side]))


def _is_next(text: Text, mark: Mention, label: Mention) -> bool:
    is_torque = slots()[label.term.name].unit == "Nm"
    return is_torque and mark.end <= label.start and text.distance(mark, label) <= 1


def _is_climate(text: Text, mark: Mention, each: Placed, links: Sequence[Mention]) -> bool:
    """ "Oil for -10 °C" is about the air; "oil at 90 °C" and "oil temperature 50 °C" are not."""
    is_apart = _cost(text, mark, each, links) > 1 or mark.start > each.quantity.start
    return is_apart and (each.quantity.amount <= _HOTTEST_AIR_C or each.quantity.unit != "°C")


def _trails(text: Text, mark: Mention, quantity: Quantity) -> bool:
    """Whether "in" closes "1500 rpm in", rather than opening "in zone 1"."""
    rest = text.folded[mark.end : text.clause(mark).end].strip(" ,.;?!)\n/")
    closes = not rest or rest[0].isdigit() or rest.split()[0] in ("and", "at", "with", "to")
    follows = quantity.start < mark.start and text.distance(mark, quantity) == 0
    opens = mark.end <= quantity.start and text.folded[mark.end : quantity.start].strip() in "=:"
    leads = opens and not text.folded[text.clause(mark).start : mark.start].strip()
    return (follows and (closes or mark.term.name != "trailing_input")) or leads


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


def _share_marks(text: Text, placed: Sequence[Placed]) -> None:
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
