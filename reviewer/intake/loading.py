"""Files, bytes or Python data into a Job. Each raises InputError with every problem that was found."""

import hashlib
from collections.abc import Mapping
from pathlib import Path, PurePath

from reviewer.common import limits
from reviewer.common.collector import collector_paused
from reviewer.common.decoding import decode
from reviewer.common.messages import either, printable
from reviewer.common.problems import InputError, Problem
from reviewer.fields.flat import dotted
from reviewer.intake.assembly import Assembly, read_settings
from reviewer.intake.faults import Document, ResultsFile
from reviewer.intake.json_file import read_json
from reviewer.intake.paths import SUFFIXES, find_files, read_file
from reviewer.intake.records import RecordReader
from reviewer.intake.yaml_file import read_yaml
from reviewer.model.job import InputFile, Job

_SAVE_AS_XLSX = "open it in Excel and save it as .xlsx, with no password"


def load(
    *paths: str | Path, keep_going: bool = False, design_method: str | None = None, units: str | None = None
) -> Job:
    """Read files and folders as one job.

    `design_method` and `units` supply what a file does not state. With `keep_going`, connections that have
    a problem are left out and listed in `Job.rejected`, so long as one sound connection remains.
    """
    assembly = Assembly(supplied_settings(design_method, units))
    with collector_paused():
        for path in find_files(paths, assembly.problems, assembly.notices):
            try:
                _add_file(assembly, str(path), read_file(path), path)
            except InputError as error:
                if isinstance(error, ResultsFile) and path not in map(Path, paths):  # found in a folder
                    assembly.inputs.pop()
                    assembly.notices.append(
                        Problem(message="a review's results are not read", file=str(path))
                    )
                else:
                    assembly.problems += error.problems
        return assembly.job(keep_going=keep_going)


def holds_connections(path: Path) -> bool:
    """Whether a file is someone's input, sound or not."""
    assembly = Assembly({})
    try:
        _add_file(assembly, str(path), read_file(path), path)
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
) -> Job:
    """As `load`, for one file's content. `name` gives its format and labels problems; it is not opened."""
    assembly = Assembly(supplied_settings(design_method, units))
    with collector_paused():
        _add_file(assembly, name, content, None)
        return assembly.job(keep_going=keep_going)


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


def _add_file(assembly: Assembly, name: str, content: bytes, path: Path | None) -> None:
    name = printable(name)
    if len(content) > limits.FILE_BYTES:
        limit = limits.FILE_BYTES // limits.MEGABYTE
        raise InputError.of(f"this file is over the limit of {limit} MB; split the job", file=name)
    digest = hashlib.sha256(content).hexdigest()
    assembly.inputs.append(
        InputFile(name=PurePath(name).name, sha256=digest, path=path and str(path.absolute()))
    )
    assembly.add(_read(name, content, assembly.supplied))


def _read(name: str, content: bytes, supplied: Mapping[str, str]) -> Document:
    suffix = PurePath(name).suffix.lower()
    if content.startswith(b"%PDF"):
        raise InputError.of("this is a PDF; `weld-reviewer scan` reads a calc package", file=name)
    if suffix in (".xls", ".xlsb", ".ods") or content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError.of(f"this kind of workbook is not read; {_SAVE_AS_XLSX}", file=name)
    if suffix not in (*SUFFIXES, ".txt"):
        raise InputError.of(f"expected a file whose name ends in {either(SUFFIXES)}", file=name)
    if suffix in (".xlsx", ".xlsm") or content.startswith(b"PK\x03\x04"):
        from reviewer.intake.schedule import read_schedule
        from reviewer.intake.schedule.workbook import read_workbook

        return read_schedule(name, read_workbook(name, content), supplied)

    text, notices = decode(name, content)
    if suffix in (".yaml", ".yml", ".json"):
        document = read_json(name, text) if suffix == ".json" else read_yaml(name, text)
    else:
        from reviewer.intake.schedule import read_schedule
        from reviewer.intake.schedule.delimited import read_delimited

        document = read_schedule(name, [read_delimited(name, text)], supplied)
    document.notices[:0] = notices
    return document
