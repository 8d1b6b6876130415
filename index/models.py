"""Loads the two neural models, each when it is first needed, and survives their absence."""

from __future__ import annotations

import logging
import os
import threading
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any, Generic, TypeVar

if TYPE_CHECKING:
    from sentence_transformers import SentenceTransformer

LONGEST_TEXT_TOKENS = 256
MODEL_LOCK = threading.Lock()
"""Held while a model runs: tokenizers are not thread-safe, and one call uses every core."""

Model = TypeVar("Model")
_LOADING_LOCK = threading.Lock()
_log = logging.getLogger(__name__)


class Lazy(Generic[Model]):
    """A model that may fail to load. The cause is kept in `failure`; clear that to try again."""

    def __init__(self, title: str, load: Callable[[], Model]) -> None:
        self.failure: str | None = None
        self._title, self._load = title, load
        self._model: Model | None = None

    def available(self) -> bool:
        if self._model is None and self.failure is None:
            with _LOADING_LOCK:
                if self.failure is None:
                    self._try()
        return self._model is not None

    @property
    def model(self) -> Model:
        if self._model is None:
            raise RuntimeError("Call available() first.")
        return self._model

    def _try(self) -> None:
        os.environ["HF_HUB_DISABLE_TELEMETRY"] = "1"
        try:
            self._model = self._load()
        except Exception as error:  # The hub, the disk and torch each fail in their own way.
            cause = str(error).strip().partition("\n")[0] or type(error).__name__
            self.failure = f"The {self._title} could not be loaded: {cause}"
            _log.warning("%s", self.failure)


@cache
def embedding_model(name: str) -> SentenceTransformer:
    from sentence_transformers import SentenceTransformer

    # It warns of half precision, which is dealt with here.
    logging.getLogger("sentence_transformers").setLevel(logging.ERROR)
    model = _from_disk_or_hub(SentenceTransformer, name, device="cpu")
    model.max_seq_length = min(model.max_seq_length or LONGEST_TEXT_TOKENS, LONGEST_TEXT_TOKENS)
    _compute_in_full_precision(model)
    return model


@cache
def cross_encoder(name: str) -> Any:
    from transformers import AutoModelForSequenceClassification

    return _from_disk_or_hub(AutoModelForSequenceClassification.from_pretrained, name).eval()


@cache
def tokenizer(name: str) -> Any:
    from transformers import AutoTokenizer

    return _from_disk_or_hub(AutoTokenizer.from_pretrained, name)


def _from_disk_or_hub(load: Callable[..., Model], name: str, **options: str) -> Model:
    """Once a model is on the disk, nothing is sent to the network."""
    from transformers.utils.logging import disable_progress_bar

    disable_progress_bar()  # type: ignore[no-untyped-call]
    try:
        return load(name, local_files_only=True, **options)
    except (OSError, ValueError, TypeError):
        return load(name, **options)


def _compute_in_full_precision(model: SentenceTransformer) -> None:
    """Most processors are many times slower in the half precision that models are saved in.

    The vocabulary's table is nine tenths of the weights, and a text uses few of its rows. It stays
    as it is, mapped from its file, which saves 400 MB.
    """
    from torch import nn

    for module in model.modules():
        if isinstance(module, nn.Embedding):
            module.register_forward_hook(lambda _module, _ids, rows: rows.float())
        else:
            for weights in module.parameters(recurse=False):
                weights.data = weights.data.float()
