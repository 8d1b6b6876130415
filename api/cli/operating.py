"""`serve`, `mcp`, `desk-link`, `backup` and `restore`."""

import socket
from pathlib import Path
from typing import Annotated

import typer

from api.cli.common import explaining_failures, fail, opened_services, read_settings


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
) -> None:
    """Serve the web pages and the HTTP API.

    The first start builds the search index. Calculators and look-ups answer meanwhile.
    """
    import uvicorn

    from api.cli.display import ProgressLine
    from api.http.app import create_app
    from api.logs import log_as_json

    log_as_json()
    with opened_services() as services, _listen(host, port) as listener:
        app = create_app(services.settings, ProgressLine(as_log=True))
        key = app.state.desk_key
        url = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}"
        typer.echo(f"Chat: {url}/")
        # A key that is printed at every start would end up in every log.
        typer.echo(f"Desk: {key.link(url) if key.is_new else f'{url}/desk (gearwise desk-link)'}")
        config = uvicorn.Config(
            app,
            log_config=None,
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_keep_alive=75,  # Longer than a proxy's usual minute, so it closes first.
            timeout_graceful_shutdown=20,
        )
        uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        fail(f"Cannot listen on {host}, port {port}: {error.strerror}. Try --host or --port.")
    # Connections inherit this. Without it, a reply's body waits 40 ms for its header's receipt.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def mcp() -> None:
    """Serve the calculators and the search over MCP, on stdio."""
    import asyncio

    from api.mcp import serve_stdio

    with opened_services() as services:
        asyncio.run(serve_stdio(services))


def desk_link(
    url: Annotated[str, typer.Option(help="Where the server is.")] = "http://127.0.0.1:8000",
) -> None:
    """Print the link that opens the desk, with its key."""
    from api.desk_key import desk_key

    with explaining_failures():
        typer.echo(desk_key(read_settings()).link(url))


def backup(file: Annotated[Path, typer.Argument(help="A file that does not exist yet.")]) -> None:
    """Save conversations, handovers and documents in one file.

    Servers may keep running.
    """
    from assistant.storage.backup import BackupError, back_up

    with opened_services() as services:
        try:
            saved = back_up(services.store.database, services.documents, file)
        except BackupError as error:
            fail(str(error))
    typer.echo(f"Saved {saved} in {file}.")


def restore(file: Annotated[Path, typer.Argument(help="Made by `gearwise backup`.")]) -> None:
    """Load a back-up into an empty home or database."""
    from assistant.storage import backup

    with opened_services() as services:
        try:
            loaded = backup.restore(services.store.database, services.documents, file)
        except backup.BackupError as error:
            fail(str(error))
    typer.echo(f"Restored {loaded}. The next start rebuilds the index.")
