"""The record behind every verdict: demand, limit and utilisation."""

from typing import Literal, Self

from pydantic import computed_field

from corpus.source import Frozen
from tools.core.figure import Figure
from tools.core.note import Note

Outcome = Literal["passed", "failed", "not_checked"]
_ROUNDING = 1e-9  # so that a product that is exactly on its limit is not failed by binary floats


class Check(Frozen):
    """One condition. `name` is the key of its label."""

    name: str
    outcome: Outcome
    demand: Figure | None = None
    limit: Figure | None = None
    remark: Note | None = None

    @computed_field  # type: ignore[prop-decorator]
    @property
    def utilisation(self) -> float | None:
        """Demand over limit, where both are positive amounts."""
        if self.demand is None or self.limit is None or self.limit.number <= 0:
            return None
        return self.demand.number / self.limit.number

    @classmethod
    def at_most(cls, name: str, demand: Figure, limit: Figure, remark: Note | None = None) -> Self:
        passed = demand.number <= limit.number + _ROUNDING * abs(limit.number)
        outcome: Outcome = "passed" if passed else "failed"
        return cls(name=name, outcome=outcome, demand=demand, limit=limit, remark=remark)

    @classmethod
    def holds(cls, name: str, condition: bool, remark: Note) -> Self:
        """A condition without a utilisation, such as whether an option is offered."""
        return cls(name=name, outcome="passed" if condition else "failed", remark=remark)

    @classmethod
    def not_checked(cls, name: str, why: Note | None = None) -> Self:
        """Without `why`, the reply says that the user gave no value."""
        return cls(name=name, outcome="not_checked", remark=why)
