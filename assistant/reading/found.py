"""A message's phrases, sorted by what they are for."""

import re
from collections.abc import Sequence

from assistant.reading.options import choices_by_slot, is_denied
from assistant.reading.phrases import Mention, is_filler, weightiest
from assistant.reading.placed import Placed
from assistant.reading.text import Stretch, Text
from assistant.state import Fact, Facts
from corpus.catalog import slots

_LETTER = re.compile(r"[\s:\"'„“(]{1,3}(ø ?)?([^\W\d_]{1,3}\d{0,2})(?![\w'])")


class Found:
    """Of phrases that overlap and serve the same end, only the weightiest is kept."""

    def __init__(self, text: Text, mentions: Sequence[Mention], of_family: list[Mention]) -> None:
        def sense(name: str) -> list[Mention]:
            return [mention for mention in mentions if mention.term.sense == name]

        self.text = text
        ordering = (text.sentence(m) for m in _named("order", sense("signal")))
        # "What do I tell them?" plants nothing.
        self._orders = [s for s in ordering if not re.fullmatch(r"\D*\?", text.quote(s))]
        self.choices = [m for m in choices_by_slot(sense("choice")) if not self.is_ordered(m)]
        phrases = [m for m in (*self.choices, *of_family) if m.weight[0] > 1]
        properties, idioms = weightiest(sense("property")), _named("idiom", sense("signal"))
        self.signals = _literal(sense("signal"), phrases, properties, idioms)
        self.labels = [
            m for m in weightiest(sense("slot")) if not _within(m, _named("load", phrases))
        ]
        self.tools = [m for m in weightiest(sense("tool")) if not self._is_denied(m)]
        longer = [*phrases, *_named("part", self.choices), *idioms]
        self._properties = [m for m in properties if not _within(m, longer)]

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


def _literal(
    signals: Sequence[Mention],
    phrases: Sequence[Mention],
    properties: Sequence[Mention],
    idioms: Sequence[Mention],
) -> list[Mention]:
    """Those that mean what they say: "no shocks" denies nothing, and an oil seal is no oil."""
    hiding = {"denial": phrases, "lubrication": [m for m in properties if m.weight[0] > 1]}
    kept = (
        signal
        for signal in signals
        if not _within(signal, hiding.get(signal.term.name, ()))
        if not any(idiom.overlaps(signal) and idiom.weight > signal.weight for idiom in idioms)
    )
    return sorted(kept, key=lambda signal: signal.start)


def _named(name: str, mentions: Sequence[Mention]) -> list[Mention]:
    return [mention for mention in mentions if mention.term.name == name]


def _within(mention: Mention, phrases: Sequence[Mention]) -> bool:
    return any(phrase.covers(mention) and phrase.weight > mention.weight for phrase in phrases)
