"""Runs the stages of reading over one message."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from assistant.reading.amounts import Doubt, collect
from assistant.reading.corrections import standing
from assistant.reading.found import Found
from assistant.reading.language import detect_language
from assistant.reading.names import (
    Name,
    find_coded,
    find_codes,
    find_sizes,
    named_families,
    with_general_chapters,
)
from assistant.reading.noise import without_noise
from assistant.reading.options import asked_properties, chosen, is_denied, refined
from assistant.reading.phrases import (
    Mention,
    find_mentions,
    is_false_friend,
    is_filler,
    separate_labels,
    weightiest,
)
from assistant.reading.physics import settle_roles
from assistant.reading.placed import Placed
from assistant.reading.quantities import Quantity, find_quantities, join_thousands
from assistant.reading.roles import assign_roles
from assistant.reading.text import Stretch, Text, Word
from assistant.state import Fact, Facts
from corpus.catalog import families
from corpus.grammar import grammar
from corpus.source import Language

MOST_NUMBERS = 150
_NUMERAL = re.compile(r"\d+(?:[.,']\d+)?")
_TYPE = re.compile(
    r"\b([A-Z]{2,4})[ -]?\d{2,3}\b"
    r"|\b([A-Z]{1,3})[ -](?:series|Reihe)\b|\b(?:[Ss]erie|Baureihe) ([A-Z]{1,3})\b"
)
_LONGEST_QUESTION = 1000
_ONLY_IF_ASKED = {"commerce"}
_SUBJECTS = {"lubrication", "lube_product", "order_code"}


@dataclass(frozen=True)
class Reading:
    """What a message says, before the conversation is taken into account."""

    text: Text
    language: Language
    subject: str = ""
    """The message without its noise, sizes and codes."""
    families: list[str] = field(default_factory=list)
    sizes: list[str] = field(default_factory=list)
    code: str | None = None
    facts: Facts = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    quantities: list[Placed] = field(default_factory=list)
    """All that have a unit or a slot."""
    bare: list[Quantity] = field(default_factory=list)
    """Numbers with neither."""
    size_numbers: list[float] = field(default_factory=list)
    """Those of the bare numbers that follow a word such as "size" or "the"."""
    properties: tuple[str, ...] = ()
    tools: tuple[str, ...] = ()
    signals: frozenset[str] = frozenset()
    unexplained: int = 0
    """How many words of substance no stage accounted for."""
    unexplained_asked: int = 0
    """How many of them stand in the question itself."""
    unknown_type: str | None = None
    """Something written like a designation, such as AB115, that no family claims."""
    is_crowded: bool = False
    """It holds too many numbers to be one question, and was not read."""
    background: frozenset[str] = frozenset()
    """Properties and signals that only set the scene for a question about something else."""

    @property
    def question(self) -> str:
        """The message as a search takes it."""
        return self.text.kept()[:_LONGEST_QUESTION]

    def says(self, *signals: str) -> bool:
        return not self.signals.isdisjoint(signals)


def read(message: str, language: Language | None = None, family: str | None = None) -> Reading:
    """`language` and `family` are the conversation's so far.

    >>> read("1.400 rpm in, 93 rpm out").facts["input_speed_rpm"].value
    1400.0
    """
    whole = _without_signature(without_noise(Text(message)))
    if len(_NUMERAL.findall(whole.folded)) > MOST_NUMBERS:
        return Reading(whole, detect_language(whole, language, []), is_crowded=True)
    codes, sizes = find_codes(whole), find_sizes(whole)
    text = separate_labels(whole.without([*codes, *sizes]))
    mentions = find_mentions(text)
    of_family = weightiest([m for m in mentions if m.term.sense == "family"])
    denials = [m for m in mentions if m.term.name in ("denial", "instead")]
    wanted = [m for m in of_family if not is_denied(text, m, denials, 2)]
    named = named_families([*codes, *sizes], wanted or of_family)
    scope = with_general_chapters(named[0] if named else family) or list(families())
    mentions = [m for m in mentions if m.term.scope is None or m.term.scope in scope]
    stems = [m.term.language for m in weightiest(mentions) if "*" in m.term.phrase]
    language = detect_language(text, language, stems)

    mentions = [m for m in mentions if not is_false_friend(text, m, language)]

    found = Found(text, mentions, of_family)
    coded = [c for c in find_coded(whole.without(codes), scope) if not found.is_ordered(c)]
    worded = [m for m in found.choices if re.search(r"\d", m.term.phrase) or m.weight[0] > 1]
    numbers = [
        replace(quantity, counts=_counts_something(text, quantity, mentions))
        for quantity in find_quantities(_same_words(text, text.without(coded)), language)
        if not any(m.covers(Stretch(quantity.start, quantity.start + 1)) for m in worded)
    ]
    numbers = join_thousands(text, numbers, found.names_of_numbers())
    found.signals = [s for s in found.signals if not any(n.unit and n.covers(s) for n in numbers)]
    placed, labels = assign_roles(text, numbers, found.labels, found.signals)
    placed = standing(found, placed)
    settle_roles(placed)
    correcting = any(signal.term.name == "correction" for signal in found.signals)
    amounts, doubts, displaced = collect(text, placed, correcting and len(text.words) < 60)
    for each in displaced:
        each.slot = None
    spent = [*labels, *(each.quantity for each in placed if each.quantity.unit)]
    asked = asked_properties(text, found.properties(spent), found.signals)
    letter = found.letter()
    facts = chosen(text, found.choices_beside(asked, placed), found.signals)
    facts |= {c.slot: Fact(value=c.value, words=text.quote(c)) for c in coded}
    facts |= _fields(whole, sizes) | amounts | letter
    bare = [e.quantity for e in placed if not (e.quantity.unit or e.label or e.quantity.in_words)]
    unexplained = _unexplained(text, [*mentions, *coded, *numbers])
    background = _background(found, [*asked, *found.signals], unexplained)
    signals = frozenset(s.term.name for s in found.signals if found.is_heeded(s))
    return Reading(
        text=whole,
        language=language,
        subject=text.kept(),
        families=named,
        sizes=list(dict.fromkeys(size.text for size in _undenied(text, sizes, found.signals))),
        code=codes[0].text if codes else None,
        facts=facts,
        doubts=doubts,
        quantities=[each for each in placed if each.quantity.unit or each.slot],
        bare=bare,
        size_numbers=[number.amount for number in bare if found.follows("size_word", number)],
        properties=tuple(dict.fromkeys(n for m in asked for n in refined(text, m, found.signals))),
        tools=tuple(dict.fromkeys(m.term.name for m in found.tools)),
        signals=signals - (background & _ONLY_IF_ASKED),
        unexplained=len(unexplained),
        unexplained_asked=sum(not found.is_background(word) for word in unexplained),
        background=background,
        unknown_type=_unknown_type(text.without([*mentions, *coded])),
    )


def _counts_something(text: Text, number: Quantity, mentions: Sequence[Mention]) -> bool:
    noun = next((word for word in text.words if word.start == number.end + 1), None)
    if number.unit or noun is None or text.folded[number.end] != " " or not noun.text.isalpha():
        return False
    explaining = (mention for mention in mentions if mention.term.name != "machine")
    return not is_filler(noun.text) and not any(mention.overlaps(noun) for mention in explaining)


def _same_words(text: Text, masked: Text) -> Text:
    masked.words = [word for word in text.words if masked.folded[word.start] != " "]
    return masked


def _undenied(text: Text, sizes: Sequence[Name], signals: Sequence[Mention]) -> list[Name]:
    """In "the W 86, not the W 75", only the first is meant."""
    return [size for size in sizes if not is_denied(text, size, signals, 1)] or list(sizes)


def _fields(text: Text, sizes: Sequence[Name]) -> Facts:
    return {
        slot: Fact(value=value, words=text.quote(size))
        for size in sizes
        for slot, value in size.fields.items()
    }


def _without_signature(text: Text) -> Text:
    """From a closing line to the next quoted mail, or to the end."""
    if "\n" not in text.folded:
        return text
    for mention in find_mentions(text):
        line_start = text.folded.rfind("\n", 0, mention.start) + 1
        if mention.term.name == "sign_off" and 0 <= mention.start - line_start < 10 < line_start:
            rest = Text(text.original[mention.end :], text.folded[mention.end :])
            has_data = any(q.unit in ("Nm", "rpm", "kW") for q in find_quantities(rest, "en"))
            if not has_data and not find_sizes(rest):
                return text.without([Stretch(line_start, len(text.folded))])
    return text


def _unexplained(text: Text, explained: Sequence[Stretch]) -> list[Word]:
    words = text.without(explained).words
    return [w for w in words if w.text.isalpha() and len(w.text) > 2 and not is_filler(w.text)]


def _unknown_type(rest: Text) -> str | None:
    found = (match for match in _TYPE.finditer(rest.original) if rest.folded[match.start()] != " ")
    named = ((match[0], next(filter(None, match.groups()))) for match in found)
    return next((name for name, series in named if series.lower() not in grammar().standards), None)


def _background(
    found: Found, mentions: Sequence[Mention], unexplained: Sequence[Word]
) -> frozenset[str]:
    asked = {mention.term.name for mention in mentions if not found.is_background(mention)}
    if all(map(found.is_background, unexplained)) and asked.isdisjoint(_SUBJECTS):
        return frozenset()  # "Can you tell me?" has no subject of its own
    return frozenset(mention.term.name for mention in mentions) - asked
