"""Everything that is kept in the database, behind one object."""

from assistant.storage.conversations import Conversations
from assistant.storage.database import Database
from assistant.storage.handovers import Handovers


class Store:
    """Safe to share between threads and processes. Nothing is opened before its first use."""

    def __init__(self, url: str) -> None:
        self.database = Database(url)
        self.conversations = Conversations(self.database)
        self.handovers = Handovers(self.database)
