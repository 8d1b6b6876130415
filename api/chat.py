"""One stored turn: load the state, answer, and store the reply before anyone sees it."""

import logging
from collections.abc import Callable

from pydantic import ValidationError

from api.messages import ChatRequest
from api.services import Services
from assistant.reply import Reply
from assistant.state import State
from assistant.storage import TurnTakenError
from assistant.storage.conversations import new_id

OnStage = Callable[[str], None]
_log = logging.getLogger(__name__)


class ConversationFullError(RuntimeError):
    """The conversation has as many turns as the operator allows."""


def take_turn(
    services: Services,
    request: ChatRequest,
    *,
    private: bool = False,
    progress: OnStage | None = None,
) -> Reply:
    """`private` admits the documents that were not marked public.

    If another process stores a turn of this conversation meanwhile, the message is answered again
    from the newer state. Each such round has stored some message, so the loop ends.
    """
    while True:
        done, state = _resume(services, request.conversation_id)
        reply, state = services.assistant.answer(
            request.message,
            state,
            language=request.language,
            private=private,
            edits=request.edits,
            progress=progress,
        )
        place = {"conversation_id": request.conversation_id or new_id(), "turn": done + 1}
        reply = reply.model_copy(update=place)
        try:
            services.store.conversations.append(
                request.message, request.edits or {}, reply, state.model_dump_json()
            )
        except TurnTakenError:
            continue
        return reply


def _resume(services: Services, conversation_id: str | None) -> tuple[int, State]:
    if not conversation_id:
        return 0, State()
    done, stored = services.store.conversations.latest(conversation_id)
    if done >= (most := services.settings.max_turns):
        raise ConversationFullError(f"A conversation holds up to {most} turns. Start a new one.")
    try:
        return done, State.model_validate_json(stored)
    except ValidationError:
        _log.warning("A conversation stored by another version goes on without its facts.")
        return done, State()
