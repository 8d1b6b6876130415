"""A row's cells as the slots that tools take."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache, lru_cache

from api.batch.headings import Column, Header, unit_for
from api.batch.numbers import DecimalSign, decimal_sign, is_ambiguous, parse_number, split_amount
from api.batch.outcome import UnreadableError
from api.batch.phrases import Phrase, bare, folded, listed, section
from api.batch.sheets import Entry, Percentage
from corpus.catalog import families, slots
from corpus.source import LANGUAGES, Language
from corpus.tables import Value, parse_value
from corpus.vocabulary import terms
from corpus.wording import wording
from tools.core.figure import Figure
from tools.registry import registry
from tools.units import convert

_LONGEST_VALUE = 200
_NOTHING = ("", "-", "--", "–", "—", "/", "n/a", "n.a.", "n.d.", "k.a.", "k. a.")
_RATIO = re.compile(r"(?:i ?=? ?|r ?)?(?:1 ?[:/] ?)?(?P<ratio>[^:/]+?)(?: ?[:/] ?1)?")


@dataclass
class Enquiry:
    """What one row says. It is answered only if it has no `faults`."""

    facts: dict[str, Value] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def convention_of(header: Header, rows: Iterable[Sequence[Entry]]) -> DecimalSign | None:
    numeric = [i for i, column in header.columns.items() if slots()[column.slot].unit is not None]
    entries = (row[i] for row in rows for i in numeric if i < len(row))
    return decimal_sign(_plain(entry) for entry in entries if isinstance(entry, str))


def read_row(
    header: Header, row: Sequence[Entry], convention: DecimalSign | None, language: Language
) -> Enquiry:
    enquiry = Enquiry()
    for position, column in header.columns.items():
        entry = row[position] if position < len(row) else None
        if says_nothing(entry):
            continue
        try:
            facts, remark = _read_cell(column, entry, convention)
            if any(enquiry.facts[slot] != facts[slot] for slot in facts if slot in enquiry.facts):
                raise UnreadableError("contradiction")
        except UnreadableError as fault:
            arguments = _place(column, entry) | {"why": fault.worded(language)}
            enquiry.faults.append(Phrase("bad_cell", arguments).worded(language))
            continue
        enquiry.facts |= facts
        if remark:
            enquiry.remarks.append(Phrase(remark, _place(column, entry)).worded(language))
    return enquiry


def _place(column: Column, entry: Entry) -> dict[str, str]:
    return {"column": column.title, "value": str(entry).strip()[:_LONGEST_VALUE]}


@lru_cache(maxsize=5000, typed=True)
def _read_cell(
    column: Column, entry: Entry, convention: DecimalSign | None
) -> tuple[Mapping[str, Value], str | None]:
    """The cell's slots and, where the file's convention decided a number, the message for that."""
    facts = _facts(column, entry, convention)
    amount = split_amount(_plain(entry)) if isinstance(entry, str) else None
    if not amount or not is_ambiguous(amount[0]) or slots()[column.slot].unit is None:
        return facts, None
    return facts, "read_as_decimal" if convention and convention in amount[0] else "read_as_grouped"


def says_nothing(entry: Entry) -> bool:
    return entry is None or (isinstance(entry, str) and _plain(entry) in _NOTHING)


def _plain(text: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from calculating a cell."""
    return folded(text.strip()[: _LONGEST_VALUE + 1]).removeprefix("'")


def _facts(column: Column, entry: Entry, convention: DecimalSign | None) -> Mapping[str, Value]:
    if isinstance(entry, str) and len(entry.strip()) > _LONGEST_VALUE:
        raise UnreadableError("too_long", limit=_LONGEST_VALUE)
    if isinstance(entry, str) and _plain(entry).startswith("="):
        raise UnreadableError("formula")
    if not isinstance(entry, str | int | float | Percentage):
        raise UnreadableError("date")
    if slots()[column.slot].unit is not None:
        return {column.slot: _number(column, entry, convention)}
    text = " ".join(str(entry).split()).removeprefix("'")
    if column.slot == "size":
        return _size(text)
    return {column.slot: text if column.slot == "code" else _option(column.slot, text)}


def _number(
    column: Column, entry: str | float | Percentage, convention: DecimalSign | None
) -> float:
    if isinstance(entry, Percentage):
        value, written = entry.fraction * 100, "%"
    elif isinstance(entry, str):
        text = _plain(entry)
        if column.slot == "ratio" and (ratio := _RATIO.fullmatch(text)):
            text = ratio["ratio"]
        if (amount := split_amount(text)) is None:
            raise UnreadableError("not_a_number")
        value, written = parse_number(amount[0], convention), amount[1]
    elif isinstance(entry, bool) or not abs(entry) < math.inf:
        raise UnreadableError("not_a_number")
    else:
        value, written = entry, ""
    own = slots()[column.slot].unit or ""
    unit = unit_for(column.slot, written) if written else column.unit or own
    if unit is None:
        raise UnreadableError("wrong_unit")
    if unit == own:
        return float(value)
    return convert(Figure(value=value, unit=unit, origin="user"), own).number


@lru_cache(maxsize=1000)
def _size(text: str) -> Mapping[str, Value]:
    """The size as its catalog spells it, its family, and whatever else the designation gives."""
    for family in families().values():
        for designation in family.profile.designations:
            if found := re.fullmatch(designation.pattern, text.lower()):
                groups = {name: part.upper() for name, part in found.groupdict("").items()}
                keys = {
                    name: parse_value(part.replace(",", "."))
                    for name, part in groups.items()
                    if part and name in slots()
                }
                return {**keys, "size": designation.size.format(**groups), "family": family.key}
    raise UnreadableError("unknown_size")


@lru_cache(maxsize=2000)
def _option(slot: str, text: str) -> str:
    """An option's key. A text that is none of ours goes on as it is, for the tool to judge."""
    wanted = bare(text)
    for names in _option_names(slot):
        matching = {option for name, option in names if fnmatchcase(wanted, name)}
        if len(matching) == 1:
            return matching.pop()
    if slot == "family" or slot in _switches():
        known = ", ".join(family.profile.name for family in families().values())
        raise UnreadableError("unknown_family" if slot == "family" else "yes_or_no", known=known)
    return text.upper().replace(" ", "") if slots()[slot].patterns else text


@cache
def _option_names(slot: str) -> list[list[tuple[str, str]]]:
    """Patterns and the options that they name, the surest kind first."""
    ranks: dict[int, list[tuple[str, str]]] = defaultdict(list)
    prefix = f"choice.{slot}."
    for language in LANGUAGES:
        for key, text in wording(language).items():
            if key.startswith(prefix):
                ranks[0].append((key.removeprefix(prefix), key.removeprefix(prefix)))
                ranks[1].append((text, key.removeprefix(prefix)))
        for key, phrases in section("options", language).items():
            owner, _, option = key.partition(".")
            if owner == slot or (owner == "switch" and slot in _switches()):
                ranks[1] += [(phrase, option) for phrase in listed(phrases)]
    for term in terms():
        if term.option and term.name == slot:
            ranks[0].append((term.option, term.option))
            ranks[2].append((term.phrase, term.option))
        elif term.sense == slot == "family":
            ranks[2].append((term.phrase, term.name))
    if slot == "family":
        ranks[0] = [(name, key) for key, f in families().items() for name in (key, f.profile.name)]
    return [
        [("*".join(map(bare, phrase.split("*"))), option) for phrase, option in ranks[rank]]
        for rank in sorted(ranks)
    ]


@cache
def _switches() -> frozenset[str]:
    return frozenset(
        name
        for tool in registry().values()
        for name, declared in tool.request.model_fields.items()
        if declared.annotation in (bool, bool | None)
    )
