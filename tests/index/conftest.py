import pytest

from index import Library
from tests.index.samples import MANUAL, STATEMENTS


@pytest.fixture(scope="session")
def small_cache(tmp_path_factory):
    return tmp_path_factory.mktemp("small-cache")


@pytest.fixture
def open_library(tmp_path, small_cache):
    """Opens the same home each time, as another process would."""

    def open_library(statements=STATEMENTS, home=tmp_path / "home", **options):
        return Library(home, statements, **{"cache": small_cache, **options})

    return open_library


@pytest.fixture
def small(open_library):
    return open_library()


@pytest.fixture
def stocked(small):
    """The small library with the public manual `zorvex.md`."""
    small.ingest_bytes("zorvex.md", MANUAL.encode(), public=True)
    return small
