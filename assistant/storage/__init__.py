"""Conversations, votes, handovers and shared documents, in SQLite or PostgreSQL."""

from assistant.storage.conversations import TurnTakenError, UnknownConversationError
from assistant.storage.database import DatabaseUnavailableError
from assistant.storage.store import Store

__all__ = ["DatabaseUnavailableError", "Store", "TurnTakenError", "UnknownConversationError"]
