"""Conversations with the built-in planner, for tests to read."""

import re

from assistant.state import State
from assistant.turn import Assistant

_MARK = re.compile(r"\[\d+\]")


def talk(library, *messages):
    """The last reply. Each one on the way must account for its digits."""
    assistant, state = Assistant(library), State()
    for message in messages:
        reply, state = assistant.answer(message, state)
        state = State.model_validate_json(state.model_dump_json())
        assert digits_without_origin(reply) == []
    return reply


def digits_without_origin(reply):
    covered = {at for figure in reply.figures for at in range(figure.start, figure.end)}
    covered |= {at for mark in _MARK.finditer(reply.text) for at in range(*mark.span())}
    return [at for at, sign in enumerate(reply.text) if sign.isdigit() and at not in covered]


def opening(reply):
    return reply.text.partition("\n")[0]


def arguments(reply):
    return reply.tool_calls[-1].arguments


def cites(reply, document, line):
    return any(
        citation.document == document and citation.lines[0] <= line <= citation.lines[1]
        for citation in reply.citations
    )
