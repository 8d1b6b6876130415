"""What every tool returns."""

from typing import Literal

from corpus.source import Frozen
from corpus.tables import Value
from tools.core.check import Check
from tools.core.figure import Figure
from tools.core.note import Note, Part, label, note

Status = Literal["answered", "needs_input", "not_in_catalog", "invalid", "no_match"]


class Missing(Frozen):
    """A slot to ask for, with the answers that would do."""

    slot: str
    options: tuple[Value, ...] = ()


class Grid(Frozen):
    """A small table in a reply. None is an empty cell."""

    header: tuple[Part, ...]
    rows: tuple[tuple[Part | tuple[Part, ...] | None, ...], ...]


class Curve(Frozen):
    """A plot. Axes are named by label key; `mark` is the user's duty."""

    name: str
    x: str
    x_unit: str
    y: str
    y_unit: str
    points: tuple[tuple[float, float], ...]
    mark: tuple[float, float] | None = None


class Recommendation(Frozen):
    """The unit to take, and the figures by which it compares with others."""

    size: str
    family: str
    ratio: Figure | None = None
    order_code: str | None = None
    """As far as it is known."""
    output_speed: Figure | None = None
    efficiency: Figure | None = None
    """In per cent."""
    mass: Figure | None = None
    backlash: Figure | None = None
    checks: tuple[Check, ...] = ()


class Report(Frozen):
    """A tool's result. The headline is the answer; the rest supports it."""

    status: Status = "answered"
    headline: Note
    verdict: bool | None = None
    recommendation: Recommendation | None = None
    details: tuple[Note, ...] = ()
    grids: tuple[Grid, ...] = ()
    steps: tuple[Figure, ...] = ()
    checks: tuple[Check, ...] = ()
    assumptions: tuple[Note, ...] = ()
    warnings: tuple[Note, ...] = ()
    missing: tuple[Missing, ...] = ()
    curves: tuple[Curve, ...] = ()
    facts: dict[str, Value] = {}
    """Slots that the result settles, for the next question: a chosen size, a code's fields."""
    unused: tuple[str, ...] = ()
    """Numbers of the request that played no part."""


class Refusal(Exception):  # noqa: N818 - an answer in its own right, not a fault
    """Ends a procedure early with a report that is no answer."""

    def __init__(
        self, status: Status, why: Note, *details: Note, missing: tuple[Missing, ...] = ()
    ) -> None:
        super().__init__(why.key)
        self.report = Report(status=status, headline=why, details=details, missing=missing)


def ask_for(*missing: Missing, because: tuple[Note, ...] = ()) -> Refusal:
    """One question for all that is missing."""
    question = note("ask_for", slots=tuple(label(entry.slot) for entry in missing))
    return Refusal("needs_input", question, *because, missing=missing)
