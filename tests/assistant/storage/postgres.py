"""A real PostgreSQL for tests, in a folder of its own and on a free loopback port."""

import os
import shutil
import socket
import subprocess
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from uuid import uuid4

import psycopg
import pytest


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Postgres:
    def __init__(self, pg_ctl, folder):
        self._pg_ctl, self._folder, self._port = pg_ctl, folder, free_port()
        self._user = "nobody" if os.geteuid() == 0 else None  # It refuses to run as root.
        if self._user:
            shutil.chown(folder, self._user)
        self._control("initdb", "-o", "-U gearwise -A trust -E UTF8 --no-locale --no-sync")

    def start(self):
        options = f"-h 127.0.0.1 -p {self._port} -k '' -c fsync=off -c timezone=Europe/Rome"
        self._control("start", "-l", f"{self._folder}/log", "-o", options)

    def stop(self):
        self._control("stop", "-m", "immediate")

    def new_database(self):
        server, name = f"postgresql://gearwise:hush-hush@127.0.0.1:{self._port}", f"t{uuid4().hex}"
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{server}/{name}"

    def _control(self, *arguments):
        command = [self._pg_ctl, "-s", "-D", f"{self._folder}/data", *arguments]
        subprocess.run(command, check=True, user=self._user, cwd=self._folder)


@contextmanager
def running_postgres():
    debians = sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"))
    pg_ctl = debians[-1] if debians else shutil.which("pg_ctl")
    if not pg_ctl:
        pytest.skip("PostgreSQL is not installed")
    with TemporaryDirectory() as folder:
        postgres = Postgres(pg_ctl, folder)
        postgres.start()
        try:
            yield postgres
        finally:
            postgres.stop()
