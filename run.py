#!/usr/bin/env python3
"""Sets up .venv with the locked versions, then runs the tests or any gearwise command.

python3 run.py serve
python3 run.py test [pytest options]     on two cores; -n0 for one
python3 run.py setup
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
LOCK = ROOT / "requirements.lock"
# Each worker needs gigabytes for its models. A file's tests share servers, so they stay together.
TWO_WORKERS = ["-n", "auto", "--maxprocesses", "2", "--dist", "loadfile", "--no-loadscope-reorder"]


def set_up(extras: str) -> None:
    """Install once for each state of the lock file. The test tools include all else."""
    wanted = hashlib.sha256(LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = VENV / "installed"
    if stamp.exists() and stamp.read_text() in (wanted + extras, wanted + "[dev]"):
        return
    if not PYTHON.exists():
        venv.create(VENV, with_pip=True)
    print("Installing into .venv. This takes a few minutes, once.", file=sys.stderr)
    install = ["-m", "pip", "install", "--quiet", "--constraint", LOCK, "--editable", f".{extras}"]
    if subprocess.call([PYTHON, *install], cwd=ROOT):
        sys.exit("The installation failed; pip's message is above.")
    stamp.write_text(wanted + extras)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Gearwise needs Python 3.11 or later.")
    if not arguments:
        sys.exit(__doc__)
    set_up("[dev]" if arguments[0] in ("test", "setup") else "")
    if arguments[0] == "setup":
        return 0
    if arguments[0] == "test":
        return subprocess.call([PYTHON, "-m", "pytest", *TWO_WORKERS, *arguments[1:]], cwd=ROOT)
    return subprocess.call([PYTHON, "-m", "api", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
