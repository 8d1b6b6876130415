"""50 users at once, who never pause; one turn in five is prose. The clients share the cores."""

import random
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from typing import NamedTuple

import httpx

from assistant.workbench import SEARCH
from benchmarks.processes import say, serving
from benchmarks.questions import LOOK_UP, SIZING, different_prose, messages
from benchmarks.timing import spread_ms, timed

_USERS, _TURNS = 50, 1000


class Answered(NamedTuple):
    searched: bool
    seconds: float


def measure() -> dict[str, float]:
    chance = random.Random(0)
    script = different_prose(_TURNS // 5)
    script += chance.choices(messages(*LOOK_UP, *SIZING), k=_TURNS - len(script))
    chance.shuffle(script)
    scripts = [script[user::_USERS] for user in range(_USERS)]
    with serving() as server, ExitStack() as stack, ThreadPoolExecutor(_USERS) as users:
        clients = [stack.enter_context(server.client()) for _ in scripts]
        played, seconds = timed(lambda: list(users.map(_play, clients, scripts)))
    answered = [turn for turns in played for turn in turns]
    searches = [turn.seconds for turn in answered if turn.searched]
    return {
        "turns_per_s": len(answered) / seconds,
        "errors": _TURNS - len(answered),
        "searched_percent": 100 * len(searches) / len(answered),
        **spread_ms("without_search", [turn.seconds for turn in answered if not turn.searched]),
        **spread_ms("with_search", searches),
    }


def _play(client: httpx.Client, script: Sequence[str]) -> list[Answered]:
    """The turns that got a reply."""
    answered = []
    for message in script:
        try:
            reply, seconds = timed(say, client, message)
        except httpx.HTTPError:
            continue
        searched = any(call["name"] == SEARCH for call in reply["tool_calls"])
        answered.append(Answered(searched, seconds))
    return answered
