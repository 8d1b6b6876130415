"""From quantities with roles to facts, and to the doubts that must be asked about."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from assistant.reading.placed import Placed, unit_for
from assistant.reading.text import Text
from assistant.state import Fact, Facts
from corpus.catalog import slots
from corpus.grammar import grammar


@dataclass(frozen=True)
class Doubt:
    """A slot for which the message holds more than one value."""

    slot: str
    readings: tuple[Fact, ...]


def fact_of(text: Text, each: Placed, slot: str, amount: float) -> Fact:
    unit = unit_for(slot, each.quantity.unit)
    if slot == "starts_per_hour" and "per_minute" in each.marks:
        unit = "/min"
    if unit == "%" and each.quantity.unit is None and amount <= 1:
        amount = round(amount * 100, 6)  # an efficiency of 0.94
    words = text.quote(each.quantity)
    return Fact(value=amount, words=words, unit=None if unit == slots()[slot].unit else unit)


def collect(
    text: Text, placed: Sequence[Placed], correcting: bool
) -> tuple[Facts, list[Doubt], list[Placed]]:
    """The facts, the doubts, and the quantities that lost their slot to a labelled one."""
    rivals: dict[str, list[tuple[Placed, Fact]]] = defaultdict(list)
    for each in placed:
        for slot, amount in _values(each, correcting):
            rivals[slot].append((each, fact_of(text, each, slot, amount)))
    facts: Facts = {}
    doubts, displaced = [], []
    for slot, claims in rivals.items():
        strongest = [claim for claim in claims if claim[0].explicit] or claims
        strongest = claims[-1:] if correcting else strongest
        displaced += [claim[0] for claim in claims if claim not in strongest and not correcting]
        readings = {round(fact.figure(slot).number, 6): fact for _, fact in strongest}
        if _one_value(list(readings)):
            facts[slot] = strongest[0][1]
        else:
            doubts.append(Doubt(slot, tuple(readings.values())))
    return facts, doubts, displaced


def _one_value(values: Sequence[float]) -> bool:
    """People give a value twice in two units, rounded: 100 lbf·ft (136 Nm)."""
    return max(values) - min(values) <= 0.02 * abs(max(values))


def _values(each: Placed, correcting: bool) -> Iterator[tuple[str, float]]:
    quantity = each.quantity
    if each.slot is None:
        return
    if quantity.lower is None or (correcting and each.slot not in grammar().ranges):
        yield each.slot, quantity.amount
    elif each.slot == "input_speed_rpm" and quantity.lower > quantity.amount:
        yield from (("input_speed_rpm", quantity.lower), ("output_speed_rpm", quantity.amount))
    elif ends := grammar().ranges.get(each.slot):
        yield from zip(ends, sorted((quantity.lower, quantity.amount)), strict=True)
    else:
        yield each.slot, max(quantity.lower, quantity.amount)
    if quantity.other_reading is not None:
        yield each.slot, quantity.other_reading
