"""The pages as their users handle them, and what must hold on each."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.api.servers import DESK_KEY

BRAND = "Gears & <Drives>"
MARKUP = "<script>document.title = 'ran'</script><img src=x onerror=alert(1)>"


class Chat:
    """`frame` is a page, or the widget's frame."""

    def __init__(self, frame):
        self.page = frame
        self.box = frame.locator("#message")
        self.replies = frame.get_by_role("article")
        self.reply = self.replies.last
        self.panel = frame.locator("dialog.panel")

    @classmethod
    def open(cls, page, address="/"):
        page.goto(address)
        return cls(page)

    def say(self, message):
        self.box.fill(message)
        return self.answer_to(lambda: self.box.press("Enter"))

    def answer_to(self, action):
        expect(self.page.locator("#send:enabled .icon")).to_be_visible()
        before = self.replies.count()
        action()
        expect(self.replies).to_have_count(before + 1)
        return self.reply


class Desk:
    def __init__(self, page):
        self.page = page
        self.main = page.get_by_role("main")

    @classmethod
    def open(cls, page, address="/desk"):
        page.goto(f"{address}#key={DESK_KEY}")
        expect(page.get_by_role("searchbox")).to_be_visible()
        return cls(page)

    def go(self, view):
        self.page.locator(f"nav a[href='#/{view}']").click()
        expect(self.page.locator(f".view-{view}")).to_be_visible()
        return self.main


def button(within, name):
    return within.get_by_role("button", name=name, exact=True)


def clipboard(page):
    return page.evaluate("navigator.clipboard.readText()")


def download(page, link):
    with page.expect_download() as started:
        link.click()
    return started.value.suggested_filename, started.value.path().read_bytes()


def assert_usable(page):
    """Axe finds nothing of any impact, and only tables scroll sideways."""
    findings = Axe().run(page)
    assert findings.violations_count == 0, findings.generate_report()
    too_wide = """[...document.querySelectorAll("html, header, main, .thread, .reply, dialog")]
        .filter((part) => part.scrollWidth > part.clientWidth + 1)
        .map((part) => `${part.localName}.${part.className}`)"""
    assert page.evaluate(too_wide) == []
