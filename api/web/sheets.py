"""The PDFs to download."""

import re
from datetime import date
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response

from api.calculators import calculate
from api.http.dependencies import PathName, ServicesDep, TurnNumber
from api.messages import Printable
from api.settings import Settings
from api.sheets import Letterhead, calculation_sheet, lubrication_for, service_card
from corpus.source import Language

router = APIRouter(
    prefix="/v1",
    tags=["Sheets"],
    default_response_class=Response,
    responses={200: {"content": {"application/pdf": {}}}},
)


@router.get("/conversations/{conversation_id}/turns/{turn}/sheet.pdf")
def get_calculation_sheet(
    conversation_id: PathName, turn: TurnNumber, services: ServicesDep
) -> Response:
    """One reply with its inputs, steps, checks, lubricant and sources, under its own date."""
    stored = services.store.conversations.turn(conversation_id, turn)
    reply, day = stored.reply, stored.created_at.astimezone().date()
    pdf = calculation_sheet(reply, lubrication_for(reply), _letterhead(services.settings), day)
    subject = reply.recommendation.size if reply.recommendation else ""
    return _download(pdf, f"calculation {subject} {day}")


@router.get("/service-card.pdf")
def get_service_card(
    size: Annotated[str, Query(min_length=1, max_length=60), Printable],
    services: ServicesDep,
    language: Language = "en",
) -> Response:
    """Lubricant, intervals and spare parts of one size, spelt as replies spell it."""
    reply = calculate("service_card", {"size": size}, language)
    if reply.status != "answered":
        raise HTTPException(404, "size: the catalogs have no such size.")
    pdf = service_card(reply, size, _letterhead(services.settings), date.today())
    return _download(pdf, f"service card {size}")


def _letterhead(settings: Settings) -> Letterhead:
    return Letterhead(settings.brand_name, settings.brand_colour, settings.brand_logo)


def _download(pdf: bytes, title: str) -> Response:
    name = "-".join(re.findall("[A-Za-z0-9]+", title))
    headers = {"Content-Disposition": f'attachment; filename="{name}.pdf"'}
    return Response(pdf, headers=headers, media_type="application/pdf")
