"""Which language model plans, and within what bounds."""

from pydantic import Field

from corpus.source import Frozen


class ModelSettings(Frozen):
    name: str
    """`local`, or LangChain's `provider:name`."""
    url: str | None = None
    always: bool = False
    """Plan every turn, not only those that the built-in planner is unsure of."""
    local_name: str = "HuggingFaceTB/SmolLM2-1.7B-Instruct"
    local_confidence: float = Field(default=0.6, ge=0, le=1)
    """The probability below which the local model's choice is ignored."""
    timeout_s: float = Field(default=30, gt=0)
    """For one call, from start to end. A call that fails is not repeated."""
    max_calls: int = Field(default=6, ge=1)
    """In one turn."""
