"""Writes the reference in docs/command-line.md: `python -m tests.api.cli.reference`."""

from typer.main import get_command
from typer.testing import CliRunner

from api.cli import app
from tests.api.servers import ROOT

PAGE = ROOT / "docs" / "command-line.md"
_MARK = "<!-- Generated below by `python -m tests.api.cli.reference`. -->\n"


def current_page():
    sections = [PAGE.read_text("utf-8").partition(_MARK)[0] + _MARK]
    for name in get_command(app).commands:
        usage = CliRunner().invoke(app, [name, "--help"], terminal_width=96).output
        sections.append(f"### {name}\n\n```\n{usage}```\n")
    return "\n".join(sections)


if __name__ == "__main__":
    PAGE.write_text(current_page(), "utf-8")
