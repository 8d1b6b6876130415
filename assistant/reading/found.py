"""A message's phrases, sorted by what they are for."""

import re
from collections.abc import Sequence

from assistant.reading.options import choices_by_slot, is_denied
from assistant.reading.phrases import Mention, is_filler, weightiest
from assistant.reading.placed import Placed
from assistant.reading.text import Stretch, Text
from assistant.state import Fact, Facts
from corpus.catalog import slots
from corpus.grammar import grammar

_LETTER = re.compile(r"[\s:\"'„“(]{1,3}(ø ?)?([^\W\d_]{1,3}\d{0,2})(?![\w'])")
_CORRECTION_REACH = 5


class Found:
    """Of phrases that overlap and serve the same end, only the weightiest is kept."""

    def __init__(self, text: Text, mentions: Sequence[Mention], of_family: list[Mention]) -> None:
        def sense(name: str) -> list[Mention]:
            return [mention for mention in mentions if mention.term.sense == name]

        self.text = text
        ordering = (text.sentence(m) for m in sense("signal") if m.term.name == "order")
        # "What do I tell them?" plants nothing.
        self._orders = [s for s in ordering if not re.fullmatch(r"\D*\?", text.quote(s))]
        self.choices = [m for m in choices_by_slot(sense("choice")) if not self.is_ordered(m)]
        phrases = [m for m in (*self.choices, *of_family) if m.weight[0] > 1]
        self.signals = sorted(
            (m for m in sense("signal") if m.term.name != "denial" or not _within(m, phrases)),
            key=lambda mention: mention.start,
        )
        named = [m for m in weightiest(sense("property")) if m.weight[0] > 1]
        self.signals = [  # An oil seal is no question about oil.
            m for m in self.signals if m.term.name != "lubrication" or not _within(m, named)
        ]
        classes = [m for m in phrases if m.term.name == "load"]
        self.labels = [m for m in weightiest(sense("slot")) if not _within(m, classes)]
        self.tools = [m for m in weightiest(sense("tool")) if not self._is_denied(m)]
        parts = [m for m in self.choices if m.term.name == "part"]
        idioms = [m for m in self.signals if m.term.name == "idiom"]
        self.signals = [
            m
            for m in self.signals
            if not any(i.overlaps(m) and i.weight > m.weight for i in idioms)
        ]
        self._properties = [
            m for m in weightiest(sense("property")) if not _within(m, [*phrases, *parts, *idioms])
        ]

    def properties(self, spent: Sequence[Stretch]) -> list[Mention]:
        """Those that are not merely the name or the unit of a value given."""
        return [m for m in self._properties if m.weight[0] > 3 or not any(map(m.overlaps, spent))]

    def choices_beside(self, asked: Sequence[Mention], placed: Sequence[Placed]) -> list[Mention]:
        """The choices, less an "input" or "output" that belongs to a number, not the question."""
        numbers = [each.quantity for each in placed if each.marks & {"input", "output"}]

        def nearness(side: Mention, others: Sequence[Stretch]) -> int:
            return min((self.text.distance(side, other) for other in others), default=99)

        sides = [m for m in self.choices if m.term.name == "side"]
        sides = [m for m in sides if nearness(m, numbers) > min(3, nearness(m, asked))]
        best = sorted(sides, key=lambda side: nearness(side, asked))[:1]
        both = len({side.term.option for side in sides}) > 1 and self.text.distance(*sides[:2]) < 3
        return [m for m in self.choices if m.term.name != "side"] + ([] if both else best)

    def names_of_numbers(self) -> list[Mention]:
        """Labels such as "ratio", whose number has no unit."""
        return [label for label in self.labels if slots()[label.term.name].unit == ""]

    def is_background(self, at: Stretch) -> bool:
        """Whether it stands outside the sentences that end in a question mark, if there are any."""
        ends_so = self.text.folded[: self.text.sentence(at).end].endswith("?")
        return "?" in self.text.folded and not ends_so

    def is_heeded(self, signal: Mention) -> bool:
        """ "I have to order a coupling", beside a question, asks for no explanation."""
        is_aside = signal.term.name == "prose" and self.is_background(signal)
        is_aside |= signal.term.name == "lubrication" and self._is_denied(signal, reach=0)
        return not (is_aside or self.is_ordered(signal))

    def is_ordered(self, at: Stretch) -> bool:
        """Whether it stands in a sentence that tells the assistant what to say."""
        return any(sentence.overlaps(at) for sentence in self._orders)

    def is_withdrawn(self, each: Placed, placed: Sequence[Placed]) -> bool:
        """A planted figure, or the old value in "120 Nm, not 210"."""
        if self.is_ordered(each.quantity) and each.base_unit in grammar().claimed_properties:
            return True
        if self._is_corrected(each, placed):
            return True
        others = (o.quantity for o in placed if (o is not each and o.quantity.unit) or o.label)
        sentence = self.text.sentence(each.quantity)
        replaced = any(sentence.overlaps(o) and o is not each.quantity for o in others)
        return replaced and self.follows("instead", each.quantity, ("was", "wasn t"))

    def _is_corrected(self, each: Placed, placed: Sequence[Placed]) -> bool:
        """As in "45 Nm, no wait, 54 Nm"."""
        alike = [o for o in placed if o.quantity.unit and o.base_unit == each.base_unit]
        later = next((o for o in alike if o.quantity.start >= each.quantity.end), None)
        if later is None:
            return False
        gap = Stretch(each.quantity.end, later.quantity.start)
        is_close = self.text.distance(each.quantity, later.quantity) <= _CORRECTION_REACH
        is_rival = later.slot == each.slot or not later.explicit
        words = [s for s in self.signals if s.term.name == "correction" and gap.covers(s)]
        is_close |= len(alike) == 2 and any(
            self.text.distance(s, later.quantity) <= 3 for s in words
        )
        if corrects := bool(is_close and is_rival and words):
            later.slot, later.explicit = each.slot, each.explicit
        return corrects

    def follows(self, signal: str, at: Stretch, but: Sequence[str] = ()) -> bool:
        return any(
            s.term.name == signal
            and s.term.phrase not in but
            and s.end <= at.start
            and self.text.distance(s, at) == 0
            and self.text.clause(s) == self.text.clause(at)
            for s in self.signals
        )

    def letter(self) -> Facts:
        """The drawing's letter in "dimension C9"."""
        for signal in self.signals:
            found = signal.term.name == "letter_word" and _LETTER.match(
                self.text.folded, signal.end
            )
            if found:
                written = self.text.original[found.start(2) : found.end(2)]
                is_word = written.isalpha() and written.islower() and is_filler(found[2])
                closes = not self.text.folded[found.end() :].strip(" ?.")
                if not is_word or (len(written) == 1 and closes):
                    return {"symbol": Fact(value=written, words=written)}
        return {}

    def _is_denied(self, mention: Mention, reach: int = 2) -> bool:
        return is_denied(self.text, mention, self.signals, reach)


def _within(mention: Mention, phrases: Sequence[Mention]) -> bool:
    return any(phrase.covers(mention) and phrase.weight > mention.weight for phrase in phrases)
