import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from hypothesis import settings

pytest_plugins = ["tests.libraries"]

SHARED = Path(__file__).parents[2] / "shared"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

BUILD_THE_INDEX = """
from pathlib import Path
from tempfile import TemporaryDirectory
from tests.libraries import built_in_library
with TemporaryDirectory() as home:
    built_in_library(Path(home)).prepare()
"""


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_setupnodes(config):
    """Before the workers start, build the index that they share, with every core.

    Else one worker would build it while the other waits, and a browser test would time out.
    """
    subprocess.run([sys.executable, "-c", BUILD_THE_INDEX], cwd=config.rootpath, check=False)
    # Models that each spread over all cores would spend their time waiting for one another.
    os.environ["OMP_NUM_THREADS"] = "1"


@pytest.fixture(scope="session", autouse=True)
def _no_operator_settings():
    """Tests never see the settings, or touch the data, of whoever runs them."""
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith("GEARWISE_")]:
            patch.delenv(name)
        yield


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "catalogs").is_dir():
        pytest.skip("the makers' texts are not in ../shared/catalogs")
    return SHARED


@pytest.fixture(scope="session")
def catalog_lines(shared):
    """catalog_lines(document) gives every line; with (first, last), those lines as one text."""

    @cache
    def read(document, lines=None):
        every = (shared / "catalogs" / f"{document}.txt").read_text("utf-8").split("\n")
        return every if lines is None else "\n".join(every[lines[0] - 1 : lines[1]])

    return read
