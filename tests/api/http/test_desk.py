import csv
import io

import pytest

from corpus.catalog import families
from tests.api.questions import ABOUT_THE_MANUAL, LOOK_UP, MANUAL, OIL, PROSE


def search(server, query, **options):
    return server.desk.get("/v1/desk/search", params={"q": query, **options}).json()


@pytest.fixture
def upload(server):
    """Adds documents to the shared server, and removes them afterwards."""
    names = set()

    def upload(name, data, public=False):
        names.add(name)
        files, form = {"file": (name, data)}, {"public": public}
        return server.desk.post("/v1/desk/documents", files=files, data=form)

    yield upload
    for name in names:
        server.desk.delete(f"/v1/desk/documents/{name}")


def test_a_model_gives_its_data_sheet_and_service_card(server):
    found = search(server, "bg166", passages=False)
    cards = {card["kind"]: card for card in found["cards"]}
    assert (list(cards), found["passages"]) == (["data_sheet", "service_card"], [])
    assert cards["data_sheet"]["subject"] == "BG 166"
    assert OIL in cards["service_card"]["reply"]["text"]


def test_an_order_code_is_decoded_and_its_size_described(server):
    code, sheet, _ = search(server, "BG 86 R2 MF (IEC 90 B5) H", passages=False)["cards"]
    assert (code["kind"], code["reply"]["status"]) == ("order_code", "invalid")
    assert sheet["subject"] == "BG 86"


def test_a_few_words_give_passages(server):
    passages = search(server, PROSE)["passages"]
    best = passages[0]
    assert (best["citation"]["document"], best["confident"]) == ("servomech-bg", True)
    assert any("cast iron" in each["citation"]["excerpt"].lower() for each in passages)


def test_an_email_is_answered_in_the_customers_language(server):
    text = "Buongiorno,\nquanto olio serve per un BG 166?\nCordiali saluti"
    email = server.desk.post("/v1/desk/email", json={"text": text}).json()["email"]
    assert email.startswith("Buongiorno,")
    assert email.endswith("Cordiali saluti,\nGearwise")
    assert "1,1 l" in email
    assert "riga 1389" in email


def test_the_browser_lists_each_family_and_opens_its_tables(server):
    listed = server.desk.get("/v1/desk/catalog?language=de").json()
    assert [family["key"] for family in listed] == list(families())
    entry = listed[0]["tables"][0]
    table = server.desk.get(f"/v1/desk/catalog/tables/{entry['key']}?language=de").json()
    assert table["title"] == entry["title"]
    assert sum(len(part["rows"]) for part in table["parts"]) == entry["rows"]
    assert server.desk.get("/v1/desk/catalog/tables/bg.nothing").status_code == 404


def test_a_document_reaches_customers_only_once_it_is_public(server, upload):
    def answer(client):
        return client.post("/v1/chat", json={"message": ABOUT_THE_MANUAL}).json()["text"]

    assert upload("zephyrex.md", MANUAL).status_code == 201
    assert "violet" in answer(server.desk)
    assert "violet" not in answer(server.customer)
    assert "violet" not in server.desk.post("/v1/desk/email", json={"text": ABOUT_THE_MANUAL}).text

    assert upload("zephyrex.md", MANUAL, public=True).json()["replaced"]
    assert "violet" in answer(server.customer)
    assert "zephyrex.md" in [each["name"] for each in server.desk.get("/v1/desk/documents").json()]

    assert server.desk.delete("/v1/desk/documents/zephyrex.md").status_code == 204
    assert "violet" not in answer(server.desk)


def test_a_file_that_cannot_be_read_is_refused_by_name(upload):
    response = upload("broken.pdf", b"%PDF-1.7 and nothing more")
    assert response.status_code == 422
    assert response.json()["detail"].startswith("broken.pdf: ")


def test_a_citation_opens_the_makers_lines_for_those_who_may_see_them(server, upload, shared):
    citation = next(c for c in server.say(LOOK_UP)["citations"] if c["lines"] == [1389, 1389])
    path = f"/v1/originals/{citation['document']}?first=1389&last=1389&context=1"
    upload("maker.txt", (shared / "catalogs" / "servomech-bg.txt").read_bytes())
    lines = server.desk.get(path).json()["lines"]
    assert [(n["number"], n["cited"]) for n in lines] == [
        (1388, False),
        (1389, True),
        (1390, False),
    ]
    assert "166" in lines[1]["text"]
    assert server.customer.get(path).json() == {"available": False, "lines": []}


def test_a_list_comes_back_with_result_columns(server):
    data = b"Order code\nBG 86 R2 MF (IEC 90 B5) H\n"
    response = server.desk.post("/v1/desk/batch", files={"file": ("Größen.csv", data)})
    assert response.headers["x-rows"] == "1"
    assert "Gr%C3%B6%C3%9Fen" in response.headers["content-disposition"]
    header, row = csv.reader(io.StringIO(response.content.decode("utf-8-sig")), delimiter=";")
    assert len(header) == len(row) > 1
    assert server.desk.post("/v1/desk/batch", files={"file": ("empty.csv", b"")}).status_code == 422
