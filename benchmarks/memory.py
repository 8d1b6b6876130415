"""A server's resident memory after use, as its metrics report it. They do so only on Linux."""

import httpx
from prometheus_client.parser import text_string_to_metric_families

from benchmarks.processes import say, serving
from benchmarks.questions import LOOK_UP, PROSE, SIZING, messages

_MANUAL = "# Zephyrex drives\n\n" + "\n\n".join(
    f"## Step {step}\n\n" + f"Before step {step}, clean the breather and check the seals. " * 12
    for step in range(1, 41)
)


def measure() -> dict[str, float]:
    with serving() as server, server.client(as_desk=True) as desk:
        for message in messages(*LOOK_UP, *SIZING, *PROSE):
            say(desk, message)
        figures = {"with_embedding_model_gb": _resident_gb(desk)}
        # Only a question about an ingested document needs the second model, the re-ranker.
        upload = {"file": ("zephyrex.md", _MANUAL.encode())}
        desk.post("/v1/desk/documents", files=upload).raise_for_status()
        for part in ("breather", "seals", "housing"):
            say(desk, f"When should I clean the {part} of a Zephyrex drive?")
        return figures | {"with_both_models_gb": _resident_gb(desk)}


def _resident_gb(desk: httpx.Client) -> float:
    for metric in text_string_to_metric_families(desk.get("/metrics").raise_for_status().text):
        if metric.name == "process_resident_memory_bytes":
            return metric.samples[0].value / 1e9
    raise RuntimeError("The server reports its memory only on Linux.")
