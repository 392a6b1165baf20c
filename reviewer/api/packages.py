"""A job from input files and calc packages together. Private."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from reviewer.common.english import counted
from reviewer.common.problems import InputError, Problem
from reviewer.intake.loading import load, supplied_settings
from reviewer.intake.paths import find_packages
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.scan import Scan
from reviewer.model.units import significant

_NO_JOINT = (
    "no welded joint could be drafted from this package, which does not mean that it has none; "
    "`weld-reviewer scan` shows what was found, and `weld-reviewer template` starts an input file"
)


def _coverage(scan: Scan) -> Iterator[str]:
    from reviewer.scanner.document import name_pages
    from reviewer.scanner.messages import picture_warning, unread_warnings

    sums = [(hit.page, worked) for hit in scan.hits for worked in hit.arithmetic]
    joints, pages = counted(len(scan.draft.connections), "joint"), counted(scan.pages, "page")
    yield (
        f"{joints} drafted from {pages}, and {counted(len(sums), 'sum')} worked again. A weld whose calc has "
        "no ductility factor, Eq. 9-2 or 9-3, or capacity rule is not drafted, and other sums are not checked"
    )
    for page, worked in sums:
        if not worked.agrees:
            result = f"{significant(worked.computed)}, and {worked.printed:g} is printed"
            yield f"on page {page}, {worked.expression} is {result}"
    if scan.places_to_look:
        yield f"a gusset's weld with no word of the factor may be on {name_pages(scan.places_to_look)}"
    yield from filter(None, (" ".join(unread_warnings(scan)), picture_warning(scan)))
    yield from scan.notices


def _named_apart(drafts: Iterable[tuple[Path, Connection]], taken: set[str]) -> Iterator[Connection]:
    for path, connection in drafts:
        name, count = connection.id, 1
        while name.casefold() in taken:
            name = f"{connection.id} ({path.stem}{f', {count}' if count > 1 else ''})"
            count += 1
        taken.add(name.casefold())
        yield connection.model_copy(update={"id": name})


def gather_job(
    paths: Sequence[str | Path],
    *,
    keep_going: bool = False,
    design_method: str | None = None,
    units: str | None = None,
    outputs: Sequence[Path] = (),
    progress: Callable[[int, int], None] | None = None,
) -> Job:
    """As `load`, but a PDF or Word file is scanned. `outputs` in a folder are not taken for packages."""
    packages, others = find_packages(paths, outputs)
    job = Job(connections=())
    if others or not packages:
        job = load(*others, keep_going=keep_going, design_method=design_method, units=units)
    if not packages:
        return job
    from reviewer.api.scan import scan_file

    scans: dict[Path, Scan] = {}
    problems: list[Problem] = []
    for path in packages:
        try:
            scans[path] = scan_file(path, progress=progress)
        except InputError as error:
            problems += error.problems
    notices = [
        Problem(message=line, file=str(path)) for path, scan in scans.items() for line in _coverage(scan)
    ]
    drafts = [(path, connection) for path, scan in scans.items() for connection in scan.draft.connections]
    problems += (
        Problem(message=_NO_JOINT, file=str(path))
        for path, scan in scans.items()
        if not scan.draft.connections
    )
    if problems and not (keep_going and (drafts or job.connections)):
        raise InputError(problems)
    method = supplied_settings(design_method, units).get("design_method")
    scanned = [
        connection.model_copy(update={"design_method": connection.design_method or method})
        for connection in _named_apart(drafts, {connection.id.casefold() for connection in job.connections})
    ]
    in_si = not job.connections and {connection.units for connection in scanned} == {"SI"}
    return job.model_copy(
        update={
            "connections": (*job.connections, *scanned),
            "units": "SI" if in_si else job.units,
            "inputs": (*job.inputs, *(source for scan in scans.values() for source in scan.draft.inputs)),
            "notices": (*job.notices, *notices),
            "rejected": (*job.rejected, *problems),
        }
    )
