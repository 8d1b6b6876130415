"""The built-in index for any test. Its embeddings are kept between runs, being slow to make."""

import tempfile
from pathlib import Path

import pytest

from corpus.catalog import statements
from index import Library

CACHE = Path(tempfile.gettempdir()) / "gw-cache"


def built_in_library(home, **options):
    """A library with a home of its own, as a test that ingests needs."""
    return Library(home, statements(), cache=CACHE, **options)


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    """Shared by all tests, so none may ingest into it. The model loads on the first search."""
    return built_in_library(tmp_path_factory.mktemp("library"))
