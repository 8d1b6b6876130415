import pytest

from assistant.reading.reader import read


@pytest.mark.parametrize(
    ("message", "size"),
    [
        ("w75", "W 75"),
        ("VF 49_28", "VF 49"),
        ("vf49-28", "VF 49"),
        ("bg166", "BG 166"),
        ("af 60", "AF060"),
        ("udl005", "UDL 005"),
        ("z 125 b", "Z125B"),
        ("the W 86, not the W 75", "W 86"),
    ],
)
def test_a_size_is_read_in_any_spelling(message, size):
    assert read(message).sizes == [size]


def test_a_designation_carries_its_ratio():
    assert read("vf49-28").facts["ratio"].value == 28


@pytest.mark.parametrize(
    ("message", "properties"),
    [
        ("overhung load of the W 75?", ("radial_load",)),
        ("how much lash on an AF100", ("backlash",)),
        ("AF100 baklash", ("backlash",)),
        ("Massenträgheitsmoment AF100", ("inertia",)),
        ("quanto pesa e che rendimento ha il VF 44?", ("mass", "efficiency")),
        ("max kW for a BG 250 by the rating table?", ("rated_power",)),
        ("peak torque of the AF075", ("peak_torque",)),
        ("UDL 002 torque at lowest speed", ("rated_torque",)),
        ("Was wiegt das W 75 laut Katalog?", ("mass",)),
    ],
)
def test_a_property_is_known_by_slang_compound_or_typo(message, properties):
    assert read(message).properties == properties


def test_a_word_outside_the_question_is_background():
    reading = read("The quote says P1. What do those letters stand for?")
    assert "commerce" in reading.background
    assert not read("What is the price?").background


@pytest.mark.parametrize(
    ("message", "slot", "option"),
    [
        ("BG bisporgente", "bevel_output", "M2"),
        ("mittlere Stöße", "load", "moderate"),
        ("no shocks", "load", "uniform"),
        ("without a cooling fan", "cooling", "natural"),
    ],
)
def test_words_choose_options(message, slot, option):
    assert read(message).facts[slot].value == option


@pytest.mark.parametrize(
    ("message", "before", "language"),
    [
        ("quanto pesa il BG 86?", None, "it"),
        ("Wie schwer ist das BG 86?", "it", "de"),
        ("how heavy is the BG 86?", "de", "en"),
        ("BG 86?", "de", "de"),
        ("1400", "it", "it"),
    ],
)
def test_the_language_is_the_messages_or_else_stays(message, before, language):
    assert read(message, before).language == language


@pytest.mark.parametrize("message", ["the old control panel", "can you fill that in for me?"])
def test_everyday_words_ask_for_no_oil(message):
    assert not read(message).says("lubrication")
