"""The usual first build on this stack: split the text, embed it, and let a model answer."""

from pathlib import Path

import chromadb
import torch
from chromadb.config import Settings
from sentence_transformers import SentenceTransformer
from transformers import pipeline
from transformers.utils.logging import disable_progress_bar

from index import DEFAULT_EMBEDDING_MODEL

_WRITER = "HuggingFaceTB/SmolLM2-1.7B-Instruct"
_CHUNK, _OVERLAP, _TOP, _LONGEST_ANSWER_TOKENS = 1000, 200, 4, 128
_PROMPT = """Answer the question briefly, in its language, from these catalog extracts.

{extracts}

Question: {question}"""


class PlainBuild:
    """It has Gearwise's embedding model. Both models run in 32 bits, the faster on CPUs."""

    def __init__(self, catalogs: list[Path]) -> None:
        chunks = [
            text[start : start + _CHUNK]
            for text in (path.read_text("utf-8") for path in catalogs)
            for start in range(0, len(text), _CHUNK - _OVERLAP)
        ]
        disable_progress_bar()  # type: ignore[no-untyped-call]
        self._embedder = SentenceTransformer(
            DEFAULT_EMBEDDING_MODEL, device="cpu", model_kwargs={"dtype": torch.float32}
        )
        chroma = chromadb.EphemeralClient(Settings(anonymized_telemetry=False))
        self._chunks = chroma.create_collection("plain", embedding_function=None)
        ids = [str(number) for number in range(len(chunks))]
        self._chunks.add(ids, self._embed(chunks), documents=chunks)
        self._writer = pipeline("text-generation", _WRITER, device="cpu", dtype=torch.float32)

    def answer(self, question: str) -> str:
        found = self._chunks.query(self._embed([question]), n_results=_TOP)["documents"]
        assert found is not None
        prompt = _PROMPT.format(extracts="\n\n".join(found[0]), question=question)
        (written,) = self._writer(
            [{"role": "user", "content": prompt}],
            max_new_tokens=_LONGEST_ANSWER_TOKENS,
            do_sample=False,
        )
        return str(written["generated_text"][-1]["content"])

    def _embed(self, texts: list[str]) -> chromadb.Embeddings:
        return list(self._embedder.encode(texts, normalize_embeddings=True))
