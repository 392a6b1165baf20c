"""Ctrl+C ends a command at once and quietly, but never in the middle of a step that must be whole.

Python's KeyboardInterrupt will not do. Libraries turn it into other errors or swallow it, above all while
they are imported, and it waits for Typst to finish. A program that imports `reviewer` keeps Python's way.
"""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_EXIT_CODE = 130
_holds: list[None] = []  # one for each step that is under way
_pressed: list[None] = []


def _stop_if_due() -> None:
    if _pressed and not _holds:
        with suppress(OSError):
            if os.isatty(2):
                os.write(2, b"\n")  # past a progress bar or a question
        os._exit(_EXIT_CODE)


def _on_interrupt(*_: object) -> None:
    _pressed.append(None)
    _stop_if_due()


def stop_on_interrupt() -> None:
    """For a command that has the process to itself."""
    if signal.getsignal(signal.SIGINT) is not signal.default_int_handler:  # a job in the background
        return
    signal.signal(signal.SIGINT, _on_interrupt)
    import socket

    # A handler runs only between two steps of Python, so a thread listens too. Windows needs a socket for it.
    def listen(bell: socket.socket, ear: socket.socket) -> None:
        with bell, ear, suppress(OSError):
            while heard := ear.recv(1):
                if heard[0] == signal.SIGINT:
                    _on_interrupt()

    with suppress(OSError):
        bell, ear = socket.socketpair()
        bell.setblocking(False)
        signal.set_wakeup_fd(bell.fileno(), warn_on_full_buffer=False)
        threading.Thread(target=listen, args=(bell, ear), daemon=True).start()


def is_waiting() -> bool:
    """Whether Ctrl+C waits for a `held` step, which should then cut its work short."""
    return bool(_pressed)


@contextmanager
def held() -> Iterator[None]:
    """Ctrl+C takes effect when this step ends."""
    _holds.append(None)
    try:
        if len(_holds) > 1 or not _pressed:  # else the listener may be ending the process already
            yield
    finally:
        _holds.pop()
        _stop_if_due()


@contextmanager
def left_to_python() -> Iterator[None]:
    """For code that has its own answer to Ctrl+C."""
    if signal.getsignal(signal.SIGINT) is not _on_interrupt:
        yield
        return
    bell = signal.set_wakeup_fd(-1)
    try:
        with suppress(KeyboardInterrupt):
            signal.signal(signal.SIGINT, signal.default_int_handler)
            yield
    finally:
        signal.signal(signal.SIGINT, _on_interrupt)
        signal.set_wakeup_fd(bell, warn_on_full_buffer=False)


@contextmanager
def hidden_from_children() -> Iterator[None]:
    """A process that is started here is deaf to Ctrl+C from its first instant."""
    if sys.platform == "win32":
        import ctypes

        ignore = ctypes.windll.kernel32.SetConsoleCtrlHandler
        ignore(None, True)
        try:
            yield
        finally:
            ignore(None, False)
    else:
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)
