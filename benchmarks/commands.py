"""The command line, as whole processes: medians of 5 runs, after one that makes the database."""

from statistics import median

from benchmarks.processes import gearwise, new_home
from benchmarks.timing import timed

_RUNS = 5
_COMMANDS = {
    "help_s": ("--help",),
    "ask_s": ("ask", "how much oil in a BG 166?"),
    "calc_s": ("calc", "bg_lubrication", "--size", "BG 166"),
}


def measure() -> dict[str, float]:
    with new_home() as environment:
        _, first = timed(gearwise, environment, *_COMMANDS["ask_s"])
        return {"first_ask_s": first} | {
            name: median(timed(gearwise, environment, *arguments)[1] for _ in range(_RUNS))
            for name, arguments in _COMMANDS.items()
        }
