import os
import subprocess
import sys
import time

import pytest

from api.batch import run_batch
from api.batch.workers import ROWS_PER_WORKER, answer_all
from tests.api.servers import ROOT

WAITING_WORKERS = f"""
from api.batch.workers import answer_all
from {__name__} import announce_and_wait
answer_all(announce_and_wait, range({2 * ROWS_PER_WORKER}), cores=2)
"""


def process_of(_row):
    return os.getpid()


def announce_and_wait(_row):
    print("working", flush=True)
    time.sleep(120)


@pytest.mark.parametrize(
    ("rows", "cores", "is_shared_out"),
    [(2 * ROWS_PER_WORKER, 2, True), (2 * ROWS_PER_WORKER, 1, False), (ROWS_PER_WORKER, 8, False)],
)
def test_only_a_long_list_goes_to_other_processes(rows, cores, is_shared_out):
    assert (os.getpid() not in answer_all(process_of, range(rows), cores)) == is_shared_out


def test_a_list_that_is_shared_out_comes_back_the_same(monkeypatch):
    monkeypatch.setattr("api.batch.workers.ROWS_PER_WORKER", 10)
    rows = [f"{torque},5;10;1400;rot\n\nviel;2;900" for torque in range(10, 900, 30)]
    data = "\n".join(["Drehmoment (Nm);Übersetzung;n1;Farbe", *rows]).encode()
    shared_out = run_batch(data, "liste.csv", cores=2)
    assert shared_out == run_batch(data, "liste.csv")
    assert (shared_out.rows, shared_out.errors) == (60, 30)


def test_no_worker_outlives_a_killed_command():
    command = [sys.executable, "-c", WAITING_WORKERS]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, cwd=ROOT, text=True, **pipes) as parent:
        assert "working" in parent.stdout.readline()
        parent.kill()
        parent.communicate(timeout=60)  # The pipe closes when the last worker has ended.
