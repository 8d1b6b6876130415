"""Real Gearwise processes for tests, each on a free loopback port."""

import os
import subprocess
import sys
import time
from pathlib import Path

import httpx

from tests.libraries import CACHE

ROOT = Path(__file__).parents[2]
DESK_KEY = "key-of-the-test-desk"
AS_DESK = {"Authorization": f"Bearer {DESK_KEY}"}
GEARWISE = [sys.executable, "-m", "api"]


def environment(home, **settings):
    """The variables for a process with these settings, named as in `Settings`. None unsets one."""
    defaults = {"home": home, "cache": CACHE, "desk_key": DESK_KEY, "rate_limit": "off"}
    chosen = {f"GEARWISE_{name.upper()}": value for name, value in (defaults | settings).items()}
    # Without stored bytecode, each of the many processes would spend seconds compiling.
    inherited = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    return inherited | {name: str(value) for name, value in chosen.items() if value is not None}


def wait_until(condition, patience_s=60):
    deadline = time.monotonic() + patience_s
    while not (result := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.1)
    return result


class Server:
    """`gearwise serve`, with HTTP clients for a `customer` and for the `desk`."""

    def __init__(self, home, command=GEARWISE, cwd=ROOT, **settings):
        self.home, self.desk_key = home, DESK_KEY
        self.environment = environment(home, **settings)
        home.mkdir(parents=True, exist_ok=True)
        self.log = home / "server.log"
        with self.log.open("a") as log:
            self.process = subprocess.Popen(
                [*command, "serve", "--port", "0"],
                cwd=cwd,
                env=self.environment,
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
            )
        self.banner = self.process.stdout.readline() + self.process.stdout.readline()
        assert self.banner, self.log.read_text()
        self.url = self.banner.split()[1].rstrip("/")
        options = {"base_url": self.url, "timeout": 120, "trust_env": False}
        self.customer = httpx.Client(**options)
        self.desk = httpx.Client(**options, headers=AS_DESK)

    def ready(self):
        """Waits for the search index, which the first run on a machine takes minutes to build."""
        wait_until(lambda: self.customer.get("/healthz").is_success, patience_s=1800)
        return self

    def say(self, message, conversation_id=None, **fields):
        body = {"message": message, "conversation_id": conversation_id, **fields}
        return self.customer.post("/v1/chat", json=body).raise_for_status().json()

    def kill(self):
        self.process.kill()
        self.process.communicate()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self.process.returncode is None:
            self.kill()
        self.customer.close()
        self.desk.close()
