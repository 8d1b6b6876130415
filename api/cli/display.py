"""Replies and progress in a terminal."""

import logging
import sys

from api.plain import with_sources
from assistant.reply import Reply

_log = logging.getLogger(__name__)
_STAGES = {"reading": "Reading documents", "embedding": "Building the search index"}


def show(reply: Reply, as_json: bool = False) -> None:
    """Laid out on a terminal; as Markdown in a pipe or a file."""
    if as_json:
        sys.stdout.buffer.write(reply.model_dump_json(indent=2).encode() + b"\n")
    elif sys.stdout.isatty():
        from rich.console import Console
        from rich.markdown import Markdown

        Console().print(Markdown(with_sources(reply), hyperlinks=False))
    else:
        print(with_sources(reply), flush=True)


class ProgressLine:
    """An `index.Progress` on standard error: a counter on a terminal, else a line a tenth."""

    def __init__(self, as_log: bool = False) -> None:
        self._as_log = as_log
        self._shown = ("", 0)

    def __call__(self, stage: str, done: int, total: int) -> None:
        title, percent = _STAGES.get(stage, stage), 100 * done // max(total, 1)
        if sys.stderr.isatty():
            print(f"\r{title}: {percent}%", end="\n" if done >= total else "", file=sys.stderr)
        elif self._shown != (stage, percent // 10):
            self._shown = (stage, percent // 10)
            if self._as_log:
                _log.info(title, extra={"fields": {"percent": percent}})
            else:
                print(f"{title}: {percent}%", file=sys.stderr)
