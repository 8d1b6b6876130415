"""Which row is the header, and which slot and unit each of its headings names."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import islice, zip_longest

from api.batch.outcome import UnreadableError
from api.batch.phrases import bare, folded, listed, section
from api.batch.sheets import Entry, is_blank
from corpus.catalog import slots
from corpus.source import LANGUAGES, Language
from corpus.vocabulary import terms
from corpus.wording import wording
from tools.registry import registry
from tools.units import units

ROWS_ABOVE_HEADER = 30
_LONGEST_HEADING = 100
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_BEFORE_UNIT = re.compile(r" in |[ _,/]+")
_OPTIONS = re.compile(r"\w{2,}( ?[/,] ?\w{2,})+")
_ROW_INTENTS = ("select", "calculate", "decode", "machine", "order_code", "lubrication")

Meanings = Mapping[str, frozenset[Language]]
"""The slots that a phrase can name, each with the languages in which it does."""


@dataclass(frozen=True)
class Column:
    """`unit` is the heading's, where it gives one."""

    title: str
    slot: str
    unit: str | None
    languages: frozenset[Language]


@dataclass(frozen=True)
class Header:
    """Columns by position. The rows of data start at `first_row`."""

    row: int
    first_row: int
    columns: dict[int, Column]
    unknown: dict[int, str]

    @property
    def language(self) -> Language:
        votes = Counter(name for column in self.columns.values() for name in column.languages)
        return max(LANGUAGES, key=lambda language: votes[language])


def recognised(rows: Sequence[Sequence[Entry]]) -> int:
    """How many headings the likeliest header holds."""
    return _likeliest(rows)[0]


def find_header(rows: Sequence[Sequence[Entry]]) -> Header | None:
    count, position = _likeliest(rows)
    if not count:
        return None
    titles = [_title(entry) for entry in rows[position]]
    below = [_title(entry) for entry in rows[position + 1]] if position + 1 < len(rows) else []
    has_unit_row = _gives_units(titles, below)
    if has_unit_row:
        pairs = zip_longest(titles, below, fillvalue="")
        titles = [f"{title} ({unit.strip('()[]')})" if unit else title for title, unit in pairs]
    columns = {i: column for i, title in enumerate(titles) if (column := read_heading(title))}
    seen: dict[str, Column] = {}
    for column in columns.values():
        if (first := seen.setdefault(column.slot, column)) is not column:
            raise UnreadableError("same_column_twice", first=first.title, second=column.title)
    unknown = {i: title for i, title in enumerate(titles) if title and i not in columns}
    return Header(position, position + 1 + has_unit_row, columns, unknown)


@lru_cache(maxsize=2000)
def read_heading(title: str) -> Column | None:
    """The column that a heading names. One with a word or unit that we don't know names none."""
    if len(title) > _LONGEST_HEADING:
        return None
    if title in _readable_slots():
        return Column(title, title, None, frozenset())
    text = folded(title)
    asides = [aside.strip() for aside in _BRACKETED.findall(text) if aside.strip(" -–")]
    for name, trailing in _splits(_BRACKETED.sub(" ", text).strip(" *:")):
        remarks = [*asides, trailing] if trailing else asides
        for meanings in _meanings(name):
            found = [
                Column(title, slot, next(filter(None, given), None), languages)
                for slot, languages in meanings.items()
                for given in [[unit_for(slot, remark) for remark in remarks]]
                if all(u or _harmless(slot, r) for u, r in zip(given, remarks, strict=True))
            ]
            if len(found) > 1 and not remarks:  # an amount's heading would give its unit
                found = [column for column in found if slots()[column.slot].unit is None]
            if found:
                return found[0] if len(found) == 1 else None
    return None


@lru_cache(maxsize=2000)
def unit_for(slot: str, written: str) -> str | None:
    """The unit that is written, if this slot can be given in it."""
    own, spelling = slots()[slot].unit, folded(written).removeprefix("in ").rstrip(".")
    if not own:
        return None
    if spelling == folded(own) or spelling in _local_spellings().get(own, ()):
        return own
    for symbol, unit in units().items():
        if own in (symbol, unit.base) and spelling in map(folded, listed(unit.spellings)):
            return symbol
    return "in" if (own, spelling) == ("mm", "in") else None


def _title(entry: Entry) -> str:
    return "" if entry is None else " ".join(str(entry).split())


def _likeliest(rows: Sequence[Sequence[Entry]]) -> tuple[int, int]:
    filled = ((i, row) for i, row in enumerate(rows) if not all(map(is_blank, row)))
    counts = [
        (sum(read_heading(_title(entry)) is not None for entry in row), position)
        for position, row in islice(filled, ROWS_ABOVE_HEADER + 1)
    ]
    return max(counts, key=lambda count: count[0], default=(0, 0))


def _gives_units(titles: Sequence[str], below: Sequence[str]) -> bool:
    """A row with no values under the numeric headings, but a unit under at least one."""
    under = [
        (column.slot, entry.strip("()[]"))
        for title, entry in zip(titles, below, strict=False)
        if (column := read_heading(title)) and slots()[column.slot].unit is not None
    ]
    known = [unit_for(slot, entry) for slot, entry in under]
    return any(known) and all(
        unit or not re.search(r"\d", entry) for unit, (_, entry) in zip(known, under, strict=True)
    )


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """The whole as a name, then each way to take a unit off its end."""
    yield text, ""
    for gap in _BEFORE_UNIT.finditer(text):
        yield text[: gap.start()], text[gap.end() :]


def _harmless(slot: str, remark: str) -> bool:
    """A remark that cannot change what the values mean: the symbol, or a list of the options."""
    lists_options = slots()[slot].unit is None and _OPTIONS.fullmatch(remark)
    return bool(lists_options) or slot in _names()[0].get(bare(remark), ())


def _meanings(name: str) -> Iterator[Meanings]:
    """Best first: our own headings and labels, the vocabulary, then a name beside its symbol."""
    key = bare(name)
    yield from (names[key] for names in _names() if key in names)
    words = key.split()
    for cut in range(1, len(words)):
        left, right = " ".join(words[:cut]), " ".join(words[cut:])
        for names in _names():
            both = names.get(left, {}).keys() & names.get(right, {}).keys()
            yield {slot: names[left][slot] & names[right][slot] for slot in both}


@cache
def _readable_slots() -> frozenset[str]:
    tools = (tool for tool in registry().values() if tool.intent in _ROW_INTENTS)
    fields = {"family", *(field for tool in tools for field in tool.request.model_fields)}
    return frozenset(fields & slots().keys() - {"topic"})


@cache
def _names() -> tuple[Mapping[str, Meanings], ...]:
    own = [
        (phrase, slot, language)
        for language in LANGUAGES
        for slot in _readable_slots()
        for phrase in (
            wording(language).get(f"label.{slot}", ""),
            *listed(section("headings", language).get(slot, "")),
        )
    ]
    # The vocabulary also holds words that only hint at a role, such as "at" or "motor".
    spoken = [
        (term.phrase, term.name, term.language)
        for term in terms()
        if term.sense == "slot" and term.name in _readable_slots()
        if " " in term.phrase or len(term.phrase) > len("conveying")
    ]
    return _indexed(own), _indexed(spoken)


def _indexed(entries: Sequence[tuple[str, str, Language]]) -> Mapping[str, Meanings]:
    index: dict[str, dict[str, frozenset[Language]]] = defaultdict(dict)
    for phrase, slot, language in entries:
        if key := bare(phrase):
            index[key][slot] = index[key].get(slot, frozenset()) | {language}
    return dict(index)


@cache
def _local_spellings() -> Mapping[str, set[str]]:
    """Of units that are never converted, such as hours per day."""
    spellings: dict[str, set[str]] = defaultdict(set)
    for language in LANGUAGES:
        for unit, phrases in section("units", language).items():
            spellings[unit] |= set(map(folded, listed(phrases)))
    return spellings
