"""The maker's own lines behind a citation."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Query
from pydantic import BaseModel

from api import limits
from api.http.dependencies import IsDesk, PathName, ServicesDep

router = APIRouter(prefix="/v1", tags=["Chat"])
LineNumber = Annotated[int, Query(ge=1, le=10**7)]


class OriginalLine(BaseModel):
    number: int
    text: str
    cited: bool
    """False for the lines shown around the citation."""


class Original(BaseModel):
    available: bool
    """False until the maker's text is ingested and, for a customer, marked public."""
    lines: list[OriginalLine]


@router.get("/originals/{document:path}")
def original_lines(
    document: PathName,
    first: LineNumber,
    last: LineNumber,
    services: ServicesDep,
    desk: IsDesk,
    context: Annotated[int, Query(ge=0, le=20)] = 3,
) -> Original:
    """Give a citation's `document` and `lines`. Of a very long range, the start is returned."""
    if last < first:
        raise HTTPException(422, "last: it must not come before first.")
    shown = (first - context, min(last, first + limits.ORIGINAL_LINES - 1) + context)
    found = services.library.original_lines(document, shown, private=desk)
    lines = [OriginalLine(number=n, text=text, cited=first <= n <= last) for n, text in found or ()]
    return Original(available=found is not None, lines=lines)
