"""The files that a user's paths stand for, and their bytes."""

import glob
from collections.abc import Iterable
from pathlib import Path

from reviewer.common import limits
from reviewer.common.messages import either
from reviewer.common.own_memos import is_our_memo
from reviewer.common.problems import InputError, Problem
from reviewer.common.saving import is_kept_copy
from reviewer.common.stamps import is_unedited
from reviewer.intake.faults import ResultsFile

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


def find_packages(
    paths: Iterable[str | Path], outputs: Iterable[Path], notices: list[Problem] | None = None
) -> tuple[list[Path], list[Path]]:
    """The calc packages, and the paths that are left for `find_files`. What is passed over joins `notices`.

    A folder stands for its packages only if it holds no input file, since other papers are kept beside those.
    A memo of ours, or a file that was moved aside for one, is a package only where nothing else is named.
    """
    packages: dict[Path, Path] = {}
    others: list[Path] = []
    passed: list[Path] = []
    written, named = {path.resolve() for path in outputs}, list(map(Path, paths))
    for path in named:
        try:
            found, rest, ours = _sort_out(path, written, alone=len(named) == 1)
            packages |= {file.resolve(): file for file in found}
        except (OSError, ValueError, RuntimeError):  # find_files names the cause
            rest, ours = [path], []
        others += rest
        passed += ours
    if not packages and not others:
        return passed, []
    if notices is not None:
        notices += (Problem(message=_why_passed(file), file=str(file)) for file in dict.fromkeys(passed))
    return list(packages.values()), others


def _sort_out(path: Path, written: set[Path], alone: bool) -> tuple[list[Path], list[Path], list[Path]]:
    """The packages that one path stands for, its other paths, and what an earlier review left there."""
    packages: list[Path] = []
    others: list[Path] = []
    ours: list[Path] = []
    for match in _matches(path):
        folder = match.is_dir()
        files = [file for file in _visible(match.iterdir()) if file.is_file()] if folder else [match]
        files = [file for file in files if file == path or file.resolve() not in written]
        papers = [file for file in files if file.suffix.lower() in _PACKAGES]
        tables = [file for file in files if file.suffix.lower() in SUFFIXES]
        if not papers or not all(map(_is_left_by_review, tables)):
            others += [match] if files or folder else []
            continue
        doubtful = [] if alone and papers == [path] else papers
        memos = [file for file in doubtful if is_kept_copy(file) or is_our_memo(file)]
        packages += (file for file in papers if file not in memos)
        ours += memos + tables
        if folder and memos == papers:
            others.append(match)
    return packages, others if packages or ours else [path], ours


def _is_left_by_review(file: Path) -> bool:
    """Results, with replies typed in or not, or a file that was moved aside for them."""
    from reviewer.intake.column_sources import Told  # the readers import this module
    from reviewer.intake.formats import read_document

    content = read_file(file)
    if is_kept_copy(file) or is_unedited(content, file.suffix):
        return True
    if file.suffix.lower() in (".xlsx", ".csv"):
        try:
            read_document(file.name, content, {}, Told())
        except InputError as error:
            return isinstance(error, ResultsFile)
    return False


def _why_passed(file: Path) -> str:
    if is_kept_copy(file):
        return "a file that was moved aside for a review's output is not read; to have it read, rename it"
    if file.suffix.lower() in _PACKAGES:
        return "a review's memo or marked copy is not read as a calc package; to have it read, name it alone"
    return "a review's results are not read"


def read_file(path: Path) -> bytes:
    """At most one byte more than the limit."""
    try:
        with path.open("rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError.of(_why_unread(error), file=path) from None


def _is_pattern(path: Path) -> bool:
    return any(sign in str(path) for sign in "*?") and not path.exists()


def _matches(path: Path) -> list[Path]:
    """A Windows shell leaves *, ? and ** for the program to expand. A bracket is a letter, as it is there."""
    if not _is_pattern(path):
        return [path]
    names = glob.iglob(str(path).replace("[", "[[]"), recursive=True)  # noqa: PTH207 (it may be absolute)
    return _visible(map(Path, names))


def _expand(path: Path, problems: list[Problem], notices: list[Problem]) -> list[Path]:
    if not (matches := _matches(path)):
        problems.append(Problem(message="there is no such file or folder", file=str(path)))
    return [
        file
        for match in matches
        for file in (_inputs_in(match, problems, notices) if match.is_dir() else [match])
    ]


def _inputs_in(path: Path, problems: list[Problem], notices: list[Problem]) -> list[Path]:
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
    shown = (path for path in paths if not path.name.startswith((".", "~$")))
    return sorted(shown, key=lambda path: [part.lower() for part in path.parts])


def _why_unread(error: Exception) -> str:
    if isinstance(error, FileNotFoundError):
        return "there is no such file or folder"
    if isinstance(error, PermissionError):
        return (
            "cannot be read. If it is open in Excel, close it and try again; otherwise check its permissions"
        )
    return f"cannot be read: {getattr(error, 'strerror', None) or error}"
