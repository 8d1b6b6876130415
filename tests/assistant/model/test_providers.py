import json

import pytest
from fastapi.testclient import TestClient

from api.http.app import create_app
from api.settings import Settings
from assistant.model.faults import ModelSetupError
from assistant.model.settings import ModelSettings
from assistant.turn import Assistant
from corpus.wording import wording
from tests.assistant.model.provider import TOKENS_IN, Fails, Says, calls
from tests.libraries import CACHE

MASS = "What does the BG 166 weigh?"
OIL = calls("bg_lubrication")


@pytest.mark.parametrize("client", ["openai", "anthropic", "ollama"])
@pytest.mark.parametrize(
    ("failure", "fault"),
    [
        (Fails(429), "busy"),
        (Fails(503), "unavailable"),
        (Fails(401), "unavailable"),
        (Fails(200, "<html>"), "unavailable"),
        (calls("delete_everything"), "malformed"),
    ],
)
def test_after_a_fault_the_built_in_reply_stands_with_a_notice(
    ask, built_in, provider, client, failure, fault
):
    reply, plain = ask(MASS, OIL, failure, client=client), built_in(MASS)
    assert reply.text == f"{plain.text}\n\n- {wording('en')[f'model_{fault}']}"
    assert (reply.tool_calls, reply.planner) == (plain.tool_calls, "built-in")
    assert len(provider.seen) == 2
    assert reply.usage.input_tokens >= TOKENS_IN


@pytest.mark.parametrize(
    "failure",
    [Says(calls=[("look_up", '{"size": ')]), Says(calls=[("bg_lubrication", {})] * 50)],
)
def test_an_unreadable_call_or_a_flood_of_calls_is_a_fault(ask, failure):
    assert ask(MASS, failure).usage.fault == "malformed"


def test_a_server_that_never_finishes_is_given_up(ask):
    assert ask(MASS, Fails(drips=True), timeout_s=0.3).usage.fault == "timeout"


@pytest.mark.parametrize("limit", [1, 6])
def test_an_endless_loop_ends_at_the_call_limit(ask, provider, limit):
    reply = ask(MASS, OIL, max_calls=limit)
    assert (reply.usage.fault, len(provider.seen)) == ("endless", limit)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("gpt", "provider:name"), ("nobody:model", "nobody"), ("openai:model", "OPENAI_API_KEY")],
)
def test_a_wrong_setting_names_its_cause(library, name, cause):
    with pytest.raises(ModelSetupError, match=cause):
        Assistant(library, ModelSettings(name=name))


def test_a_stream_shows_progress_and_only_guarded_text(provider, tmp_path):
    provider.play(
        Says("It takes 777 l.", [("bg_lubrication", {"hours_per_day": 777})]),
        Says("It weighs 777 kg."),
        Says("It is a heavy unit."),
    )
    model = {"model": "openai:scripted", "model_url": provider.url, "model_always": True}
    client = TestClient(create_app(Settings(home=tmp_path, cache=CACHE, **model)))
    stream = client.post("/v1/chat/stream", json={"message": MASS}).text
    *progress, reply = (json.loads(x[5:]) for x in stream.splitlines() if x.startswith("data:"))
    stored = client.get(f"/v1/conversations/{reply['conversation_id']}").json()
    assert progress[0] == {"stage": "reading"}
    assert {"stage": "thinking"} in progress
    assert "It is a heavy unit." in reply["text"]
    assert "777" not in stream.replace(reply["conversation_id"], "")
    assert stored["turns"][0]["reply"]["usage"]["input_tokens"] == 3 * TOKENS_IN
