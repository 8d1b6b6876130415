"""Gearwise as its users run it: in processes of its own, with default settings and a new home."""

import os
import secrets
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import httpx
from platformdirs import user_cache_path

from evaluation.scoring import Json

_GEARWISE = (sys.executable, "-m", "api")
_ROOT = Path(__file__).parents[1]
_FIRST_START_S = 1800


@contextmanager
def new_home() -> Iterator[dict[str, str]]:
    """Its environment. Only the embeddings' cache outlasts it, as they take minutes to make."""
    cache = os.environ.get("GEARWISE_CACHE") or str(user_cache_path("gearwise-benchmarks"))
    others = {name: value for name, value in os.environ.items() if not name.startswith("GEARWISE_")}
    others.pop("PYTHONDONTWRITEBYTECODE", None)  # An installation has its bytecode.
    with TemporaryDirectory() as home:
        yield others | {"GEARWISE_HOME": home, "GEARWISE_CACHE": cache}


def gearwise(environment: dict[str, str], *arguments: str) -> None:
    done = subprocess.run(
        [*_GEARWISE, *arguments], cwd=_ROOT, env=environment, capture_output=True, text=True
    )
    if done.returncode:
        raise RuntimeError(f"gearwise {arguments[0]} failed: {done.stderr}")


@dataclass(frozen=True)
class Server:
    url: str
    desk_key: str

    def client(self, as_desk: bool = False) -> httpx.Client:
        headers = {"Authorization": f"Bearer {self.desk_key}"} if as_desk else {}
        return httpx.Client(base_url=self.url, headers=headers, timeout=120, trust_env=False)


def say(client: httpx.Client, message: str, conversation_id: str | None = None) -> Json:
    body = {"message": message, "conversation_id": conversation_id}
    reply: Json = client.post("/v1/chat", json=body).raise_for_status().json()
    return reply


@contextmanager
def serving() -> Iterator[Server]:
    """A ready server on a free loopback port. All its users share an address, so no rate limit."""
    key = secrets.token_hex(16)
    with new_home() as environment:
        environment |= {"GEARWISE_DESK_KEY": key, "GEARWISE_RATE_LIMIT": "off"}
        log = Path(environment["GEARWISE_HOME"], "server.log")
        command = [*_GEARWISE, "serve", "--port", "0"]
        with (
            log.open("w") as errors,
            subprocess.Popen(
                command, cwd=_ROOT, env=environment, stdout=subprocess.PIPE, stderr=errors
            ) as process,
        ):
            try:
                assert process.stdout is not None
                if not (banner := process.stdout.readline().decode()):
                    raise RuntimeError(f"The server did not start: {log.read_text()}")
                server = Server(banner.split()[1], key)
                _wait_until_ready(server)
                yield server
            finally:
                process.kill()


def _wait_until_ready(server: Server) -> None:
    deadline = time.monotonic() + _FIRST_START_S
    with server.client() as client:
        while not (health := client.get("/healthz")).is_success:
            if time.monotonic() > deadline:
                raise RuntimeError(f"The server did not become ready: {health.text}")
            time.sleep(0.2)
    if health.json()["search"] != "hybrid":
        raise RuntimeError("The embedding model did not load, so the figures would mislead.")
