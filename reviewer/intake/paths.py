"""The files that a user's paths stand for, and their bytes."""

from collections.abc import Iterable
from pathlib import Path

from reviewer.common import limits
from reviewer.common.messages import either
from reviewer.common.problems import InputError, Problem

SUFFIXES = (".yaml", ".yml", ".json", ".csv", ".tsv", ".xlsx", ".xlsm")
_PACKAGES = (".pdf", ".docx")


def find_files(paths: Iterable[str | Path], problems: list[Problem], notices: list[Problem]) -> list[Path]:
    """Each file once, in order. A folder stands for the inputs directly in it."""
    files: dict[Path, Path] = {}
    for path in map(Path, paths):
        try:
            for file in _expand(path, problems, notices):
                files.setdefault(file.resolve(), file)
        except (OSError, ValueError, RuntimeError) as error:
            problems.append(Problem(message=_why_unread(error), file=str(path)))
    if len(files) > limits.FILES:
        raise InputError.of(f"there are {len(files):,} files, and the limit is {limits.FILES:,}")
    return list(files.values())


def find_packages(paths: Iterable[str | Path], outputs: Iterable[Path]) -> tuple[list[Path], list[Path]]:
    """The calc packages, and the paths that are left for `find_files`.

    A folder stands for its packages only if it holds no input file, since a memo is often kept beside those.
    """
    packages: dict[Path, Path] = {}
    others, written = [], {path.resolve() for path in outputs}
    for path in map(Path, paths):
        try:
            named = _visible(path.iterdir()) if path.is_dir() else _expand(path, [], [])
            named = [file for file in named if file == path or file.resolve() not in written]
            found = {file.resolve(): file for file in named if file.suffix.lower() in _PACKAGES}
        except (OSError, ValueError, RuntimeError):  # find_files names the cause
            named, found = [], {}
        if found and not any(file.suffix.lower() in SUFFIXES for file in named):
            packages |= found
        else:
            others.append(path)
    return list(packages.values()), others


def read_file(path: Path) -> bytes:
    """At most one byte more than the limit."""
    try:
        with path.open("rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError.of(_why_unread(error), file=path) from None


def _expand(path: Path, problems: list[Problem], notices: list[Problem]) -> list[Path]:
    if not path.is_dir():
        # A Windows shell leaves *.xlsx for the program to expand.
        pattern = not path.exists() and "*" in path.name
        return (pattern and _visible(path.parent.glob(path.name))) or [path]
    found = []
    for child in _visible(path.iterdir()):
        if child.is_file() and child.suffix.lower() in SUFFIXES:
            found.append(child)
        elif child.is_dir() or child.suffix.lower() in (".xls", ".xlsb", ".ods", ".txt"):
            kind = "a folder inside a folder" if child.is_dir() else f"a {child.suffix} file in a folder"
            notices.append(Problem(message=f"{kind} is not read", file=str(child)))
    if not found:
        problems.append(Problem(message=f"this folder holds no {either(SUFFIXES)} file", file=str(path)))
    return found


def _visible(paths: Iterable[Path]) -> list[Path]:
    """Without hidden files, and the lock files that Excel keeps beside an open workbook."""
    return sorted(
        (path for path in paths if not path.name.startswith((".", "~$"))), key=lambda p: p.name.lower()
    )


def _why_unread(error: Exception) -> str:
    if isinstance(error, FileNotFoundError):
        return "there is no such file or folder"
    if isinstance(error, PermissionError):
        return (
            "cannot be read. If it is open in Excel, close it and try again; otherwise check its permissions"
        )
    return f"cannot be read: {getattr(error, 'strerror', None) or error}"
