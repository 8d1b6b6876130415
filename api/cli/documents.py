"""`ingest`, `documents` and `remove`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from api.cli.common import AsJson, fail, opened_services, warn


def ingest(
    paths: Annotated[list[Path], typer.Argument(help="Files or folders.")],
    public: Annotated[
        bool, typer.Option("--public", help="Let customers see them, not only the desk.")
    ] = False,
) -> None:
    """Add PDF, Markdown, text or HTML documents.

    A document replaces the one of the same name. A running server sees the change.
    """
    from api.cli.display import ProgressLine

    with opened_services() as services:
        outcomes = services.library.ingest(paths, public, ProgressLine())
    for outcome in outcomes:
        if outcome.error:
            warn(f"{outcome.name}: {outcome.error}")
            continue
        done = "Replaced" if outcome.replaced else "Added"
        typer.echo(
            f"{done} {_described(outcome.name, outcome.chunks, public, outcome.recognised_as)}"
        )
    if any(outcome.error for outcome in outcomes):
        raise typer.Exit(1)


def documents(as_json: AsJson = False) -> None:
    """List the ingested documents."""
    with opened_services() as services:
        records = services.library.documents()
    if as_json:
        typer.echo(json.dumps([record.model_dump() for record in records], indent=2))
        return
    lines = [_described(r.name, r.chunks, r.public, r.recognised_as) for r in records]
    typer.echo("\n".join(lines) or "No documents yet. Add some with `gearwise ingest`.")


def remove(
    names: Annotated[list[str], typer.Argument(help="As `gearwise documents` lists them.")],
) -> None:
    """Remove ingested documents."""
    with opened_services() as services:
        held = {record.name for record in services.library.documents()}
        if unknown := [name for name in names if name not in held]:
            fail(f"There is no document {unknown[0]!r}, so nothing was removed.")
        for name in names:
            services.library.remove(name)
            typer.echo(f"Removed {name}")


def _described(name: str, chunks: int, public: bool, recognised_as: str | None) -> str:
    facts = [f"{chunks} passage{'s' * (chunks != 1)}", "public" if public else "desk only"]
    if recognised_as:
        facts.append(f"the maker's text of {recognised_as}")
    return f"{name}: {', '.join(facts)}"
