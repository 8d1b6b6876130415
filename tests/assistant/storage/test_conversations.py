from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta, timezone

import pytest
from sqlalchemy import func, select

from assistant.reply import Input, Usage
from assistant.storage import TurnTakenError, UnknownConversationError
from assistant.storage.schema import turns
from tests.assistant.storage.samples import add_turn


def test_a_conversation_comes_back_as_it_was_stored(store):
    before = datetime.now(UTC)
    chat = add_turn(store, "Öl für\n'); DROP TABLE turns; --", text="Sì ⚙")
    add_turn(store, "", chat, 2, edits={"ratio": 2.0, "load": None}, language="de")
    stored = store.conversations.get(chat)
    assert stored.title == "Öl für '); DROP TABLE turns; --"
    assert (stored.language, stored.turn_count) == ("de", 2)
    assert before <= stored.created_at <= stored.updated_at <= datetime.now(UTC)
    assert [turn.reply.text for turn in stored.turns] == ["Sì ⚙", "Yes."]
    assert store.conversations.turn(chat, 2).edits == {"ratio": 2.0, "load": None}
    assert store.conversations.latest(chat) == (2, '{"after": 2}')


def test_tokens_can_be_summed_in_sql(store):
    add_turn(store, "a", usage=Usage(input_tokens=30, output_tokens=4))
    add_turn(store, "b", usage=Usage(input_tokens=12, output_tokens=1))
    totals = select(func.sum(turns.c.input_tokens), func.sum(turns.c.output_tokens))
    with store.database.reading() as connection:
        assert connection.execute(totals).one() == (42, 5)


def test_only_one_of_several_writers_gets_a_turn(store):
    chat = add_turn(store, "first")

    def try_second(message):
        try:
            add_turn(store, message, chat, 2)
        except TurnTakenError:
            return None
        return message

    with ThreadPoolExecutor(8) as threads:
        winners = list(filter(None, threads.map(try_second, "abcdefgh")))
    assert [turn.message for turn in store.conversations.get(chat).turns] == ["first", *winners]
    assert len(winners) == 1


def test_conversations_are_listed_by_last_use(store):
    old, middle, new = (add_turn(store, message) for message in "abc")
    add_turn(store, "again", old, 2)
    assert [each.id for each in store.conversations.recent(2)] == [old, new]
    assert [each.id for each in store.conversations.recent(2, offset=2)] == [middle]


def test_deleting_takes_turns_and_handovers_and_nothing_else(store):
    gone, kept = add_turn(store, "a"), add_turn(store, "b")
    store.handovers.add(gone, "", "buyer@example.com", "")
    store.conversations.delete(gone)
    for use in (store.conversations.get, store.conversations.latest, store.conversations.delete):
        with pytest.raises(UnknownConversationError):
            use(gone)
    with pytest.raises(TurnTakenError):
        add_turn(store, "too late", gone, 2)
    assert store.handovers.queue("open", 10) == []
    assert store.conversations.get(kept).turn_count == 1


def test_retention_spares_recent_conversations_and_waiting_customers(store):
    _expired, waiting, served = (add_turn(store, message) for message in "abc")
    store.handovers.add(waiting, "", "buyer@example.com", "")
    store.handovers.mark(store.handovers.add(served, "", "buyer@example.com", "").id, "done")
    cutoff = datetime.now(timezone(timedelta(hours=9)))
    recent = add_turn(store, "d")
    assert store.conversations.delete_unused_since(cutoff) == 2
    assert [each.id for each in store.conversations.recent(10)] == [recent, waiting]


def test_troubled_questions_are_grouped_and_the_most_frequent_lead(store):
    add_turn(store, "Price of a BG 86?", status="not_in_catalog")
    store.conversations.vote(add_turn(store, "price of a bg86"), 1, "down")
    latest = add_turn(store, "PRICE of a BG 86!", status="not_in_catalog")
    add_turn(store, "Price of a BG 110?", status="no_match")
    store.conversations.vote(add_turn(store, "liked"), 1, "up")
    forgiven = add_turn(store, "forgiven")
    store.conversations.vote(forgiven, 1, "down")
    store.conversations.vote(forgiven, 1, None)
    first, second = store.conversations.troubled(10)
    assert (first.count, first.unanswered, first.voted_down) == (3, 2, 1)
    assert (first.message, first.conversation_id) == ("PRICE of a BG 86!", latest)
    assert (second.message, second.count) == ("Price of a BG 110?", 1)


def test_a_handover_keeps_the_inputs_of_its_moment_and_is_queued_once(store):
    ratio = Input(slot="ratio", label="Ratio", value=2.0)
    chat = add_turn(store, "size it", inputs=[ratio])
    handover = store.handovers.add(chat, "Purchasing", "buyer@example.com", "Urgent")
    assert store.handovers.add(chat, "Purchasing", "buyer@example.com", "Urgent") == handover
    add_turn(store, "something else", chat, 2)
    assert store.handovers.queue("open", 10)[0].inputs == [ratio]
    assert store.handovers.mark(handover.id, "done").status == "done"
    assert store.handovers.queue("open", 10) == []
    assert [each.id for each in store.handovers.queue("done", 10)] == [handover.id]
    assert store.handovers.mark("unknown", "done") is None
