"""A product family: one folder of tables, statements, vocabulary and wording."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import get_args

from corpus.files import read_yaml
from corpus.source import Frozen, Language
from corpus.statements import Kind, Statement, read_statements
from corpus.tables import Cell, Table, Value, read_table


class Slot(Frozen):
    """Something that a user can tell us. Tools' fields and tables' keys are named after slots."""

    unit: str | None = None
    """Set for a number, empty for a pure one; None for a choice or a text."""
    explicit: bool = False
    """A cell with this key, such as an accessory's, answers only a question that names it."""
    patterns: tuple[str, ...] = ()
    """Regular expressions on lower-case text; the first group, in upper case, is the value."""
    ends: bool = False
    """Its options are the two ends of a range."""
    self_named: bool = False
    """Its options read well without the slot's label before them."""
    keeps_spaces: bool = False
    """A pattern's value is a name of several words, not a code such as `B 14`."""
    stands_in_for: tuple[str, ...] = ()
    """Slots that take this one's value in a tool that has no field for it."""


class Designation(Frozen):
    """How users write a size. Named groups fill `size`, and the slots of the same name."""

    pattern: str
    size: str


class Profile(Frozen):
    """The content of `family.yaml`."""

    name: str
    maker: str
    document: str
    kind: dict[Language, str]
    sizes: tuple[str, ...] = ()
    """Smallest first."""
    series: tuple[tuple[str, ...], ...] = ()
    """The runs within which "one size up" moves, where `sizes` holds more than one."""
    designations: tuple[Designation, ...] = ()
    code: str | None = None
    """A regular expression on lower-case text that finds an order code, valid or not."""
    spellings: dict[str, tuple[str, ...]] = {}
    """For a shared slot, this family's own patterns, as in `Slot.patterns`."""
    atex: bool = False
    slots: dict[str, Slot] = {}
    implies: dict[str, dict[Value, dict[str, Value]]] = {}
    """Keys that follow from another, such as the number of stages from the ratio."""
    service: tuple[str, ...] = ()
    """The statements that belong on a service card."""


class Family:
    """Reads each part of its folder when it is first needed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.key = folder.name
        self.profile = Profile(**read_yaml(folder / "family.yaml"))

    @cached_property
    def tables(self) -> Mapping[str, Table]:
        paths = sorted((self.folder / "tables").glob("*.yaml"))
        return {path.stem: read_table(path, self.key, self.profile.document) for path in paths}

    @cached_property
    def properties(self) -> Mapping[str, tuple[Cell, ...]]:
        """Every cell, grouped by what it measures."""
        grouped = defaultdict(list)
        for table in self.tables.values():
            for cell in table.cells:
                grouped[cell.heading.property].append(cell)
        return {name: tuple(cells) for name, cells in grouped.items()}

    @cached_property
    def statements(self) -> Mapping[str, Statement]:
        return {
            statement.key: statement
            for kind in get_args(Kind)
            for statement in read_statements(self.folder, self.profile.document, kind)
        }

    def gap(self, covering: str) -> Statement | None:
        """The statement that says why the catalog has no value for a property."""
        return next((s for s in self.statements.values() if covering in s.covers), None)

    def with_implied(self, keys: Mapping[str, Value]) -> dict[str, Value]:
        implied: dict[str, Value] = {}
        for key, value in keys.items():
            implied |= self.profile.implies.get(key, {}).get(value, {})
        return {**keys, **implied}
