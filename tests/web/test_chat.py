"""The customer's chat.

In the BG catalog fc = 1.3 and fu = 1.15 for this duty, so 38 Nm count as 56.8 Nm and 80 Nm as
119.6 Nm. At ratio 2 and 1500 rpm, BG 86 carries 25 Nm, BG 110 90 Nm and BG 134 160 Nm.
"""

import re

import pytest
from playwright.sync_api import expect

from tests.api.questions import LOOK_UP, OIL, SIZING
from tests.api.sheets.duties import CYCLE
from tests.api.sheets.reading import text_of
from tests.web.pages import BRAND, MARKUP, Chat, assert_usable, button, clipboard, download


def test_a_selection_over_three_turns(chat):
    asked = chat.say("I need a bevel gearbox, ratio 2, 1500 rpm in")
    asked.get_by_role("textbox", name="output torque").fill("38")
    chat.answer_to(button(asked, "Continue").click)
    card = chat.say("medium overloads, 60 starts/h, 16 h a day")

    expect(card.locator(".size")).to_have_text("BG 110")
    torque = card.locator(".check", has_text="Design torque")
    expect(torque).to_contain_text("56.8 Nm")
    expect(torque).to_contain_text("90 Nm")
    track, level = (torque.locator(part).bounding_box()["width"] for part in (".bar", ".bar span"))
    assert level / track == pytest.approx(56.8 / 90, abs=0.01)
    for title in ("Not checked", "Assumed", "Please note"):
        expect(card.get_by_role("heading", name=title)).to_be_visible()
    expect(card.locator(".plot .duty")).to_be_visible()
    button(card, "Copy").click()
    expect(button(card, "Copied")).to_be_visible()
    assert clipboard(chat.page).startswith("BG 110 R2")
    assert_usable(chat.page)


def test_a_question_back_is_answered_with_buttons(chat):
    asked = chat.say("order code for an AF075, ratio 10")
    button(asked, "keyed shaft (S2)").click()
    button(asked, "reduced (P1)").click()
    answer = chat.answer_to(button(asked, "Continue").click)
    expect(answer.locator(".lead code")).to_have_text("AF075-010-S2-P1")
    expect(chat.page.locator(".choice:visible")).to_have_count(0)


def test_a_motion_cycle_is_plotted(chat):
    card = chat.say(CYCLE)
    torque = card.get_by_role("img", name="time (s): output torque (Nm)")
    expect(torque).to_have_accessible_name(re.compile("0: 200; 0.2: 200; 0.2: 80; 1.2: 80"))


def test_an_edited_input_recalculates(chat):
    card = chat.say(SIZING)
    expect(button(card, "Recalculate")).to_be_disabled()
    card.get_by_role("textbox", name="output torque").fill("80")
    card = chat.answer_to(button(card, "Recalculate").click)

    expect(card.locator(".size")).to_have_text("BG 134")
    expect(card.locator(".check", has_text="Design torque")).to_contain_text("119.6 Nm")
    expect(button(chat.page, "Recalculate")).to_have_count(1)


def test_an_edit_that_could_be_two_numbers_is_refused(new_page):
    chat = Chat.open(new_page(locale="de-DE"))
    card = chat.answer_to(chat.page.locator(".example").first.click)
    speed = card.locator(".with-unit", has_text="min").get_by_role("textbox")
    speed.fill("1.400")
    speed.press("Enter")
    assert "1400" in speed.evaluate("input => input.validationMessage")
    expect(chat.page.locator(".said")).to_have_count(1)


def test_a_number_is_traced_through_its_formula_to_its_row(chat):
    button(chat.say(SIZING).locator(".lead"), "56.8 Nm").click()
    expect(chat.panel.locator(".origin")).to_have_text("Calculated")

    button(chat.panel, "1.15").click()
    expect(chat.panel.locator(".origin")).to_have_text("From the catalog")
    expect(chat.panel.locator(".cells dd")).to_have_text(["16", "1.15"])
    expect(chat.panel.locator(".cited dd")).to_have_text("1.15")
    expect(chat.panel).to_contain_text("servomech-bg, line")
    assert_usable(chat.page)

    button(chat.panel, "Back").click()
    button(chat.panel, "38 Nm").click()
    expect(chat.panel.locator(".origin")).to_have_text("From you")
    expect(chat.panel.locator("blockquote")).to_contain_text("38 Nm")


def test_the_sheet_and_the_service_card_are_downloaded(chat):
    chat.say(SIZING)
    name, sheet = download(chat.page, chat.page.get_by_role("link", name="Calculation sheet"))
    assert name.startswith("calculation-BG-110-")
    assert all(words in text_of(sheet) for words in (BRAND, "BG 110 R2", "56.8 Nm"))
    name, card = download(chat.page, chat.page.get_by_role("link", name="Service card"))
    assert name == "service-card-BG-110.pdf"
    assert "BG 110" in text_of(card)


def test_markup_in_a_message_is_shown_as_text(chat):
    chat.say(f"{LOOK_UP} {MARKUP}")
    for _ in ("as sent", "as stored"):
        expect(chat.page.locator(".said")).to_have_text(f"{LOOK_UP} {MARKUP}")
        expect(chat.page.locator("main script, main img")).to_have_count(0)
        expect(chat.page).to_have_title(f"{BRAND} · Gearbox assistant")
        chat.page.reload()


def test_a_reload_keeps_the_votes_and_each_citation_with_its_turn(chat):
    chat.say(LOOK_UP)
    button(chat.page, "Helpful").click()
    expect(button(chat.page, "Helpful")).to_have_attribute("aria-pressed", "true")
    chat.say("What is the backlash of an AF100?")
    chat.page.reload()

    expect(chat.replies).to_have_count(2)
    expect(button(chat.page, "Helpful").first).to_have_attribute("aria-pressed", "true")
    for turn, document in enumerate(["servomech-bg", "apex-af"]):
        button(chat.replies.nth(turn), "Source 1").first.click()
        expect(chat.panel).to_contain_text(document)

    button(chat.page, "New conversation").click()
    chat.page.reload()
    expect(chat.page.locator(".example").first).to_be_visible()


def test_a_number_is_traced_by_keyboard(chat):
    figure = button(chat.say(LOOK_UP).locator(".lead"), OIL)
    for _ in range(40):
        chat.page.keyboard.press("Shift+Tab")
        if figure.evaluate("figure => figure === document.activeElement"):
            break
    chat.page.keyboard.press("Enter")
    expect(chat.panel.get_by_role("heading").first).to_be_focused()
    chat.page.keyboard.press("Escape")
    expect(chat.panel).to_be_hidden()
    expect(figure).to_be_focused()


def test_progress_is_shown_and_a_lost_message_can_be_sent_again(chat, errors):
    held = []
    chat.page.route("**/v1/chat/stream", lambda route: held.append(route), times=1)
    chat.box.fill(LOOK_UP)
    with chat.page.expect_request("**/v1/chat/stream"):
        chat.box.press("Enter")
    expect(chat.page.locator(".progress")).to_have_text("Reading the message…")
    held.pop().abort()

    expect(chat.page.locator(".failure")).to_contain_text("cannot be reached")
    expect(chat.answer_to(button(chat.page, "Try again").click)).to_contain_text(OIL)
    expect(chat.page.locator(".said")).to_have_count(1)
    assert "ERR_FAILED" in errors.pop()


@pytest.mark.parametrize(("locale", "scheme"), [("it-IT", "light"), ("de-CH", "dark")])
def test_the_chat_fits_a_phone_in_the_browsers_language(new_page, server, locale, scheme):
    page = new_page(locale=locale, color_scheme=scheme, viewport={"width": 375, "height": 667})
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    chat = Chat.open(page)
    expect(page.locator("html")).to_have_attribute("lang", locale[:2])
    assert_usable(page)

    card = chat.answer_to(page.locator(".example").first.click)
    assert_usable(page)
    button(card.locator(".lead"), "56,8 Nm").click()
    expect(chat.panel).to_be_in_viewport(ratio=0.99)
    assert [url for url in fetched if not url.startswith(f"{server.url}/")] == []
