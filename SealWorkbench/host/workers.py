"""Sharing a long calculation among the machine's processors."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable
from itertools import islice
from typing import Any, TypeVar

Task = TypeVar("Task")
Answer = TypeVar("Answer")

_MOST_WORKERS = 8
_TASKS_AHEAD = 3
_work: list[Callable[[Any], Any]] = []
"""In a worker, the function that it runs."""


def processors() -> int:
    """How many workers this process may keep busy."""
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(allowed, _MOST_WORKERS)


def shared_out(work: Callable[[Task], Answer], tasks: Iterable[Task], workers: int) -> Generator[Answer, None, None]:
    """`map(work, tasks)` in several processes, so all of it must pickle. What they cannot do is done here."""
    tasks, unanswered = iter(tasks), deque[Task]()
    if workers > 1:
        yield from _pooled(work, tasks, unanswered, workers)
    yield from map(work, unanswered)
    yield from map(work, tasks)


def _pooled(
    work: Callable[[Task], Answer], tasks: Iterable[Task], unanswered: deque[Task], workers: int
) -> Generator[Answer, None, None]:
    """Ends early where the system allows no process, or has killed one."""
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    answers = deque[Future[Answer]]()
    try:
        pool = ProcessPoolExecutor(workers, initializer=_start, initargs=(work,))
    except (OSError, NotImplementedError):
        return
    try:
        while True:
            # Only a few tasks ahead, or answers would pile up behind a slow reader.
            for task in islice(tasks, workers * _TASKS_AHEAD - len(answers)):
                unanswered.append(task)
                answers.append(pool.submit(_do, task))
            if not answers:
                return
            answer = answers.popleft().result()
            unanswered.popleft()
            yield answer
    except (OSError, BrokenExecutor):
        return
    finally:
        pool.shutdown(cancel_futures=True)


def _start(work: Callable[[Any], Any]) -> None:
    import signal
    import threading

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which ends its workers
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _work[:] = [work]


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _do(task: object) -> Any:
    return _work[0](task)
