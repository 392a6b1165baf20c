"""What one running page holds: the office's settings, and the open jobs. All of it is in memory."""

import secrets
from dataclasses import dataclass, field
from pathlib import Path

from flask import abort, current_app

from reviewer.common.problems import InputError
from reviewer.web.jobs import OpenJob

MOST_JOBS = 50


@dataclass
class Desk:
    rules: Path | None
    office_name: str | None
    # A job's key cannot be guessed, so another user of this computer cannot open it.
    _jobs: dict[str, tuple[str, OpenJob]] = field(default_factory=dict)

    def add(self, job: OpenJob, owner: str) -> str:
        if len(self._jobs) >= MOST_JOBS:
            raise InputError.of(f"{MOST_JOBS} reviews are open, which is the limit; close one first")
        key = secrets.token_urlsafe(16)
        self._jobs[key] = (owner, job)
        return key

    def job(self, key: str) -> OpenJob:
        held = self._jobs.get(key)
        if held is None:
            abort(404, "This review is no longer open. An upload is forgotten when the program stops.")
        return held[1]

    def jobs_of(self, owner: str | None) -> dict[str, OpenJob]:
        return {key: job for key, (whose, job) in self._jobs.copy().items() if whose == owner}

    def close(self, key: str) -> None:
        self._jobs.pop(key, None)


def desk() -> Desk:
    held: Desk = current_app.extensions["desk"]
    return held
