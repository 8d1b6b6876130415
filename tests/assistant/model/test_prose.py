import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.model.numerals import find_number
from assistant.model.prose import ProseRefusedError, guarded
from assistant.state import State
from tests.assistant.model.provider import Says

MASS = "What does the BG 166 weigh?"
NUMERALS = ["777", "７７７", "٧٧٧", "七", "½", "Ⅻ", "XII", "xii", "⑦", "m²", "lOO", "7\u200b7", "%"]
NUMBER_WORDS = [
    *("seven", "Twenty-five", "twohundred", "half", "twice", "tenfold", "thousands", "a litre"),
    *("t**wo**", "s e v e n", "tw\u200bo", "twо", "twó", "se-ven"),
    *("ventitré", "duecentottanta", "trentuno", "milleduecento", "sei litri", "un'ora", "mezzo"),
    *("zwölf", "einhundertzwanzig", "einundachtzig", "DREISSIG", "dreifach", "ein Jahr", "acht"),
]
HARMLESS = {
    "en": "This one is often chosen due to its weight. First check the shaft, i.e. its key.",
    "it": "Se sei in dubbio, scegli una taglia più grande: è un riduttore adatto al settore.",
    "de": "Achten Sie im Zweifel auf eine saubere Welle; ein Getriebe sei stets einfach zu warten.",
}


@pytest.mark.parametrize("language", HARMLESS)
def test_articles_and_verbs_are_not_numbers(language):
    assert find_number(HARMLESS[language], language) is None


@pytest.mark.parametrize("language", HARMLESS)
def test_a_number_is_found_however_it_is_written(language):
    missed = [n for n in NUMERALS + NUMBER_WORDS if _passes(f"Etwa {n}, circa.", language)]
    assert missed == []


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Servono sei viti.", "it"),
        ("Ne servono due.", "it"),
        ("Se sei litri non bastano, rabbocca.", "it"),
        ("Use the one litre can.", "en"),
        ("It carries {p1} Nm.", "en"),
        ("It holds {p1} litres.", "en"),
        ("It weighs {p1}0.", "en"),
        ("It weighs {p9}.", "en"),
        ("It is light [a].", "en"),
        ("It is light (source: the handbook).", "en"),
        ("See www.example.org.", "en"),
        ("<b>Light</b>", "en"),
        ("Light. " * 300, "en"),
    ],
)
def test_quantities_citations_and_markup_of_its_own_are_refused(text, language):
    with pytest.raises(ProseRefusedError):
        guarded(text, {"p1": "BG 166"}, language)


def test_a_value_is_rendered_with_its_label_so_it_cannot_pass_for_another(ask):
    reply = ask(MASS, lambda seen: Says(f"Its torque is {seen.placeholder('kg')}."))
    assert "Its torque is 32 kg (mass, BG 166) [1]." in reply.text
    assert [(f.origin, f.citation) for f in reply.figures if f.value == 32] == [("catalog", 1)] * 2


def test_a_true_number_is_refused_too_and_the_retry_is_shown(ask, provider):
    reply = ask(MASS, Says("It weighs 32 kg."), Says("It is a heavy unit."))
    assert "It is a heavy unit." in reply.text
    assert "It weighs" not in reply.text
    assert (reply.usage.guard_refusals, reply.planner) == (1, "openai:scripted")
    assert "'3' is a number" in provider.seen[-1].texts[-1]


def test_after_one_retry_the_template_replies(ask, built_in, provider):
    reply = ask(MASS, Says("It weighs seventy kilos."))
    assert reply.text.startswith(built_in(MASS).text + "\n\n- The language model's explanation")
    assert (len(provider.seen), reply.usage.guard_refusals, reply.planner) == (2, 2, "built-in")


def test_no_words_of_the_model_stand_beside_a_failed_check(ask, built_in):
    message = "Is a BG 86 enough for 400 Nm at ratio 2, 1400 rpm in?"
    reply = ask(message, Says("Yes, that is perfectly safe."))
    assert (reply.verdict, reply.text) == (False, built_in(message).text)


def test_random_prose_brings_no_number_into_the_reply(provider, assistant_with, built_in):
    assistant, plain = assistant_with(), built_in(MASS)
    harmless = st.sampled_from([*HARMLESS["en"].split(), "{p1}", "{p2}"])
    lies = st.sampled_from(NUMERALS + NUMBER_WORDS) | st.from_regex(r"\d{1,4}", fullmatch=True)

    @settings(max_examples=80)
    @given(st.lists(harmless | st.text(max_size=3), max_size=8), st.none() | lies, st.randoms())
    def check(words, lie, random):
        words.insert(random.randint(0, len(words)), f", {lie} ," if lie else "")
        provider.play(Says(" ".join(words)))
        reply = assistant.answer(MASS, State())[0]
        assert reply.text.startswith(plain.text)
        assert {f.value for f in reply.figures} == {f.value for f in plain.figures}
        assert not (lie and "prose" in [block.kind for block in reply.blocks])
        rest = re.sub(r"BG 166|32 kg|\[\d\]", "", reply.text)
        assert not any(sign.isnumeric() for sign in rest)

    check()


def _passes(text, language):
    try:
        guarded(text, {}, language)
    except ProseRefusedError:
        return False
    return True
