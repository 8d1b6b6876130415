"""The chance that the best built-in passage answers, judged against its rivals.

A passage's own confidence sinks as a question grows, because most words of a long one describe the
user's situation. Its lead over the other passages does not.
"""

import math
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from statistics import fmean

from corpus.files import read_yaml
from index.entries import Hit

RIVALS = 5
WEIGHTS_FILE = Path(__file__).with_name("conviction.yaml")
_CERTAIN = 1 - 1e-9
_MOST_WORDS = 35
"""The longest labelled question. Beyond it, length must not go on adding conviction."""


def measures(question: str, hits: Sequence[Hit]) -> dict[str, float]:
    """`hits` are the best passage and its rivals, best first."""
    best, *rivals = (_logit(hit.confidence) for hit in hits[: RIVALS + 1])
    return {
        "best": best,
        "lead": best - fmean(rivals) if rivals else 0,
        "length": math.log(min(max(1, len(question.split())), _MOST_WORDS)),
    }


def conviction(question: str, hits: Sequence[Hit]) -> float:
    weights = _weights()
    terms = (weights[name] * value for name, value in measures(question, hits).items())
    return 1 / (1 + math.exp(-weights["bias"] - sum(terms)))


def _logit(chance: float) -> float:
    chance = min(max(chance, 1 - _CERTAIN), _CERTAIN)
    return math.log(chance / (1 - chance))


@cache
def _weights() -> dict[str, float]:
    return dict(read_yaml(WEIGHTS_FILE))
