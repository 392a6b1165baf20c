"""Scanning a calc package. `scan` and `annotate` are public, through `reviewer`; the rest is private."""

from collections.abc import Callable
from os import PathLike
from pathlib import Path

from reviewer.common.saving import write_whole
from reviewer.model.scan import Scan

Place = str | PathLike[str]


def scan(
    path: Place, *, patterns: Place | None = None, progress: Callable[[int, int], None] | None = None
) -> Scan:
    """Find each ductility factor, Eq. 9-2 or 9-3 check and capacity weld in a PDF, Word or text file.

    `patterns` names an office's own pattern file, and `progress` is called with the pages read and their
    total. Look at `unread` before trusting an empty `hits`. Raises InputError where the file cannot be read
    at all.
    """
    return scan_file(Path(path), patterns=patterns, progress=progress)


def annotate(scan_result: Scan, source_pdf: Place, out_pdf: Place) -> None:
    """Write a copy of the PDF that was scanned, with a highlight and a comment at each hit."""
    from reviewer.scanner.markup import annotated_pdf
    from reviewer.scanner.opening import read_bytes

    source = Path(source_pdf)
    write_whole(Path(out_pdf), annotated_pdf(scan_result, read_bytes(source)), inputs=[source])


def scan_file(
    path: Path,
    *,
    patterns: Place | None = None,
    rules: Place | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Scan:
    from reviewer.scanner.opening import read_bytes

    result = scan_content(path.name, read_bytes(path), patterns=patterns, rules=rules, progress=progress)
    # With its path, the package is safe from being overwritten by its own draft or memo.
    inputs = tuple(source.model_copy(update={"path": str(path.resolve())}) for source in result.draft.inputs)
    return result.model_copy(update={"draft": result.draft.model_copy(update={"inputs": inputs})})


def scan_content(
    name: str,
    content: bytes,
    *,
    patterns: Place | None = None,
    rules: Place | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Scan:
    """A package that is held in memory. `rules` names a folder of office rules for the remarks."""
    from reviewer import review
    from reviewer.scanner.package import read_package
    from reviewer.scanner.patterns import load_patterns
    from reviewer.scanner.remarks import remarks_on

    result = read_package(
        name, content, load_patterns(None if patterns is None else Path(patterns)), progress
    )
    if not result.draft.connections and rules is None:
        return result
    reviewed = review(result.draft, rules=None if rules is None else Path(rules), working=False)
    return result.model_copy(update={"remarks": remarks_on(result, reviewed)})
