from playwright.sync_api import expect

from tests.api.questions import LOOK_UP, OIL, PROSE, SIZING
from tests.api.servers import DESK_KEY
from tests.web.pages import MARKUP, Desk, assert_usable, button, clipboard, download


def test_a_handover_is_seen_at_the_desk(chat, desk):
    chat.say(SIZING)
    button(chat.page, "Ask an engineer").click()
    form = chat.page.get_by_role("dialog", name="Ask an engineer")
    form.get_by_label("E-mail or telephone").fill("buyer@example.com")
    form.get_by_label("Anything to add").fill(MARKUP)
    assert_usable(chat.page)
    button(form, "Send request").click()
    expect(chat.page.get_by_role("dialog", name="Request sent")).to_be_visible()

    request = desk.go("queue").get_by_role("article").filter(has_text="buyer@example.com")
    expect(request.locator("blockquote")).to_have_text(MARKUP)
    expect(request.locator(".facts")).to_contain_text("38 Nm")
    assert_usable(desk.page)
    button(request, "Mark as done").click()
    expect(request).to_have_count(0)
    desk.main.get_by_role("link", name="Done").click()
    request.get_by_role("link", name="Read the conversation").click()
    expect(desk.main.locator(".size")).to_have_text("BG 110")


def test_the_desk_opens_only_with_its_key(new_page, errors):
    page = new_page()
    page.goto("/desk")
    page.get_by_label("Desk key").fill("a guess")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("This is not the desk key.")
    expect(page.get_by_role("navigation")).to_be_hidden()
    assert "401" in errors.pop()

    page.get_by_label("Desk key").fill(DESK_KEY)
    page.keyboard.press("Enter")
    expect(page.get_by_role("searchbox")).to_be_focused()
    button(page, "Sign out").click()
    expect(page.get_by_label("Desk key")).to_be_visible()


def test_the_key_does_not_stay_in_the_address(desk):
    assert DESK_KEY not in desk.page.url


def test_search_works_by_keyboard(server, desk):
    server.ready()
    keys, results = desk.page.keyboard, desk.main.locator(".result")
    keys.type("BG 166 R1 S M2")
    expect(results.locator("> summary")).to_contain_text(["Order code", "Data sheet", "Service"])
    expect(desk.main.get_by_role("status")).to_contain_text("Results")
    for key in ("ArrowDown", "ArrowDown", "ArrowDown", "Enter"):
        keys.press(key)
    expect(button(results.nth(2), OIL).first).to_be_visible()
    assert_usable(desk.page)

    keys.press("/")
    keys.insert_text(PROSE)
    passage = results.filter(has_text="Housing and cover material")
    if passage.get_attribute("open") is None:
        passage.locator("summary").press("Enter")
    expect(passage).to_contain_text("cast iron")


def test_an_email_gets_a_reply_in_the_customers_language(desk):
    view = desk.go("email")
    view.get_by_label("The customer's e-mail").fill("Buongiorno,\nquanto olio per un BG 166?")
    button(view, "Write the reply").click()
    button(view, "Copy the reply").click()
    expect(button(view, "Copied")).to_be_visible()
    assert clipboard(desk.page).startswith("Buongiorno,")
    assert "1,1 l" in clipboard(desk.page)


def test_a_question_voted_down_is_listed(chat, desk):
    question = "How much oil does a BG 250 take?"
    chat.say(question)
    button(chat.page, "Not helpful").click()
    expect(button(chat.page, "Not helpful")).to_have_attribute("aria-pressed", "true")
    desk.go("questions").get_by_role("link", name=question).click()
    expect(desk.main.locator(".badge")).to_have_text("Not helpful")


def test_the_catalog_browser_marks_a_corrected_value(desk):
    desk.go("catalog").locator(".family", has_text="Servomech").click()
    desk.main.locator("a[href$='bg.load_factor']").click()
    expect(desk.main.locator("td mark")).to_have_text("1.5")
    expect(desk.main.locator(".finding dd")).to_contain_text(["15", "1.5"])
    assert_usable(desk.page)


def test_a_citation_opens_the_makers_lines_once_they_are_added(server, chat, desk, shared):
    server.ready()
    view = desk.go("documents")
    view.get_by_role("checkbox").check()
    view.locator("[type=file]").set_input_files(shared / "catalogs" / "servomech-bg.txt")
    expect(view.get_by_role("status")).to_contain_text("Added", timeout=600_000)

    button(chat.say(LOOK_UP).locator(".lead"), OIL).click()
    expect(chat.panel.locator(".original mark")).to_have_attribute("data-line", "1389")
    expect(chat.panel.locator(".original mark")).to_contain_text("1.1")

    desk.page.on("dialog", lambda question: question.accept())
    view.get_by_role("button", name="Remove").click()
    expect(view).to_contain_text("No documents yet.")


def test_a_list_comes_back_with_its_results(desk):
    rows = b"Family,Ratio,Input speed (rpm),Output torque (Nm)\nBG,2,1500,38\n"
    file = {"name": "duties.csv", "mimeType": "text/csv", "buffer": rows}
    desk.go("batch").locator("[type=file]").set_input_files(file)
    _, results = download(desk.page, desk.main.get_by_role("link", name="duties"))
    assert b"BG 110" in results


def test_every_view_fits_a_phone(new_page, server):
    server.say(LOOK_UP)
    page = new_page(color_scheme="dark", viewport={"width": 375, "height": 667})
    desk = Desk.open(page, "/desk?lang=de")
    for link in page.locator("nav a").all():
        desk.go(link.get_attribute("href").removeprefix("#/"))
        assert_usable(page)
