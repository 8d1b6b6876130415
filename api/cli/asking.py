"""`ask` and `chat`."""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Annotated

import typer

from api.cli.common import AsJson, InLanguage, fail, opened_services, warn

if TYPE_CHECKING:
    from api.services import Services
    from assistant.reply import Reply
    from corpus.source import Language

Continuing = Annotated[
    str | None, typer.Option(metavar="ID", help="Continue this stored conversation.")
]


class _RefusedError(Exception):
    """The message cannot be taken. The text says why."""


def ask(
    message: Annotated[str, typer.Argument(help="The question, or - to read standard input.")],
    as_json: AsJson = False,
    language: InLanguage = None,
    conversation: Continuing = None,
) -> None:
    """Answer one message."""
    if message == "-":
        message = sys.stdin.buffer.read().decode(errors="replace")
    with _without_garbage_collection(), opened_services() as services:
        from api.cli.display import show

        try:
            show(_answer(services, message, language, conversation), as_json)
        except _RefusedError as refusal:
            fail(str(refusal))


def chat(language: InLanguage = None, conversation: Continuing = None) -> None:
    """Hold a conversation in the terminal.

    /new starts afresh; /quit or Ctrl-D ends it.
    """
    from api.cli.display import show

    with suppress(ImportError):
        import readline  # noqa: F401 - gives input() line editing and history.
    prompt = "\n> " if sys.stdin.isatty() else ""
    if prompt:
        typer.echo("Ask in English, Italian or German. /new starts afresh, /quit ends.")
    with opened_services() as services, suppress(EOFError, KeyboardInterrupt):
        _ = services.assistant  # A wrong setting shows before the user has typed anything.
        while (message := input(prompt).strip()) != "/quit":
            if message == "/new":
                conversation = None
            elif message:
                try:
                    reply = _answer(services, message, language, conversation)
                except _RefusedError as refusal:
                    warn(str(refusal))
                    continue
                conversation = reply.conversation_id
                show(reply)
    if conversation:
        typer.echo(f"\nTo go on later: gearwise chat --conversation {conversation}", err=True)


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """A short run is mostly imports, whose objects all stay: looking for garbage only slows it."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _answer(
    services: Services, message: str, language: Language | None, conversation: str | None
) -> Reply:
    from pydantic import ValidationError

    from api.chat import ConversationFullError, take_turn
    from api.cli.display import ProgressLine
    from api.messages import ChatRequest, complaint
    from assistant.storage import UnknownConversationError

    def prepare_to_search(stage: str) -> None:
        """The first search may have to build the index, which should not look like a hang."""
        if stage == "searching" and not services.library.ready():
            services.library.prepare(ProgressLine())

    try:
        request = ChatRequest(message=message, language=language, conversation_id=conversation)
    except ValidationError as error:
        raise _RefusedError(complaint(error.errors())) from error
    try:
        return take_turn(services, request, private=True, progress=prepare_to_search)
    except UnknownConversationError as error:
        raise _RefusedError("--conversation: there is no such conversation.") from error
    except ConversationFullError as error:
        raise _RefusedError(str(error)) from error
