"""Two questions about two units in one message are answered one after the other."""

import itertools

from assistant.reading.names import find_sizes
from assistant.reading.phrases import find_mentions
from assistant.reading.reader import Reading, read
from assistant.reading.text import Stretch

_MOST_QUESTIONS = 4


def separate_questions(reading: Reading) -> list[str]:
    """The message's parts, if each has its own unit and its own question; else none."""
    text = reading.text
    sizes = find_sizes(text)
    if not 1 < len(sizes) <= _MOST_QUESTIONS or reading.says("compare"):
        return []
    joints = [m for m in find_mentions(text) if m.term.name == "and"]
    cuts = [0]
    for one, other in itertools.pairwise(sizes):
        gap = Stretch(one.end, other.start)
        starts = [text.sentence(other).start, *(j.start for j in joints if gap.covers(j))]
        cuts.append(next((at for at in (*starts, text.clause(other).start) if at > one.start), 0))
    ends = [*cuts[1:], len(text.original)]
    parts = [text.original[start:end] for start, end in zip(cuts, ends, strict=True)]
    readings = [read(part, reading.language) for part in parts]
    is_each_asked = all(_asks(each) for each in readings)
    # In "oil for the A and the B", the second part borrows the first one's question.
    borrows = _asks(readings[0]) and not readings[0].properties and not readings[0].code
    return parts if all(cuts[1:]) and (is_each_asked or borrows) else []


def _asks(reading: Reading) -> bool:
    asks = reading.says("lubrication", "order_code", "service_card", "data_sheet")
    return asks or bool(reading.properties or reading.code or "symbol" in reading.facts)
