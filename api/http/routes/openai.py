"""OpenAI's chat protocol, so that existing front ends can talk to Gearwise.

Only the user's messages count: a system prompt or a forged earlier answer supplies no number.
"""

import hashlib
import json
import secrets
import threading
import time
from collections import OrderedDict
from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Request, Response
from pydantic import BaseModel, Field

from api import limits
from api.chat import OnStage
from api.http.dependencies import IsDesk
from api.http.events import EVENT_STREAM
from api.http.turns import TurnsDep
from api.messages import printable
from api.plain import with_sources
from api.services import Services
from assistant.reply import Reply, Usage
from assistant.state import State

router = APIRouter(prefix="/v1", tags=["OpenAI-compatible"])
MODEL = "gearwise"
_REMEMBERED_STATES = 2000


class ContentPart(BaseModel):
    type: str
    text: str = ""


class ChatMessage(BaseModel):
    role: str
    content: str | list[ContentPart] | None = None

    def text(self) -> str:
        if isinstance(self.content, list):
            return "\n".join(part.text for part in self.content if part.type == "text")
        return self.content or ""


class StreamOptions(BaseModel):
    include_usage: bool = False


class CompletionRequest(BaseModel):
    """Other fields of the protocol, such as `model` and `temperature`, are ignored."""

    messages: Annotated[list[ChatMessage], Field(min_length=1)]
    stream: bool | None = False
    stream_options: StreamOptions | None = None


class Choice(BaseModel):
    index: int = 0
    message: ChatMessage
    finish_reason: Literal["stop"] = "stop"


class Completion(BaseModel):
    id: str
    object: Literal["chat.completion"] = "chat.completion"
    created: int
    model: str = MODEL
    choices: list[Choice]
    usage: dict[str, int]


class Histories:
    """Answers a history's last message. Recent states are kept, to spare replaying the others."""

    def __init__(self, services: Services) -> None:
        self._services = services
        self._states: OrderedDict[bytes, State] = OrderedDict()
        self._lock = threading.Lock()

    def answer(self, messages: Sequence[str], private: bool, progress: OnStage) -> Reply:
        keys = [bytes([private])]
        for message in messages:
            keys.append(hashlib.sha256(keys[-1] + message.encode()).digest())
        with self._lock:
            known = max((n for n in range(len(messages)) if keys[n] in self._states), default=0)
            state = self._states.get(keys[known], State())
        for message, key in zip(messages[known:], keys[known + 1 :], strict=True):
            reply, state = self._services.assistant.answer(
                message, state, private=private, progress=progress
            )
            with self._lock:
                self._states[key] = state
                if len(self._states) > _REMEMBERED_STATES:
                    self._states.popitem(last=False)
        return reply


@router.get("/models")
async def list_models() -> dict[str, Any]:
    model = {"id": MODEL, "object": "model", "created": 0, "owned_by": MODEL}
    return {"object": "list", "data": [model]}


@router.post("/chat/completions", response_model=Completion, responses=EVENT_STREAM)
async def complete(
    body: CompletionRequest, request: Request, turns: TurnsDep, desk: IsDesk
) -> Completion | Response:
    """Answer the last user message in the light of the earlier ones. Nothing is stored."""
    histories: Histories = request.app.state.histories
    messages = _users_messages(body.messages)
    reply = await turns.run(lambda progress: histories.answer(messages, desk, progress))
    spent = reply.usage or Usage()
    completion = Completion(
        id=f"chatcmpl-{secrets.token_hex(12)}",
        created=int(time.time()),
        choices=[Choice(message=ChatMessage(role="assistant", content=with_sources(reply)))],
        usage={
            "prompt_tokens": spent.input_tokens,
            "completion_tokens": spent.output_tokens,
            "total_tokens": spent.input_tokens + spent.output_tokens,
        },
    )
    if not body.stream:
        return completion
    # The guard sees a reply whole before any of it leaves, so there is nothing to trickle.
    chunks = _chunks(completion, body.stream_options or StreamOptions())
    events = [f"data: {data}\n\n" for data in (*map(json.dumps, chunks), "[DONE]")]
    return Response("".join(events), media_type="text/event-stream")


def _users_messages(messages: Sequence[ChatMessage]) -> list[str]:
    said: list[str] = [printable(message.text()) for message in messages if message.role == "user"]
    if not said or not said[-1] or max(map(len, said)) > limits.MESSAGE_CHARACTERS:
        wanted = f"1 to {limits.MESSAGE_CHARACTERS} characters"
        raise HTTPException(422, f"messages: a user message needs a text of {wanted}.")
    if len(said) > limits.HISTORY_MESSAGES:
        most = limits.HISTORY_MESSAGES
        raise HTTPException(422, f"messages: send up to {most} user messages. Start a new chat.")
    return [text for text in said if text]


def _chunks(completion: Completion, options: StreamOptions) -> Iterator[dict[str, Any]]:
    head = completion.model_dump(include={"id", "created", "model"})
    head["object"] = "chat.completion.chunk"
    lines = completion.choices[0].message.text().splitlines(keepends=True)
    for delta in ({"role": "assistant", "content": ""}, *({"content": line} for line in lines), {}):
        choice = {"index": 0, "delta": delta, "finish_reason": None if delta else "stop"}
        yield head | {"choices": [choice]}
    if options.include_usage:
        yield head | {"choices": [], "usage": completion.usage}
