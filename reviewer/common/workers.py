"""Sharing work among processes."""

import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor, wait
from multiprocessing import active_children, get_context
from typing import TypeVar

from reviewer.common import interrupts

Task = TypeVar("Task")
Result = TypeVar("Result")

_GLANCE, _PATIENCE = 0.1, 2  # seconds


def in_processes(work: Callable[[Task], Result], tasks: Iterable[Task], processes: int) -> Iterator[Result]:
    """As `map`. Ctrl+C is left to this process, and no worker outlives it."""
    with interrupts.held():
        # Spawned everywhere, as Windows must, so that all systems behave alike.
        pool = ProcessPoolExecutor(processes, get_context("spawn"))
        try:
            with interrupts.hidden_from_children():
                futures = deque(pool.submit(work, task) for task in tasks)
            while futures and not interrupts.is_waiting():
                if wait([futures[0]], _GLANCE).done:
                    yield futures.popleft().result()
        finally:
            if interrupts.is_waiting():
                _abandon(pool)
            else:
                pool.shutdown(cancel_futures=True)


def _abandon(pool: ProcessPoolExecutor) -> None:
    """Only as the command ends. A pool would wait for ever for the rest of a result that was cut short."""
    for worker in active_children():
        worker.kill()
    tidying = threading.Thread(target=pool.shutdown, daemon=True)
    tidying.start()
    tidying.join(_PATIENCE)
