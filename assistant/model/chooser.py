"""A small language model inside the process, asked nothing but multiple-choice questions."""

import copy
import time
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

import torch
from transformers import AutoModelForCausalLM, AutoTokenizer, DynamicCache

from assistant.model import prompts
from assistant.model.faults import ModelFaultError

_TOKENS_AT_ONCE = 64  # the deadline is checked between such pieces


@dataclass(frozen=True)
class Choice:
    option: str
    probability: float
    tokens_read: int
    """Beyond the cached instructions."""


class Chooser:
    """The answer is read off the odds of the options' letters, so it is always one of them."""

    def __init__(self, name: str) -> None:
        self._tokenizer: Any = AutoTokenizer.from_pretrained(name)
        # Half precision is many times slower on a processor without instructions for it.
        self._network: Any = AutoModelForCausalLM.from_pretrained(name, dtype=torch.float32)
        self._examples = [{"role": "system", "content": prompts.LOCAL_CHOICE}]
        for question, options, right in prompts.LOCAL_EXAMPLES:
            listed = [*options, prompts.LOCAL_NONE]
            letter = ascii_uppercase[listed.index(right)]
            self._examples += [_asking(question, listed), {"role": "assistant", "content": letter}]
        self._fixed = self._tokens(self._examples, answering=False)
        self._fixed_cache = DynamicCache(config=self._network.config)
        self._read(self._fixed, self._fixed_cache, deadline=float("inf"))

    def choose(self, question: str, options: Sequence[str], deadline: float) -> Choice:
        """`deadline` is a time of `time.monotonic`."""
        tokens = self._tokens([*self._examples, _asking(question, options)], answering=True)
        if tokens[: len(self._fixed)] == self._fixed:
            tokens, cache = tokens[len(self._fixed) :], copy.deepcopy(self._fixed_cache)
        else:  # some chat templates write the last turn differently
            cache = DynamicCache(config=self._network.config)
        letters = [
            self._tokenizer.encode(letter, add_special_tokens=False)[0]
            for letter in ascii_uppercase[: len(options)]
        ]
        odds = self._read(tokens, cache, deadline)[letters].softmax(dim=0)
        return Choice(options[int(odds.argmax())], float(odds.max()), len(tokens))

    def _tokens(self, messages: list[dict[str, str]], answering: bool) -> list[int]:
        text = self._tokenizer.apply_chat_template(
            messages, add_generation_prompt=answering, tokenize=False
        )
        return list(self._tokenizer.encode(text, add_special_tokens=False))

    def _read(self, tokens: list[int], cache: DynamicCache, deadline: float) -> torch.Tensor:
        """The scores of the token that would come next."""
        for start in range(0, len(tokens), _TOKENS_AT_ONCE):
            if time.monotonic() > deadline:
                raise ModelFaultError("timeout")
            piece = torch.tensor([tokens[start : start + _TOKENS_AT_ONCE]])
            with torch.no_grad():
                output = self._network(piece, cache=cache, logits_to_keep=1)
        scores: torch.Tensor = output.logits[0, -1]
        return scores


def _asking(question: str, options: Sequence[str]) -> dict[str, str]:
    lines = [f"{letter}. {text}" for letter, text in zip(ascii_uppercase, options, strict=False)]
    return {"role": "user", "content": "\n".join([f"Question: {question}", *lines])}
