"""A cross-encoder that reads a question beside a passage and judges whether it answers."""

from typing import Any

from index import models
from index.embedder import DEFAULT_EMBEDDING_MODEL, Embedder

RERANKING_MODEL = "cross-encoder/mmarco-mMiniLMv2-L12-H384-v1"
_LONGEST_PAIR_TOKENS = 192


class Reranker(models.Lazy[tuple[Any, Any]]):
    def __init__(self, embedder: Embedder) -> None:
        def load() -> tuple[Any, Any]:
            # The default models have one vocabulary, and a second copy would take 370 MB.
            alike = embedder.name == DEFAULT_EMBEDDING_MODEL
            tokenizer = embedder.model.tokenizer if alike else models.tokenizer(RERANKING_MODEL)
            return tokenizer, models.cross_encoder(RERANKING_MODEL)

        super().__init__(f"re-ranking model {RERANKING_MODEL}", load)

    def judge(self, question: str, passage: str) -> float:
        """The model's own score: about -10 for another subject, up to 10 for a direct answer."""
        import torch

        tokenizer, network = self.model
        with models.MODEL_LOCK, torch.inference_mode():
            pair = tokenizer(
                question,
                passage,
                truncation=True,
                max_length=_LONGEST_PAIR_TOKENS,
                return_tensors="pt",
            )
            return float(network(**pair).logits.item())
