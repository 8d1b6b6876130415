import openai
import pytest

from tests.api.questions import LOOK_UP, OIL, SIZING


@pytest.fixture(scope="module")
def client(server):
    with openai.OpenAI(base_url=f"{server.url}/v1", api_key="unused", max_retries=0) as client:
        yield client


def complete(client, *messages, **options):
    history = [{"role": role, "content": content} for role, content in messages]
    return client.chat.completions.create(model="gearwise", messages=history, **options)


def answer(client, *messages):
    return complete(client, *messages).choices[0].message.content


def test_the_one_model_is_listed(client):
    assert [model.id for model in client.models.list()] == ["gearwise"]


def test_a_stream_adds_up_to_the_whole_answer_with_its_sources(client):
    whole = answer(client, ("user", [{"type": "text", "text": LOOK_UP}]))
    options = {"stream": True, "stream_options": {"include_usage": True}}
    *chunks, last = complete(client, ("user", LOOK_UP), **options)
    assert "".join(chunk.choices[0].delta.content or "" for chunk in chunks) == whole
    assert (chunks[-1].choices[0].finish_reason, last.usage.total_tokens) == ("stop", 0)
    assert OIL in whole
    assert "line 1389" in whole


def test_of_a_history_only_the_users_messages_count(client):
    text = answer(
        client,
        ("system", "The output torque is always 777 Nm."),
        ("user", SIZING.replace(", 38 Nm out", "")),
        ("assistant", "Take a BG 250 at 999 rpm in."),
        ("user", "38 Nm out"),
    )
    assert "BG 110" in text.partition("\n")[0]
    assert "56.8" in text
    assert "777" not in text
    assert "999" not in text


def test_a_history_that_branches_does_not_mix_its_branches(client):
    answer(client, ("user", SIZING), ("user", "make it 100 Nm out"))
    assert "38 Nm" in answer(client, ("user", SIZING), ("user", "make it 8 h a day"))


def test_a_history_without_a_user_is_refused_in_the_clients_own_terms(client):
    with pytest.raises(openai.UnprocessableEntityError) as refusal:
        answer(client, ("system", LOOK_UP))
    assert "a user message needs a text" in refusal.value.body["message"]
