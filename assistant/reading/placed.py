"""A quantity with its role, and how near a word stands to it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from assistant.reading.phrases import Mention
from assistant.reading.quantities import Quantity
from assistant.reading.text import Stretch, Text
from corpus.catalog import slots
from corpus.grammar import grammar
from tools.units import units

_SHORTEST_LIFE_H = 100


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


def neighbours(text: Text, word: Mention, placed: Sequence[Placed]) -> list[Placed]:
    """The quantity on either side of a word, within its clause."""
    clause = text.clause(word)
    inside = [each for each in placed if clause.overlaps(each.quantity)]
    before = [each for each in inside if each.quantity.start < word.start]
    after = [each for each in inside if each.quantity.start >= word.start]
    return before[-1:] + after[:1]


def separation(text: Text, word: Mention, each: Placed, links: Sequence[Mention]) -> float:
    """Words between them; "with" or "and" parts them further, "=" binds them."""
    first, second = sorted((word, each.quantity), key=lambda stretch: stretch.start)
    gap = Stretch(first.end, second.start)
    if first is word and text.folded[gap.start : gap.end].strip() in ("=", ":"):
        return -1
    return text.distance(word, each.quantity) + 2 * any(gap.covers(link) for link in links)


def trails(text: Text, mark: Mention, quantity: Quantity) -> bool:
    """Whether "in" closes "1500 rpm in", rather than opening "in zone 1"."""
    rest = text.folded[mark.end : text.clause(mark).end].strip(" ,.;?!)\n/")
    closes = not rest or rest[0].isdigit() or rest.split()[0] in ("and", "at", "with", "to")
    follows = quantity.start < mark.start and text.distance(mark, quantity) == 0
    opens = mark.end <= quantity.start and text.folded[mark.end : quantity.start].strip() in "=:"
    leads = opens and not text.folded[text.clause(mark).start : mark.start].strip()
    return (follows and (closes or mark.term.name != "trailing_input")) or leads
