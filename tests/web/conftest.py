import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.api.servers import Server
from tests.web.pages import BRAND, Chat, Desk
from tests.web.sites import Site

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
PATIENCE_MS = 60_000  # A first question may have to wait for a model to load.

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="package")
def browser():
    """Closed with the package, because Playwright occupies the thread's event loop."""
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if program is None:
        pytest.skip("there is no chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--no-proxy-server"])


@pytest.fixture(scope="package")
def shop():
    """Another origin, which `server` lets embed the chat."""
    with Site() as site:
        yield site


@pytest.fixture(scope="package")
def server(browser, shop, tmp_path_factory):
    settings = {"brand_name": BRAND, "brand_colour": "#f5c400", "widget_origins": shop.url}
    with Server(tmp_path_factory.mktemp("home"), **settings) as running:
        yield running


@pytest.fixture
def errors():
    """What the pages log as errors or throw. A test that provokes one takes it out."""
    logged = []
    yield logged
    assert logged == []


@pytest.fixture
def new_page(browser, server, errors):
    """Opens a page in a fresh profile, with the options of Playwright's `new_context`."""
    contexts = []

    def new_page(**options):
        defaults = {"locale": "en-GB", "permissions": ["clipboard-read", "clipboard-write"]}
        context = browser.new_context(base_url=server.url, **defaults | options)
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("console", lambda line: line.type == "error" and errors.append(line.text))
        context.on("weberror", lambda thrown: errors.append(str(thrown.error)))
        return context.new_page()

    yield new_page
    for context in contexts:
        context.close()


@pytest.fixture
def chat(new_page):
    return Chat.open(new_page())


@pytest.fixture
def desk(new_page):
    return Desk.open(new_page())
