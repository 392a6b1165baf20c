"""A job from input files and calc packages together. Private."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from reviewer.common.problems import InputError, Problem
from reviewer.intake.column_sources import Columns
from reviewer.intake.loading import load, supplied_settings
from reviewer.intake.paths import find_packages
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.scan import Scan

_NO_JOINT = (
    "no welded joint could be drafted from this package, which does not mean that it has none; "
    "`weld-reviewer scan` shows what was found, and `weld-reviewer template` starts an input file"
)


def _coverage(scan: Scan) -> Iterator[str]:
    from reviewer.scanner.messages import coverage, picture_warning, unread_warnings

    yield from coverage(scan)
    # One that belongs to a joint is a comment on that joint.
    yield from (slip.message for slip in scan.discrepancies if not slip.connections)
    yield from filter(None, (" ".join(unread_warnings(scan)), picture_warning(scan)))
    yield from scan.notices


def _named_apart(drafts: Iterable[tuple[str, Connection]], taken: set[str]) -> Iterator[Connection]:
    for path, connection in drafts:
        name, count = connection.id, 1
        while name.casefold() in taken:
            name = f"{connection.id} ({Path(path).stem}{f', {count}' if count > 1 else ''})"
            count += 1
        taken.add(name.casefold())
        yield connection.model_copy(update={"id": name})


def gather_job(
    paths: Sequence[str | Path],
    *,
    keep_going: bool = False,
    design_method: str | None = None,
    units: str | None = None,
    columns: Columns = None,
    patterns: Path | None = None,
    ocr: bool = False,
    outputs: Sequence[Path] = (),
    progress: Callable[[int, int], None] | None = None,
    scans: dict[str, Scan] | None = None,
) -> Job:
    """As `load`, but a PDF or Word file is scanned, and its scan is put into `scans` under its path.

    `outputs` in a folder are not taken for packages.
    """
    passed: list[Problem] = []
    packages, others = find_packages(paths, outputs, passed)
    job = Job(connections=())
    if others or not packages:
        job = load(*others, keep_going=keep_going, design_method=design_method, units=units, columns=columns)
    job = job.model_copy(update={"notices": (*passed, *job.notices)})
    if not packages:
        return job
    from reviewer.api.scan import read_file

    scans = {} if scans is None else scans
    problems: list[Problem] = []
    for path in packages:
        try:
            scans[str(path)] = read_file(path, patterns=patterns, progress=progress, ocr=ocr)
        except InputError as error:
            problems += error.problems
    whole = with_scans(job, scans, design_method)
    problems = list(dict.fromkeys([*problems, *whole.rejected[len(job.rejected) :]]))
    if problems and not (keep_going and whole.connections):
        raise InputError(problems)
    return whole.model_copy(update={"rejected": (*job.rejected, *problems)})


def with_scans(job: Job, scans: Mapping[str, Scan], design_method: str | None = None) -> Job:
    """The drafts follow the job's own connections. A package that gave no joint is listed as rejected."""
    method = supplied_settings(design_method, None).get("design_method")
    drafts = [(name, connection) for name, scan in scans.items() for connection in scan.draft.connections]
    scanned = [
        connection.model_copy(update={"design_method": connection.design_method or method})
        for connection in _named_apart(drafts, {connection.id.casefold() for connection in job.connections})
    ]
    notices = (Problem(message=line, file=name) for name, scan in scans.items() for line in _coverage(scan))
    empty = (
        Problem(message=_no_joint(scan), file=name)
        for name, scan in scans.items()
        if not scan.draft.connections
    )
    in_si = not job.connections and {connection.units for connection in scanned} == {"SI"}
    return job.model_copy(
        update={
            "connections": (*job.connections, *scanned),
            "units": "SI" if in_si else job.units,
            "inputs": (*job.inputs, *(source for scan in scans.values() for source in scan.draft.inputs)),
            "notices": (*job.notices, *notices),
            "rejected": (*job.rejected, *empty),
        }
    )


def _no_joint(scan: Scan) -> str:
    from reviewer.scanner.messages import unread_warnings

    return " ".join([f"{_NO_JOINT}.", *unread_warnings(scan)]) if scan.unread else _NO_JOINT
