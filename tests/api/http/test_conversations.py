from tests.api.questions import LOOK_UP, OIL


def test_a_conversation_can_be_exported_and_deleted(server):
    path = f"/v1/conversations/{server.say(LOOK_UP + ' <b>')['conversation_id']}"
    exported = server.customer.get(f"{path}/export")
    assert exported.json() == server.customer.get(path).json()
    assert exported.headers["content-disposition"].startswith("attachment")
    transcript = server.customer.get(f"{path}/export?format=md").text
    assert f"> {LOOK_UP} \\<b\\>" in transcript
    assert OIL in transcript
    assert "line 1389" in transcript
    assert server.customer.delete(path).status_code == 204
    assert server.customer.get(path).status_code == 404


def test_the_desk_sees_the_latest_conversation_first(server):
    chat = server.say(LOOK_UP)["conversation_id"]
    [latest] = server.desk.get("/v1/conversations?limit=1").json()
    assert (latest["id"], latest["title"]) == (chat, LOOK_UP)


def test_a_vote_down_brings_the_question_to_the_desk(server):
    question = "How much oil goes in a BG 110, roughly?"
    path = f"/v1/conversations/{server.say(question)['conversation_id']}"
    server.customer.put(f"{path}/turns/1/vote", json={"vote": "down"}).raise_for_status()
    assert server.customer.put(f"{path}/turns/2/vote", json={"vote": "up"}).status_code == 404
    assert server.customer.get(path).json()["turns"][0]["vote"] == "down"
    troubled = server.desk.get("/v1/desk/questions?limit=200").json()
    assert [each["voted_down"] for each in troubled if each["message"] == question] == [1]


def test_a_handover_waits_at_the_desk_until_it_is_done(server):
    def queue(status):
        return server.desk.get("/v1/desk/handovers", params={"status": status}).json()

    path = f"/v1/conversations/{server.say(LOOK_UP)['conversation_id']}/handover"
    assert "contact" in server.customer.post(path, json={"contact": "   "}).json()["detail"]
    handover = server.customer.post(path, json={"contact": "buyer@example.com"}).json()
    assert handover in queue("open")
    done = server.desk.patch(f"/v1/desk/handovers/{handover['id']}", json={"status": "done"}).json()
    assert handover not in queue("open")
    assert done in queue("done")
