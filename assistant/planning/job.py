"""The facts of the job in hand, once a message has been laid over the conversation's."""

from collections.abc import Sequence
from dataclasses import dataclass

from assistant.reading.reader import Reading
from assistant.state import Fact, Facts, State, Task
from corpus.catalog import families
from tools.core.report import Report

LOADS = frozenset(
    {
        "output_torque_nm",
        "output_power_kw",
        "motor_power_kw",
        "motor_torque_nm",
        "peak_torque_nm",
        "motor_peak_torque_nm",
        "holding_torque_nm",
        "accel_torque_nm",
        "constant_torque_nm",
        "moved_mass_kg",
        "thrust_n",
    }
)
SPEEDS = frozenset({"ratio", "input_speed_rpm", "output_speed_rpm", "max_output_speed_rpm"})
ELLIPTICAL = 3
"""With no more unexplained words than this, a message leans on the one before."""
NAMING = frozenset({"family", "size", "code"})
OF_ONE_QUESTION = frozenset({"part", "side", "topic", "symbol", "brand", "viscosity_grade", "code"})


@dataclass
class Job:
    reading: Reading
    before: State
    """The conversation so far; an empty one if this message starts a new job."""
    new: Facts
    """What this message adds."""
    given: Facts
    settled: Facts
    question: Report | None = None
    """What must be cleared up before anything is worked out."""
    unplaced: Fact | None = None
    candidates: tuple[str, ...] = ()
    tasks: tuple[Task, ...] = ()
    """Set for one of several questions in a message."""
    sizing: Task | None = None
    """The selection or calculation that this turn has run."""

    @property
    def facts(self) -> Facts:
        """For a question about the unit under discussion."""
        return self.given | self.settled | self.new

    @property
    def family(self) -> str | None:
        return text_of(self.facts, "family")

    @property
    def size(self) -> str | None:
        return text_of(self.facts, "size")

    @property
    def new_numbers(self) -> set[str]:
        """The slots to which this message gives a number."""
        return {slot for slot, fact in self.new.items() if isinstance(fact.value, float)}

    def learn(self, slot: str, fact: Fact) -> None:
        self.new[slot] = self.given[slot] = fact
        self.settled.pop(slot, None)

    def forget(self, *slots: str) -> None:
        for slot in slots:
            if slot not in self.new:
                self.given.pop(slot, None)
                self.settled.pop(slot, None)

    def settle(self, report: Report) -> None:
        """Take over what a result has decided."""
        for slot, value in report.facts.items():
            told = self.given.get(slot)
            same = told is not None and told.value == value
            self.settled[slot] = told if told and same else Fact(value=value, origin="catalog")
        if unit := report.recommendation:
            self.settled["family"] = Fact(value=unit.family, origin="catalog")
            if unit.size != text_of(self.settled, "size"):
                self.settled["size"] = Fact(value=unit.size, origin="catalog")
        for slot in self.settled:
            self.new.pop(slot, None)


def text_of(facts: Facts, slot: str) -> str | None:
    value = facts[slot].value if slot in facts else None
    return value if isinstance(value, str) else None


def own_slots(family: str | None) -> set[str]:
    return set(families()[family].profile.slots) if family else set()


def owner_of_slots(facts: Facts) -> str | None:
    """The one family that has words of its own among these facts."""
    owners = [key for key in families() if own_slots(key) & facts.keys()]
    return owners[0] if len(owners) == 1 else None


def unknown_to_all(properties: Sequence[str]) -> list[str]:
    """Those that no catalog tabulates, so that no calculator's yes and no passage covers them."""
    return [p for p in properties if not any(p in f.properties for f in families().values())]
