"""Asking a question."""

from fastapi import APIRouter, Response
from sse_starlette import EventSourceResponse

from api.chat import OnStage, take_turn
from api.http.dependencies import IsDesk, ServicesDep
from api.http.events import EVENT_STREAM, Announce, with_progress
from api.http.turns import TurnsDep
from api.messages import ChatRequest
from assistant.reply import Reply

router = APIRouter(prefix="/v1", tags=["Chat"])


@router.post("/chat")
async def chat(body: ChatRequest, services: ServicesDep, turns: TurnsDep, desk: IsDesk) -> Reply:
    """Answer a message. With the desk key, documents that are not public are searched too."""

    def answer(progress: OnStage) -> Reply:
        return take_turn(services, body, private=desk, progress=progress)

    return await turns.run(answer, body.conversation_id)


@router.post("/chat/stream", response_class=Response, responses=EVENT_STREAM)
async def chat_with_progress(
    body: ChatRequest, services: ServicesDep, turns: TurnsDep, desk: IsDesk
) -> EventSourceResponse:
    """As `/v1/chat`, in server-sent events.

    Each `progress` holds a `stage`: reading, calculating, searching or thinking. The last event is
    `reply`, or `error` with `status` and `detail`.
    """

    def answer(progress: OnStage) -> Reply:
        return take_turn(services, body, private=desk, progress=progress)

    async def work(announce: Announce) -> Reply:
        return await turns.run(answer, body.conversation_id, lambda s: announce({"stage": s}))

    return with_progress(work, "reply")
