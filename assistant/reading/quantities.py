"""Numbers as people write them, with their units. What they stand for is decided later."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from assistant.reading.text import Stretch, Text, fold
from corpus.grammar import grammar
from corpus.source import Language
from tools.units import units

_NUMERAL = r"\d{1,3} 000(?!\d)|\d{1,15}(?:[.,']\d{1,15}){0,4}|(?<![\w.])\.\d{1,6}"
_LETTERS = re.compile(r"[^\W\d_]+")
_SPACED = re.compile(r"[1-9]\d? \d{3}(?!\d)")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_RANGE_LINK = re.compile(
    r"\s*(?:-|\.{2,3}|…|÷|~|(?:up |down )?to|a|ai|fino ai?|auf|bis(?: \w{1,5}){0,2}?)\s*"
)
_BETWEEN = re.compile(r"\b(?:between|tra|fra|zwischen)\s+(?:i\s+)?$")
_AND = re.compile(r"\s*(?:and|e|e i|und)\s*")
_RATIO_LINK = re.compile(r"\s*[:/]\s*|[\s-]+(?:to|a|zu|su)[\s-]+")


@dataclass(frozen=True)
class Quantity(Stretch):
    amount: float
    unit: str | None = None
    """The symbol of the unit as written; `:` for a ratio such as 30:1."""
    lower: float | None = None
    """For a range, its first end; `amount` is the other."""
    other_reading: float | None = None
    """Set where 1.150 could as well be 1150."""
    in_words: bool = False
    suffix: str = ""
    """Letters that are no unit but cling to it, as in 112B or 134er."""
    counts: bool = False
    """An unknown noun follows, as in "4 jacks"."""


def find_quantities(text: Text, language: Language) -> list[Quantity]:
    found: list[Quantity] = []
    for quantity in _single(text, language):
        joined = _joined(found[-1], quantity, text.folded) if found else None
        if joined:
            found[-1] = joined
        else:
            found.append(quantity)
    return found


def join_thousands(
    text: Text, found: Sequence[Quantity], named: Sequence[Stretch]
) -> list[Quantity]:
    """Makes one number of "1 400 rpm", but not of "ratio 2 500 rpm": `named` are such labels."""
    joined: list[Quantity] = []
    for quantity in found:
        head = joined[-1] if joined else None
        is_grouped = head and _SPACED.match(text.folded, head.start) and not head.unit
        is_named = head and any(n.end <= head.start and not text.distance(n, head) for n in named)
        if (
            head
            and is_grouped
            and quantity.start == head.end + 1
            and quantity.unit
            and not is_named
        ):
            amount = head.amount * 1000 + quantity.amount
            joined[-1] = replace(quantity, start=head.start, amount=amount)
        else:
            joined.append(quantity)
    return joined


def read_numeral(written: str, unit: str | None, language: Language) -> tuple[float, float | None]:
    """The value, and another that it could as well be.

    >>> read_numeral("1.400", "rpm", "en"), read_numeral("1,150", "Nm", "en")
    ((1400.0, None), (1150.0, None))
    >>> read_numeral("1,150", "Nm", "de"), read_numeral("1.234,5", None, "en")
    ((1.15, 1150.0), (1234.5, None))
    """
    written = re.sub("[ ']", "", written)
    if grouped := _GROUPED.fullmatch(written):
        large, small = float(re.sub("[.,]", "", written)), float(written.replace(",", "."))
        groups_here = grouped[1] == ("," if language == "en" else ".")
        if unit in grammar().large_units or (groups_here and unit not in grammar().small_units):
            return large, None
        return small, large if groups_here or unit not in grammar().small_units else None
    signs = re.findall("[.,]", written)
    if len(signs) > 1 and len(set(signs)) == 1:
        return float(written.replace(signs[0], "")), None
    whole, _, fraction = written.rpartition(signs[-1]) if signs else (written, "", "")
    return float(f"0{re.sub('[.,]', '', whole)}.{fraction}"), None


@cache
def _spellings() -> dict[str, str]:
    return {
        fold(spelling.strip()): symbol
        for symbol, unit in units().items()
        for spelling in unit.spellings.split(",")
        if spelling.strip()
    }


@cache
def _pattern() -> re.Pattern[str]:
    def any_of(options: list[str]) -> str:
        return "|".join(map(re.escape, sorted(options, key=len, reverse=True)))

    return re.compile(
        rf"(?P<minus>(?<![\w.)/-])(?<!\d )-|\b(?:minus|meno) )?\+?"
        rf"(?:(?<![\d])(?P<digits>{_NUMERAL})(?P<thousand>k\b|[ ]?mila\b)?"
        rf"|\b(?P<word>{any_of(list(grammar().numerals))})\b)"
        rf"(?:[ -]{{0,2}}(?P<unit>{any_of(list(_spellings()))})(?![^\W_]|'\w|[ ]?=))?"
    )


def _single(text: Text, language: Language) -> Iterator[Quantity]:
    starts = {word.start for word in text.words}
    for match in _pattern().finditer(text.folded):
        unit = _spellings().get(match["unit"] or "")
        if match["word"]:
            if match["word"] in grammar().foreign_numerals.get(language, ()):
                continue
            amount, other = grammar().numerals[match["word"]], None
        elif match.start("digits") in starts or match["digits"][0] == ".":
            amount, other = read_numeral(match["digits"], unit, language)
        else:
            continue
        is_bullet = not text.folded[: match.start()].rpartition("\n")[2].strip() and unit != "°C"
        sign = -1 if match["minus"] and not (is_bullet and "\n" in text.folded) else 1
        amount *= sign * (1000 if match["thousand"] else 1)
        suffix = _LETTERS.match(text.folded, match.end())
        yield Quantity(
            *match.span(),
            amount,
            unit,
            None,
            other,
            bool(match["word"]),
            suffix[0] if suffix else "",
        )


def _joined(first: Quantity, second: Quantity, folded: str) -> Quantity | None:
    """A ratio or a range, where two numbers make one."""
    link = folded[first.end : second.start]
    if first.lower is not None or first.unit == ":" or "\n" in link:
        return None
    is_ratio = first.unit is None and second.unit is None and 1 in (first.amount, second.amount)
    if is_ratio and _RATIO_LINK.fullmatch(link):
        return Quantity(first.start, second.end, first.amount * second.amount, ":")
    between = _BETWEEN.search(folded[max(0, first.start - 16) : first.start])
    is_range = _RANGE_LINK.fullmatch(link) or (between and _AND.fullmatch(link))
    # Without a unit of its own, "ratio 30 a 1400 giri" would pass for a range.
    announced = first.unit or between or not link.strip().isalpha() or link.strip() != "a"
    opened = re.search(r"\b(da|dai|di)\s+$", folded[max(0, first.start - 6) : first.start])
    same_unit = first.unit in (None, second.unit)
    spaced_dash = link == " - " and (first.unit is not None or first.amount * 8 < second.amount)
    if not is_range or not same_unit or spaced_dash or first.in_words:
        return None
    if not (announced or opened or first.amount <= 0):
        return None
    return replace(second, start=first.start, lower=first.amount)
