import asyncio
import threading

import pytest

from api.http.metrics import Metrics
from api.http.turns import BusyError, Turns
from assistant.reply import Reply

REPLY = Reply(status="answered", language="en", text="Yes.", figures=[], citations=[])


@pytest.mark.parametrize("stage", ["searching", "thinking"])
def test_a_look_up_is_answered_while_more_slow_turns_wait_than_there_are_threads(stage):
    release = threading.Event()

    def slow(progress):
        progress(stage)
        assert release.wait(60)
        return REPLY

    async def crowd():
        turns = Turns(Metrics(), slow_turns=3)
        waiting = [asyncio.create_task(turns.run(slow)) for _ in range(100)]
        await asyncio.sleep(0)
        assert await turns.run(lambda progress: REPLY) == REPLY
        while sum(task.done() for task in waiting) < 97:
            await asyncio.sleep(0.01)
        release.set()
        outcomes = await asyncio.gather(*waiting, return_exceptions=True)
        assert outcomes.count(REPLY) == 3
        assert sum(isinstance(outcome, BusyError) for outcome in outcomes) == 97
        assert await turns.run(slow) == REPLY

    asyncio.run(asyncio.wait_for(crowd(), 30))
