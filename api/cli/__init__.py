"""The `gearwise` command. Each command imports what it needs when it runs, to start quickly."""

import io
import sys

import typer

from api.cli import asking, calculators, documents, operating

app = typer.Typer(
    name="gearwise",
    help="Choose, order and maintain gearboxes, with a source for every number.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


@app.callback()
def _write_utf8() -> None:
    # On Windows a pipe or a file has a code page that lacks signs such as η, and printing fails.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")


for command in (
    operating.serve,
    asking.ask,
    asking.chat,
    calculators.batch,
    documents.ingest,
    documents.documents,
    documents.remove,
    operating.mcp,
    operating.desk_link,
    operating.backup,
    operating.restore,
):
    app.command()(command)
app.add_typer(calculators.app, name="calc")
