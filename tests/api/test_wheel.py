"""What `pip install` gives a user: the wheel's own command, run far from the clone."""

import json
import re
import site
import subprocess
import sys
import zipfile

import pytest

from tests.api.questions import LOOK_UP, OIL
from tests.api.servers import ROOT, Server, environment

PACKAGES = ("corpus", "index", "tools", "assistant", "api")
RUN_THE_ENTRY_POINT = """
from importlib.metadata import distribution
distribution("gearwise").entry_points["gearwise"].load()()
"""


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = ["-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run([sys.executable, *build], check=True)
    (wheel,) = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "installed")
    return folder / "installed"


@pytest.fixture(scope="module")
def python(installed):
    """The command for some code. `-S` skips the .pth file that leads to the clone."""
    path = [str(installed), *site.getsitepackages()]
    return lambda code: [
        sys.executable,
        "-I",
        "-S",
        "-c",
        f"import sys; sys.path += {path}\n{code}",
    ]


def test_the_five_packages_come_from_the_wheel_and_the_clone_is_out_of_reach(
    installed, python, tmp_path
):
    names = (*PACKAGES, "benchmarks")
    code = f"from importlib.util import find_spec\nfor name in {names}:"
    code += " print((found := find_spec(name)) and found.origin)"
    origins = subprocess.check_output(python(code), cwd=tmp_path, text=True).splitlines()
    assert origins == [*(str(installed / name / "__init__.py") for name in PACKAGES), "None"]


def test_it_answers_a_look_up(python, tmp_path):
    command = [*python(RUN_THE_ENTRY_POINT), "ask", "--json", LOOK_UP]
    reply = json.loads(subprocess.check_output(command, cwd=tmp_path, env=environment(tmp_path)))
    assert OIL in reply["text"]
    assert reply["citations"][0]["lines"] == [1389, 1389]


def test_it_serves_the_chat_with_every_static_file(python, tmp_path):
    static = ROOT / "api" / "web" / "static"
    files = [path for path in static.rglob("*.*") if path.suffix in (".css", ".js", ".svg")]
    with Server(tmp_path, command=python(RUN_THE_ENTRY_POINT), cwd=tmp_path) as server:
        page = server.customer.get("/").raise_for_status().text
        linked = re.findall(r'<(?:link|script|img)\b[^>]*(?:href|src)="([^"]+)"', page)
        assert "static/chat/main.js" in linked
        for address in (*linked, "fonts/regular.ttf"):
            assert server.customer.get(address).status_code == 200, address
        for path in files:
            served = server.customer.get(f"static/{path.relative_to(static).as_posix()}")
            assert served.content == path.read_bytes(), path
        assert OIL in server.say(LOOK_UP)["text"]
