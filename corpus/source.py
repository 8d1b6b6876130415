"""Where a fact stands in a document."""

from typing import Literal, get_args

from pydantic import BaseModel, ConfigDict

Language = Literal["en", "it", "de"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
Lines = tuple[int, int]


class Frozen(BaseModel):
    """An immutable record that refuses unknown fields, NaN and infinities."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Source(Frozen):
    """A place in a maker's text or in a user's document. Lines are 1-based and inclusive."""

    document: str
    section: str
    lines: Lines | None = None
    page: int | None = None
    table: str | None = None
    """The built-in table that restates these lines, such as `bg.ratings`."""
