"""What the benchmarks ask."""

import random

from corpus.catalog import statements
from corpus.source import LANGUAGES
from evaluation.playing import CASES, read_cases
from evaluation.scoring import Json

LOOK_UP = ("fact", "lubrication")
SIZING = ("sizing",)
PROSE = ("text",)


def cases(*kinds: str) -> list[Json]:
    """The shared evaluation cases of these kinds that are a single message."""
    every = read_cases(CASES / "shared.jsonl")
    return [case for case in every if case["kind"] in kinds and len(case["turns"]) == 1]


def messages(*kinds: str) -> list[str]:
    return [case["turns"][0] for case in cases(*kinds)]


def different_prose(count: int) -> list[str]:
    """More prose questions than the cases hold. None repeats, as its embedding would be cached.

    They are the passages' own sample questions, so they tell nothing about accuracy.
    """
    passages = (each for each in statements() if each.kind == "passage")
    asked = {ask for each in passages for tongue in LANGUAGES for ask in each.version(tongue).asks}
    return random.Random(0).sample(sorted(asked), count)
