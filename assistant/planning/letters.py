"""Finds the letter of a drawing that a question asks for, among those that the unit has."""

import re
from collections.abc import Iterator

from assistant.planning.job import Job
from assistant.reading.phrases import is_filler
from assistant.state import Fact
from corpus.catalog import families

_IN_BRACKETS = re.compile(r"(?<!\w)\(([^\W\d_]{1,3}\d{0,2})\)")
_SHORT_WORD = re.compile(r"(?<![\w'°/])[^\W\d_]{1,2}\d{0,2}(?![\w'/]|\s?=)")


def read_drawing_letter(job: Job) -> None:
    if "symbol" in job.new or not (job.size and job.family) or job.reading.code:
        return
    written = list(_candidates(job))
    drawn = families()[job.family].properties.get("dimension", ()) if written else ()
    letters = {cell.symbol.lower() for cell in drawn}
    if letter := next((word for word in written if word.lower() in letters), None):
        job.learn("symbol", Fact(value=letter, words=letter))


def _candidates(job: Job) -> Iterator[str]:
    """Likeliest first. The more else a message says, the less a letter may look like a word."""
    reading = job.reading
    taken = " ".join(fact.words for fact in job.new.values()).lower().split()
    yield from (word for word in _IN_BRACKETS.findall(reading.subject) if word.lower() not in taken)
    asks_for_more = set(reading.properties) - reading.background - {"dimension"}
    if reading.says("order_code", "lubrication") or (job.before.sizing and not reading.sizes):
        return
    words = [word for word in _SHORT_WORD.findall(reading.subject) if word.lower() not in taken]
    has_figures = any(each.base_unit in ("Nm", "kW", "N") for each in reading.quantities)
    if not has_figures and (reading.says("letter_word") or not asks_for_more):
        yield from (
            w for w in words if len(w) > 1 and w[0].isupper() and _is_no_word(w, reading.subject)
        )
    if not asks_for_more and (reading.unexplained <= 1 or reading.says("letter_word")):
        for word in words:
            is_plain = not is_filler(word.lower()) or (
                len(word) == 1 and word not in ("I", reading.subject[:1])
            )
            if is_plain and not (word.islower() and word.isalpha()):
                yield word


def _is_no_word(word: str, message: str) -> bool:
    opens = re.search(rf"(^|[.?!:]\s+){word}\b", message)
    return not word.isalpha() or not (opens or message.isupper() or is_filler(word.lower()))
