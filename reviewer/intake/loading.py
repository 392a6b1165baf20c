"""Files, bytes or Python data into a Job. Each raises InputError with every problem that was found."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path, PurePath
from typing import NamedTuple

from reviewer.common.collector import collector_paused
from reviewer.common.messages import printable
from reviewer.common.problems import InputError, Problem
from reviewer.fields.flat import dotted
from reviewer.intake.assembly import Assembly, read_settings
from reviewer.intake.column_sources import Columns, Told, is_column_file
from reviewer.intake.faults import Document, ResultsFile
from reviewer.intake.force_files import join_forces
from reviewer.intake.formats import read_document
from reviewer.intake.paths import find_files, read_file
from reviewer.intake.records import RecordReader
from reviewer.model.job import InputFile, Job


class _Source(NamedTuple):
    name: str
    content: Callable[[], bytes]
    path: Path | None = None
    named: bool = True  # by the user, and not merely found in a folder


def load(
    *paths: str | Path,
    keep_going: bool = False,
    design_method: str | None = None,
    units: str | None = None,
    columns: Columns = None,
) -> Job:
    """Read files and folders as one job.

    `design_method` and `units` supply what a file does not state. `columns` says what a schedule's columns
    mean: a mapping from headings to meanings, the path of a column file, or a list of those, of which the
    later wins. With `keep_going`, connections that have a problem are left out and listed in `Job.rejected`,
    so long as one sound connection remains.
    """
    assembly, named = Assembly(supplied_settings(design_method, units)), set(map(Path, paths))
    files = find_files(paths, assembly.problems, assembly.notices)
    sources = [_Source(str(path), partial(read_file, path), path, path in named) for path in files]
    return _job(assembly, sources, columns, keep_going=keep_going)


def load_contents(
    files: Iterable[tuple[str, bytes]],
    *,
    keep_going: bool = False,
    design_method: str | None = None,
    units: str | None = None,
    columns: Columns = None,
) -> Job:
    """As `load`, for each file's name and content. A name gives the format and labels problems."""
    sources = [_Source(name, partial(bytes, content)) for name, content in files]
    return _job(Assembly(supplied_settings(design_method, units)), sources, columns, keep_going=keep_going)


def holds_connections(path: Path) -> bool:
    """Whether a file is someone's input, sound or not."""
    try:
        content = read_file(path)
        if is_column_file(path.name, content):
            return True
        assembly = Assembly({})
        assembly.add(read_document(str(path), content, {}, Told()))
        assembly.job(keep_going=True)
    except ResultsFile:
        return False
    except InputError as error:
        return any(problem.connection or problem.cell for problem in error.problems)
    return True


def load_bytes(
    name: str,
    content: bytes,
    *,
    keep_going: bool = False,
    design_method: str | None = None,
    units: str | None = None,
    columns: Columns = None,
) -> Job:
    """As `load_contents`, for one file."""
    return load_contents(
        [(name, content)], keep_going=keep_going, design_method=design_method, units=units, columns=columns
    )


def parse(data: Mapping[str, object], *, keep_going: bool = False) -> Job:
    """As `load`, for the content of an input file as Python data."""
    assembly = Assembly({})
    with collector_paused():
        assembly.add(Document(data))
        return assembly.job(keep_going=keep_going)


def supplied_settings(design_method: str | None, units: str | None) -> dict[str, str]:
    """What the caller supplies, as the model spells it."""
    reader = RecordReader()
    supplied = read_settings({"design_method": design_method, "units": units}, reader)
    if reader.faults:
        raise InputError(Problem(message=fault.message, field=dotted(fault.path)) for fault in reader.faults)
    return supplied


def _job(assembly: Assembly, sources: list[_Source], columns: Columns, *, keep_going: bool) -> Job:
    told = Told()
    sources = [source for source in sources if not _is_columns(source, told)]
    told.add(columns)
    documents = []
    with collector_paused():
        for source in sources:
            try:
                content = source.content()
                assembly.inputs.append(_record(source.name, content, source.path))
                documents.append(
                    (source, read_document(printable(source.name), content, assembly.supplied, told))
                )
            except InputError as error:
                _refuse(assembly, source, error)
        kept = set(
            map(id, join_forces([document for _, document in documents], assembly.problems, assembly.notices))
        )
        for source, document in documents:
            try:
                if id(document) in kept:
                    assembly.add(document)
            except InputError as error:
                _refuse(assembly, source, error)
        assembly.inputs += (_record(*file) for file in told.files)
        assembly.notices += told.unused()
        if assembly.problems and not keep_going:  # a mistyped heading in the option may be their cause
            assembly.problems += told.unused()
        return assembly.job(keep_going=keep_going)


def _is_columns(source: _Source, told: Told) -> bool:
    """A column file among the inputs applies to the others."""
    try:
        content = source.content() if source.name.lower().endswith((".yaml", ".yml")) else b""
    except InputError:
        return False  # it is reported in its turn
    if found := is_column_file(source.name, content):
        told.add_file(source.name, content, source.path)
    return found


def _refuse(assembly: Assembly, source: _Source, error: InputError) -> None:
    if isinstance(error, ResultsFile) and source.path and not source.named:
        assembly.inputs[:] = [file for file in assembly.inputs if file.path != str(source.path.absolute())]
        assembly.notices.append(Problem(message="a review's results are not read", file=source.name))
    else:
        assembly.problems += error.problems


def _record(name: str, content: bytes, path: Path | None) -> InputFile:
    digest = hashlib.sha256(content).hexdigest()
    return InputFile(name=PurePath(printable(name)).name, sha256=digest, path=path and str(path.absolute()))
