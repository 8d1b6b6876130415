"""What a conversation remembers between turns. It is stored as JSON."""

from typing import Literal

from corpus.catalog import slots
from corpus.source import Frozen, Language
from corpus.tables import Value
from tools.core.figure import Figure, Origin
from tools.core.note import Part, choice
from tools.units import convert


class Fact(Frozen):
    """A slot's value, with the words and the unit in which it came."""

    value: Value | tuple[str, ...]
    words: str = ""
    unit: str | None = None
    """Set where the user wrote another unit than the slot's; `value` is then in this one."""
    origin: Origin = "user"

    def figure(self, slot: str) -> Figure:
        """A number in its slot's unit, with any conversion as its formula."""
        assert isinstance(self.value, float)
        wanted = slots()[slot].unit or ""
        written = Figure(value=self.value, unit=self.unit or wanted, origin=self.origin, name=slot)
        return convert(written, wanted)

    def part(self, slot: str) -> Part:
        if isinstance(self.value, float):
            return self.figure(slot)
        return choice(slot, self.value) if isinstance(self.value, str) else ", ".join(self.value)


Facts = dict[str, Fact]


class Task(Frozen):
    """What the user wants, kept so that a short follow-up can repeat it with new facts."""

    intent: str
    tool: str | None = None
    properties: tuple[str, ...] = ()
    question: str = ""


class State(Frozen):
    format: Literal[1] = 1
    language: Language | None = None
    in_imperial: bool = False
    given: Facts = {}
    """What the user has said about the current job."""
    settled: Facts = {}
    """The unit under discussion, as results left it. A new selection does not start from it."""
    tasks: tuple[Task, ...] = ()
    sizing: Task | None = None
    """The job's latest selection or calculation."""
    asked: tuple[str, ...] = ()
    candidates: tuple[str, ...] = ()
    """The sizes that we have asked the user to choose from."""
    unplaced: Fact | None = None
    """A quantity whose role we have asked about."""
