"""The folder that the user names. Each review has a folder of its own in it, and nothing else is touched."""

import contextlib
import datetime
import hashlib
import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from reviewer.common.problems import InputError
from reviewer.common.saving import write_whole
from reviewer.web.files import HeldFile
from reviewer.web.filters import file_stem
from reviewer.web.jobs import OpenJob
from reviewer.web.saved_work import AsRead, SavedReview, as_read_of, from_bytes, restored, to_bytes, work_of

SUFFIX = ".weld-review"
_INDEX = "review.json"
_AS_READ = "as-read.json"


class Listed(NamedTuple):
    path: Path
    saved: datetime.datetime


def chosen_folder(typed: str) -> Path:
    """As it is typed or pasted. It is made if only its last part is missing."""
    # Explorer's "Copy as path" adds quotes.
    folder = Path(os.path.expandvars(typed.strip().strip('"').strip()))
    with contextlib.suppress(RuntimeError):  # there is no such user
        folder = folder.expanduser()
    if not folder.is_absolute():
        example = Path.home() / "Reviews"
        raise InputError.of(f"give the folder's whole path, such as {example}")
    folder = folder.parent if folder.suffix == SUFFIX else folder
    try:
        folder.mkdir(exist_ok=True)
    except (FileExistsError, NotADirectoryError):
        raise InputError.of(f"{folder} is a file, or is inside one; name a folder") from None
    except FileNotFoundError:
        raise InputError.of(f"there is no folder {folder.parent}") from None
    except (OSError, ValueError) as error:
        raise InputError.of(f"{folder} cannot be used: {getattr(error, 'strerror', error)}") from None
    return folder


def saved_in(folder: Path) -> list[Listed]:
    """The latest first."""
    found = []
    with contextlib.suppress(OSError):  # a drive that has gone has none to offer
        for index in folder.glob(f"*{SUFFIX}/{_INDEX}"):
            found.append(Listed(index.parent, datetime.datetime.fromtimestamp(index.stat().st_mtime)))
    return sorted(found, key=lambda listed: listed.saved, reverse=True)


def _stored_name(name: str, sha256: str) -> str:
    """No saved name can lead out of the folder, and no double click opens a copy to be edited."""
    return f"{file_stem(name)[:40]}-{sha256[:12]}.copy"


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError.of(f"cannot be read: {error.strerror}", file=path) from None


def _checked(place: Path, name: str, sha256: str) -> bytes:
    """Any file there with the right content will do."""
    for path in chain([place / _stored_name(name, sha256)], place.iterdir()):
        with contextlib.suppress(OSError):
            content = path.read_bytes()
            # Git on Windows changes line ends.
            for candidate in (content, content.replace(b"\r\n", b"\n")):
                if hashlib.sha256(candidate).hexdigest() == sha256:
                    return candidate
    remedy = "Restore it from a backup" if name == _AS_READ else "Copy the original into this folder"
    raise InputError.of(f"its copy of {name} is missing, or has changed. {remedy}", file=place)


def _new_places(folder: Path, stem: str) -> Iterator[Path]:
    for number in count(1):
        yield folder / f"{stem}{f' ({number})' if number > 1 else ''}{SUFFIX}"


@dataclass(eq=False)
class SavedCopy:
    """One review's place on disk. Its index is written last, so a save that is cut short loses nothing."""

    folder: Path
    path: Path | None = None
    moved_from: Path | None = None  # where someone else's change was found
    _index: bytes = b""  # as it was last written or read
    _files: tuple[HeldFile, ...] | None = None
    _as_read: str = ""
    _stored: dict[str, str] = field(default_factory=dict)  # the checksums of our files, by name

    def write(self, job: OpenJob, key: str) -> None:
        path, stored = self._place(job), self._stored
        as_read, there = self._as_read, {name for name in stored if (path / name).exists()}
        if job.files is not self._files or there != stored.keys():
            content = to_bytes(as_read_of(job))
            as_read, stored = hashlib.sha256(content).hexdigest(), {}
            for file in (*job.files, HeldFile(_AS_READ, content)):
                name = _stored_name(file.name, file.sha256)
                stored[name] = file.sha256
                if name not in there:
                    write_whole(path / name, file.content)
        index = to_bytes(SavedReview(format=1, name=job.name, key=key, as_read=as_read, work=work_of(job)))
        write_whole(path / _INDEX, index)
        for name in self._stored.keys() - stored.keys():
            with contextlib.suppress(OSError):  # it is only clutter
                if hashlib.sha256((path / name).read_bytes()).hexdigest() == self._stored[name]:
                    (path / name).unlink()
        self._index, self._files, self._as_read, self._stored = index, job.files, as_read, stored

    def _place(self, job: OpenJob) -> Path:
        """A new one, if anyone else has saved there since."""
        if self.path and self.path.is_dir():
            index = self.path / _INDEX
            if (_read(index) if index.exists() else b"") == self._index:
                return self.path
            self.moved_from = self.path
        for path in _new_places(self.folder, job.stem):
            try:
                path.mkdir()
            except FileExistsError:
                continue
            except OSError as error:
                raise InputError.of(f"nothing can be written in {self.folder}: {error.strerror}") from None
            break
        self.path, self._index, self._files, self._stored = path, b"", None, {}
        return path


def reopen(path: Path, rules: Path | None) -> tuple[str, OpenJob, SavedCopy]:
    """With the key that it had."""
    index = _read(path / _INDEX)
    saved = from_bytes(SavedReview, str(path / _INDEX), index)
    as_read = from_bytes(AsRead, str(path), _checked(path, _AS_READ, saved.as_read))
    contents = {file.sha256: _checked(path, file.name, file.sha256) for file in as_read.files}
    job = restored(as_read, contents, saved.work, rules)
    named = [(_AS_READ, saved.as_read), *((file.name, file.sha256) for file in as_read.files)]
    stored = {_stored_name(name, sha256): sha256 for name, sha256 in named}
    return saved.key, job, SavedCopy(path.parent, path, None, index, job.files, saved.as_read, stored)
