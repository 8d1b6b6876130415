"""Plays a file of conversations through an assistant."""

import json
from dataclasses import dataclass
from pathlib import Path

from assistant.state import State
from assistant.turn import Assistant
from evaluation.scoring import Json, faults_of, is_confidently_wrong

CASES = Path(__file__).with_name("cases")


@dataclass(frozen=True)
class Played:
    case: Json
    reply: Json
    faults: list[str]

    @property
    def confidently_wrong(self) -> bool:
        return is_confidently_wrong(self.reply, self.faults)


def read_cases(path: Path) -> list[Json]:
    return [json.loads(line) for line in path.read_text("utf-8").splitlines() if line.strip()]


def play(assistant: Assistant, case: Json) -> Played:
    state = State()
    for message in case["turns"]:
        reply, state = assistant.answer(message, state)
        state = State.model_validate_json(state.model_dump_json())  # as the store would
    last = reply.model_dump(mode="json")
    return Played(case, last, faults_of(case, last))
