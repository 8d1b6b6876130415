"""Wall-clock times, and their summary."""

import math
import time
from collections.abc import Callable, Sequence
from statistics import median
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def timed(
    work: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs
) -> tuple[Result, float]:
    """The result, and the seconds that it took."""
    started = time.perf_counter()
    result = work(*args, **kwargs)
    return result, time.perf_counter() - started


def spread_ms(name: str, seconds: Sequence[float]) -> dict[str, float]:
    """The median and the 95th percentile, by nearest rank."""
    slow = sorted(seconds)[math.ceil(0.95 * len(seconds)) - 1]
    return {f"{name}_median_ms": 1000 * median(seconds), f"{name}_p95_ms": 1000 * slow}
