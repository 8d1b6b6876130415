"""The web application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import FastAPI
from fastapi.middleware.cors import CORSMiddleware
from fastapi_offline import FastAPIOffline
from uvicorn.middleware.proxy_headers import ProxyHeadersMiddleware

from api.desk_key import desk_key
from api.http import errors
from api.http.metrics import Metrics
from api.http.middleware import Gate, Recorder
from api.http.routes import chat, conversations, desk, files, health, openai, originals
from api.http.routes.tools import tools_router
from api.http.turns import Turns
from api.http.upkeep import Upkeep
from api.services import Services
from api.settings import Settings
from api.web.routes import router as pages
from index import Progress


def create_app(settings: Settings, progress: Progress | None = None) -> FastAPI:
    """`progress` follows the building of the index, which starts with the application."""
    services, metrics = Services(settings), Metrics()
    # Made now, before several threads could each make one, and before the desk's key: a start
    # that a wrong setting ends must not use up the one time that the key is shown.
    _ = services.assistant
    key, upkeep = desk_key(settings), Upkeep(services, progress)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        upkeep.start()
        yield
        upkeep.stopping.set()
        services.store.database.close()

    app = FastAPIOffline(  # Its /docs page loads nothing from another host.
        title="Gearwise",
        summary="Choose, order and maintain gearboxes, with a source for every number.",
        version="1",
        lifespan=lifespan,
        redoc_url=None,
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
        responses=errors.DOCUMENTED,
    )
    app.state.services, app.state.desk_key = services, key
    app.state.metrics, app.state.turns, app.state.upkeep = metrics, Turns(metrics), upkeep
    app.state.histories = openai.Histories(services)
    for group in (chat, originals, conversations, desk, files, openai, health):
        app.include_router(group.router)
    app.include_router(tools_router())
    app.include_router(pages)
    errors.install(app)

    # The last one added meets a request first.
    app.add_middleware(Gate, desk_key=key, rate_limit=settings.rate_limit)
    app.add_middleware(Recorder, metrics=metrics)
    app.add_middleware(
        CORSMiddleware, allow_origins=settings.widget_origins, allow_methods=["*"], max_age=3600
    )
    if settings.trusted_proxies:
        app.add_middleware(ProxyHeadersMiddleware, trusted_hosts=list(settings.trusted_proxies))
    return app
