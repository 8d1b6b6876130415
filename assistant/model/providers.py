"""A model behind a provider's API, through LangChain's client for it."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from threading import Thread
from typing import Any

from langchain.chat_models import init_chat_model
from langchain_core.language_models import BaseChatModel
from langchain_core.messages import AIMessage, BaseMessage

from assistant.model.briefing import Briefing
from assistant.model.faults import Fault, ModelFaultError, ModelSetupError
from assistant.model.settings import ModelSettings

_MOST_TOKENS = 2048
_KEYS = {"openai": "OPENAI_API_KEY", "anthropic": "ANTHROPIC_API_KEY"}
_EXTRAS = ("anthropic", "ollama")
_TOO_MANY_REQUESTS = 429


class HostedModel:
    def __init__(self, settings: ModelSettings) -> None:
        self._chat = _client(settings)
        self._timeout_s = settings.timeout_s

    def prepare(self) -> None:
        """Nothing is sent before a turn needs it."""

    def respond(self, briefing: Briefing, exchange: Sequence[BaseMessage]) -> AIMessage:
        chat = self._chat.bind_tools(briefing.tool_schemas())
        messages = [*briefing.opening, *exchange]
        try:
            return _within(self._timeout_s, lambda: chat.invoke(messages))
        except Exception as error:  # each client has its own, and a bad body can raise any
            # The error's text may repeat the key or the user's message, so only its kind is kept.
            cause = f"{type(error).__name__} {getattr(error, 'status_code', '')}".strip()
            raise ModelFaultError(_fault_of(error), cause) from error


def _client(settings: ModelSettings) -> BaseChatModel:
    provider, _, name = settings.name.partition(":")
    named = f"GEARWISE_MODEL is {settings.name!r}"
    if not (provider and name):
        raise ModelSetupError(f"{named}. Write `local`, or `provider:name` such as `ollama:qwen3`.")
    options = _bounds(provider, settings.timeout_s) | _access(provider, settings.url)
    try:
        chat: BaseChatModel = init_chat_model(name, model_provider=provider, **options)
    except ImportError as error:
        remedy = f"Install gearwise[{provider}]." if provider in _EXTRAS else str(error)
        raise ModelSetupError(f"{named}, but its client is missing. {remedy}") from error
    except Exception as error:  # each client has its own for a setting that it lacks
        raise ModelSetupError(f"{named}: {error}") from error
    return chat


def _bounds(provider: str, timeout_s: float) -> dict[str, Any]:
    if provider == "ollama":
        # Its default context would silently cut off the instructions.
        return {
            "client_kwargs": {"timeout": timeout_s},
            "num_predict": _MOST_TOKENS,
            "num_ctx": 16_384,
        }
    return {"timeout": timeout_s, "max_retries": 0, "max_tokens": _MOST_TOKENS}


def _access(provider: str, url: str | None) -> dict[str, Any]:
    options: dict[str, Any] = {"base_url": url} if url else {}
    if url and provider == "openai":
        options["use_responses_api"] = False  # other servers speak chat completions
    if provider in _KEYS and not os.environ.get(_KEYS[provider]):
        if not url:
            raise ModelSetupError(
                f"GEARWISE_MODEL names {provider}. "
                f"Set {_KEYS[provider]}, or GEARWISE_MODEL_URL for your server."
            )
        options["api_key"] = "none"  # the client insists on one, though such a server may not
    return options


def _within(seconds: float, ask: Callable[[], AIMessage]) -> AIMessage:
    """A client's time-out starts again with every byte, so a slow drip would never meet it."""
    answer: Future[AIMessage] = Future()

    def work() -> None:
        try:
            answer.set_result(ask())
        except Exception as error:
            answer.set_exception(error)

    Thread(target=work, daemon=True).start()
    return answer.result(seconds)


def _fault_of(error: Exception) -> Fault:
    if any("Timeout" in kind.__name__ for kind in type(error).__mro__):
        return "timeout"
    return "busy" if getattr(error, "status_code", None) == _TOO_MANY_REQUESTS else "unavailable"
