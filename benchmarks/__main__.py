"""Measure speed and memory, and set each figure beside its target. Use a quiet machine."""

import argparse
import os
import platform
from importlib import import_module

from benchmarks.targets import line

PARTS = (
    "turns",
    "crowd",
    "conversation",
    "commands",
    "memory",
    "selection",
    "batch",
    "scaling",
    "plain",
)
"""Each is a module of this package, whose `measure()` returns its figures by name."""


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument(
        "parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; default: all"
    )
    parts = parser.parse_args().parts or PARTS
    if unknown := [part for part in parts if part not in PARTS]:
        parser.error(f"there is no part {unknown[0]!r}; there are: {', '.join(PARTS)}")
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for part in parts:
        module = import_module(f"benchmarks.{part}")
        print(f"\n{part}: {str(module.__doc__).splitlines()[0]}", flush=True)
        for name, value in module.measure().items():
            print(line(name, value), flush=True)


if __name__ == "__main__":
    main()
