"""Serving the page on loopback, with nothing spooled to disk."""

import errno
import logging
import signal
import socket
import time

from flask import Flask
from waitress.server import create_server

from reviewer.common.english import listed
from reviewer.common.limits import MEGABYTE
from reviewer.common.problems import InputError
from reviewer.web.desk import Desk

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8125
_THREADS = 8
_SECONDS_TO_INSIST = 30


def _listen(port: int | None) -> socket.socket:
    # Bound here, since the option that waitress sets would let two servers share one port on Windows.
    try:
        return socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return socket.create_server((LOOPBACK, 0))
        cause = "is in use" if error.errno == errno.EADDRINUSE else "may not be used"
        raise InputError.of(f"port {port} {cause}; choose another, or leave it out", field="--port") from None


class LocalServer:
    """It listens as soon as it is made, and answers once it is run."""

    def __init__(self, app: Flask, port: int | None) -> None:
        listener = _listen(port)
        self.address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
        self._desk: Desk = app.extensions["desk"]
        self._warned_at = -float("inf")
        largest = app.config["MAX_CONTENT_LENGTH"] + MEGABYTE
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a queue is no fault
        self._server = create_server(
            app,
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=largest,
            # Past these sizes waitress would move a calc or a memo into a temporary file.
            inbuf_overflow=2 * largest,
            outbuf_overflow=2**40,
        )

    def run(self) -> None:
        """Until Ctrl+C, which must be pressed twice while there is unsaved work."""
        before = signal.signal(signal.SIGINT, self._interrupt)
        try:
            self._server.run()
        finally:
            signal.signal(signal.SIGINT, before)

    def _interrupt(self, *_: object) -> None:
        unsaved = self._desk.unsaved()
        if not unsaved or time.monotonic() - self._warned_at < _SECONDS_TO_INSIST:
            raise KeyboardInterrupt
        self._warned_at = time.monotonic()
        print(f"The work on {listed(held.job.name for held in unsaved)} is not saved.")
        print(f"Name a folder for it at {self.address}review, or press Ctrl+C again to lose it.", flush=True)
