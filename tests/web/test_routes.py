"""What the server sends to a browser, seen without one."""

import re

import pytest

from api.web.texts import texts
from tests.api.questions import SIZING


def outline(part):
    """The keys, list lengths and placeholders of a language's texts."""
    if isinstance(part, dict):
        return {key: outline(value) for key, value in part.items()}
    if isinstance(part, list):
        return [outline(value) for value in part]
    return set(re.findall(r"\{\w+\}", part))


@pytest.mark.parametrize("language", ["it", "de"])
def test_every_language_has_every_text(language):
    assert outline(texts()[language]) == outline(texts()["en"])


def test_every_example_is_answered_in_its_language(server):
    for language, own in texts().items():
        for example in own["chat"]["examples"]:
            reply = server.say(example["question"])
            assert (reply["status"], reply["language"]) == ("answered", language), example


@pytest.mark.parametrize("path", ["/", "/desk", "/embed"])
def test_a_page_runs_only_the_servers_scripts(server, shop, path):
    policy = server.customer.get(path).headers["Content-Security-Policy"].split("; ")
    framers = f"'self' {shop.url}" if path == "/embed" else "'none'"
    assert {"default-src 'none'", "script-src 'self'", f"frame-ancestors {framers}"} <= set(policy)


def test_a_sheet_of_nothing_is_refused(server):
    conversation = server.say(SIZING)["conversation_id"]
    no_turn = server.customer.get(f"/v1/conversations/{conversation}/turns/2/sheet.pdf")
    no_size = server.customer.get("/v1/service-card.pdf", params={"size": "BG 999"})
    assert (no_turn.status_code, no_size.status_code) == (404, 404)
    assert "no such size" in no_size.json()["detail"]
