"""Fuses what keywords and embeddings found into one confidence that a passage answers."""

import math
from dataclasses import dataclass

CONFIDENT = 0.5
"""Below this, the passage should not be given as an answer."""


@dataclass(frozen=True)
class Evidence:
    """Measures of one passage against one question. None depends on the other candidates."""

    strength: float
    coverage: float
    unknown: float
    closest: float = 0.0
    """Cosine similarity of the closest of its title, its text and its sample questions."""
    content: float = 0.0
    """Cosine similarity of its text."""


@dataclass(frozen=True)
class Scale:
    """A logistic model of the chance that a passage answers, given the evidence."""

    bias: float
    weights: Evidence

    def confidence(self, evidence: Evidence) -> float:
        logit = self.bias + sum(
            weight * getattr(evidence, measure) for measure, weight in vars(self.weights).items()
        )
        return 1 / (1 + math.exp(-logit))


STATEMENTS = Scale(-21.5, Evidence(strength=3, coverage=1, unknown=-2, closest=16, content=8))
CHUNKS = Scale(-16.5, Evidence(strength=2, coverage=3, unknown=0, closest=0, content=20))
KEYWORDS_ONLY = Scale(-4.5, Evidence(strength=4, coverage=4, unknown=-2))
