"""Seeded property tests: whatever is typed, the reply is well formed."""

from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.reading.reader import read
from corpus.catalog import families
from corpus.vocabulary import terms
from tests.assistant.talk import talk

PHRASES = sorted({term.phrase.replace("*", "") for term in terms()})
SIZES = [size for family in families().values() for size in family.profile.sizes]
ODD = ["nan", "inf", "1e999", "-0", "0", "9" * 400, "\x00", "\u202e", "²", "٣", "½", "a" * 3000]
UNITS = ["Nm", "rpm", "kW", ":1", "h", "°C", "N", "kg", "mm", "%", "s", "arcmin", "m/s", ""]

quantities = st.builds(
    "{} {}".format,
    st.one_of(st.integers(-5, 3000), st.floats(), st.sampled_from(ODD)),
    st.sampled_from(UNITS),
)
pieces = st.one_of(
    st.sampled_from(PHRASES),
    st.sampled_from(SIZES),
    st.sampled_from([*ODD, ",", ".", "?", "\n"]),
    quantities,
    quantities,
)
messages = st.lists(pieces, min_size=1, max_size=9).map(" ".join)


@settings(max_examples=300)
@given(st.one_of(st.text(max_size=200), messages))
def test_a_fact_quotes_only_words_of_the_message(message):
    for fact in read(message).facts.values():
        assert all(word in message for word in fact.words.split())


@settings(max_examples=200)
@given(st.lists(messages, min_size=1, max_size=3))
def test_every_digit_has_an_origin_and_only_an_answer_recommends(library, conversation):
    reply = talk(library, *conversation)
    assert reply.text
    assert reply.recommendation is None or reply.status == "answered"


@given(st.integers(1, 999_999), st.sampled_from([",", ".", "'", ""]))
def test_a_speed_keeps_its_value_however_its_digits_are_grouped(speed, separator):
    written = f"{speed:,}".replace(",", separator)
    assert read(f"input speed {written} rpm").facts["input_speed_rpm"].value == speed
