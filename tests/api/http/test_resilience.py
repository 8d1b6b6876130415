"""Processes are killed and their stores go down."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path
from unittest.mock import Mock

import httpx
import pytest
from sqlalchemy import update

from api.http.upkeep import Upkeep
from api.services import Services
from api.settings import Settings
from assistant.storage import Store
from assistant.storage.schema import conversations
from tests.api.questions import ABOUT_THE_MANUAL, LOOK_UP, MANUAL, OIL, PROSE, SIZING
from tests.api.servers import Server, wait_until
from tests.assistant.storage.postgres import free_port, running_postgres
from tests.assistant.storage.samples import add_turn


def test_every_reply_that_was_sent_survives_a_kill_under_load(tmp_path):
    sent = []

    def keep_asking(server):
        chat = None
        with suppress(httpx.TransportError):
            while True:
                sent.append(reply := server.say(LOOK_UP, chat))
                chat = reply["conversation_id"]

    with ThreadPoolExecutor(8) as threads, Server(tmp_path) as server:
        users = [threads.submit(keep_asking, server) for _ in range(8)]
        wait_until(lambda: len(sent) >= 80)
        server.kill()
        for user in users:
            user.result()
    store = Store(f"sqlite:///{tmp_path}/gearwise.sqlite")
    with closing(store.database):
        for reply in sent:
            stored = store.conversations.turn(reply["conversation_id"], reply["turn"])
            assert stored.reply.text == reply["text"]


def test_a_first_start_makes_a_key_expires_old_chats_and_does_without_its_model(tmp_path):
    store = Store(f"sqlite:///{tmp_path}/gearwise.sqlite")
    with closing(store.database):
        add_turn(store, "old")
        with store.database.writing() as connection:
            long_ago = datetime.now(UTC) - timedelta(days=31)
            connection.execute(update(conversations).values(updated_at=long_ago))
        add_turn(store, "recent")
    (no_model := tmp_path / "no-model").mkdir()
    with Server(tmp_path, desk_key=None, retention_days=30, embedding_model=no_model) as server:
        key = {"Authorization": f"Bearer {server.banner.partition('/desk#key=')[2].strip()}"}
        listed = server.ready().customer.get("/v1/conversations", headers=key).json()
        assert [each["title"] for each in listed] == ["recent"]
        assert server.customer.get("/readyz").json()["search"] == "keywords"
        assert OIL in server.say(LOOK_UP)["text"]


def test_a_server_gets_ready_without_a_local_model_whose_files_are_damaged(tmp_path):
    (damaged := tmp_path / "damaged").mkdir()
    (damaged / "config.json").write_text('{"model_type": "llama"}')
    (damaged / "tokenizer.json").write_text("{}")
    with Server(tmp_path, model="local", model_local_name=damaged, model_always=True) as server:
        reply = server.ready().say(LOOK_UP)
        assert OIL in reply["text"]
        assert reply["usage"]["fault"] == "unavailable"
        assert "language model could not be loaded" in server.log.read_text()


def test_a_start_that_fails_unexpectedly_is_logged_and_tried_again(tmp_path, monkeypatch, caplog):
    services = Services(Settings(home=tmp_path))
    monkeypatch.setattr(services.library, "prepare", Mock(side_effect=[MemoryError, None]))
    monkeypatch.setattr(services.assistant, "warm_up", Mock())
    monkeypatch.setattr("api.http.upkeep._RETRY_UNEXPECTED_S", 0)
    upkeep = Upkeep(services, progress=None)
    with closing(services.store.database):
        upkeep.start()
        is_ready = upkeep.started.wait(120)
        upkeep.stopping.set()
    assert is_ready
    assert "MemoryError" in caplog.text


class Chroma:
    def __init__(self, folder):
        self._folder, self._port = folder, free_port()
        self.url = f"http://127.0.0.1:{self._port}"

    def start(self):
        command = [Path(sys.executable).with_name("chroma"), "run", "--path", self._folder]
        address = ["--host", "127.0.0.1", "--port", str(self._port)]
        self._process = subprocess.Popen([*command, *address], stdout=subprocess.DEVNULL)
        wait_until(self._answers)

    def stop(self):
        self._process.kill()
        self._process.wait()

    def _answers(self):
        with suppress(httpx.TransportError):
            return httpx.get(f"{self.url}/api/v2/heartbeat", trust_env=False).is_success
        return False


class TestTwoServersOnPostgresAndChroma:
    @pytest.fixture(scope="class")
    @staticmethod
    def postgres():
        with running_postgres() as running:
            yield running

    @pytest.fixture(scope="class")
    @staticmethod
    def chroma(tmp_path_factory):
        chroma = Chroma(tmp_path_factory.mktemp("chroma"))
        chroma.start()
        yield chroma
        chroma.stop()

    @pytest.fixture(scope="class")
    @staticmethod
    def servers(postgres, chroma, tmp_path_factory):
        shared = {"database_url": postgres.new_database(), "chroma_url": chroma.url}
        with ExitStack() as stack:
            both = [stack.enter_context(Server(tmp_path_factory.mktemp(n), **shared)) for n in "ab"]
            yield [server.ready() for server in both]

    def test_a_document_added_at_one_is_found_at_the_other(self, servers):
        one, other = servers
        one.desk.post("/v1/desk/documents", files={"file": ("zx.md", MANUAL)}).raise_for_status()
        assert "violet" in other.desk.post("/v1/chat", json={"message": ABOUT_THE_MANUAL}).text

    def test_messages_sent_to_both_at_once_are_all_kept(self, servers):
        chat = servers[0].say(LOOK_UP)["conversation_id"]
        with ThreadPoolExecutor(12) as threads:
            replies = list(threads.map(lambda server: server.say(LOOK_UP, chat), servers * 6))
        assert sorted(reply["turn"] for reply in replies) == list(range(2, 14))

    def test_a_database_outage_gives_503_and_passes(self, servers, postgres):
        server = servers[0]
        chat = server.say(LOOK_UP)["conversation_id"]
        postgres.stop()
        try:
            refusal = server.customer.post("/v1/chat", json={"message": LOOK_UP})
            assert server.customer.get("/readyz").status_code == 503
        finally:
            postgres.start()
        assert refusal.status_code == 503
        assert "database is unavailable" in refusal.json()["detail"]
        assert server.say(LOOK_UP, chat)["turn"] == 2
        assert "hush-hush" not in server.log.read_text()

    def test_an_index_outage_stops_only_the_search_and_passes(self, servers, chroma):
        server = servers[0]
        chroma.stop()
        try:
            refusal = server.customer.post("/v1/chat", json={"message": PROSE})
            assert server.customer.get("/readyz").status_code == 503
            assert OIL in server.say(LOOK_UP)["text"]
        finally:
            chroma.start()
        assert refusal.status_code == 503
        assert "index is unavailable" in refusal.json()["detail"]
        assert server.say(PROSE)["status"] == "answered"
        assert server.customer.get("/readyz").status_code == 200

    def test_a_conversation_goes_on_when_its_server_is_killed(self, servers):
        survivor, victim = servers
        begun = victim.say(SIZING.replace(", 38 Nm out", ""))
        victim.kill()
        ended = survivor.say("38 Nm out", begun["conversation_id"])
        assert (begun["status"], ended["recommendation"]["size"]) == ("needs_input", "BG 110")
