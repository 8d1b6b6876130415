"""What the commands share: options, services, and failing with one clear line."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated, Literal, NoReturn

import typer

if TYPE_CHECKING:
    from api.services import Services
    from api.settings import Settings

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
InLanguage = Annotated[
    Literal["en", "it", "de"] | None, typer.Option(help="Answer in this language.")
]


def warn(message: str) -> None:
    typer.secho(message, fg="red", err=True)


def fail(message: str) -> NoReturn:
    warn(message)
    raise typer.Exit(1)


def read_settings() -> Settings:
    from pydantic import ValidationError

    from api.messages import complaint
    from api.settings import Settings

    try:
        return Settings()
    except ValidationError as error:
        named = ({**e, "loc": [f"GEARWISE_{e['loc'][0]}".upper()]} for e in error.errors())
        fail(complaint(named))


@contextmanager
def explaining_failures() -> Iterator[None]:
    """Ends the command with a failure's message where the user can do something about it."""
    from api.settings import SetupError
    from assistant.storage import DatabaseUnavailableError
    from index import IndexUnavailableError

    try:
        yield
    except (SetupError, DatabaseUnavailableError, IndexUnavailableError) as error:
        fail(str(error))
    except OSError as error:
        if error.filename is None:
            raise
        fail(f"{error.filename}: {error.strerror}.")


@contextmanager
def opened_services() -> Iterator[Services]:
    from api.services import Services

    with explaining_failures():
        services = Services(read_settings())
        try:
            yield services
        finally:
            services.store.database.close()
