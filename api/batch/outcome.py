"""What a batch gives back, or fails with."""

from dataclasses import dataclass


class BatchError(ValueError):
    """The file as a whole cannot be used. The message names the cause and is meant for the user."""


@dataclass(frozen=True)
class BatchResult:
    """The file with its result columns. `errors` counts the `rows` that got no answer."""

    data: bytes
    filename: str
    media_type: str
    rows: int
    errors: int
