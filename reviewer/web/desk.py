"""What one running page holds: the office's settings, the open reviews, and where each is saved."""

import secrets
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from flask import abort, current_app

from reviewer.common.problems import InputError
from reviewer.web.folder import SavedCopy, reopen
from reviewer.web.jobs import OpenJob
from reviewer.web.saved_work import work_of

MOST_JOBS = 50
_NOT_OPEN = (
    "This review is no longer open. If it was saved in a folder, open it again from the Review page. "
    "Otherwise it was forgotten when it was closed or the program stopped."
)


@dataclass(eq=False)
class Held:
    """An open review, and how safe the work on it is."""

    key: str  # it cannot be guessed, so another user of this computer cannot open the review
    owner: str
    job: OpenJob
    copy: SavedCopy | None = None
    unsaved: bool = False
    failure: str | None = None  # why the last save did not succeed

    def save(self) -> None:
        if self.copy:
            with self.job.lock:
                try:
                    self.copy.write(self.job, self.key)
                    self.unsaved, self.failure = False, None
                except (InputError, OSError) as error:  # a network drive can fail at any step
                    self.unsaved, self.failure = True, str(error)


@dataclass
class Desk:
    rules: Path | None
    office_name: str | None
    folder: Path | None = None  # where the keeper's next review is saved
    keeper: str | None = None  # the one browser that may use this computer's folders
    _jobs: dict[str, Held] = field(default_factory=dict)
    _lock: threading.RLock = field(default_factory=threading.RLock)

    def keeps_folders(self, owner: str) -> bool:
        """The first browser to ask is the one that the program opened, and not another user's."""
        with self._lock:
            self.keeper = self.keeper or owner
            return owner == self.keeper

    def add(self, job: OpenJob, owner: str) -> str:
        held = self._admit(secrets.token_urlsafe(16), owner, job)
        if self.folder and self.keeps_folders(owner):
            held.copy = SavedCopy(self.folder)
            held.save()
        return held.key

    def _admit(self, key: str, owner: str, job: OpenJob) -> Held:
        with self._lock:
            if len(self._jobs) >= MOST_JOBS:
                raise InputError.of(f"{MOST_JOBS} reviews are open, which is the limit; close one first")
            key = secrets.token_urlsafe(16) if key in self._jobs else key
            held = self._jobs[key] = Held(key, owner, job)
            return held

    def reopen(self, path: Path, owner: str) -> Held:
        with self._lock:
            for held in self._jobs.values():
                if held.copy and held.copy.path == path:
                    return held
            key, job, copy = reopen(path, self.rules)
            held = self._admit(key, owner, job)
            held.copy = copy
            return held

    def use_folder(self, folder: Path, owner: str) -> None:
        """Reviews that are safe in another folder stay there."""
        self.folder = folder
        for held in self.held_by(owner):
            if not held.copy or held.failure:
                if not (held.copy and held.copy.folder == folder):
                    held.copy = SavedCopy(folder)
                held.save()

    def held(self, key: str) -> Held:
        return self._jobs.get(key) or abort(404, _NOT_OPEN)

    def job(self, key: str) -> OpenJob:
        return self.held(key).job

    @contextmanager
    def changing(self, key: str) -> Iterator[OpenJob]:
        """Every change to a review is made inside this, and so is saved."""
        held = self.held(key)
        with held.job.lock:
            before = held.job.files, work_of(held.job)
            try:
                yield held.job
            finally:
                held.unsaved |= before != (held.job.files, work_of(held.job))
                if held.unsaved:
                    held.save()

    def held_by(self, owner: str) -> list[Held]:
        return [held for held in self._jobs.copy().values() if held.owner == owner]

    def unsaved(self) -> list[Held]:
        return [held for held in self._jobs.copy().values() if held.unsaved]

    def close(self, key: str) -> None:
        self._jobs.pop(key, None)


def desk() -> Desk:
    held: Desk = current_app.extensions["desk"]
    return held
