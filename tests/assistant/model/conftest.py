import pytest

from assistant.model.settings import ModelSettings
from assistant.state import State
from assistant.turn import Assistant
from tests.assistant.model.provider import Provider


@pytest.fixture(autouse=True)
def _no_operator_keys(monkeypatch):
    for name in ("OPENAI_API_KEY", "ANTHROPIC_API_KEY", "OLLAMA_API_KEY"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture(scope="module")
def provider():
    served = Provider()
    yield served
    served.close()


@pytest.fixture(scope="module")
def assistant_with(provider, library):
    def build(client="openai", **settings):
        settings = {"name": f"{client}:scripted", "url": provider.url, "always": True} | settings
        return Assistant(library, ModelSettings(**settings))

    return build


@pytest.fixture(scope="module")
def ask(provider, assistant_with):
    """The reply to a message, with the model following a script."""

    def reply(message, *script, **settings):
        provider.play(*script)
        return assistant_with(**settings).answer(message, State())[0]

    return reply


@pytest.fixture(scope="module")
def built_in(library):
    return lambda message: Assistant(library).answer(message, State())[0]
