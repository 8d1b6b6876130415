import json
import re

import pytest
from fastapi.testclient import TestClient

from api import limits
from api.http.app import create_app
from api.settings import Settings
from tests.api.questions import LOOK_UP
from tests.api.servers import AS_DESK, DESK_KEY, wait_until

PROXY = "192.0.2.1"


@pytest.fixture
def client_of(tmp_path):
    """An application in this process, without its warm-up, as seen from a given address."""

    def client_of(**settings):
        app = create_app(Settings(home=tmp_path, desk_key=DESK_KEY, **settings))
        return TestClient(app, client=(PROXY, 1))

    return client_of


def statuses(client, *addresses):
    return [client.get("/v1/models", headers={"X-Forwarded-For": a}).status_code for a in addresses]


@pytest.mark.parametrize("key", [None, "Bearer wrong", f"Basic {DESK_KEY}", b"Bearer \xe9"])
def test_every_desk_route_needs_the_key(server, key):
    paths = server.customer.get("/openapi.json").json()["paths"]
    guarded = [p for p in paths if p.startswith("/v1/desk")] + ["/v1/conversations", "/metrics"]
    assert len(guarded) > 10
    for path in guarded:
        for method in paths[path]:
            headers = {"Authorization": key} if key else {}
            response = server.customer.request(method, re.sub("{.*}", "x", path), headers=headers)
            assert response.status_code == 401, (method, path)


def test_an_oversized_body_is_refused_with_or_without_a_declared_length(server):
    body = json.dumps({"message": "x" * limits.BODY_BYTES}).encode()
    headers = {"Content-Type": "application/json"}
    for content in (body, iter([body])):
        response = server.customer.post("/v1/chat", content=content, headers=headers)
        assert response.status_code == 413
        assert "1 MiB" in response.json()["detail"]


def test_only_the_desk_may_send_large_files_and_only_up_to_a_limit(server):
    def send(client, size):
        return client.post("/v1/desk/documents", files={"file": ("zeros.bin", bytes(size))})

    assert send(server.customer, limits.BODY_BYTES).status_code == 413
    assert send(server.desk, limits.BODY_BYTES).json()["detail"].startswith("zeros.bin")
    assert "64 MiB" in send(server.desk, limits.UPLOAD_BYTES).json()["detail"]


def test_the_rate_limit_ignores_a_header_that_anyone_can_write(client_of):
    client = client_of(rate_limit="2/hour")
    assert statuses(client, "192.0.2.7", "192.0.2.8", "192.0.2.9") == [200, 200, 429]
    refusal = client.get("/v1/models")
    assert "2 per 1 hour" in refusal.json()["detail"]
    assert 0 < int(refusal.headers["retry-after"]) <= 3600
    assert client.get("/v1/models", headers=AS_DESK).status_code == 200
    assert client.get("/livez").status_code == 204
    assert client.get("/metrics", headers={"Authorization": "Bearer guess"}).status_code == 429


def test_behind_a_named_proxy_each_client_has_its_own_limit(client_of):
    client = client_of(rate_limit="1/hour", trusted_proxies=PROXY)
    assert statuses(client, "192.0.2.7", "192.0.2.8", "192.0.2.9, 192.0.2.7") == [200, 200, 429]
    assert statuses(client, "2001:db8::1", "2001:db8::2", "2001:db8:1::1") == [200, 429, 200]


def test_a_full_conversation_says_so_and_keeps_its_turns(client_of):
    client = client_of(max_turns=1)
    chat = client.post("/v1/chat", json={"message": LOOK_UP}).json()["conversation_id"]
    refusal = client.post("/v1/chat", json={"message": LOOK_UP, "conversation_id": chat})
    assert refusal.status_code == 409
    assert "Start a new one" in refusal.json()["detail"]
    assert client.get(f"/v1/conversations/{chat}").json()["turn_count"] == 1


def test_a_server_is_not_healthy_before_its_warm_up(client_of):
    assert client_of().get("/healthz").status_code == 503


def test_only_listed_sites_may_call_from_a_browser(server, widget_origin):
    def allowed(origin):
        headers = server.customer.get("/v1/models", headers={"Origin": origin}).headers
        return headers.get("access-control-allow-origin")

    assert allowed(widget_origin) == widget_origin
    assert allowed("https://elsewhere.example") is None


def test_the_log_is_json_and_holds_no_text_id_or_key(server):
    chat = server.say(f"{LOOK_UP} It is for project Nightjar.")["conversation_id"]
    server.desk.get("/v1/desk/search?q=Nightjar")
    server.desk.get(f"/v1/conversations/{chat}/export?format=Nightjar")
    last = '"route": "/v1/conversations/{conversation_id}/export", "status": 422'
    wait_until(lambda: last in server.log.read_text())
    log = server.log.read_text()
    assert all(json.loads(line)["event"] for line in log.splitlines())
    assert not [secret for secret in ("Nightjar", chat, DESK_KEY) if secret in log + server.banner]


def test_metrics_count_requests_and_turns(server):
    def count(series):
        found = re.search(rf"^{series} (\S+)", server.desk.get("/metrics").text, re.MULTILINE)
        return float(found[1]) if found else 0

    turns = 'gearwise_turn_seconds_count{planner="built-in",status="answered"}'
    requests = 'gearwise_request_seconds_count{method="POST",route="/v1/chat",status="200"}'
    before = count(turns), count(requests)
    server.say(LOOK_UP)
    assert (count(turns), count(requests)) == (before[0] + 1, before[1] + 1)
