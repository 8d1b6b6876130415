"""Every failure as `{"detail": "a sentence that names the cause"}`."""

import logging
from collections.abc import Iterable, Mapping
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from api.chat import ConversationFullError
from api.http.turns import BusyError
from api.messages import complaint
from assistant.storage import DatabaseUnavailableError, UnknownConversationError
from index import IndexUnavailableError

_log = logging.getLogger(__name__)
_TRY_AGAIN = {"Retry-After": "5"}
_UNKNOWN_CONVERSATION = (
    "conversation_id: there is no such conversation or turn. Leave the id out to start a new one."
)


class Problem(BaseModel):
    detail: str


DOCUMENTED: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": Problem, "description": "The request is refused; `detail` says why."},
    503: {"model": Problem, "description": "The database or the index is down, or it is busy."},
}


def as_refusal(error: Exception) -> HTTPException:
    """What the client is told. Hosts, paths and unforeseen causes go to the log alone."""
    match error:
        case HTTPException():
            return error
        case RequestValidationError():
            return HTTPException(422, complaint(map(_without_place, error.errors())))
        case UnknownConversationError():
            return HTTPException(404, _UNKNOWN_CONVERSATION)
        case ConversationFullError():
            return HTTPException(409, str(error))
        case BusyError():
            return HTTPException(503, str(error), _TRY_AGAIN)
        case DatabaseUnavailableError() | IndexUnavailableError():
            _log.error("%s", error)
            part = "database" if isinstance(error, DatabaseUnavailableError) else "search index"
            return HTTPException(503, f"The {part} is unavailable. Try again shortly.", _TRY_AGAIN)
    _log.error("A request failed.", exc_info=error)
    return HTTPException(500, "Gearwise failed on this request. The fault is in its log.")


def refusal_response(path: str, error: Exception) -> JSONResponse:
    refusal = as_refusal(error)
    body: dict[str, Any] = {"detail": refusal.detail}
    if path == "/v1/chat/completions":  # OpenAI's clients look for the message here.
        body["error"] = {"message": refusal.detail, "type": "gearwise_error"}
    return JSONResponse(body, refusal.status_code, refusal.headers)


def install(app: FastAPI) -> None:
    async def refuse(request: Request, error: Exception) -> JSONResponse:
        return refusal_response(request.url.path, error)

    for kind in (HTTPException, RequestValidationError):
        app.add_exception_handler(kind, refuse)


def _without_place(error: Mapping[str, Any]) -> Mapping[str, Any]:
    """FastAPI starts a field's path with `body` or `query`."""
    place: Iterable[Any] = error["loc"]
    where, *field = place
    if error["type"] == "json_invalid" or (not field and error["type"] != "value_error"):
        return {"loc": [where], "msg": "send a JSON object, as Content-Type application/json"}
    return {**error, "loc": field}
