"""Shares a long list out among processes, since no row depends on another."""

import math
import multiprocessing
import os
import signal
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from threading import Thread
from typing import TypeVar

Row = TypeVar("Row")
Answer = TypeVar("Answer")

ROWS_PER_WORKER = 1000
"""Fewer are answered in the time that a process takes to start."""
_MOST_WORKERS = 4
_SHARES_PER_WORKER = 10


def answer_all(answer: Callable[[Row], Answer], rows: Sequence[Row], cores: int) -> list[Answer]:
    """The answers in the order of their rows."""
    workers = min(cores, _MOST_WORKERS, len(rows) // ROWS_PER_WORKER)
    if workers < 2:
        return [answer(row) for row in rows]
    share = math.ceil(len(rows) / (workers * _SHARES_PER_WORKER))
    # A forked process could inherit a lock that another thread holds.
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(workers, context, _follow_the_parent) as pool:
        return list(pool.map(answer, rows, chunksize=share))


def _follow_the_parent() -> None:
    """Ctrl-C is the parent's to handle, and no worker outlives a parent that was killed."""

    def end_with_it() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=end_with_it, daemon=True).start()
