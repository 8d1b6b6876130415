"""python -m benchmarks.planners: the built-in planner against a language model."""

import argparse
import statistics
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from api.settings import Settings
from assistant.model.settings import ModelSettings
from assistant.reply import BUILT_IN, Reply
from assistant.state import State
from assistant.turn import Assistant
from corpus.catalog import statements
from evaluation.playing import CASES, Played, play, read_cases
from evaluation.scoring import Json, faults_of
from index import Library

_COLUMNS = (
    "Planner",
    "Right",
    "Confidently wrong",
    "Turns it was asked",
    "Turns it planned",
    "Guard refusals",
    "Faults",
    "Mean turn",
    "Slowest turn",
    "Mean processor time",
)


@dataclass(frozen=True)
class Turn:
    reply: Reply
    seconds: float
    processor_seconds: float


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.planners", description=__doc__)
    parser.add_argument("--model", default="local", help="as GEARWISE_MODEL")
    parser.add_argument("--url", help="as GEARWISE_MODEL_URL")
    parser.add_argument("--local-name", default=ModelSettings(name="local").local_name)
    parser.add_argument("--timeout", type=float, default=30, help="as GEARWISE_MODEL_TIMEOUT_S")
    parser.add_argument("--every", type=int, default=5, help="take every n-th of the shared cases")
    parser.add_argument(
        "--not-found",
        action="store_true",
        help="only the cases in which the built-in planner finds nothing, and not `always`",
    )
    parser.add_argument("--misses", action="store_true", help="name each case that is not right")
    options = parser.parse_args()
    cases = read_cases(CASES / "shared.jsonl")[:: options.every]
    model = ModelSettings(
        name=options.model,
        url=options.url,
        local_name=options.local_name,
        timeout_s=options.timeout,
    )
    planners = {
        "Built-in": None,
        f"`{model.name}`": model,
        f"`{model.name}`, always": model.model_copy(update={"always": True}),
    }
    print(f"| {' | '.join(_COLUMNS)} |\n|{'---|' * len(_COLUMNS)}")
    with tempfile.TemporaryDirectory() as home:
        library = Library(Path(home), statements(), cache=Settings().cache)
        if options.not_found:
            built_in = Assistant(library)
            cases = [c for c in cases if play(built_in, c).reply["status"] == "not_in_catalog"]
            planners.popitem()
        for name, settings in planners.items():
            played, turns = _play(Assistant(library, settings), cases)
            print(f"| {name} | {' | '.join(_row(played, turns))} |", flush=True)
            if options.misses:
                print("Missed:", *(each.case["id"] for each in played if each.faults))


def _play(assistant: Assistant, cases: Sequence[Json]) -> tuple[list[Played], list[Turn]]:
    assistant.warm_up()
    assistant.library.search("oil", language="en")  # loading is not part of a turn's time
    played, turns = [], []
    for case in cases:
        state = State()
        for message in case["turns"]:
            started, used = time.perf_counter(), time.process_time()
            reply, state = assistant.answer(message, state)
            turns.append(Turn(reply, time.perf_counter() - started, time.process_time() - used))
        last = turns[-1].reply.model_dump(mode="json")
        played.append(Played(case, last, faults_of(case, last)))
    return played, turns


def _row(played: Sequence[Played], turns: Sequence[Turn]) -> list[str]:
    usages = [turn.reply.usage for turn in turns if turn.reply.usage]
    planned = sum(turn.reply.planner != BUILT_IN for turn in turns)
    seconds = [turn.seconds for turn in turns]
    return [
        f"{sum(not each.faults for each in played)} of {len(played)}",
        str(sum(each.confidently_wrong for each in played)),
        f"{sum(usage.input_tokens > 0 for usage in usages)} of {len(turns)}",
        f"{planned} ({planned / len(turns):.0%})",
        str(sum(usage.guard_refusals for usage in usages)),
        str(sum(usage.fault is not None for usage in usages)),
        f"{statistics.mean(seconds):.2f} s",
        f"{max(seconds):.1f} s",
        f"{statistics.mean(turn.processor_seconds for turn in turns):.2f} s",
    ]


if __name__ == "__main__":
    main()
