"""Numbers that a message itself takes back, or plants."""

from collections.abc import Sequence

from assistant.reading.found import Found
from assistant.reading.placed import Placed
from assistant.reading.text import Stretch
from corpus.grammar import grammar

_WORDS_BETWEEN_VALUES, _WORDS_AFTER_CORRECTION = 5, 3


def standing(found: Found, placed: Sequence[Placed]) -> list[Placed]:
    """The quantities that still hold. One that corrects another takes over its role."""
    kept = []
    for each in placed:
        if found.is_ordered(each.quantity) and each.base_unit in grammar().claimed_properties:
            continue
        if later := _successor(found, each, placed):
            later.slot, later.explicit = each.slot, each.explicit
        elif not _is_denied(found, each, placed):
            kept.append(each)
    return kept


def _successor(found: Found, each: Placed, placed: Sequence[Placed]) -> Placed | None:
    """The second value in "45 Nm, no wait, 54 Nm"."""
    alike = [other for other in placed if other.quantity.unit and other.base_unit == each.base_unit]
    later = next((other for other in alike if other.quantity.start >= each.quantity.end), None)
    if later is None or (later.explicit and later.slot != each.slot):
        return None
    gap, distance = Stretch(each.quantity.end, later.quantity.start), found.text.distance
    words = [s for s in found.signals if s.term.name == "correction" and gap.covers(s)]
    is_close = bool(words) and distance(each.quantity, later.quantity) <= _WORDS_BETWEEN_VALUES
    is_led = any(distance(word, later.quantity) <= _WORDS_AFTER_CORRECTION for word in words)
    return later if is_close or (is_led and len(alike) == 2) else None


def _is_denied(found: Found, each: Placed, placed: Sequence[Placed]) -> bool:
    """The second value in "120 Nm, not 210"."""
    sentence = found.text.sentence(each.quantity)
    others = (o.quantity for o in placed if o is not each and (o.quantity.unit or o.label))
    is_replaced = any(map(sentence.overlaps, others))
    return is_replaced and found.follows("instead", each.quantity, but=("was", "wasn t"))
