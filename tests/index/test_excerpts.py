import pytest

STORAGE = "Keep it in a dry room. Turn the shaft once a month. The crate may be stacked."
LIMITS = "It is painted blue.\nNever use the unit:\n- under water\n- as a lifting winch"
SHEET = "KX 40\nTorque = 85 Nm\nMass = 4 kg\nKX 50\nTorque = 160 Nm\nMass = 7 kg"
POSITIONS = "It is painted blue. It can be mounted in any position. The exception is size 90."


@pytest.mark.parametrize(
    ("question", "text", "expected"),
    [
        ("how often to rotate the shaft", STORAGE, ["Turn the shaft once a month."]),
        ("lifting winch?", LIMITS, ["Never use the unit:", "- as a lifting winch"]),
        ("where should I never use the unit", LIMITS, LIMITS.split("\n")[1:]),
        (
            "mounting position",
            POSITIONS,
            ["It can be mounted in any position.", "The exception is size 90."],
        ),
        ("KX 50", "Size | Mass\nKX 40 | 4\nKX 50 | 7", ["Size | Mass", "KX 50 | 7"]),
        ("torque of the KX 50", SHEET, [SHEET]),
        ("mass", "Mass\n40\n50\n4\n7", ["Mass\n40\n50\n4\n7"]),
    ],
)
def test_an_excerpt_is_short_but_keeps_what_its_sense_depends_on(small, question, text, expected):
    assert small.best_sentences(question, text, limit=1) == expected


def test_the_row_of_another_size_is_not_quoted_beside_the_one_asked_for(small):
    table = "Size | Mass\nKX 40 | 4\nKX 50 | 7"
    question = "mass of the KX 50 with motor and brake"
    assert small.best_sentences(question, table) == ["Size | Mass", "KX 50 | 7"]
