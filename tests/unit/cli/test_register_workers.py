"""A register that is shared among processes gives what one process gives."""

import concurrent.futures
import multiprocessing
import os
from functools import partial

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

    pools = []

    def pool(*arguments, real=concurrent.futures.ProcessPoolExecutor, **options):
        pools.append(real(*arguments, mp_context=multiprocessing.get_context(start), **options))
        return pools[-1]

    monkeypatch.setattr(concurrent.futures, "ProcessPoolExecutor", pool)
    monkeypatch.setattr(pack, "ROWS_A_WORKER", 10)
    monkeypatch.setattr(command, "processors", lambda: 2)
    assert run(tmp_path, capsys, "shared") == alone
    assert [each._broken for each in pools] == [False]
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

    monkeypatch.setattr(concurrent.futures, "ProcessPoolExecutor", refuse)
    assert list(shared_out(partial(squared_by, os.getpid()), range(9), 4)) == [(n * n, True) for n in range(9)]


def test_a_reader_that_stops_leaves_no_worker_and_little_work_done():
    tasks = iter(range(6, 10_000))
    answers = shared_out(partial(squared_by, os.getpid()), tasks, 2)
    next(answers)
    answers.close()
    assert not multiprocessing.active_children()
    assert next(tasks) < 30
