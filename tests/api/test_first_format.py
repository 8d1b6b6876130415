"""`first_format.sql` is a database as the first release wrote it. Never write it anew."""

import sqlite3
from contextlib import closing
from pathlib import Path

from api.chat import take_turn
from api.messages import ChatRequest
from api.services import Services
from api.settings import Settings
from tests.api.questions import LOOK_UP, OIL
from tests.libraries import CACHE


def test_conversations_of_the_first_format_can_be_read_and_continued(tmp_path):
    settings = Settings(home=tmp_path, cache=CACHE)
    with closing(sqlite3.connect(settings.database_file)) as database:
        database.executescript(Path(__file__).with_name("first_format.sql").read_text("utf-8"))
    services = Services(settings)
    with closing(services.store.database):
        sizing, look_up = services.store.conversations.recent(10)
        (turn,) = services.store.conversations.get(look_up.id).turns
        assert (turn.message, turn.vote) == (LOOK_UP, "up")
        assert OIL in turn.reply.text
        assert turn.reply.citations[0].lines == (1389, 1389)

        # The stored turn gave all of the duty but its torque: 38 Nm · fc 1.3 · fu 1.15 = 56.81 Nm.
        reply = take_turn(services, ChatRequest(message="38 Nm out", conversation_id=sizing.id))
        assert (reply.turn, reply.recommendation.size) == (2, "BG 110")
        assert "56.8" in reply.text
