"""The same message as the first turn and as the 200th, over 10 conversations."""

import random
from statistics import median

from benchmarks.processes import say, serving
from benchmarks.questions import LOOK_UP, SIZING, messages
from benchmarks.timing import timed

_CONVERSATIONS, _TURNS = 10, 200


def measure() -> dict[str, float]:
    chance, pool = random.Random(0), messages(*LOOK_UP, *SIZING)
    first, last = [], []
    with serving() as server, server.client() as client:
        for probe in chance.sample(pool, _CONVERSATIONS):
            conversation = None
            for message in chance.choices(pool, k=_TURNS - 1):
                conversation = say(client, message, conversation)["conversation_id"]
            say(client, probe)  # So that neither timed turn is the one to fill a cache.
            first.append(timed(say, client, probe)[1])
            last.append(timed(say, client, probe, conversation)[1])
    return {
        "first_turn_ms": 1000 * median(first),
        "turn_200_ms": 1000 * median(last),
        "turn_200_over_first": median(last) / median(first),
    }
