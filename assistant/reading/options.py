"""The options that a message chooses, and the properties that it asks about."""

from collections import defaultdict
from collections.abc import Sequence

from assistant.reading.phrases import Mention, weightiest
from assistant.reading.text import Stretch, Text
from assistant.state import Fact, Facts
from corpus.catalog import slots
from corpus.grammar import grammar

_DENIAL_REACH = 2
_MOST_PROPERTIES = 4
_SPECIFIC = {"driver": "engine", "oil_base": "synthetic"}  # each yields to any other option


def is_denied(text: Text, at: Stretch, signals: Sequence[Mention], reach: int) -> bool:
    return any(
        signal.term.name in ("denial", "instead")
        and signal.end <= at.start
        and text.clause(signal) == text.clause(at)
        and text.distance(signal, at) <= reach
        and ":" not in text.folded[signal.end : at.start]
        for signal in signals
    )


def choices_by_slot(mentions: Sequence[Mention]) -> list[Mention]:
    """Phrases are rivals only where they fill the same slot."""
    by_slot = defaultdict(list)
    for mention in mentions:
        by_slot[mention.term.name].append(mention)
    return sorted((m for each in by_slot.values() for m in weightiest(each)), key=lambda m: m.start)


def chosen(text: Text, choices: Sequence[Mention], signals: Sequence[Mention]) -> Facts:
    """The last option named for each slot. A denied one is its opposite, or nothing."""
    facts: Facts = {}
    for mention in choices:
        slot, option = mention.term.name, mention.term.option or ""
        opposite = grammar().opposites.get(slot, {}).get(option)
        if is_denied(text, mention, signals, 12 if opposite else _DENIAL_REACH):
            option = opposite or ("false" if option == "true" and slot not in facts else "")
        if option and slot in slots() and not (slot in facts and _SPECIFIC.get(slot) == option):
            value = option if slots()[slot].unit is None else float(option)
            facts[slot] = Fact(value=value, words=text.quote(mention))
    for slot in [slot for slot in facts if slots()[slot].ends]:
        if len({m.term.option for m in choices if m.term.name == slot}) > 1:
            del facts[slot]  # both ends are the whole range
    return _described(text, signals) | facts


def _described(text: Text, signals: Sequence[Mention]) -> Facts:
    """An option whose words stand apart, as in "what if the shocks were heavy"."""
    facts: Facts = {}
    for slot, nouns in grammar().described_choices.items():
        for noun in (signal for signal in signals if signal.term.name in nouns):
            options = nouns[noun.term.name]
            for word in (s for s in signals if s.term.name in options and s.start >= noun.end):
                is_near = text.clause(word) == text.clause(noun) and text.distance(noun, word) <= 3
                if is_near and not is_denied(text, word, signals, _DENIAL_REACH):
                    words = text.quote(Stretch(noun.start, word.end))
                    facts[slot] = Fact(value=options[word.term.name], words=words)
    return facts


def asked_properties(
    text: Text, mentions: Sequence[Mention], signals: Sequence[Mention]
) -> list[Mention]:
    """Those of the sentences that ask; of several that no "and" parts, the most specific."""
    mentions = [m for m in mentions if not is_denied(text, m, signals, _DENIAL_REACH)]
    asking = [s for s in signals if s.term.name == "question"]
    for scope in (text.clause, text.sentence):
        wanted = [m for m in mentions if any(scope(m).covers(s) for s in asking)]
        if wanted and scope == text.clause:
            first = wanted[0]
            wanted = [m for m in mentions if m.start >= text.clause(first).start]
            wanted = [
                m for m in wanted if text.sentence(m) == text.sentence(first) or _asks(text, m)
            ]
        if wanted:
            mentions = wanted
            break
    else:
        mentions = [m for m in mentions if _asks(text, m)] or mentions
    # In "at top speed: what torque is left?", the speed is only a condition.
    named = [
        m for m in mentions if any(s.end <= m.start and not text.distance(s, m) for s in asking)
    ]
    if named:
        mentions = [
            m
            for m in mentions
            if m.start >= named[0].start or _is_joined(text, m, named[0], signals)
        ]
    kept: list[Mention] = []
    for mention in mentions:
        if kept and _one_question(text, kept[-1], mention, signals):
            gap = Stretch(kept[-1].end, mention.start)
            # In "torque at top speed", the speed is a condition.
            if not any(
                s.term.name == "at" and s.term.phrase != "a" and gap.covers(s) for s in signals
            ):
                kept[-1] = max(kept[-1], mention, key=_specificity)
        else:
            kept.append(mention)
    return kept[:_MOST_PROPERTIES]


def refined(text: Text, mention: Mention, signals: Sequence[Mention]) -> tuple[str, ...]:
    """ "Torque" beside "peak" is the peak torque."""
    for scope in (text.clause(mention), text.sentence(mention)):
        marks = {
            signal.term.name
            for signal in signals
            if scope.overlaps(signal) and not is_denied(text, signal, signals, _DENIAL_REACH)
        }
        for needed, names in grammar().marked_properties.get(mention.term.name, {}).items():
            if marks.issuperset(needed.split()):
                return names
    return (mention.term.name,)


def _is_joined(text: Text, one: Mention, other: Mention, signals: Sequence[Mention]) -> bool:
    return one.overlaps(other) or not _one_question(text, one, other, signals)


def _asks(text: Text, mention: Mention) -> bool:
    return text.folded[: text.sentence(mention).end].endswith("?")


def _one_question(text: Text, one: Mention, other: Mention, signals: Sequence[Mention]) -> bool:
    gap = Stretch(one.end, other.start)
    parted = "/" in text.folded[gap.start : gap.end] or "+" in text.folded[gap.start : gap.end]
    parted |= any(signal.term.name == "and" and gap.covers(signal) for signal in signals)
    return text.clause(one) == text.clause(other) and not parted


def _specificity(mention: Mention) -> tuple[float, bool, tuple[int, int]]:
    vague = grammar().vague_properties
    name = mention.term.name
    rank: float = vague.index(name) if name in vague else len(vague)
    rank = 0.5 if mention.term.phrase in grammar().vague_phrases else rank
    return rank, mention.term.scope is not None, mention.weight
