"""Fuses what keywords and models found into one confidence that a passage answers."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from corpus.files import read_yaml

CONFIDENT = 0.5
"""Below this, the passage should not be given as an answer."""
SCALES_FILE = Path(__file__).with_name("scales.yaml")
ScaleName = Literal["statements", "chunks", "reranked", "keywords"]


@dataclass(frozen=True)
class Evidence:
    """Measures of one passage against one question. None depends on the other candidates."""

    coverage: float
    """The share of the question's keywords that it has."""
    unknown: float
    """The share that no passage has."""
    strength: float
    """Its BM25 score, over the most that the question could give."""
    closest: float = 0.0
    """Cosine similarity of the closest of its title, its text and its sample questions."""
    content: float = 0.0
    """Cosine similarity of its text."""
    judged: float = 0.0
    """The cross-encoder's score."""


@dataclass(frozen=True)
class Scale:
    """A logistic model of the chance that a passage answers, given the evidence."""

    bias: float
    weights: Mapping[str, float]

    def confidence(self, evidence: Evidence) -> float:
        logit = self.bias + sum(
            weight * getattr(evidence, measure) for measure, weight in self.weights.items()
        )
        return 1 / (1 + math.exp(-logit))


@cache
def scale(name: ScaleName) -> Scale:
    return Scale(**read_yaml(SCALES_FILE)[name])
