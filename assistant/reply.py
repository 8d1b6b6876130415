"""The reply: its text, and the origin of every number in it."""

from typing import Any, Literal

from pydantic import BaseModel

from corpus.source import Language, Lines
from corpus.tables import Value
from tools.core.check import Outcome
from tools.core.figure import Origin
from tools.core.report import Status

BUILT_IN = "built-in"
BlockKind = Literal[
    "lead",
    "prose",
    "details",
    "grid",
    "question",
    "checks",
    "not_checked",
    "warnings",
    "steps",
    "understood",
    "assumptions",
    "unused",
    "notice",
]


class Span(BaseModel):
    """A value or name in the text, as a range of code points."""

    start: int
    end: int
    origin: Origin | Literal["name"]
    value: Value | None = None
    unit: str | None = None
    citation: int | None = None
    """The number in its `[n]` mark, counting from one."""
    reason: str | None = None
    trace: int | None = None
    """An index into the reply's `traces`."""


class Citation(BaseModel):
    document: str
    section: str
    lines: Lines | None = None
    page: int | None = None
    excerpt: str
    table: str | None = None
    quoted: bool = False
    """The excerpt is an ingested document's own words, not our summary."""


class TableRow(BaseModel):
    title: str
    header: list[str]
    entries: list[str]
    column: int


class Trace(BaseModel):
    """Where one figure came from."""

    label: str
    symbol: str
    text: str
    origin: Origin
    words: str | None = None
    """The user's own words."""
    row: TableRow | None = None
    formula: list[str | int] = []
    """Signs, and indices of the traces of the values put in."""
    reason: str | None = None
    citation: int | None = None


class Block(BaseModel):
    """A part of the text, so that a page can lay it out."""

    kind: BlockKind
    start: int
    end: int


class CheckView(BaseModel):
    name: str
    label: str
    outcome: Outcome
    demand: float | None
    limit: float | None
    unit: str
    utilisation: float | None


class RecommendationView(BaseModel):
    size: str
    family: str
    ratio: float | None
    order_code: str | None
    checks: list[CheckView]


class Option(BaseModel):
    value: Value
    label: str


class Input(BaseModel):
    """A slot that was understood, and can be edited, or that is asked for."""

    slot: str
    label: str
    value: Value | None = None
    unit: str | None = None
    """None for a choice or a text."""
    options: list[Option] = []


class Plot(BaseModel):
    title: str
    x_label: str
    y_label: str
    points: list[tuple[float, float]]
    mark: tuple[float, float] | None


class ToolCall(BaseModel):
    name: str
    arguments: dict[str, Any]
    result: dict[str, Any]


class Usage(BaseModel):
    """What a language model spent on a turn."""

    input_tokens: int = 0
    output_tokens: int = 0
    guard_refusals: int = 0
    fault: str | None = None
    """Why its work was set aside: timeout, busy, unavailable, malformed or endless."""


class Reply(BaseModel):
    conversation_id: str = ""
    turn: int = 0
    status: Status
    language: Language
    text: str
    figures: list[Span]
    citations: list[Citation]
    verdict: bool | None = None
    recommendation: RecommendationView | None = None
    tool_calls: list[ToolCall] = []
    planner: str = BUILT_IN
    """The language model's name, if a call or an explanation of its own is in the reply."""
    usage: Usage | None = None
    blocks: list[Block] = []
    traces: list[Trace] = []
    checks: list[CheckView] = []
    """The rows of the `checks` blocks, in order."""
    inputs: list[Input] = []
    questions: list[Input] = []
    plots: list[Plot] = []
