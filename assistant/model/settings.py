"""Which language model plans, and within what bounds."""

from corpus.source import Frozen


class ModelSettings(Frozen):
    name: str
    """`local`, or LangChain's `provider:name`."""
    url: str | None = None
    always: bool = False
    """Plan every turn, not only those that the built-in planner is unsure of."""
    local_name: str = "HuggingFaceTB/SmolLM2-1.7B-Instruct"
    timeout_s: float = 30
    max_calls: int = 6
