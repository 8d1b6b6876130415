"""Sizes, order codes and coded options, by the patterns that the families declare."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from assistant.reading.phrases import Mention
from assistant.reading.text import Stretch, Text, fold
from corpus.catalog import families, slots
from corpus.tables import Value, parse_value


@dataclass(frozen=True)
class Name(Stretch):
    """A size or an order code, with the slots that its spelling fills."""

    family: str
    text: str
    fields: Mapping[str, Value]


@dataclass(frozen=True)
class Coded(Stretch):
    slot: str
    value: Value


@cache
def _bounded(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W_])(?:{pattern})(?![^\W_])")


def find_sizes(text: Text) -> list[Name]:
    found: list[Name] = []
    for family in families().values():
        for designation in family.profile.designations:
            for match in _bounded(designation.pattern).finditer(text.folded):
                groups = {name: (value or "").upper() for name, value in match.groupdict().items()}
                size = _as_listed(designation.size.format(**groups), family.profile.sizes)
                fields = {s: _typed(s, v) for s, v in groups.items() if v and s in slots()}
                found.append(Name(*match.span(), family.key, size, fields))
    found.sort(key=lambda name: (name.start, -name.end))
    return [name for n, name in enumerate(found) if not any(name.overlaps(o) for o in found[:n])]


def find_codes(text: Text) -> list[Name]:
    return [
        Name(*match.span(), family.key, text.quote(Stretch(*match.span())).strip(), {})
        for family in families().values()
        if family.profile.code
        for match in _bounded(family.profile.code).finditer(text.folded)
    ]


def find_coded(text: Text, scope: Collection[str]) -> Iterator[Coded]:
    """Options such as `T3` or `B14`. A family's own patterns count only within its scope."""
    owned = {slot for family in families().values() for slot in family.profile.slots}
    admitted = {slot for key in scope for slot in families()[key].profile.slots}
    spelt = [(n, slot.patterns) for n, slot in slots().items() if n in admitted or n not in owned]
    spelt += [entry for key in scope for entry in families()[key].profile.spellings.items()]
    for name, patterns in spelt:
        for pattern in patterns:
            for match in _bounded(pattern).finditer(text.folded):
                value = next(filter(None, match.groups()), match[0])
                value = value if slots()[name].keeps_spaces else value.replace(" ", "")
                yield Coded(*match.span(), name, _typed(name, value.upper()))


def named_families(sizes: Sequence[Name], mentions: Sequence[Mention]) -> list[str]:
    """Likeliest first: a size outweighs a maker's name, and that a type of gearbox."""
    scores: dict[str, float] = {}
    makers = set()
    for mention in mentions:
        profile = families()[mention.term.name].profile
        phrase = fold(mention.term.phrase).strip("*")
        if phrase in fold(profile.maker).split():
            makers.add(profile.maker)
            weight = 0.2 if profile.sizes else 0.4
        else:
            weight = 10 if fold(profile.name) in phrase.split() else 1
        scores[mention.term.name] = max(scores.get(mention.term.name, 0), weight)
    for key in scores:
        scores[key] += 10 * (families()[key].profile.maker in makers)
    for position, size in enumerate(sizes):
        scores[size.family] = max(scores.get(size.family, 0), 1000 - position)
    return sorted(scores, key=lambda key: -scores[key])


def with_general_chapters(family: str | None) -> list[str]:
    """The family, then its maker's texts that have no sizes and so hold for all its products."""
    if family is None:
        return []
    maker = families()[family].profile.maker
    general = (f for f in families().values() if f.profile.maker == maker and not f.profile.sizes)
    return list(dict.fromkeys([family, *(f.key for f in general)]))


def sizes_numbered(number: float, suffix: str, family: str | None, like: str | None) -> list[str]:
    """The sizes that "the 110" or "the 125B" could mean. `like` is the size under discussion."""
    among = [families()[family]] if family else families().values()
    found = [
        size
        for each in among
        for size in each.profile.sizes
        if float(re.sub(r"\D", "", size) or -1) == number
        if len(suffix) != 1 or size.lower().endswith(suffix)
    ]
    same_series = [
        size for size in found if re.sub(r"\d", "", size) == re.sub(r"\d", "", like or "")
    ]
    return same_series or found


def _as_listed(size: str, listed: Sequence[str]) -> str:
    """The catalog's spelling, whatever the spaces and leading zeros."""

    def squeezed(name: str) -> str:
        return re.sub(r"\s|(?<!\d)0+", "", name.upper())

    return next((each for each in listed if squeezed(each) == squeezed(size)), size)


def _typed(slot: str, written: str) -> Value:
    if slots()[slot].unit is None:
        return written
    return parse_value(re.sub(r"^0+(?=\d)", "", written.replace(",", ".")))
