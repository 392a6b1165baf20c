"""Sparing Python's search for cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Reading and reviewing make millions of objects and few cycles, so looking for those wastes time."""
    if not gc.isenabled():  # perhaps paused by another thread, which will start it again
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
