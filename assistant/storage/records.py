"""What the store gives back."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel

from assistant.reply import Input, Reply
from corpus.source import Language

Vote = Literal["up", "down"]
HandoverStatus = Literal["open", "done"]
Edits = dict[str, float | str | None]


class Turn(BaseModel):
    number: int
    """Counting from one."""
    created_at: datetime
    message: str
    edits: Edits
    reply: Reply
    vote: Vote | None


class ConversationSummary(BaseModel):
    id: str
    title: str
    """The start of its first message."""
    language: Language
    turn_count: int
    created_at: datetime
    updated_at: datetime


class Conversation(ConversationSummary):
    turns: list[Turn]


class Handover(BaseModel):
    """A customer's request for an engineer."""

    id: str
    conversation_id: str
    turn: int
    """The conversation's last turn at that time."""
    name: str
    contact: str
    note: str
    status: HandoverStatus
    created_at: datetime
    title: str
    language: Language
    inputs: list[Input]
    """What had been understood by that turn."""


class TroubledQuestion(BaseModel):
    """A question that went unanswered or was voted down, with its latest occurrence."""

    message: str
    count: int
    unanswered: int
    voted_down: int
    last_asked_at: datetime
    conversation_id: str
    turn: int
