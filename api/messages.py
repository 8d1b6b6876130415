"""What a user sends, checked alike on every way in."""

import re
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from api import limits
from corpus.source import Language

# PostgreSQL refuses NUL, UTF-8 refuses lone surrogates, and terminals obey escape characters.
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]")


def printable(text: Any) -> Any:
    return _UNPRINTABLE.sub(" ", text).strip() if isinstance(text, str) else text


Printable = BeforeValidator(printable)
Id = Annotated[str, Field(max_length=100), Printable]
ShortText = Annotated[str, Field(max_length=200), Printable]
Message = Annotated[str, Field(max_length=limits.MESSAGE_CHARACTERS), Printable]


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, use_attribute_docstrings=True)


class ChatRequest(Body):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"message": "Which oil does a bevel gearbox take?"}]}
    )

    message: Message = ""
    """May be empty only when there are edits."""
    conversation_id: Id | None = None
    """Leave it out to start a conversation."""
    language: Language | None = None
    """The reply's language. Left out, it is that of the message."""
    edits: dict[ShortText, float | ShortText | None] | None = Field(None, max_length=limits.EDITS)
    """New values for the slots of a reply's `inputs` or `questions`; null forgets one."""

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not self.message and not self.edits:
            raise ValueError(f"message: write 1 to {limits.MESSAGE_CHARACTERS} characters")
        return self


def complaint(errors: Iterable[Mapping[str, Any]]) -> str:
    """Pydantic's errors as one text that names each field, and never repeats a value."""
    sentences = []
    for error in islice(errors, 10):
        field = printable(".".join(map(str, error["loc"]))[:80])
        problem = error["msg"].removeprefix("Value error, ")
        sentences.append(f"{field}: {problem}." if field else f"{problem}.")
    return " ".join(sentences)
