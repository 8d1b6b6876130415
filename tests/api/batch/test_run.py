import csv
import io
import re
import zipfile

import pytest
from openpyxl import load_workbook

from api.batch import BatchError, run_batch
from api.batch.phrases import section
from tests.api.batch.files import answered, cells_of, saved, workbook

HOSTILE = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =A1", "\t=A1", "a;=A1", 'a,"=A1', "a\n=A1", "＝A1"]


def test_a_duty_gets_selection_utilisation_lubricant_and_source():
    (row,) = answered("Family,Torque,Ratio,n1\nBG,60,2,1400")
    # BG 110 is rated 90 Nm at ratio 2 and 1500 rpm, and takes 0.4 kg of grease.
    assert (row["Result"], row["Selected unit"], row["Selected ratio"]) == ("OK", "BG 110", "2")
    assert row["Real output speed (rpm)"] == "700"
    assert row["Utilisation of the rating (%)"] == "66.7"
    assert "0.4 kg" in row["Lubricant to use"]
    assert "Load type: uniform" in row["Assumptions and warnings"]
    assert row["Catalog lines"].startswith("servomech-bg ")


def test_each_row_stands_or_fails_alone():
    text = "Torque,Ratio,n1,Size\n60,2,1400\nlots,2,1400\n60\n90000,2,1400\n60,2,1400,BG 86\n-5,2,9"
    assert [row["Result"] for row in answered(text)] == [
        "OK",
        "Invalid",
        "Data missing",
        "No product fits",
        "Does not pass",
        "Invalid",
    ]
    result = run_batch(text.encode(), "list.csv")
    assert (result.rows, result.errors) == (6, 4)


def test_codes_are_validated_and_checked_against_a_load_beside_them():
    rows = answered(
        "Order code,Torque,Ratio\nAF100-020-S2-P1,,\nAF100-013-S2-P1,,\nXY 5,,\n"
        "AF100-020-S2-P1,400,\nAF100-020-S2-P1,100,50"
    )
    assert [row["Result"] for row in rows] == [
        "OK",
        "Invalid",
        "Invalid",
        "Does not pass",
        "Invalid",
    ]
    assert rows[0]["Selected unit"] == "AF100" and "NYOGEL" in rows[0]["Lubricant to use"]
    assert rows[3]["Selected unit"] == "AF140"  # AF100 is rated 290 Nm at this ratio, AF140 542


def test_a_machine_leads_on_to_a_selection():
    (row,) = answered("Machine,Load (kg),Drum (mm),v (m/min),n1\nhoist,500,200,12,1400")
    assert row["Result"] == "OK" and "516.3 Nm" in row["Answer or error"]
    assert "fit a brake" in row["Assumptions and warnings"]


def test_unknown_and_unused_columns_are_kept_and_named():
    text = "Customer,Family,Torque,Ratio,n1,Altitude (m)\nMüller,BG,60,2,1400,2000"
    (row,) = answered(text)
    assert row["Customer"] == "Müller"
    assert "not understood: Customer" in row["Assumptions and warnings"]
    assert "Not used in this answer: Altitude (m)" in row["Assumptions and warnings"]
    assert run_batch(text.encode(), "list.csv").unknown_columns == ("Customer",)


def test_a_row_of_sums_is_not_sized():
    duty, sums = answered("Customer,Torque,Ratio,n1\nTotal Pumps,60,2,1400\nSumme:,60,2,1400")
    assert (duty["Result"], sums["Result"], sums["Selected unit"]) == ("OK", "Invalid", "")
    assert "taken for a sum" in sums["Answer or error"]


def test_an_unquoted_decimal_comma_does_not_shift_the_values():
    slipped, sound = answered("Torque,Ratio,n1,Note\n60,5,2,1400,\n60,2,1400,")
    assert "more cells than the header" in slipped["Answer or error"]
    assert sound["Result"] == "OK"


def test_the_answer_keeps_the_files_language_delimiter_and_decimal_sign():
    text = "Anfragen\n\nBaureihe;Drehmoment;Übersetzung;Motordrehzahl\nBG;60,0;2;1400\n"
    result = run_batch(text.encode("cp1252"), "C:\\Listen\\März.csv")
    title, blank, header, row = cells_of(result, ";")
    assert (title, blank, header[4], row[9]) == (["Anfragen"], [], "Ergebnis", "66,7")
    assert result.filename == "März-ergebnisse.csv"


def test_an_answered_file_can_be_run_again():
    once = run_batch(b"Torque,Ratio,n1,Ambient\n60,2,1400,-5 C", "list.csv")
    assert run_batch(once.data, "list.csv").data == once.data


def test_a_workbook_keeps_its_other_sheets_and_gets_numbers_as_numbers():
    book = workbook([["Read me"]], [["Torque", "Ratio", "n1"], [60, 2, 1400]])
    result = run_batch(saved(book), "list.xlsx")
    notes, duties = load_workbook(io.BytesIO(result.data)).worksheets
    assert notes["A1"].value == "Read me"
    assert [cell.value for cell in duties[2]][:7] == [60, 2, 1400, "OK", "BG 110", 2, 700]
    assert result.media_type.endswith("spreadsheetml.sheet")


@pytest.mark.parametrize("opened_with", ",;\t")
def test_no_cell_of_a_csv_starts_a_formula_whichever_delimiter_opens_it(opened_with):
    text = io.StringIO()
    csv.writer(text).writerows([["Note", "Order code", "=A1"], *([h, h, "-10"] for h in HOSTILE)])
    cells = [
        c
        for row in cells_of(run_batch(text.getvalue().encode(), "a.csv"), opened_with)
        for c in row
    ]
    starts = [cell for cell in cells if re.match(r"\s*[=+@＝-]", cell)]
    assert set(starts) == ({"-10"} if opened_with == "," else set())


def test_no_cell_of_a_workbook_is_a_formula():
    book = workbook([["Note", "Order code"], *([each, each] for each in HOSTILE)])
    result = run_batch(saved(book), "list.xlsx")
    page = zipfile.ZipFile(io.BytesIO(result.data)).read("xl/worksheets/sheet1.xml")
    assert b"<f>" not in page
    assert [c.value for c in load_workbook(io.BytesIO(result.data)).active["A"]][1:] == HOSTILE


def test_a_refusal_is_in_the_language_asked_for():
    with pytest.raises(BatchError, match="vuoto"):
        run_batch(b"", "list.csv", "it")


@pytest.mark.parametrize("language", ["it", "de"])
@pytest.mark.parametrize("name", ["messages", "results"])
def test_each_language_has_the_same_messages_with_the_same_arguments(name, language):
    def shape(each):
        return {key: set(re.findall(r"\{\w+\}", text)) for key, text in section(name, each).items()}

    assert shape(language) == shape("en")
