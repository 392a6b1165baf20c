"""How a command ends on bad input, a full disk or a closed pipe: with a sentence, and no traceback."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from reviewer.common.messages import why_unwritten


@contextmanager
def ending_plainly() -> Iterator[None]:
    from reviewer.common.problems import InputError

    try:
        try:
            yield
        finally:
            if sys.stdout:
                sys.stdout.flush()  # at exit, a failure would be Python's to report
    except InputError as error:
        _fail(str(error))
    except OSError as error:
        # Windows calls writing to a closed pipe an invalid argument.
        if error.errno == errno.EPIPE or (error.errno == errno.EINVAL and _is_stuck(sys.stdout)):
            _fail("", code=1)
        place = f"{error.filename}: " if error.filename else ""
        _fail(f"{place}the command could not finish: {why_unwritten(error)}")


def _is_stuck(stream: TextIO | None) -> bool:
    try:
        print(file=stream, flush=True)
    except OSError:
        return True
    return False


def _fail(message: str, code: int = 2) -> None:
    with suppress(OSError):
        print(message, end="\n" if message else "", file=sys.stderr)
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    raise SystemExit(code) from None
