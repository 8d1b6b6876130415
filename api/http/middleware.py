"""What happens around every request: limits before it, a log line and metrics after it."""

import logging
import math
import time
from ipaddress import IPv6Address, ip_network

from limits import parse_many
from limits.storage import MemoryStorage
from limits.strategies import MovingWindowRateLimiter
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api import limits
from api.desk_key import DeskKey
from api.http.errors import refusal_response
from api.http.metrics import Metrics

_log = logging.getLogger("api.requests")
_METHODS = {"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"}
_API_HEADERS = {b"cache-control": b"no-store", b"x-content-type-options": b"nosniff"}


class Gate:
    """Refuses clients that ask too often and bodies that are too large, before any parsing."""

    def __init__(self, app: ASGIApp, desk_key: DeskKey, rate_limit: str) -> None:
        self._app, self._desk_key = app, desk_key
        self._rates = [] if rate_limit == "off" else parse_many(rate_limit)
        self._limiter = MovingWindowRateLimiter(MemoryStorage())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        headers = Headers(scope=scope)
        is_desk = self._desk_key.admits(headers.get("authorization", ""))
        if not is_desk and (scope["path"].startswith("/v1/") or "authorization" in headers):
            self._count(_client(scope))
        is_upload = is_desk and headers.get("content-type", "").startswith("multipart/")
        most = limits.UPLOAD_BYTES if is_upload else limits.BODY_BYTES
        _check_size(int(headers.get("content-length", 0)), most)
        received = 0

        async def receive_counting() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            _check_size(received, most)
            return message

        return await self._app(scope, receive_counting, send)

    def _count(self, client: str) -> None:
        for rate in self._rates:
            if not self._limiter.hit(rate, client):
                reset = self._limiter.get_window_stats(rate, client).reset_time
                wait_s = max(1, math.ceil(reset - time.time()))
                advice = f"Too many requests: the limit is {rate}. Try again in {wait_s} s."
                raise HTTPException(429, advice, {"Retry-After": str(wait_s)})


def _check_size(size: int, most: int) -> None:
    if size > most:
        raise HTTPException(413, f"The request is too large: the limit is {most // 2**20} MiB.")


def _client(scope: Scope) -> str:
    """The client's address. An IPv6 subscriber has a whole /64 to pick addresses from."""
    host: str = (scope.get("client") or ("",))[0]
    try:
        address = IPv6Address(host)
    except ValueError:
        return host
    return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))


class Recorder:
    """Answers any failure in JSON, and records each request by its route's pattern.

    The path itself is not recorded, since a conversation's id is the key to it.
    """

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app, self._metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, status = time.perf_counter(), 0

        async def send_noting(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                if scope["path"].startswith("/v1/"):
                    own = dict(message["headers"])
                    added = [item for item in _API_HEADERS.items() if item[0] not in own]
                    message["headers"] = [*message["headers"], *added]
            await send(message)

        try:
            await self._app(scope, receive, send_noting)
        except Exception as error:
            response = refusal_response(scope["path"], error)
            if not status:
                await response(scope, receive, send_noting)
        return self._record(scope, status, time.perf_counter() - started)

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        method = scope["method"] if scope["method"] in _METHODS else "other"
        route = getattr(scope.get("route"), "path", "other")
        self._metrics.count_request(method, route, status, seconds)
        fields = {"method": method, "route": route, "status": status, "ms": round(seconds * 1000)}
        _log.info("request", extra={"fields": fields})
