"""The values that a model may point at, each under a handle such as `v3`."""

from dataclasses import dataclass

from assistant.planning.answer import Answer
from assistant.reading.placed import Placed, unit_for
from assistant.reading.reader import Reading
from assistant.state import Fact
from assistant.workbench import Result
from corpus.catalog import family_of, slots
from tools.core.figure import Figure


@dataclass(frozen=True)
class Known:
    """A value with a role: the user's, or one that a result settled."""

    slot: str
    fact: Fact
    family: str | None = None
    """Set where it holds for that family's products only."""

    def fits(self, field: str) -> bool:
        return field == self.slot or field in slots()[self.slot].stands_in_for


@dataclass(frozen=True)
class Loose:
    """A quantity of the user's, about whose role the reader found nothing."""

    placed: Placed
    words: str

    def fits(self, field: str) -> bool:
        return unit_for(field, self.placed.quantity.unit) is not None

    def fact(self, slot: str) -> Fact:
        unit = unit_for(slot, self.placed.quantity.unit)
        other = None if unit == slots()[slot].unit else unit
        return Fact(value=self.placed.quantity.amount, words=self.words, unit=other)

    def as_written(self) -> Figure:
        quantity = self.placed.quantity
        return Figure(value=quantity.amount, unit=quantity.unit or "", origin="user")


class Handles(dict[str, Known | Loose]):
    def __init__(self, answer: Answer, reading: Reading) -> None:
        super().__init__()
        for slot, fact in answer.job.given.items():
            self._offer(slot, fact)
        for size in reading.sizes:
            self._offer("size", Fact(value=size))
        for slot, fact in answer.job.settled.items():
            self._offer(slot, fact, answer.job.family)
        for quantity in loose_quantities(answer):
            self[f"v{len(self) + 1}"] = quantity
        for result in answer.bench.results:
            self.learn(result)

    def learn(self, result: Result) -> None:
        size = size_of(result)
        owner = family_of(size) if size else None
        if size:
            self._offer("size", Fact(value=size, origin="catalog"))
        for slot, value in result.report.facts.items():
            fact = Fact(value=value, origin="catalog" if owner else "calculated")
            self._offer(slot, fact, owner.key if owner else None)

    def fitting(self, field: str) -> list[str]:
        return [handle for handle, value in self.items() if value.fits(field)]

    def _offer(self, slot: str, fact: Fact, family: str | None = None) -> None:
        if slot == "size":
            owner = family_of(str(fact.value))
            family = owner.key if owner else None
        is_repeat = any(
            isinstance(each, Known)
            and (each.slot, each.fact.value) == (slot, fact.value)
            and each.family in (None, family)
            for each in self.values()
        )
        if slot != "family" and not is_repeat:
            self[f"v{len(self) + 1}"] = Known(slot, fact, family)


def loose_quantities(answer: Answer) -> list[Loose]:
    """Words beside a quantity, such as "used to" or "oil", rule it out; so does a claim."""
    reading = answer.job.reading
    return [
        Loose(each, reading.text.quote(each.quantity))
        for each in reading.quantities
        if not (each.slot or each.label or each.marks or "*" in answer.used)
        and each.quantity.lower is None
        and each.quantity.other_reading is None
    ]


def size_of(result: Result) -> str | None:
    """The unit that a result chose, or else the one that it was asked about."""
    if result.report.recommendation:
        return result.report.recommendation.size
    asked = result.values["size"].fact.value if "size" in result.values else None
    size = result.report.facts.get("size", asked)
    return size if isinstance(size, str) else None
