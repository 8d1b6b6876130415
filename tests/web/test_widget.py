from playwright.sync_api import expect

from tests.api.questions import LOOK_UP, OIL
from tests.web.pages import BRAND, Chat, assert_usable, button
from tests.web.sites import Site


def test_one_script_tag_puts_the_chat_on_a_listed_site(new_page, server, shop):
    page = new_page()
    page.goto(shop.embed(server))
    button(page, "Ask about gearboxes").click()
    frame = page.frame_locator("iframe")
    expect(frame.get_by_role("heading", level=1)).to_contain_text(BRAND)
    expect(Chat(frame).say(LOOK_UP)).to_contain_text(OIL)
    assert_usable(page)

    button(page, "Close chat").click()
    expect(page.locator("iframe")).to_be_hidden()
    page.reload()
    button(page, "Ask about gearboxes").click()
    expect(Chat(frame).reply).to_contain_text(OIL)


def test_the_widget_speaks_the_sites_language(new_page, server, shop):
    page = new_page()
    page.goto(shop.embed(server, "it-IT"))
    page.get_by_role("button").click()
    expect(page.frame_locator("iframe").locator("html")).to_have_attribute("lang", "it")


def test_a_site_that_is_not_listed_gets_no_chat(new_page, server, errors):
    page = new_page()
    with Site() as stranger:
        page.goto(stranger.embed(server))
        with page.expect_console_message(lambda line: "frame-ancestors" in line.text):
            button(page, "Ask about gearboxes").click()
    expect(page.frame_locator("iframe").locator("#message")).to_have_count(0)
    errors.clear()
