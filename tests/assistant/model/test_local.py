import time

import pytest

from assistant.model.chooser import Chooser
from assistant.model.faults import ModelFaultError
from assistant.model.settings import ModelSettings
from assistant.state import State
from assistant.turn import Assistant

SMALL = "HuggingFaceTB/SmolLM2-135M-Instruct"
MESSAGE = "Size a bevel gearbox for 40 Nm, 1400 rpm in, ratio 4, and compare with a planetary"


def answer(library, **settings):
    model = ModelSettings(**{"name": "local", "local_name": SMALL, "timeout_s": 300} | settings)
    return Assistant(library, model).answer(MESSAGE, State())[0]


def test_a_real_model_calls_a_tool_and_the_reply_is_guarded(library, built_in):
    reply = answer(library, local_confidence=0)  # so small a model is never sure
    duty = {"output_torque_nm": 40, "input_speed_rpm": 1400, "ratio": 4}
    assert [(call.name, call.arguments) for call in reply.tool_calls[1:]] == [("af_select", duty)]
    assert (reply.planner, reply.recommendation) == ("local", built_in(MESSAGE).recommendation)
    assert "AF060" in [reply.text[figure.start : figure.end] for figure in reply.figures]


def test_a_choice_that_the_model_is_unsure_of_changes_nothing(library, built_in):
    reply = answer(library)
    assert (reply.text, reply.planner) == (built_in(MESSAGE).text, "built-in")
    assert reply.usage.input_tokens > 0


def test_a_model_that_cannot_be_loaded_leaves_the_built_in_reply(library, built_in, tmp_path):
    reply = answer(library, local_name=str(tmp_path))
    assert reply.text.startswith(built_in(MESSAGE).text)
    assert reply.usage.fault == "unavailable"


def test_the_cached_instructions_serve_every_question_until_its_deadline():
    chooser, options = Chooser(SMALL), ["mass", "noise level"]
    first = chooser.choose("Is it loud?", options, float("inf"))
    chooser.choose("Is it heavy?", options, float("inf"))
    again = chooser.choose("Is it loud?", options, float("inf"))
    assert again.probability == pytest.approx(first.probability, abs=1e-4)
    assert first.tokens_read < 40
    with pytest.raises(ModelFaultError, match="timeout"):
        chooser.choose("Is it loud?", options, time.monotonic() - 1)
