"""Connections, transactions and migrations, alike for SQLite and PostgreSQL."""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from filelock import FileLock
from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, inspect, make_url, text

_MIGRATIONS = Path(__file__).parent / "migrations"
_MIGRATION_LOCK = 0x6765617277697365  # "gearwise", as a key of PostgreSQL's advisory locks.
_PATIENCE_S = 10


class DatabaseUnavailableError(RuntimeError):
    """The database cannot be reached or written just now. A later call tries again."""


class Database:
    """Brings the schema up to date on first use, and reconnects after an outage."""

    def __init__(self, url: str) -> None:
        address = make_url(url)
        self._file = Path(address.database or "") if url.startswith("sqlite") else None
        self._engine = _sqlite(address) if self._file else _postgresql(address)
        # SQLite has one writer, and makes the others sleep and retry. A lock wakes them at once.
        self._writer: AbstractContextManager[Any] = (
            threading.Lock() if self._file else nullcontext()
        )
        self._migrating = threading.Lock()
        self._migrated = False

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with _reporting_outages():
            self._migrate()
            with self._engine.connect() as connection:
                yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """One transaction, on disk when the block ends."""
        with _reporting_outages():
            self._migrate()
            with self._writer, self._transaction() as connection:
                yield connection

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Every query in the block sees the data of one moment, whatever others write."""
        with self.reading() as connection:
            connection.exec_driver_sql(
                "BEGIN" if self._file else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ"
            )
            yield connection

    def check(self) -> None:
        """Raises `DatabaseUnavailableError` unless the database answers."""
        with self.reading() as connection:
            _revision(connection)

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _transaction(self) -> Iterator[Connection]:
        with self._engine.begin() as connection:
            if self._file:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection

    def _migrate(self) -> None:
        if self._migrated:
            return
        # Two processes that switch a new SQLite file to its write-ahead log refuse each other.
        other_processes = FileLock(f"{self._file}.lock") if self._file else nullcontext()
        with other_processes, self._transaction() as connection, self._migrating:
            if not self._file:
                connection.execute(text(f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"))
            _upgrade(connection)
        self._migrated = True


def _upgrade(connection: Connection) -> None:
    known = sorted(path.name.partition("_")[0] for path in _MIGRATIONS.glob("versions/*.py"))
    current = _revision(connection)
    if current == known[-1]:
        return
    if current and current not in known:
        raise DatabaseUnavailableError(
            f"The database has schema {current}, from a newer Gearwise. Upgrade this one."
        )
    from alembic import command, config  # Slow to import, and seldom needed.

    settings = config.Config(attributes={"connection": connection})
    settings.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
    command.upgrade(settings, "head")


def _revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    revision: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    return revision


@contextmanager
def _reporting_outages() -> Iterator[None]:
    try:
        yield
    except exc.IntegrityError:
        raise
    except (exc.DBAPIError, exc.TimeoutError, OSError) as error:
        cause = str(getattr(error, "orig", error)).strip().partition("\n")[0]
        raise DatabaseUnavailableError(f"The database is unavailable: {cause}") from error


def _sqlite(address: URL) -> Engine:
    engine = create_engine(
        address,
        connect_args={"timeout": _PATIENCE_S, "isolation_level": None},
        pool_size=16,
        max_overflow=-1,
        hide_parameters=True,
    )

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: object) -> None:
        for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=1", "secure_delete=1"):
            connection.execute(f"PRAGMA {pragma}")

    return engine


def _postgresql(address: URL) -> Engine:
    return create_engine(
        address.set(drivername="postgresql+psycopg"),
        connect_args={"connect_timeout": 3, "tcp_user_timeout": _PATIENCE_S * 1000},
        pool_size=10,
        pool_timeout=_PATIENCE_S,
        pool_pre_ping=True,
        hide_parameters=True,
    )
