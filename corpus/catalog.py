"""All built-in families, and what they share."""

from collections.abc import Mapping
from functools import cache

from corpus.family import Family, Slot
from corpus.files import COMMON, FAMILIES, read_yaml
from corpus.statements import Statement
from corpus.tables import Table


@cache
def families() -> Mapping[str, Family]:
    folders = sorted(path.parent for path in FAMILIES.glob("*/family.yaml"))
    return {folder.name: Family(folder) for folder in folders}


@cache
def slots() -> Mapping[str, Slot]:
    found = {name: slot for f in families().values() for name, slot in f.profile.slots.items()}
    for path in sorted((COMMON / "slots").glob("*.yaml")):
        found |= {name: Slot(**fields) for name, fields in read_yaml(path).items()}
    return found


def statements() -> tuple[Statement, ...]:
    return tuple(s for family in families().values() for s in family.statements.values())


def statement(key: str) -> Statement:
    return families()[key.partition(".")[0]].statements[key]


def table(key: str) -> Table:
    family, _, name = key.partition(".")
    return families()[family].tables[name]


def family_of(size: str) -> Family | None:
    return next((f for f in families().values() if size in f.profile.sizes), None)
