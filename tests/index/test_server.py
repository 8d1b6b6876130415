"""The index on a real Chroma server."""

import shutil
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest

from index import IndexUnavailableError
from tests.index.samples import MANUAL


class Chroma:
    def __init__(self, folder):
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        self.folder, self.url = folder, f"http://127.0.0.1:{self.port}"

    def start(self):
        command = [Path(sys.executable).with_name("chroma"), "run", "--host", "127.0.0.1"]
        command += ["--port", str(self.port), "--path", self.folder]
        self.process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        while self.process.poll() is None:
            try:
                return httpx.get(f"{self.url}/api/v2/heartbeat")
            except httpx.TransportError:
                time.sleep(0.1)
        pytest.fail("Chroma did not start")

    def stop(self):
        self.process.kill()
        self.process.wait()


@pytest.fixture(scope="module")
def chroma(tmp_path_factory):
    server = Chroma(tmp_path_factory.mktemp("chroma"))
    server.start()
    yield server
    server.stop()


def best(library):
    return library.search("when to change the oil", language="en")[0].statement.key


def test_servers_that_start_together_share_one_generation(open_library, chroma):
    with ThreadPoolExecutor(3) as pool:
        libraries = [open_library(chroma_url=chroma.url) for _ in range(3)]
        assert set(pool.map(best, libraries)) == {"bg.oil_change"}
    path = "api/v2/tenants/default_tenant/databases/default_database/collections"
    names = [collection["name"] for collection in httpx.get(f"{chroma.url}/{path}").json()]
    assert len([name for name in names if "-documents-" not in name]) == 1


def test_a_document_added_by_one_server_is_found_by_another(open_library, chroma):
    one, other = open_library(chroma_url=chroma.url), open_library(chroma_url=chroma.url)
    assert other.search("housing", language="en", scope="documents") == []
    one.ingest_bytes("zorvex.md", MANUAL.encode(), public=True)
    assert "aluminium" in other.search("housing", language="en", scope="documents")[0].text


def test_an_outage_is_reported_and_ends_when_the_server_is_back_even_empty(open_library, chroma):
    library, late = open_library(chroma_url=chroma.url), open_library(chroma_url=chroma.url)
    library.prepare()
    chroma.stop()
    assert not library.ready()
    for call in (
        lambda: best(library),
        late.prepare,
        lambda: library.ingest_bytes("a.md", b"Oil."),
    ):
        with pytest.raises(IndexUnavailableError, match="unavailable"):
            call()
    assert library.documents() == []

    shutil.rmtree(chroma.folder)
    chroma.start()
    assert library.ready()
    assert late.ready()
    assert best(library) == "bg.oil_change"
