import socket

import pytest

from tests.api.servers import Server


@pytest.fixture(scope="session")
def widget_site():
    """A listening loopback socket whose origin `server` lets embed the chat."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener


@pytest.fixture(scope="session")
def widget_origin(widget_site):
    return f"http://127.0.0.1:{widget_site.getsockname()[1]}"


@pytest.fixture(scope="session")
def server(tmp_path_factory, widget_origin):
    """One real server for all tests. For other settings: `with Server(home, brand_name="X")`."""
    with Server(tmp_path_factory.mktemp("home"), widget_origins=widget_origin) as running:
        yield running.ready()
