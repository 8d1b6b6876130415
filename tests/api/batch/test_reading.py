import datetime
import io
import zipfile

import pytest

from api.batch import BatchError, run_batch
from api.batch.headings import find_header, read_heading, recognised
from api.batch.sheets import MAX_COLUMNS, MAX_FILE_MB, MAX_ROWS, MAX_UNPACKED_MB, read_sheets
from api.batch.values import convention_of, read_row
from tests.api.batch.files import saved, workbook

DUTY = {"output_torque_nm": 120.5, "ratio": 20, "input_speed_rpm": 1400}
GERMAN = "Drehmoment [Nm];Übersetzung;Antriebsdrehzahl [U/min]\r\n120,5;20;1.400\r\n"


def enquiries(data):
    (sheet,) = read_sheets(data if isinstance(data, bytes) else data.encode(), recognised)
    header = find_header(sheet.rows)
    rows = [row for row in sheet.rows[header.first_row :] if any(row)]
    return [read_row(header, row, convention_of(header, rows), "en") for row in rows]


@pytest.mark.parametrize(
    "data",
    [
        "Torque (Nm),Ratio,Input speed (rpm)\n120.5,20,1400",
        "output_torque_nm\tratio\tinput_speed_rpm\r120.5\t20\t1400\r",
        "Richieste, marzo\n\nCoppia in Nm;Rapporto;Velocità in entrata\n;;\n120,5;1:20;1 400\n",
        'sep=|\nM2 / daNm|i|n1\n"12.05"|20:1|1,400\n',
        "Output torque M2,Ratio (i),n1 [1/min]\n120.5 Nm, i=20, 1.4E+03 rpm\n",
        "Drehmoment;UEBERSETZUNG;Motordrehzahl\n[kNm];-;U/min\n0,1205;20;1'400\n",
        *(GERMAN.encode(name) for name in ("cp1252", "utf-8-sig", "utf-16", "utf-16-le", "cp850")),
        saved(
            workbook(
                [["Enquiries"], [], [None, "Torque", "Ratio", "n1"], [None, 120.5, 20, "1400"]]
            )
        ),
    ],
    ids=range(12),
)
def test_one_duty_reads_the_same_however_it_was_saved(data):
    assert [enquiry.facts for enquiry in enquiries(data)] == [pytest.approx(DUTY)]


@pytest.mark.parametrize(
    ("heading", "slot", "unit"),
    [
        ("Torque (lb-ft)", "output_torque_nm", "lbf·ft"),
        ("Potenza motore CV", "motor_power_kw", "CV"),
        ("Ambient (°F)", "ambient_c", "°F"),
        ("Ore al giorno (h/g)", "hours_per_day", "h/d"),
        ("Load (kg)", "moved_mass_kg", "kg"),
        ("Load (uniform/heavy)", "load", None),
        ("Load", "load", None),
        ("Drum diameter (in)", "pulley_diameter_mm", "in"),
        ("Codice d’ordine", "code", None),
    ],
)
def test_a_heading_gives_slot_and_unit(heading, slot, unit):
    column = read_heading(heading)
    assert (column.slot, column.unit) == (slot, unit)


@pytest.mark.parametrize(
    "heading",
    [
        "Speed (rpm)",
        "Power (kW)",
        "Torque (oz-in)",
        "Torque (kW)",
        "Torque (peak)",
        "Load (kN)",
        "Customer code",
        "Ratio old",
        "Code no",
    ],
)
def test_a_heading_that_leaves_doubt_is_not_guessed(heading):
    assert read_heading(heading) is None


@pytest.mark.parametrize(("other", "speed"), [("0,75", 1400), ("0.75", 1.4), ("1.000.000", 1400)])
def test_an_ambiguous_number_follows_the_file_and_the_row_says_so(other, speed):
    first, _ = enquiries(f"n1;P1\n1.400;3\n900;{other}")
    assert first.facts["input_speed_rpm"] == speed
    assert '"1.400" was read' in first.remarks[0]


@pytest.mark.parametrize("others", ["900;2", "900;1,5\n900;1.5"])
def test_an_ambiguous_number_without_a_convention_is_that_rows_fault(others):
    first, *rest = enquiries(f"n1;P1\n1.400;3\n{others}")
    assert "Write 1400 or 1.4" in first.faults[0]
    assert not any(enquiry.faults for enquiry in rest)


@pytest.mark.parametrize("value", ["about 20", "20-30", "12,34,5", "NaN", "#REF!", "20 kW", "=1+1"])
def test_a_cell_that_is_no_plain_amount_is_named(value):
    (enquiry,) = enquiries(f"Torque;Ratio\n{value};5")
    assert enquiry.faults[0].startswith(f'Column "Torque": "{value}" is')


def test_options_sizes_and_switches_are_read_in_any_language():
    (enquiry,) = enquiries("Carico;Grandezza;ATEX;Maschine\nUrti forti;w63_30;sì;Förderband")
    assert enquiry.facts == {
        "load": "heavy",
        "family": "vfw",
        "size": "W 63",
        "ratio": 30,
        "explosive": "true",
        "machine": "belt_conveyor",
    }


def test_a_size_that_contradicts_the_ratio_column_is_a_fault():
    assert "contradicts" in enquiries("Size;Ratio\nW 63_30;15")[0].faults[0]


def test_a_workbooks_percentages_dates_and_bare_formulas_are_not_misread():
    book = workbook(
        [["Duty cycle", "Ratio"], [0.6, 2], [50, datetime.date(2025, 5, 1)], [50, "=A2"]]
    )
    book.worksheets[0]["A2"].number_format = "0%"
    share, date, formula = enquiries(saved(book))
    assert share.facts["running_percent"] == pytest.approx(60)
    assert "date" in date.faults[0] and "formula" in formula.faults[0]


def zipped(size):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * size)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b" \n;;\n", "empty"),
        (lambda: b"Ratio;Torque\n", "no rows"),
        (lambda: b"Name;Town\nA;B", "No header"),
        (lambda: b"Torque;M2\n1;2", '"Torque" and "M2"'),
        (lambda: b'Ratio;Note\n5;ok\n6;"open\n7;ok', "line 3"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither CSV"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(50), "old .xls"),
        (lambda: zipped(10), "damaged"),
        (lambda: saved(workbook([["Ratio"], [5]]))[:900], "damaged"),
        (lambda: zipped(MAX_UNPACKED_MB * 2**20 + 1), f"{MAX_UNPACKED_MB} MB"),
        (lambda: b"x" * (MAX_FILE_MB * 2**20 + 1), f"{MAX_FILE_MB} MB"),
        (lambda: b"Ratio\n" + b"5\n" * (MAX_ROWS + 1), f"{MAX_ROWS} rows"),
        (lambda: b"Ratio" + b";x" * MAX_COLUMNS, f"{MAX_COLUMNS} columns"),
    ],
)
def test_an_unusable_file_is_refused_with_the_cause(make, cause):
    with pytest.raises(BatchError, match=cause):
        run_batch(make(), "list.csv")
