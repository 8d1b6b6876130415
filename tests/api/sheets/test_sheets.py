"""The PDFs, read back as text. The duty in SIZING is worked in tests/web/test_chat.py."""

import re
from datetime import date
from io import BytesIO
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader
from reportlab.pdfbase.pdfmetrics import getFont
from reportlab.platypus import Paragraph

import corpus
from api.calculators import calculate
from api.sheets import Letterhead, calculation_sheet, lubrication_for, service_card
from api.sheets.style import BODY, BOLD, REGULAR, plain
from assistant.state import State
from assistant.turn import Assistant
from corpus.catalog import families
from corpus.source import LANGUAGES
from tests.api.questions import OIL, SIZING
from tests.api.sheets.duties import CYCLE, TOO_SMALL
from tests.api.sheets.reading import text_of

DAY = date(2026, 3, 5)
LETTERHEAD = Letterhead("Acme Drives", "#0b5cad")


@pytest.fixture
def ask(library):
    return lambda message, **options: Assistant(library).answer(message, State(), **options)[0]


def sheet_of(reply, letterhead=LETTERHEAD):
    return calculation_sheet(reply, lubrication_for(reply), letterhead, DAY)


def card_of(size, language="en", letterhead=LETTERHEAD):
    return service_card(calculate("service_card", {"size": size}, language), size, letterhead, DAY)


def test_a_sheet_holds_all_that_the_selection_rests_on(ask):
    text = text_of(sheet_of(ask(SIZING)))
    for words in (
        "Acme Drives Calculation sheet 5 March 2026",
        "BG 110 R2",
        "Output torque 38 Nm",
        "38 Nm · 1.3 · 1.15 · 1 = 56.8 Nm",
        "63.1 % Passed",
        "Ambient temperature: 20 °C",
        "Not checked",
        "0.45 l of oil",
        "servomech-bg, line 439",
    ):
        assert words in text
    assert re.search(r"Catalog data version: Servomech BG \([0-9a-f]{8}\)\.", text)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("message", [SIZING, CYCLE, TOO_SMALL], ids=["steady", "cycle", "no"])
def test_every_figure_of_the_reply_is_on_its_sheet(ask, message, language):
    reply = ask(message, language=language)
    printed = text_of(sheet_of(reply)).replace(" ", "")
    figures = {"".join(reply.text[span.start : span.end].split()) for span in reply.figures}
    assert reply.recommendation
    assert {figure for figure in figures if figure not in printed} == set()


def test_the_lubricants_marks_go_on_from_the_replys(ask):
    body, _, sources = text_of(sheet_of(ask(SIZING))).rpartition("Sources")
    assert set(re.findall(r"\[\d+\]", body)) == set(re.findall(r"\[\d+\]", sources))
    mark = re.search(r"0\.45 l of oil (\[\d+\])", body)[1]
    assert f"{mark} Lubrication and maintenance · servomech-bg, line 1387" in sources


def test_after_a_no_the_lubricant_is_that_of_the_size_to_take(ask):
    before, after = text_of(sheet_of(ask(TOO_SMALL))).split("Size to take instead BG 134")
    assert "Failed" in before
    assert "BG 134 takes" in after
    assert "BG 110" not in after


def test_each_page_says_how_many_there_are(ask):
    pages = PdfReader(BytesIO(sheet_of(ask(CYCLE)))).pages
    numbers = [re.search(r"(\d)\s+/\s+(\d)", page.extract_text()).groups() for page in pages]
    assert numbers == [("1", "2"), ("2", "2")]


def test_a_service_card_fits_one_page():
    card = card_of("BG 166")
    assert all(words in text_of(card) for words in (f"{OIL} of oil", "500 h", "3000 h", "32010"))
    assert len(PdfReader(BytesIO(card)).pages) == 1


def test_a_card_is_in_the_language_asked_for():
    text = text_of(card_of("BG 166", "it"))
    assert "Scheda di manutenzione 5 marzo 2026" in text
    assert "1,1 l" in text


@pytest.mark.parametrize("family", [f for f in families().values() if f.profile.sizes])
def test_every_family_has_a_card_with_its_catalogs_version(family):
    text = text_of(card_of(family.profile.sizes[0]))
    assert f"Gearbox {family.profile.sizes[0]}" in text
    assert f"{family.profile.maker} {family.profile.name} (" in text


def test_markup_is_printed_as_text(ask):
    markup = "<b>x</b> &amp; <img src='none.png'/>"
    reply = ask(SIZING)
    reply.inputs[0].value, reply.inputs[0].options = markup, []
    reply.citations[0].section = reply.citations[0].document = markup
    reply.recommendation.order_code = markup
    pdf = calculation_sheet(reply, None, Letterhead(markup, "#000000"), DAY)
    letterheads = len(PdfReader(BytesIO(pdf)).pages)
    assert text_of(pdf).count(markup) == 4 + letterheads


def test_a_grouped_number_is_not_broken_across_lines():
    paragraph = Paragraph(plain("a life of 30\u202f000"), BODY)
    room = getFont(REGULAR).stringWidth("a life of 30 0", BODY.fontSize)
    assert [words for _, words in paragraph.breakLines(room).lines][-1] == ["30\u00a0000"]


@pytest.mark.parametrize(("name", "images"), [("logo.png", 1), ("logo.svg", 0)])
def test_a_bitmap_logo_is_printed_and_an_svg_left_out(tmp_path, name, images):
    Image.new("RGBA", (120, 40), "red").save(tmp_path / "logo.png")
    (tmp_path / "logo.svg").write_text("<svg xmlns='http://www.w3.org/2000/svg'/>")
    card = card_of("BG 166", letterhead=Letterhead("Acme", "#0b5cad", tmp_path / name))
    assert len(PdfReader(BytesIO(card)).pages[0].images) == images


@pytest.mark.parametrize("font", [REGULAR, BOLD])
def test_the_typeface_has_every_sign_of_the_catalogs(font):
    files = Path(corpus.__file__).parent.rglob("*.yaml")
    signs = set(plain("".join(path.read_text("utf-8") for path in files))) - {"\n"}
    assert {sign for sign in signs if ord(sign) not in getFont(font).face.charToGlyph} == set()
