import pytest

from tests.worded import run, text_of
from tools.families.z.select import Z
from tools.families.z.service import z_lubrication, z_order_code


def test_the_backstops_grade_goes_before_the_choice_by_ambient():
    text = text_of(run(z_lubrication, part="backstop", ambient_c=35, brand="Mobil"))
    assert "SHC 629" in text
    assert "320" not in text


@pytest.mark.parametrize(
    "oil", [{"oil_base": "mineral"}, {"viscosity_grade": 320}, {"named_oil": "Omala S4 WE 220"}]
)
def test_another_oil_with_a_backstop_gets_a_no(oil):
    assert run(z_lubrication, part="backstop", **oil).verdict is False


def test_the_backstop_is_mentioned_only_for_sizes_that_can_have_one():
    assert "backstop" in text_of(run(z_lubrication, size="Z125B"))[:100]
    assert "backstop" not in text_of(run(z_lubrication, size="Z90A"))


def test_quantity_and_order_code_are_not_in_the_catalog():
    assert run(z_lubrication, size="Z125B", topic="quantity").status == "not_in_catalog"
    assert run(z_order_code, size="Z125B").status == "not_in_catalog"


@pytest.mark.parametrize(
    ("part", "size", "letter", "expected"),
    [
        ("shrink_disc", "Z180A", "DC", 155),
        ("shrink_disc", "Z180B", "DC", 188),
        ("cover", "Z100C", "Cc", 105),
        ("torque_arm", "Z160C", "B", 354.5),
        ("backstop", "Z160B", "AR", 106.5),
        ("second_input", "Z100C", "S3", 107.5),
    ],
)
def test_an_accessorys_column_is_found_by_the_full_size_name(part, size, letter, expected):
    cells = Z.cells("dimension", part=part, size=size)
    assert [cell.value for cell in cells if cell.symbol == letter] == [expected]
