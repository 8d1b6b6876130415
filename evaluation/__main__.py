"""python -m evaluation [--misses] [FILE...]: score cases, and fail on a drop below the record."""

import argparse
import json
import sys
import tempfile
from pathlib import Path

from api.settings import Settings
from assistant.turn import Assistant
from corpus.catalog import statements
from evaluation.playing import CASES, Played, play, read_cases
from index import Library

RECORD = CASES / "record.json"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m evaluation", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=sorted(CASES.glob("*.jsonl")))
    parser.add_argument("--misses", action="store_true", help="show each case that is not right")
    options = parser.parse_args()
    record = json.loads(RECORD.read_text("utf-8"))
    dropped = False
    with tempfile.TemporaryDirectory() as home:
        assistant = Assistant(Library(Path(home), statements(), cache=Settings().cache))
        for path in options.files:
            played = [play(assistant, case) for case in read_cases(path)]
            for each in played:
                if options.misses and each.faults:
                    _show(each)
            right = sum(not each.faults for each in played)
            wrong = sum(each.confidently_wrong for each in played)
            share = f"{right}/{len(played)} right ({right / len(played):.1%})"
            print(f"{path.stem}: {share}, {wrong} confidently wrong")
            best = record.get(path.stem)
            if best and (right < best["right"] or wrong > best["confidently_wrong"]):
                print(f"  below the record: {best}")
                dropped = True
    return int(dropped)


def _show(played: Played) -> None:
    print(played.case["id"], " / ".join(played.case["turns"]))
    print("   ", "; ".join(played.faults))
    print("   ", repr(played.reply["text"][:300]))


if __name__ == "__main__":
    sys.exit(main())
