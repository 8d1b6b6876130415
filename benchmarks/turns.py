"""One user over HTTP, asking each shared look-up, sizing and prose case once."""

from api.limits import MESSAGE_CHARACTERS
from benchmarks.processes import say, serving
from benchmarks.questions import LOOK_UP, PROSE, SIZING, messages
from benchmarks.timing import spread_ms, timed

_REPEATED = ("a", "9", "1.", "1 ", "1:", "5 Nm ", "BG 86 ", "AF100-", "oil? ", "(", "e1", "a\t\x01")
"""Each fills a message of the greatest length, to bring out a slow match."""


def measure() -> dict[str, float]:
    figures: dict[str, float] = {}
    with serving() as server, server.client() as client:
        for name, kinds in {"look_up": LOOK_UP, "sizing": SIZING, "prose": PROSE}.items():
            seconds = [timed(say, client, message)[1] for message in messages(*kinds)]
            figures |= {f"{name}_turns": len(seconds), **spread_ms(name, seconds)}
        awkward = ((piece * MESSAGE_CHARACTERS)[:MESSAGE_CHARACTERS] for piece in _REPEATED)
        figures["longest_messages_worst_ms"] = 1000 * max(timed(say, client, m)[1] for m in awkward)
    return figures
