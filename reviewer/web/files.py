"""The files of a review, held in memory: what each is for, and the job that they make together."""

import hashlib
import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import Literal, NamedTuple

from reviewer.api.inputs import is_column_file, load_contents, read_column_file
from reviewer.api.packages import with_scans
from reviewer.api.resubmittal import review_from
from reviewer.api.scan import scan_content
from reviewer.api.scan_pages import CalcPdf, is_pdf
from reviewer.common.problems import InputError, Problem
from reviewer.common.record import Record
from reviewer.model.job import Job
from reviewer.model.review import Review
from reviewer.model.scan import Scan
from reviewer.web.tasks import Task

Role = Literal["input", "package", "unreadable", "earlier", "columns", "logo", "template"]
ROLE_WORDS: dict[Role, str] = {
    "input": "Schedule or input file",
    "package": "Calc package",
    "unreadable": "Could not be read",
    "earlier": "Review of the earlier submittal",
    "columns": "Meanings of columns",
    "logo": "Logo",
    "template": "Template",
}
_ONE_TO_A_REVIEW = ("earlier", "columns", "logo")
_CALC_SUFFIXES = (".pdf", ".docx", ".doc", ".rtf")
_HAS_A_VERDICT = re.compile(rb'"verdict"\s*:')


class Settings(Record):
    """For the files that do not say."""

    design_method: str | None = None
    units: str | None = None


@dataclass(frozen=True, eq=False)
class HeldFile:
    name: str
    content: bytes = field(repr=False)
    role: Role = "input"
    scan: Scan | None = None
    problems: tuple[Problem, ...] = ()  # why it is unreadable

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    @cached_property
    def pdf(self) -> CalcPdf | None:
        return CalcPdf(self.content) if self.scan and is_pdf(self.content) else None

    @cached_property
    def review(self) -> Review:
        """Of an earlier submittal."""
        return review_from(self.name, self.content)


class Origin(NamedTuple):
    """Where a connection came from, which stays the same when its files are read again."""

    package: str | None
    mark: str  # in the package's own draft


def scanned(file: HeldFile, rules: Path | None, task: Task, *, ocr: bool = False) -> HeldFile:
    reading = task.stage(f"Reading {file.name}", "page")
    scan = scan_content(file.name, file.content, rules=rules, progress=reading, ocr=ocr)
    return replace(file, role="package", scan=scan)


def _is_schedule(file: HeldFile, settings: Settings) -> bool:
    try:
        load_contents([(file.name, file.content)], keep_going=True, **dict(settings))
    except InputError:
        return False
    return True


def sort_out(file: HeldFile, settings: Settings, rules: Path | None, task: Task) -> HeldFile:
    """A dropped file with its role, and scanned if it is a calc package."""
    suffix = PureWindowsPath(file.name).suffix.lower()
    try:
        if suffix in _CALC_SUFFIXES or file.content.startswith(b"%PDF"):
            return scanned(file, rules, task)
        if is_column_file(file.name, file.content):
            read_column_file(file.name, file.content)
            return replace(file, role="columns")
        # A Windows shell saves redirected output as UTF-16, which has a zero beside each letter.
        if suffix == ".json" and _HAS_A_VERDICT.search(file.content.replace(b"\0", b"")):
            return as_earlier(file)
        # A .txt file may be Excel's "Unicode text" or a program's printout.
        if suffix == ".txt" and not _is_schedule(file, settings):
            calc = scanned(file, rules, task)
            return calc if calc.scan and (calc.scan.draft.connections or calc.scan.sums) else file
    except InputError as error:
        return replace(file, role="unreadable", problems=error.problems)
    return file


def as_earlier(file: HeldFile) -> HeldFile:
    review_from(file.name, file.content)
    return replace(file, role="earlier")


def joined(held: Sequence[HeldFile], new: Sequence[HeldFile]) -> tuple[HeldFile, ...]:
    """A new file takes the place of one with its name, or with a role that only one may have."""

    def place(file: HeldFile) -> str:
        return f"/{file.role}" if file.role in _ONE_TO_A_REVIEW else file.name.casefold()

    arriving: dict[str, HeldFile] = {}
    for file in new:
        if (other := arriving.setdefault(place(file), file)) is not file:
            alike = "this name" if other.name == file.name else f"the same use as {other.name}"
            raise InputError.of(f"two of the files have {alike}; give one at a time", file=file.name)
    return tuple(({place(file): file for file in held} | arriving).values())


def contents_of(files: Iterable[HeldFile]) -> list[tuple[str, bytes]]:
    """What the loader reads."""
    return [(file.name, file.content) for file in files if file.role in ("input", "columns")]


def read_together(files: Sequence[HeldFile], settings: Settings) -> tuple[Job, list[Origin]]:
    """What cannot be read is listed in the job's `rejected`."""
    job = Job(connections=())
    if any(file.role == "input" for file in files):
        try:
            job = load_contents(contents_of(files), keep_going=True, **dict(settings))
        except InputError as error:
            job = Job(connections=(), rejected=error.problems)
    origins = [Origin(None, connection.id) for connection in job.connections]
    if scans := {file.name: file.scan for file in files if file.scan}:
        job = with_scans(job, scans, settings.design_method)
        origins += (
            Origin(name, joint.id) for name, scan in scans.items() for joint in scan.draft.connections
        )
    unreadable = (problem for file in files for problem in file.problems)
    return job.model_copy(update={"rejected": (*job.rejected, *unreadable)}), origins


def as_folder(files: Iterable[HeldFile]) -> zipfile.Path:
    """Files that can be opened by name, though they are on no disk."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for file in files:
            archive.writestr(file.name, file.content)
    folder = zipfile.Path(content)
    folder.root.filename = ""  # so that a message names each file alone
    return folder
