"""Files at the desk: documents to search, and lists to work through."""

from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Form, HTTPException, Response, UploadFile

from api.http.dependencies import DESK_ONLY, PathName, ServicesDep
from api.messages import printable
from corpus.source import Language
from index import DocumentRecord, Outcome

router = APIRouter(prefix="/v1/desk", tags=["Desk"], dependencies=[DESK_ONLY])


@router.get("/documents")
def list_documents(services: ServicesDep) -> list[DocumentRecord]:
    return services.library.documents()


@router.post("/documents", status_code=201)
def add_document(
    file: UploadFile, services: ServicesDep, public: Annotated[bool, Form()] = False
) -> Outcome:
    """Add a PDF, Markdown, text or HTML file, replacing the document of the same name."""
    outcome = services.library.ingest_bytes(file.filename or "", file.file.read(), public)
    if outcome.error:
        raise HTTPException(422, f"{outcome.name}: {outcome.error}")
    return outcome


@router.delete("/documents/{name:path}", status_code=204)
def remove_document(name: PathName, services: ServicesDep) -> None:
    if not services.library.remove(name):
        raise HTTPException(404, "name: there is no such document.")


@router.post(
    "/batch",
    response_class=Response,
    responses={200: {"description": "The same list with result columns.", "content": {"*/*": {}}}},
)
def run_list(file: UploadFile, language: Annotated[Language | None, Form()] = None) -> Response:
    """Work through a CSV or xlsx of duties or order codes.

    The headers `X-Rows` and `X-Errors` count the rows, and those that could not be answered.
    """
    from api.batch import BatchError, run_batch

    try:
        result = run_batch(file.file.read(), printable(file.filename or ""), language)
    except BatchError as error:
        raise HTTPException(422, str(error)) from error
    headers = {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(result.filename, safe='')}",
        "X-Rows": str(result.rows),
        "X-Errors": str(result.errors),
    }
    return Response(result.data, headers=headers, media_type=result.media_type)
