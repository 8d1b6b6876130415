"""The support desk's daily work."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Query
from pydantic import BaseModel, Field

from api import limits
from api.chat import OnStage, take_turn
from api.desk import browser
from api.desk.email import as_email
from api.desk.search import Findings, search
from api.http.dependencies import DESK_ONLY, Limit, Offset, PathName, ServicesDep
from api.http.turns import TurnsDep
from api.messages import Body, ChatRequest, Id, Printable
from assistant.reply import Reply
from assistant.storage.records import Handover, HandoverStatus, TroubledQuestion
from corpus import catalog
from corpus.source import Language

router = APIRouter(prefix="/v1/desk", tags=["Desk"], dependencies=[DESK_ONLY])


class EmailRequest(Body):
    text: Annotated[str, Field(min_length=1, max_length=limits.MESSAGE_CHARACTERS), Printable]
    """The customer's e-mail."""
    language: Language | None = None
    """Left out, it is the customer's."""
    conversation_id: Id | None = None
    """That of an earlier reply, when the customer writes back."""


class EmailReply(BaseModel):
    email: str
    """Plain text, ready to send."""
    reply: Reply


class HandoverChange(Body):
    status: HandoverStatus


@router.get("/search")
def instant_search(
    q: Annotated[str, Query(max_length=300), Printable],
    services: ServicesDep,
    language: Language = "en",
    passages: bool = True,
) -> Findings:
    """The decoded code, data sheet and service card of what `q` names, and the best passages.

    With `passages=false` no model is used, which suits a request for every key stroke.
    """
    return search(services.library, q, language, passages)


@router.post("/email")
async def reply_to_email(body: EmailRequest, services: ServicesDep, turns: TurnsDep) -> EmailReply:
    """Draft the answer to a customer's e-mail. It quotes no document that is not public."""
    request = ChatRequest(
        message=body.text, language=body.language, conversation_id=body.conversation_id
    )

    def answer(progress: OnStage) -> Reply:
        return take_turn(services, request, progress=progress)

    reply = await turns.run(answer, body.conversation_id)
    return EmailReply(email=as_email(reply, services.settings.brand_name), reply=reply)


@router.get("/handovers")
def list_handovers(
    services: ServicesDep, status: HandoverStatus = "open", limit: Limit = 50, offset: Offset = 0
) -> list[Handover]:
    """Open requests by longest wait, or done ones newest first."""
    return services.store.handovers.queue(status, limit, offset)


@router.patch("/handovers/{handover_id}")
def mark_handover(handover_id: PathName, body: HandoverChange, services: ServicesDep) -> Handover:
    if handover := services.store.handovers.mark(handover_id, body.status):
        return handover
    raise HTTPException(404, "handover_id: there is no such handover.")


@router.get("/questions")
def list_troubled_questions(services: ServicesDep, limit: Limit = 50) -> list[TroubledQuestion]:
    """Questions that went unanswered or were voted down, the most frequent first."""
    return services.store.conversations.troubled(limit)


@router.get("/catalog")
def list_families(language: Language = "en") -> list[browser.FamilyView]:
    """Each product family, with its errata, its gaps and the keys of its tables."""
    return [browser.family_view(family, language) for family in catalog.families().values()]


@router.get("/catalog/tables/{key}")
def get_table(key: PathName, language: Language = "en") -> browser.TableView:
    try:
        table = catalog.table(key)
    except KeyError:
        raise HTTPException(404, "key: there is no such table; see /v1/desk/catalog.") from None
    return browser.table_view(table, language)
