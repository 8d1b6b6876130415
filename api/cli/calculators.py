"""`calc`, with a command for each tool of the registry, and `batch`."""

from __future__ import annotations

import os
from inspect import Parameter, Signature
from pathlib import Path
from types import GenericAlias
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperGroup
from typer.main import get_command

from api.cli.common import AsJson, InLanguage, explaining_failures, fail, warn

if TYPE_CHECKING:
    from tools.core.tool import Tool

_KINDS = {"number": (float, "NUMBER"), "integer": (int, "NUMBER"), "boolean": (str, "yes|no")}


class _Tools(TyperGroup):
    """Reads the registry only when `calc` is used."""

    def list_commands(self, ctx: Any) -> list[str]:
        from tools.registry import registry

        return [name.replace("_", "-") for name in registry()]

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        from tools.registry import registry

        tool = registry().get(cmd_name.replace("-", "_"))
        return get_command(_command(tool)) if tool else None


app = typer.Typer(
    cls=_Tools,
    help="Run one calculator, with an option for each input.",
    no_args_is_help=True,
    rich_markup_mode=None,
)


def _command(tool: Tool[Any]) -> typer.Typer:
    """The tool's own request judges the options, as on every other way in."""

    def run(as_json: bool, language: Any, **options: object) -> None:
        from api.calculators import calculate
        from api.cli.display import show

        given = {name: value for name, value in options.items() if value not in (None, [])}
        reply = calculate(tool.name, given, language or "en")
        show(reply, as_json)
        if reply.status in ("invalid", "needs_input"):
            raise typer.Exit(1)

    schema = tool.request.model_json_schema()["properties"]
    options = {name: (_option(field), None) for name, field in schema.items()}
    options |= {"as_json": (AsJson, False), "language": (InLanguage, None)}  # type: ignore[dict-item]
    run.__annotations__ = {name: kind for name, (kind, _) in options.items()}
    run.__signature__ = Signature(  # type: ignore[attr-defined]
        [
            Parameter(name, Parameter.KEYWORD_ONLY, annotation=kind, default=default)
            for name, (kind, default) in options.items()
        ]
    )
    single = typer.Typer(add_completion=False, rich_markup_mode=None)
    single.command(tool.name.replace("_", "-"), help=tool.description)(run)
    return single


def _option(field: dict[str, Any]) -> Any:
    field = field.get("anyOf", [{}])[0] | field
    repeated = field.get("type") == "array"
    item = field.get("items", {}) if repeated else field
    choices = "|".join(map(str, item.get("enum", ())))
    kind, usual = _KINDS.get(item.get("type"), (str, "TEXT"))
    hint = " ".join(filter(None, (field.get("description"), repeated and "May be repeated.")))
    option = typer.Option(metavar=choices or usual, help=hint, show_default=False)
    return Annotated[(GenericAlias(list, kind) if repeated else kind) | None, option]


def batch(
    file: Annotated[Path, typer.Argument(help="A CSV or xlsx file.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="By default, a new file beside it.")
    ] = None,
    language: InLanguage = None,
) -> None:
    """Add result columns to a list of duties or order codes."""
    from api.batch import BatchError, run_batch

    with explaining_failures():
        if output and output.exists() and output.samefile(file):
            fail("--output: name another file than the list itself.")
        try:
            result = run_batch(file.read_bytes(), file.name, language, os.cpu_count() or 1)
        except BatchError as error:
            fail(f"{file}: {error}")
        output = output or _unused(file.with_name(result.filename))
        output.write_bytes(result.data)
    if result.unknown_columns:
        warn(f"Columns that played no part: {', '.join(result.unknown_columns)}")
    typer.echo(f"Wrote {output}: {result.rows} rows, {result.errors} without an answer.")


def _unused(path: Path) -> Path:
    """Earlier results may have been worked on since, so they are not overwritten."""
    candidate, number = path, 1
    while candidate.exists():
        number += 1
        candidate = path.with_stem(f"{path.stem}-{number}")
    return candidate
