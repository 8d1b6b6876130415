import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from api import limits
from tests.api.questions import LOOK_UP, OIL, PROSE, SIZING


def events(response):
    blocks = [block for block in response.text.strip().split("\n\n") if block.startswith("event")]
    fields = [dict(line.split(": ", 1) for line in block.split("\n")) for block in blocks]
    return [(each["event"], json.loads(each["data"])) for each in fields]


def test_a_look_up_is_answered_with_its_source_and_stored(server):
    reply = server.say(LOOK_UP)
    assert OIL in reply["text"]
    assert [1389, 1389] in [citation["lines"] for citation in reply["citations"]]
    stored = server.customer.get(f"/v1/conversations/{reply['conversation_id']}").json()
    assert [(turn["message"], turn["reply"]) for turn in stored["turns"]] == [(LOOK_UP, reply)]


def test_an_edit_recalculates_from_what_was_said_before(server):
    first = server.say(SIZING)
    edited = server.say("", first["conversation_id"], edits={"output_torque_nm": 100})
    assert first["recommendation"]["size"] == "BG 110"
    assert edited["recommendation"]["size"] != "BG 110"
    assert (edited["turn"], edited["recommendation"]["ratio"]) == (2, 2)


def test_the_language_can_be_chosen(server):
    assert "1,1 l" in server.say(LOOK_UP, language="de")["text"]


def test_the_stream_tells_its_stages_and_ends_with_the_reply(server):
    *progress, (name, reply) = events(
        server.customer.post("/v1/chat/stream", json={"message": PROSE})
    )
    assert ("progress", {"stage": "searching"}) in progress
    assert (name, reply["status"], reply["turn"]) == ("reply", "answered", 1)


def test_a_stream_that_fails_ends_with_the_reason(server):
    body = {"message": LOOK_UP, "conversation_id": "unknown"}
    [(name, problem)] = events(server.customer.post("/v1/chat/stream", json=body))
    assert (name, problem["status"]) == ("error", 404)


@pytest.mark.parametrize(
    ("body", "status", "named"),
    [
        ('{"message": " \\u0000 "}', 422, "message: write 1 to 8000"),
        (json.dumps({"message": "x" * (limits.MESSAGE_CHARACTERS + 1)}), 422, "8000"),
        ('{"message": "hi", "language": "fr"}', 422, "language: Input should be 'en', 'it' or"),
        ('{"message": "hi", "conversation_id": "a\\u0000b"}', 404, "conversation_id"),
        ('{"edits": {"ratio": NaN}}', 422, "edits.ratio"),
        ('{"edits": {"ratio": 1e999}}', 422, "edits.ratio"),
        ('{"mesage": "hi"}', 422, "mesage"),
        ('{"message": ', 422, "send a JSON object"),
        ("[" * 100_000, 400, "body"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_request_is_told_what_is_wrong(server, body, status, named):
    headers = {"Content-Type": "application/json"}
    response = server.customer.post("/v1/chat", content=body, headers=headers)
    assert response.status_code == status
    assert named in response.json()["detail"]


def test_control_characters_and_broken_unicode_are_read_as_spaces(server):
    body = json.dumps({"message": LOOK_UP.replace(" oil ", "\0oil\ud800")})
    headers = {"Content-Type": "application/json"}
    assert OIL in server.customer.post("/v1/chat", content=body, headers=headers).json()["text"]


def test_messages_sent_at_once_are_all_kept_and_build_on_each_other(server):
    chat = server.say(SIZING)["conversation_id"]
    changes = [{"hours_per_day": 8}, {"starts_per_hour": 10}, {"output_torque_nm": 20}]
    with ThreadPoolExecutor() as threads:
        replies = list(threads.map(lambda edits: server.say("", chat, edits=edits), changes))
    replies.sort(key=lambda reply: reply["turn"])
    assert [reply["turn"] for reply in replies] == [2, 3, 4]
    inputs = {each["slot"]: each["value"] for each in replies[-1]["inputs"]}
    assert all(change.items() <= inputs.items() for change in changes)
