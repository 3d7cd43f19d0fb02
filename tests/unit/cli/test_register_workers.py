"""A register that is shared among processes gives what one process gives."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from functools import partial
from pathlib import Path

import pytest

from SealWorkbench.cli import main
from SealWorkbench.cli import register as command
from SealWorkbench.documents.register import pack
from SealWorkbench.host.workers import shared_out

HEADER = "tag,area,flange,fluid,pressure,temperature,bolt_size,layers,load_max,operational_index,screening,Gaskett"
ROWS = [
    "F-{n},North,DN100 PN16,water,{n} bar,60 °C,,,,3,900,",
    "B-{n},South,,,,,M12,20 mm steel; 15 mm steel,{n} kN,5,,",
    "Twice,North,NPS 2 class 300,unheard of,{n} bar,20 °C,,,,,,fibre",
    "E-{n},North,DN50 PN16,water,much,20 °C,,,,9,,",
]


def run(tmp_path, capsys, name):
    out = tmp_path / name
    status = main(
        ["check", str(tmp_path / "plant.csv"), "--json", "--out", str(out), "--catalog", str(tmp_path / "own")]
    )
    return (
        status,
        capsys.readouterr().out,
        [(out / file).read_bytes() for file in ("results.csv", "bom.csv", "overview.html")],
    )


@pytest.mark.parametrize("start", sorted({"fork", "spawn"} & set(multiprocessing.get_all_start_methods())))
def test_workers_give_the_same_json_and_files(tmp_path, capsys, monkeypatch, start):
    rows = [row.format(n=n) for n in range(1, 25) for row in ROWS]
    (tmp_path / "plant.csv").write_text("\n".join([HEADER, *rows]), "utf-8")
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "packings.csv").write_text("name,friction\nbad row,much\n")
    monkeypatch.setattr(pack, "MOST_PAPERS", 0)
    monkeypatch.setattr(pack, "_ROWS_A_BATCH", 7)
    alone = run(tmp_path, capsys, "alone")

    started = []

    def process(**options):
        started.append(multiprocessing.get_context(start).Process(**options))
        return started[-1]

    monkeypatch.setattr(multiprocessing, "Process", process)
    monkeypatch.setattr(pack, "ROWS_A_WORKER", 10)
    monkeypatch.setattr(command, "processors", lambda: 2)
    assert run(tmp_path, capsys, "shared") == alone
    assert [each.exitcode for each in started] == [-signal.SIGKILL] * 2  # each worked to the end
    assert "packings.csv" in alone[1]


def squared_by(parent, number):
    if number == 5 and os.getpid() != parent:
        os._exit(1)
    return number * number, os.getpid() == parent


def test_answers_come_in_order_from_other_processes():
    assert list(shared_out(partial(squared_by, os.getpid()), range(6, 30), 2)) == [(n * n, False) for n in range(6, 30)]


def test_the_tasks_of_a_killed_worker_are_done_by_the_parent():
    answers = list(shared_out(partial(squared_by, os.getpid()), range(30), 2))
    assert [square for square, _ in answers] == [n * n for n in range(30)]
    assert answers[5] == (25, True)


def test_a_system_that_allows_no_process_works_alone(monkeypatch):
    def refuse(*_arguments, **_options):
        raise PermissionError

    monkeypatch.setattr(multiprocessing, "Process", refuse)
    assert list(shared_out(partial(squared_by, os.getpid()), range(9), 4)) == [(n * n, True) for n in range(9)]


def test_a_reader_that_stops_leaves_no_worker_and_little_work_done():
    tasks = iter(range(6, 10_000))
    answers = shared_out(partial(squared_by, os.getpid()), tasks, 2)
    next(answers)
    answers.close()
    assert not multiprocessing.active_children()
    assert next(tasks) < 30


def test_a_fault_in_a_task_is_raised_in_the_parent_alone(capfd):
    with pytest.raises(ValueError, match="much"):
        list(shared_out(int, ["1", "2", "much", "4"], 2))
    assert capfd.readouterr().err == ""


def test_workers_that_are_killed_halfway_through_an_answer_hold_nothing_up():
    answers = shared_out(bytes, [5_000_000] * 12, 2)
    next(answers)
    time.sleep(0.2)  # until the pipes are full
    for worker in multiprocessing.active_children():
        worker.kill()
    assert [len(answer) for answer in answers] == [5_000_000] * 11


SLEEPERS = """
import signal, time
from SealWorkbench.host.workers import shared_out
signal.signal(signal.SIGINT, signal.default_int_handler)
for _ in shared_out(time.sleep, [0, 0] + [600] * 9, 2):
    print(flush=True)
"""


@pytest.mark.parametrize("signals", [["SIGINT"], ["SIGINT", "SIGINT"], ["SIGKILL"]])
def test_busy_workers_end_with_their_parent(signals):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "cwd": Path(__file__).parents[3]}
    with subprocess.Popen([sys.executable, "-c", SLEEPERS], start_new_session=True, **options) as parent:
        try:
            parent.stdout.readline()
            for name in signals:
                parent.send_signal(getattr(signal, name))
                time.sleep(0.05)
            parent.communicate(timeout=60)  # the pipes stay open for as long as a worker lives
        finally:
            with suppress(ProcessLookupError):
                os.killpg(parent.pid, signal.SIGKILL)
    assert parent.returncode < 0
