"""What a route may ask FastAPI for."""

from typing import Annotated

from fastapi import Depends, HTTPException, Path, Query, Request
from fastapi.security import HTTPBearer

from api import limits
from api.messages import Printable
from api.services import Services

_bearer = HTTPBearer(auto_error=False, scheme_name="Desk key")


async def get_services(request: Request) -> Services:
    services: Services = request.app.state.services
    return services


async def is_desk(request: Request) -> bool:
    return bool(request.app.state.desk_key.admits(request.headers.get("authorization", "")))


async def require_desk(request: Request, _: Annotated[object, Depends(_bearer)]) -> None:
    if not await is_desk(request):
        advice = "This needs the desk key, sent as `Authorization: Bearer KEY`."
        raise HTTPException(401, advice, {"WWW-Authenticate": "Bearer"})


ServicesDep = Annotated[Services, Depends(get_services)]
IsDesk = Annotated[bool, Depends(is_desk)]
DESK_ONLY = Depends(require_desk)

PathName = Annotated[str, Path(max_length=200), Printable]
TurnNumber = Annotated[int, Path(ge=1, le=10**6)]
Limit = Annotated[int, Query(ge=1, le=limits.PAGE_SIZE)]
Offset = Annotated[int, Query(ge=0, le=10**9)]
