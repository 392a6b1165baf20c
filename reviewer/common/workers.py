"""Sharing work among processes."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import TypeVar

from reviewer.common import interrupts

Task = TypeVar("Task")
Result = TypeVar("Result")


def in_processes(work: Callable[[Task], Result], tasks: Iterable[Task], processes: int) -> Iterator[Result]:
    """As `map`. Ctrl+C is left to this process, which lets the tasks in hand end and drops the rest."""
    with interrupts.held():
        # Spawned everywhere, as Windows must, so that all systems behave alike.
        pool = ProcessPoolExecutor(processes, get_context("spawn"))
        try:
            with interrupts.hidden_from_children():
                results = pool.map(work, tasks)
            for result in results:
                if interrupts.is_waiting():
                    break
                yield result
        finally:
            pool.shutdown(cancel_futures=True)
