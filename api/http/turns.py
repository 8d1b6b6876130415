"""Runs turns on threads, so that a look-up never waits for the search or a language model."""

import asyncio
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from typing import Annotated
from weakref import WeakValueDictionary

from fastapi import Depends, Request

from api import limits
from api.chat import OnStage
from api.http.metrics import Metrics
from assistant.reply import Reply

_SLOW_STAGES = ("searching", "thinking")
_SPARE_THREADS = 32


class BusyError(RuntimeError):
    """Too many turns are waiting for the search or the model."""


class Turns:
    """Slow turns may hold only some of the threads. The rest are always there for quick ones."""

    def __init__(self, metrics: Metrics, slow_turns: int = limits.SLOW_TURNS) -> None:
        self._metrics = metrics
        self._threads = ThreadPoolExecutor(slow_turns + _SPARE_THREADS, "turn")
        self._slow_places = threading.Semaphore(slow_turns)
        self._conversations: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()

    async def run(
        self,
        answer: Callable[[OnStage], Reply],
        conversation_id: str | None = None,
        on_stage: OnStage | None = None,
    ) -> Reply:
        """Messages of one conversation are answered in the order of their arrival."""
        in_order = (
            self._conversations.setdefault(conversation_id, asyncio.Lock())
            if conversation_id
            else nullcontext()
        )
        async with in_order:
            loop = asyncio.get_running_loop()
            return await loop.run_in_executor(self._threads, self._work, answer, on_stage)

    def _work(self, answer: Callable[[OnStage], Reply], on_stage: OnStage | None) -> Reply:
        started, slow = time.perf_counter(), False

        def enter(stage: str) -> None:
            nonlocal slow
            if stage in _SLOW_STAGES and not slow:
                slow = self._slow_places.acquire(blocking=False)
                if not slow:
                    raise BusyError("Too many questions are waiting. Try again shortly.")
            if on_stage:
                on_stage(stage)

        try:
            reply = answer(enter)
        finally:
            if slow:
                self._slow_places.release()
        self._metrics.count_turn(reply, time.perf_counter() - started)
        return reply


async def _turns(request: Request) -> Turns:
    turns: Turns = request.app.state.turns
    return turns


TurnsDep = Annotated[Turns, Depends(_turns)]
