"""Sharing a long calculation among the machine's processors.

Each worker has a pipe of its own. ProcessPoolExecutor shares one, and so hangs on a second Ctrl-C, or when a worker is
killed halfway through an answer.
"""

import os
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, suppress
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Task = TypeVar("Task")
Answer = TypeVar("Answer")

_MOST_WORKERS = 8
_TASKS_AHEAD = 3
_SWITCH_SECONDS = 0.0005


def processors() -> int:
    """How many workers this process may keep busy."""
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(allowed, _MOST_WORKERS)


def shared_out(work: Callable[[Task], Answer], tasks: Iterable[Task], workers: int) -> Generator[Answer, None, None]:
    """`map(work, tasks)` in several processes, so all of it must pickle. What they cannot do is done here."""
    tasks, unanswered = iter(tasks), deque[Task]()
    if workers > 1:
        # The system may allow no process, or kill one.
        with suppress(OSError, EOFError), ExitStack() as ending:
            yield from _answers([_started(work, ending) for _ in range(workers)], tasks, unanswered)
    yield from map(work, unanswered)
    yield from map(work, tasks)


def _started(work: Callable[[Any], Any], ending: ExitStack) -> "Connection":
    """The pipe to a new worker."""
    from multiprocessing import Pipe, Process

    ours, theirs = Pipe()
    ending.enter_context(ours)
    with theirs:
        worker = Process(target=_serve, args=(work, theirs), daemon=True)
        worker.start()
    ending.callback(worker.join)
    ending.callback(worker.kill)
    return ours


def _answers(pipes: list["Connection"], tasks: Iterator[Task], unanswered: deque[Task]) -> Iterator[Any]:
    """In the order of the tasks, each of which goes to the worker that has least to do."""
    from multiprocessing.connection import wait

    owed = dict.fromkeys(pipes, 0)
    come: dict[Connection, deque[Any]] = {pipe: deque() for pipe in pipes}
    turns: deque[Connection] = deque()
    while True:
        # Only a few tasks ahead, or answers would pile up behind a slow reader.
        for task in islice(tasks, len(pipes) * _TASKS_AHEAD - len(turns)):
            unanswered.append(task)
            turns.append(pipe := min(pipes, key=owed.__getitem__))
            owed[pipe] += 1
            pipe.send(task)
        if not turns:
            return
        for pipe in filter(wait(pipes, 0 if come[turns[0]] else None).__contains__, pipes):
            come[pipe].append(pipe.recv())
            owed[pipe] -= 1
        if come[turns[0]]:
            unanswered.popleft()
            yield come[turns.popleft()].popleft()


def _serve(work: Callable[[Any], Any], pipe: "Connection") -> None:
    """A worker's life. Threads tend its pipe, so that neither it nor the parent waits for the other to read."""
    import pickle
    import signal
    from queue import SimpleQueue
    from threading import Thread

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which ends its workers
    sys.setswitchinterval(_SWITCH_SECONDS)
    tasks, answers = SimpleQueue[bytes](), SimpleQueue[bytes]()
    for chore in (lambda: tasks.put(pipe.recv_bytes()), lambda: pipe.send_bytes(answers.get()), _end_with_parent):
        Thread(target=_repeat, args=(chore,)).start()
    _repeat(lambda: answers.put(pickle.dumps(work(pickle.loads(tasks.get())))))


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
    sys.exit()


def _repeat(chore: Callable[[], object]) -> None:
    """Any fault ends the worker in silence: the parent then does its tasks, and meets the fault itself."""
    try:
        while True:
            chore()
    finally:
        os._exit(1)
