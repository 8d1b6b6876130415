"""The BG catalog, and the readings of it that several tools share."""

from corpus.tables import Value
from tools.core.catalog import Catalog, figure_of
from tools.core.figure import Figure
from tools.core.note import Note, label
from tools.core.worksheet import Worksheet

BG = Catalog("bg")


def listed(name: str, /, **keys: Value) -> tuple[Figure, ...]:
    """The different values of a property, in the catalog's order."""
    found: dict[Value | None, Figure] = {}
    for cell in BG.cells(name, **keys):
        found.setdefault(cell.value, figure_of(cell))
    return tuple(found.values())


def given_or_reference(sheet: Worksheet, slot: str, condition: str) -> Figure:
    """The user's number, or else the reference condition that the ratings are based on."""
    reference = BG.value(condition)
    return sheet.given_or(slot, reference.number, "reference_condition", reference.source)


def below_table(name: str, slot: str, wanted: Figure) -> tuple[Note, ...]:
    """A warning where a value lies before a table's first column."""
    first = BG.axis(name, slot)[0]
    if wanted.number >= first.number:
        return ()
    return (BG.note("below_table", slot=label(slot), value=wanted, first=first),)


def takes_flange(size: str, frame: float | None, flange: str | None) -> bool:
    """Whether a size has an IEC input of this frame and flange type. None stands for any."""
    wanted = {"motor_frame": frame, "motor_flange": flange}
    keys = {slot: value for slot, value in wanted.items() if value is not None}
    return bool(BG.cells("mf_spigot", size=size, **keys))
