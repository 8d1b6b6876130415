"""Gearwise beside a plain build, on evenly spaced shared cases of four kinds.

The plain build needs the makers' texts, 8 GB of memory and a minute or two for each case.
`python -m benchmarks.plain COUNT` takes another number of cases.
"""

import sys
from pathlib import Path
from statistics import median

from benchmarks.processes import say, serving
from benchmarks.questions import LOOK_UP, PROSE, SIZING, cases
from benchmarks.targets import line
from benchmarks.timing import timed
from evaluation.scoring import Json, faults_of

_CATALOGS = Path(__file__).parents[2] / "shared" / "catalogs"
_KINDS = (*LOOK_UP, *SIZING, *PROSE)


def measure(count: int = 12) -> dict[str, float]:
    catalogs = sorted(_CATALOGS.glob("*.txt"))
    if not catalogs:
        sys.exit(f"The plain build reads the makers' texts, and {_CATALOGS} holds none.")
    chosen = sample(count)
    with serving() as server, server.client() as client:
        replies, ours = zip(*(timed(say, client, c["turns"][0]) for c in chosen), strict=True)

    from benchmarks.plain_build import PlainBuild  # Its imports alone take seconds.

    build, theirs, plain_right = PlainBuild(catalogs), [], 0
    for case in chosen:
        text, seconds = timed(build.answer, case["turns"][0])
        theirs.append(seconds)
        plain_right += (is_right := has_the_substance(case, text))
        print(f"  {case['id']}, {seconds:.0f} s, {'right' if is_right else 'wrong'}: {text!r}")
    quick = [at for at, case in enumerate(chosen) if case["kind"] not in PROSE]
    our_s, their_s = (median(seconds[at] for at in quick) for seconds in (ours, theirs))
    return {
        "cases": len(chosen),
        "gearwise_right": sum(not faults for faults in map(faults_of, chosen, replies)),
        "plain_right": plain_right,
        "gearwise_look_up_or_sizing_ms": 1000 * our_s,
        "plain_look_up_or_sizing_ms": 1000 * their_s,
        "times_faster": their_s / our_s,
    }


def sample(count: int) -> list[Json]:
    """The kinds take turns. Only cases that a bare text can get right or wrong are eligible."""
    chosen = []
    for place, kind in enumerate(_KINDS):
        eligible = [c for c in cases(kind) if c["expect"].keys() & {"numbers", "text", "pick"}]
        wanted = min(len(range(place, count, len(_KINDS))), len(eligible))
        chosen += [eligible[at * len(eligible) // wanted] for at in range(wanted)]
    return chosen


def has_the_substance(case: Json, text: str) -> bool:
    """More lenient than the rules that Gearwise is held to: no status, language or source counts.

    The expected numbers and words must be there, and the size to pick be named anywhere.
    """
    expected = case["expect"]
    names = [[expected["pick"]]] if "pick" in expected else []
    eased = case | {"expect": expected | {"text": [*expected.get("text", ()), *names]}}
    reply: Json = dict.fromkeys(("status", "language", "verdict", "recommendation"))
    reply |= {"text": text, "figures": [], "citations": []}
    return not any(f.startswith(("number", "forbidden", "text")) for f in faults_of(eased, reply))


if __name__ == "__main__":
    for name, value in measure(*map(int, sys.argv[1:2])).items():
        print(line(name, value))
