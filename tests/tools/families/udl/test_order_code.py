import pytest

from tests.worded import run, text_of
from tools.families.udl.order_code import udl_decode, udl_order_code

EXAMPLE = "UDL 010 AU19 F200 80B5 B5 0.75 kW 4 B5 230/400 50Hz"


@pytest.mark.parametrize("mounting", ["B5", "V1", "V3"])
@pytest.mark.parametrize(
    ("start", "power"),
    [
        ("UDL 002 AU11 F140 63B5", 0.18),
        ("UDL 005 AU14 F160 71B5", 0.25),
        ("UDL 005 AU14 F160 71B5", 0.37),
        ("UDL 010 AU19 F200 80B5", 0.55),
        ("UDL 010 AU19 F200 80B5", 0.75),
    ],
)
def test_every_valid_code_is_built_and_decodes_to_its_fields(start, power, mounting):
    fields = {"size": start[:7], "mounting": mounting, "motor_power_kw": power}
    built = run(udl_order_code, **fields)
    code = built.headline.args["code"]
    assert code == f"{start} {mounting} {power} kW 4 B5 230/400 50Hz"
    assert udl_decode.call({"code": code}).facts == fields
    assert ("breather" in text_of(built)) == (mounting != "B5")


@pytest.mark.parametrize(
    "written",
    [
        EXAMPLE,
        "udl010 au 19 f 200 80 b5 b5 0,75kw",
        "UDL 10-AU19-F200-80B5-B5-0.750-4p-B5-230/400V-50 Hz",
        "UDL 010 AU19 F200 80B5 B5 kW 0.75 50Hz",
    ],
)
def test_spacing_and_single_valued_fields_do_not_matter(written):
    report = run(udl_decode, code=written)
    assert (report.verdict, report.headline.args["code"]) == (True, EXAMPLE)


@pytest.mark.parametrize(
    ("good", "bad", "allowed"),
    [
        ("010", "020", "UDL 002, UDL 005, UDL 010"),
        ("AU19", "AU14", "AU19"),
        ("F200", "F160", "F200"),
        ("80B5", "80B14", "80 B5"),
        ("0.75", "1.1", "0.55 kW, 0.75 kW"),
        (" 4 ", " 2 ", "4"),
        ("230/400", "400/690", "230/400"),
        ("50Hz", "60Hz", "50 Hz"),
    ],
)
def test_a_bad_field_gets_what_is_allowed_and_the_nearest_valid_code(good, bad, allowed):
    report = run(udl_decode, code=EXAMPLE.replace(good, bad))
    assert (report.status, report.verdict) == ("invalid", False)
    assert f"only with {allowed}" in text_of(report)
    assert report.details[-1].args["code"] == EXAMPLE


def test_a_position_that_is_not_offered_is_never_replaced_by_a_guess():
    report = run(udl_order_code, size="UDL 002", mounting="B3")
    assert report.details[-1].args["code"].startswith("UDL 002 AU11 F140 63B5 ? ")


def test_only_real_choices_are_asked_for():
    assert [m.slot for m in run(udl_order_code, size="UDL 002").missing] == ["mounting"]
    missing = run(udl_decode, code="UDL 005 AU14 F160 71B5 V1").missing
    assert [(m.slot, m.options) for m in missing] == [("motor_power_kw", (0.25, 0.37))]


def test_the_motors_power_gives_the_size():
    assert run(udl_order_code, motor_power_kw=0.75, mounting="B5").headline.args["code"] == EXAMPLE
