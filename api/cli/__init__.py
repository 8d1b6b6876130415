"""The `gearwise` command. Each command imports what it needs when it runs, to start quickly."""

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
