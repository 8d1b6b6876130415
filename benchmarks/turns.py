"""One user over HTTP, asking each shared look-up, sizing and prose case once."""

from benchmarks.processes import say, serving
from benchmarks.questions import LOOK_UP, PROSE, SIZING, messages
from benchmarks.timing import spread_ms, timed


def measure() -> dict[str, float]:
    figures: dict[str, float] = {}
    with serving() as server, server.client() as client:
        for name, kinds in {"look_up": LOOK_UP, "sizing": SIZING, "prose": PROSE}.items():
            seconds = [timed(say, client, message)[1] for message in messages(*kinds)]
            figures |= {f"{name}_turns": len(seconds), **spread_ms(name, seconds)}
    return figures
