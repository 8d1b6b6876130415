"""The desk's one search box: a model, an order code or a few words."""

from typing import Literal

from pydantic import BaseModel

from api.calculators import calculate
from api.passages import Passage, find_passages
from assistant.reading.reader import read
from assistant.reply import Reply
from corpus.source import Language
from index import Library
from tools.registry import tools_for

_MOST_SIZES = 3


class Card(BaseModel):
    kind: Literal["order_code", "data_sheet", "service_card"]
    subject: str
    """The size or the order code."""
    reply: Reply


class Findings(BaseModel):
    cards: list[Card]
    passages: list[Passage]


def search(library: Library, query: str, language: Language, with_passages: bool) -> Findings:
    reading = read(query, language)
    cards = []
    if reading.code:
        for tool in (t for family in reading.families for t in tools_for("decode", family)):
            reply = calculate(tool.name, {"code": reading.code}, language)
            cards.append(Card(kind="order_code", subject=reading.code, reply=reply))
    for size in reading.sizes[:_MOST_SIZES]:
        for kind in ("data_sheet", "service_card"):
            cards.append(
                Card(kind=kind, subject=size, reply=calculate(kind, {"size": size}, language))
            )
    if not with_passages:
        return Findings(cards=cards, passages=[])
    passages = find_passages(library, query, language, families=reading.families, private=True)
    return Findings(cards=cards, passages=passages)
