"""What a load balancer and Prometheus ask."""

from typing import Literal

from fastapi import APIRouter, HTTPException, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from pydantic import BaseModel

from api.http.dependencies import DESK_ONLY, ServicesDep
from index import IndexUnavailableError

router = APIRouter(tags=["Operations"])


class Health(BaseModel):
    status: Literal["ok"] = "ok"
    search: Literal["hybrid", "keywords"]
    """`keywords` if the embedding model could not be loaded."""


@router.get("/livez", status_code=204)
async def live() -> None:
    """The process is running."""


@router.get("/healthz")
def healthy(request: Request, services: ServicesDep) -> Health:
    """Questions can be answered: the start is complete and the database answers."""
    if not request.app.state.upkeep.started.is_set():
        raise HTTPException(503, "Gearwise is starting.", {"Retry-After": "1"})
    services.store.database.check()
    return Health(search="keywords" if services.library.degraded else "hybrid")


@router.get("/readyz")
def ready(request: Request, services: ServicesDep) -> Health:
    """As `/healthz`, and the search index answers too."""
    health = healthy(request, services)
    if not services.library.ready():
        raise IndexUnavailableError("The search index does not answer.")
    return health


@router.get(
    "/metrics",
    dependencies=[DESK_ONLY],
    response_class=Response,
    responses={200: {"content": {"text/plain": {}}}},
)
def metrics(request: Request) -> Response:
    registry = request.app.state.metrics.registry
    return Response(generate_latest(registry), media_type=CONTENT_TYPE_LATEST)
