"""The queue of customers who asked for an engineer."""

import json
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import Row, insert, select, update

from assistant.storage.conversations import UnknownConversationError, new_id
from assistant.storage.database import Database
from assistant.storage.records import Handover, HandoverStatus
from assistant.storage.schema import conversations, handovers, turns

_WITH_THEIR_TURNS = (
    select(handovers, conversations.c.title, conversations.c.language, turns.c.reply)
    .join_from(handovers, conversations)
    .join(
        turns,
        (turns.c.conversation_id == conversations.c.id) & (turns.c.number == handovers.c.turn),
    )
)


class Handovers:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, conversation_id: str, name: str, contact: str, note: str) -> Handover:
        """A request that repeats an open one, as a double click does, is not queued again."""
        request = {
            "conversation_id": conversation_id,
            "name": name,
            "contact": contact,
            "note": note,
            "status": "open",
        }
        last_turn = select(conversations.c.turn_count).filter_by(id=conversation_id)
        with self._database.writing() as connection:
            turn = connection.scalar(last_turn.with_for_update())
            if turn is None:
                raise UnknownConversationError
            handover_id = connection.scalar(select(handovers.c.id).filter_by(turn=turn, **request))
            if handover_id is None:
                handover_id = new_id()
                stamp = {"id": handover_id, "turn": turn, "created_at": datetime.now(UTC)}
                connection.execute(insert(handovers), request | stamp)
            added = _WITH_THEIR_TURNS.where(handovers.c.id == handover_id)
            return _handover(connection.execute(added).one())

    def queue(self, status: HandoverStatus, limit: int, offset: int = 0) -> list[Handover]:
        """Open ones by longest wait; done ones newest first."""
        age = handovers.c.created_at
        query = _WITH_THEIR_TURNS.where(handovers.c.status == status).order_by(
            age if status == "open" else age.desc()
        )
        with self._database.reading() as connection:
            rows = connection.execute(query.limit(limit).offset(offset)).all()
        return [_handover(row) for row in rows]

    def mark(self, handover_id: str, status: HandoverStatus) -> Handover | None:
        """None if there is no such handover."""
        with self._database.writing() as connection:
            connection.execute(update(handovers).filter_by(id=handover_id).values(status=status))
            row = connection.execute(_WITH_THEIR_TURNS.where(handovers.c.id == handover_id)).first()
        return _handover(row) if row else None


def _handover(row: Row[*tuple[Any, ...]]) -> Handover:
    return Handover.model_validate(row._asdict() | {"inputs": json.loads(row.reply)["inputs"]})
