"""Conversations and their turns."""

import hashlib
import json
import re
import secrets
from datetime import UTC, datetime
from typing import Any, NamedTuple

from sqlalchemy import Row, case, delete, func, insert, or_, select, update

from assistant.reply import Reply, Usage
from assistant.storage.database import Database
from assistant.storage.records import (
    Conversation,
    ConversationSummary,
    Edits,
    TroubledQuestion,
    Turn,
    Vote,
)
from assistant.storage.schema import conversations, handovers, turns

_TITLE_LENGTH = 120
_UNANSWERED = ("not_in_catalog", "no_match")
_TURN_FIELDS = [turns.c[field] for field in Turn.model_fields]


class UnknownConversationError(LookupError):
    """There is no such conversation or turn, or it was deleted."""


class TurnTakenError(RuntimeError):
    """Another message was stored first, so this one must be answered from the newer state."""


class Latest(NamedTuple):
    number: int
    state: str


def new_id() -> str:
    """Unguessable, since whoever has a conversation's id may read it."""
    return secrets.token_hex(16)


class Conversations:
    def __init__(self, database: Database) -> None:
        self._database = database

    def latest(self, conversation_id: str) -> Latest:
        """The last turn's number, and the state after it as JSON."""
        query = (
            select(turns.c.number, turns.c.state)
            .where(turns.c.conversation_id == conversation_id)
            .order_by(turns.c.number.desc())
            .limit(1)
        )
        with self._database.reading() as connection:
            row = connection.execute(query).first()
        if row is None:
            raise UnknownConversationError
        return Latest(*row)

    def append(self, message: str, edits: Edits, reply: Reply, state: str) -> None:
        """Stores the turn that `reply` names. The first turn makes its conversation."""
        now, usage = datetime.now(UTC), reply.usage or Usage()
        summary = {"language": reply.language, "turn_count": reply.turn, "updated_at": now}
        turn = {
            "conversation_id": reply.conversation_id,
            "number": reply.turn,
            "created_at": now,
            "status": reply.status,
            "question_key": _question_key(message),
            "input_tokens": usage.input_tokens,
            "output_tokens": usage.output_tokens,
            "message": message,
            "edits": json.dumps(edits),
            "state": state,
            "reply": reply.model_dump_json(),
        }
        with self._database.writing() as connection:
            if reply.turn == 1:
                title = " ".join(message.split())[:_TITLE_LENGTH]
                first = {"id": reply.conversation_id, "title": title, "created_at": now}
                connection.execute(insert(conversations), first | summary)
            else:
                advance = update(conversations).where(
                    conversations.c.id == reply.conversation_id,
                    conversations.c.turn_count == reply.turn - 1,
                )
                if not connection.execute(advance, summary).rowcount:
                    raise TurnTakenError
            connection.execute(insert(turns), turn)

    def get(self, conversation_id: str) -> Conversation:
        with self._database.reading() as connection:
            head = connection.execute(select(conversations).filter_by(id=conversation_id)).first()
            rows = connection.execute(
                select(*_TURN_FIELDS).filter_by(conversation_id=conversation_id).order_by("number")
            ).all()
        if head is None:
            raise UnknownConversationError
        return Conversation(**head._asdict(), turns=[_turn(row) for row in rows])

    def turn(self, conversation_id: str, number: int) -> Turn:
        query = select(*_TURN_FIELDS).filter_by(conversation_id=conversation_id, number=number)
        with self._database.reading() as connection:
            row = connection.execute(query).first()
        if row is None:
            raise UnknownConversationError
        return _turn(row)

    def recent(self, limit: int, offset: int = 0) -> list[ConversationSummary]:
        """The most recently used first."""
        query = select(conversations).order_by(conversations.c.updated_at.desc(), "id")
        with self._database.reading() as connection:
            rows = connection.execute(query.limit(limit).offset(offset)).all()
        return [ConversationSummary(**row._asdict()) for row in rows]

    def vote(self, conversation_id: str, number: int, vote: Vote | None) -> None:
        change = update(turns).filter_by(conversation_id=conversation_id, number=number)
        with self._database.writing() as connection:
            if not connection.execute(change.values(vote=vote)).rowcount:
                raise UnknownConversationError

    def troubled(self, limit: int) -> list[TroubledQuestion]:
        """Questions that went unanswered or were voted down, the most frequent first."""
        unanswered, voted_down = turns.c.status.in_(_UNANSWERED), turns.c.vote == "down"
        alike = turns.c.question_key
        occurrences = (
            select(
                turns.c.message,
                turns.c.conversation_id,
                turns.c.number.label("turn"),
                turns.c.created_at.label("last_asked_at"),
                func.count().over(partition_by=alike).label("count"),
                func.count(case((unanswered, 1))).over(partition_by=alike).label("unanswered"),
                func.count(case((voted_down, 1))).over(partition_by=alike).label("voted_down"),
                func.row_number()
                .over(partition_by=alike, order_by=turns.c.created_at.desc())
                .label("recency"),
            )
            .where(or_(unanswered, voted_down), turns.c.message != "")
            .subquery()
        )
        query = (
            select(occurrences)
            .filter_by(recency=1)
            .order_by(occurrences.c["count"].desc(), occurrences.c.last_asked_at.desc())
        )
        with self._database.reading() as connection:
            rows = connection.execute(query.limit(limit)).all()
        return [TroubledQuestion.model_validate(row._asdict()) for row in rows]

    def delete(self, conversation_id: str) -> None:
        """With its turns, votes and handovers."""
        with self._database.writing() as connection:
            if not connection.execute(delete(conversations).filter_by(id=conversation_id)).rowcount:
                raise UnknownConversationError

    def delete_unused_since(self, moment: datetime) -> int:
        """How many went. One whose customer still waits for an engineer is kept."""
        waiting = select(handovers.c.conversation_id).filter_by(status="open")
        expired = delete(conversations).where(
            conversations.c.updated_at < moment, conversations.c.id.not_in(waiting)
        )
        with self._database.writing() as connection:
            return connection.execute(expired).rowcount


def _question_key(message: str) -> str:
    """The same for questions that differ only in case, spacing or punctuation."""
    words = re.findall(r"[^\W\d]+|\d+", message.casefold())
    return hashlib.sha256(" ".join(words).encode()).hexdigest()


def _turn(row: Row[*tuple[Any, ...]]) -> Turn:
    parsed = {"edits": json.loads(row.edits), "reply": Reply.model_validate_json(row.reply)}
    return Turn(**row._asdict() | parsed)
