"""A server's background work: warming up, then deleting expired conversations."""

import gc
import logging
import threading
from datetime import UTC, datetime, timedelta

from api.services import Services
from assistant.storage import DatabaseUnavailableError
from index import IndexUnavailableError, Progress

_log = logging.getLogger(__name__)
_RETRY_S = 2
_RETRY_UNEXPECTED_S = 60
_SWEEP_EVERY_S = 3600


class Upkeep(threading.Thread):
    """Look-ups and calculators are served while it still builds the index."""

    def __init__(self, services: Services, progress: Progress | None) -> None:
        super().__init__(name="upkeep", daemon=True)
        self._services, self._progress = services, progress
        self.started = threading.Event()
        self.stopping = threading.Event()

    def run(self) -> None:
        pause_s = 0
        while not self.stopping.wait(pause_s):
            try:
                self._delete_expired()
                if not self.started.is_set():
                    self._warm_up()
                pause_s = _SWEEP_EVERY_S
            except (DatabaseUnavailableError, IndexUnavailableError) as error:
                _log.error("%s Trying again.", error)
                pause_s = _RETRY_S
            except Exception:  # Else the thread would end, and the server be "starting" for ever.
                _log.exception("Starting or tidying up failed. Trying again in a minute.")
                pause_s = _RETRY_UNEXPECTED_S

    def _warm_up(self) -> None:
        self._services.store.database.check()
        self._services.library.prepare(self._progress)
        self._services.assistant.warm_up()
        gc.freeze()  # Else each full collection walks the catalogs and models, and stalls a turn.
        self.started.set()
        _log.info("Ready.")

    def _delete_expired(self) -> None:
        if days := self._services.settings.retention_days:
            cutoff = datetime.now(UTC) - timedelta(days=days)
            count = self._services.store.conversations.delete_unused_since(cutoff)
            _log.info("Deleted expired conversations.", extra={"fields": {"count": count}})
