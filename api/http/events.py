"""Server-sent events for work that reports its stages from a thread."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine
from typing import Any

from pydantic import BaseModel
from pydantic_core import to_json
from sse_starlette import EventSourceResponse, ServerSentEvent

from api.http.errors import as_refusal

Announce = Callable[[dict[str, Any]], None]
EVENT_STREAM: dict[int | str, dict[str, Any]] = {200: {"content": {"text/event-stream": {}}}}
_running: set[asyncio.Task[None]] = set()


def with_progress(
    work: Callable[[Announce], Coroutine[Any, Any, BaseModel]], result_event: str
) -> EventSourceResponse:
    """Any number of `progress` events, then the result or an `error`.

    The work goes on if the client leaves, so a page that is reloaded finds its reply stored.
    """
    loop = asyncio.get_running_loop()
    queue: asyncio.Queue[ServerSentEvent] = asyncio.Queue()

    def emit(event: str, data: object) -> None:
        loop.call_soon_threadsafe(
            queue.put_nowait, ServerSentEvent(to_json(data).decode(), event=event, sep="\n")
        )

    async def run() -> None:
        try:
            emit(result_event, await work(lambda progress: emit("progress", progress)))
        except Exception as error:
            refusal = as_refusal(error)
            emit("error", {"status": refusal.status_code, "detail": refusal.detail})

    async def events() -> AsyncIterator[ServerSentEvent]:
        while (event := await queue.get()).event == "progress":
            yield event
        yield event

    task = loop.create_task(run())
    _running.add(task)
    task.add_done_callback(_running.discard)
    return EventSourceResponse(events(), sep="\n")
