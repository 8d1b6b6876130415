import pytest

from corpus.documents.reader import read_document
from index.cells import find_cell
from tests.index.samples import MANUAL

BY_RATIO = "Size\tRatio\tTorque [Nm]\nKX 40\t10\t85\nKX 40\t20\t70\nKX 50\t10\t160\nKX 50\t20\t-"
BY_SPEED = "Size\tTorque at 900 rpm\tTorque at 1400 rpm\nKX 40\t95\t85"
TURNED = "Property\tKX 40\tKX 50\nOil quantity [l]\t0.2\t0.4\nWeight [kg]\t4.2\t7.5"
VARIANTS = "Size\tWeight [kg]\nKX 40\t4.2\nKX 40 F\t5.1\nKY 50\t9"
ITALIAN = "Grandezza\tCoppia [Nm]\tPeso [kg]\nKX 40\t85\t4,2"


def value(question, text):
    document = read_document("a.md", text.encode())
    cell = find_cell(question, document.tables[0], document.chunks[-1].source)
    return cell and cell.value


@pytest.mark.parametrize(
    ("question", "table", "expected"),
    [
        ("output torque of the KX 50", MANUAL, "160"),
        ("how much does a kx63 weigh?", MANUAL, "12"),
        ("KX-40 input speed", MANUAL, "2800"),
        ("torque of KX 40 at ratio 20", BY_RATIO, "70"),
        ("KX 40 torque at 1400 rpm", BY_SPEED, "85"),
        ("oil quantity of the KX 50", TURNED, "0.4"),
        ("weight of the KX 40 F", VARIANTS, "5.1"),
        ("weight of the KX 40", VARIANTS, "4.2"),
        ("peso del KX 40", ITALIAN, "4,2"),
    ],
)
def test_a_value_is_found_by_row_and_column(question, table, expected):
    assert value(question, table) == expected


@pytest.mark.parametrize(
    ("question", "table"),
    [
        ("output torque of the KX 55", MANUAL),
        ("output torque of the BG 50", MANUAL),
        ("input torque of the KX 50", MANUAL),
        ("output speed of the KX 50", MANUAL),
        ("peak output torque of the KX 50", MANUAL),
        ("output torque of the KX 50 at 900 rpm", MANUAL),
        ("weight of the KX 40 and the KX 50", MANUAL),
        ("weight of the oil in a KX 40", MANUAL),
        ("weight of the KX 40 with motor", MANUAL),
        ("bolt tightening torque of the KX 40", ITALIAN.replace("Coppia", "Torque")),
        ("output torque", MANUAL),
        ("torque of KX 40", BY_RATIO),
        ("torque of KX 40 at ratio 15", BY_RATIO),
        ("torque of KX 50 at ratio 20", BY_RATIO),
        ("KX 40 torque", BY_SPEED),
        ("KX 40 torque at 1000 rpm", BY_SPEED),
        ("weight of the KX 50", VARIANTS),
        ("weight of the KX 40 P", VARIANTS),
        ("torque of KX 50", "Size\tTorque\tMass\nKX 40\t85\nKX 50\t160\t7"),
    ],
)
def test_a_neighbouring_or_doubtful_value_is_never_given(question, table):
    assert value(question, table) is None


def test_a_value_cites_its_own_row(stocked):
    question = "Zorvex KX 50 weight"
    hit = stocked.search(question, language="en", scope="documents")[0]
    cell = stocked.table_value(question, hit)
    assert (cell.value, cell.row, cell.header) == ("7.5", "KX 50", "Weight [kg]")
    assert cell.source.lines == (19, 19)
