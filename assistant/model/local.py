"""`local`: a small model picks one of the valid calls. Left free, it would get most calls wrong."""

import time
from collections.abc import Sequence
from threading import Lock

from langchain_core.messages import AIMessage, BaseMessage

from assistant.model import prompts
from assistant.model.briefing import Briefing
from assistant.model.chooser import Chooser
from assistant.model.faults import ModelFaultError
from assistant.model.options import options_for
from assistant.model.settings import ModelSettings

_LONGEST_QUESTION = 400


class LocalModel:
    def __init__(self, settings: ModelSettings) -> None:
        self._settings = settings
        self._chooser: Chooser | None = None
        self._loading, self._working = Lock(), Lock()

    def prepare(self) -> None:
        self._loaded()

    def respond(self, briefing: Briefing, exchange: Sequence[BaseMessage]) -> AIMessage:
        options = {} if exchange else options_for(briefing.arguments)
        if not options:
            return AIMessage("")
        question = " ".join(briefing.reading.text.kept().split())[:_LONGEST_QUESTION]
        picked, read, written = self._pick(question, list(options))
        chosen = [options[picked]] if picked else []
        return AIMessage(
            "",
            tool_calls=[{"name": c.tool, "args": dict(c.arguments), "id": ""} for c in chosen],
            usage_metadata={
                "input_tokens": read,
                "output_tokens": written,
                "total_tokens": read + written,
            },
        )

    def _pick(self, question: str, options: list[str]) -> tuple[str | None, int, int]:
        """The option, with the tokens read and written.

        Small models favour a place in the list, so a choice must survive reversing it.
        """
        chooser, listed = self._loaded(), [*options, prompts.LOCAL_NONE]
        deadline = time.monotonic() + self._settings.timeout_s
        if not self._working.acquire(timeout=self._settings.timeout_s):
            raise ModelFaultError("timeout", "other turns are using the model")
        try:
            first = chooser.choose(question, listed, deadline)
            if first.option == prompts.LOCAL_NONE:
                return None, first.tokens_read, 1
            second = chooser.choose(question, listed[::-1], deadline)
        except RuntimeError as error:  # such as no memory
            raise ModelFaultError("unavailable", str(error)) from error
        finally:
            self._working.release()
        confidence = (first.probability + second.probability) / 2
        is_sure = first.option == second.option and confidence >= self._settings.local_confidence
        return first.option if is_sure else None, first.tokens_read + second.tokens_read, 2

    def _loaded(self) -> Chooser:
        with self._loading:
            try:
                self._chooser = self._chooser or Chooser(self._settings.local_name)
            except Exception as error:  # damaged weights or a chat template can raise any
                raise ModelFaultError("unavailable", str(error)) from error
            return self._chooser
