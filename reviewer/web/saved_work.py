"""A review as it is saved. Every later release opens format 1, so a key here is never renamed or dropped."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Literal, TypeVar

from pydantic import Field, ValidationError

from reviewer.common.decoding import decode
from reviewer.common.problems import InputError, Problem
from reviewer.common.record import Record
from reviewer.fields.flat import dotted
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.say import Say
from reviewer.model.scan import Scan
from reviewer.web.entries import Entry
from reviewer.web.files import HeldFile, Origin, Role, Settings
from reviewer.web.heading import Heading
from reviewer.web.jobs import OpenJob

FORMAT = 1
Checksum = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
_Saved = TypeVar("_Saved", bound=Record)


class SavedFile(Record):
    name: str
    role: Role
    sha256: Checksum
    scan: Scan | None = None
    problems: tuple[Problem, ...] = ()


class AsRead(Record):
    """The files, and what was read from them. It is never read again, so a confirmed value cannot change."""

    files: tuple[SavedFile, ...]
    job: Job
    origins: tuple[tuple[int, str | None, str], ...]  # each connection's number, package and first mark


class SavedEntry(Record):
    number: int
    added: Connection | None = None
    changes: dict[str, str] = Field(default_factory=dict)  # as typed, by dotted name
    comments: tuple[Say, ...] | None = None  # in place of the file's
    removed: bool = False


class Work(Record):
    """What the user did. It is small, since it is written at each edit."""

    settings: Settings = Field(default_factory=Settings)
    office_name: str = ""
    project: dict[str, str] = Field(default_factory=dict)
    last_number: int = 0
    connections: tuple[SavedEntry, ...] = ()


class SavedReview(Record):
    format: Literal[1]
    name: str
    key: Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]{16,64}$")]  # so that its address outlives a restart
    as_read: Checksum  # of the file that holds it
    work: Work


def work_of(job: OpenJob) -> Work:
    return Work(
        settings=job.settings,
        office_name=job.heading.office_name,
        project=job.heading.changes,
        last_number=job.last_number,
        connections=tuple(
            SavedEntry(
                number=entry.number,
                added=None if entry.origin else entry.original,
                changes=entry.changes,
                comments=entry.comments,
                removed=entry.removed,
            )
            for entry in job.numbered.values()
            if entry.changes or entry.comments is not None or entry.removed or not entry.origin
        ),
    )


def as_read_of(job: OpenJob) -> AsRead:
    return AsRead(
        files=tuple(
            SavedFile(
                name=file.name, role=file.role, sha256=file.sha256, scan=file.scan, problems=file.problems
            )
            for file in job.files
        ),
        job=job.uploaded,
        origins=tuple((entry.number, *entry.origin) for entry in job.numbered.values() if entry.origin),
    )


def restored(as_read: AsRead, contents: Mapping[str, bytes], work: Work, rules: Path | None) -> OpenJob:
    """`contents` are the files', by checksum."""
    files = [
        HeldFile(file.name, contents[file.sha256], file.role, file.scan, file.problems)
        for file in as_read.files
    ]
    job = OpenJob(rules, work.settings, Heading(work.office_name, work.project))
    job.hold(files, as_read.job, [Origin(package, mark) for _, package, mark in as_read.origins])
    for entry, (number, _, _) in zip(job.numbered.values(), as_read.origins, strict=True):
        entry.number = number
    job.numbered = {entry.number: entry for entry in job.numbered.values()}
    for saved in work.connections:
        if saved.added:
            job.numbered[saved.number] = Entry(saved.number, saved.added, None)
        if saved.number not in job.numbered:
            raise InputError.of(f"this saved review is damaged: it has no connection number {saved.number}")
        entry = job.numbered[saved.number]
        entry.removed, entry.comments = saved.removed, saved.comments
        entry.take(saved.changes)
    job.last_number = max([work.last_number, *job.numbered])
    job.check_marks()
    return job


def to_bytes(record: Record) -> bytes:
    # Defaults are written too, so that no later change to one alters a saved review.
    return f"{record.model_dump_json(indent=1)}\n".encode()


def from_bytes(kind: type[_Saved], name: str, content: bytes) -> _Saved:
    try:
        data = json.loads(decode(name, content)[0])
        if isinstance(data, dict) and isinstance(later := data.get("format"), int) and later > FORMAT:
            message = f"this was saved in format {later}, and this version reads {FORMAT}; use a later one"
            raise InputError.of(message, file=name)
        return kind.model_validate(data)
    except (json.JSONDecodeError, RecursionError):
        raise InputError.of("this saved review is damaged: it is not JSON", file=name) from None
    except ValidationError as error:
        first = error.errors()[0]
        cause = f"{dotted(first['loc'])}: {first['msg']}"
        raise InputError.of(f"this is damaged, or from a later version ({cause})", file=name) from None
