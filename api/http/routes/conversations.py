"""Stored conversations. Whoever has a conversation's id may read, rate and delete it."""

from typing import Annotated, Literal

from fastapi import APIRouter, Response
from pydantic import Field

from api.http.dependencies import DESK_ONLY, Limit, Offset, PathName, ServicesDep, TurnNumber
from api.messages import Body, Message, Printable, ShortText
from api.plain import transcript
from assistant.storage.records import Conversation, ConversationSummary, Handover, Vote

router = APIRouter(prefix="/v1/conversations", tags=["Conversations"])


class VoteRequest(Body):
    vote: Vote | None
    """Null takes a vote back."""


class HandoverRequest(Body):
    contact: Annotated[str, Field(min_length=3, max_length=200), Printable]
    """An e-mail address or a telephone number."""
    name: ShortText = ""
    note: Message = ""


@router.get("", dependencies=[DESK_ONLY])
def list_conversations(
    services: ServicesDep, limit: Limit = 50, offset: Offset = 0
) -> list[ConversationSummary]:
    """The most recently used first."""
    return services.store.conversations.recent(limit, offset)


@router.get("/{conversation_id}")
def get_conversation(conversation_id: PathName, services: ServicesDep) -> Conversation:
    return services.store.conversations.get(conversation_id)


@router.get(
    "/{conversation_id}/export",
    response_model=Conversation,
    responses={200: {"content": {"text/markdown": {}}}},
)
def export_conversation(
    conversation_id: PathName, services: ServicesDep, format: Literal["json", "md"] = "json"
) -> Response:
    """The conversation as a file to keep."""
    conversation = services.store.conversations.get(conversation_id)
    name = f"conversation-{conversation.created_at:%Y-%m-%d}.{format}"
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    if format == "md":
        return Response(transcript(conversation), headers=headers, media_type="text/markdown")
    return Response(conversation.model_dump_json(), headers=headers, media_type="application/json")


@router.delete("/{conversation_id}", status_code=204)
def delete_conversation(conversation_id: PathName, services: ServicesDep) -> None:
    """Delete it for good, with its votes and handovers."""
    services.store.conversations.delete(conversation_id)


@router.put("/{conversation_id}/turns/{turn}/vote", status_code=204)
def vote(
    conversation_id: PathName, turn: TurnNumber, body: VoteRequest, services: ServicesDep
) -> None:
    services.store.conversations.vote(conversation_id, turn, body.vote)


@router.post("/{conversation_id}/handover", status_code=201)
def hand_over(conversation_id: PathName, body: HandoverRequest, services: ServicesDep) -> Handover:
    """Ask an engineer: put the conversation, its data and a contact in the desk's queue."""
    return services.store.handovers.add(conversation_id, body.name, body.contact, body.note)
