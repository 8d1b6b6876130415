"""`python -m api` is the `gearwise` command."""

from api.cli import app

if __name__ == "__main__":
    app(prog_name="gearwise")
