"""Writing a file whole or not at all. Private."""

import contextlib
import secrets
from collections.abc import Iterable
from pathlib import Path

from reviewer.common.problems import InputError


def refuse_inputs(path: Path, inputs: Iterable[str | Path | None]) -> None:
    for source in inputs:
        with contextlib.suppress(OSError):  # one of the two is not there
            if source and path.samefile(source):
                raise InputError.of(
                    "this is an input, and is never overwritten; choose another name", file=path
                )


def write_whole(path: Path, content: bytes, *, inputs: Iterable[str | Path | None] = ()) -> None:
    """Replace `path` in one step, unless it is one of the `inputs`."""
    draft = path.parent / f".{secrets.token_hex(6)}.part"
    try:
        refuse_inputs(path, inputs)
        if path.is_dir():
            raise InputError.of("this is a folder; name a file in it", file=path)
        try:
            draft.write_bytes(content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except PermissionError:
        raise InputError.of(
            "cannot be written. If it is open in Word, Excel or a PDF viewer, close it and try again; "
            "otherwise choose a folder that you may write to",
            file=path,
        ) from None
    except (FileNotFoundError, NotADirectoryError):
        raise InputError.of(f"cannot be written: there is no folder {path.parent}", file=path) from None
    except OSError as error:
        raise InputError.of(f"cannot be written: {error.strerror}", file=path) from None
