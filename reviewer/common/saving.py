"""Writing a file whole or not at all, and losing nobody's work to it. Private."""

import contextlib
import errno
import os
import re
import secrets
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from reviewer.common.interrupts import held
from reviewer.common.messages import why_unwritten
from reviewer.common.problems import InputError
from reviewer.common.stamps import is_unedited, stamped

_KEPT = re.compile(r" \(kept(?: \d+)?\)$")
_LONGEST_STEM = 230  # bytes; with what is added, a name must stay within 255


def refuse_inputs(path: Path, inputs: Iterable[str | Path | None]) -> None:
    for source in inputs:
        with contextlib.suppress(OSError):  # one of the two is not there
            if source and path.samefile(source):
                raise InputError.of(
                    "this is an input, and is never overwritten; choose another name", file=path
                )


def write_whole(path: Path, content: bytes, *, inputs: Iterable[str | Path | None] = ()) -> None:
    """Replace `path` in one step, unless it is one of the `inputs`."""
    _write(path, content, inputs, keeping=False)


def write_output(path: Path, content: bytes, *, inputs: Iterable[str | Path | None] = ()) -> Path | None:
    """As `write_whole`, but only our own unedited output is replaced.

    Any other file there is given a new name, which is returned for the user to be told.
    """
    return _write(path, stamped(content, path.suffix), inputs, keeping=True)


def kept_note(path: Path, kept: Path) -> str:
    return f"note: {path} had been edited, or was not this version's own output, so it is kept as {kept}"


def is_kept_copy(path: Path) -> bool:
    return bool(_KEPT.search(path.stem))


def _is_worth_keeping(path: Path) -> bool:
    if not path.is_file():
        return False
    try:
        content = path.read_bytes()
    except OSError:
        return True
    return bool(content) and not is_unedited(content, path.suffix)


def _kept_name(path: Path) -> Path:
    stem = path.stem
    while len(stem.encode(errors="replace")) > _LONGEST_STEM:
        stem = stem[:-1]
    names = (path.with_stem(f"{stem} (kept{f' {number}' if number > 1 else ''})") for number in count(1))
    return next(name for name in names if not name.exists() and not name.is_symlink())


def _write(path: Path, content: bytes, inputs: Iterable[str | Path | None], keeping: bool) -> Path | None:
    try:
        refuse_inputs(path, inputs)
        if path.is_dir():
            raise InputError.of("this is a folder; name a file in it", file=path)
        kept = _kept_name(path) if keeping and _is_worth_keeping(path) else None
        _swap_in(path, content, kept)
    except PermissionError:
        raise InputError.of(
            "cannot be written. If it is open in Word, Excel or a PDF viewer, close it and try again; "
            "otherwise choose a folder that you may write to",
            file=path,
        ) from None
    except (FileNotFoundError, NotADirectoryError):
        raise InputError.of(f"cannot be written: there is no folder {path.parent}", file=path) from None
    except OSError as error:
        raise InputError.of(f"cannot be written: {why_unwritten(error)}", file=path) from None
    return kept


@held()
def _swap_in(path: Path, content: bytes, kept: Path | None) -> None:
    """Nothing is moved until the new file is whole, and a failure leaves the folder as it was."""
    draft = path.parent / f".{secrets.token_hex(6)}.part"
    try:
        draft.write_bytes(content)
        _flush_to_disk(draft)
        if kept:
            path.rename(kept)
        draft.replace(path)
    finally:
        if kept and kept.exists() and not path.exists():
            kept.rename(path)
        draft.unlink(missing_ok=True)


def _flush_to_disk(path: Path) -> None:
    """Else a power cut just after the renaming could leave an empty file."""
    with path.open("r+b") as file:
        try:
            os.fsync(file.fileno())
        except OSError as error:
            if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EIO):  # others mean that the drive cannot
                raise
