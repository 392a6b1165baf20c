"""Scanning a calc package. `scan` and `annotate` are public, through `reviewer`; the rest is private."""

from collections.abc import Callable
from os import PathLike
from pathlib import Path

from reviewer.common.saving import write_whole
from reviewer.common.stamps import stamped
from reviewer.model.scan import Scan

Place = str | PathLike[str]
Progress = Callable[[int, int], None]


def scan(
    path: Place, *, patterns: Place | None = None, progress: Progress | None = None, ocr: bool = False
) -> Scan:
    """Read a calc package in PDF, Word or text: draft its welded joints, and work its sums again.

    `patterns` names an office's own pattern file, and `progress` is called with the pages read and their
    total. `ocr` also reads pages that are only pictures, and needs the extra of that name. Look at `unread`
    and `not_understood` before trusting that nothing was found. Raises InputError where the file cannot be
    read at all.
    """
    return remarked(read_file(Path(path), patterns=patterns, progress=progress, ocr=ocr))


def annotate(scan_result: Scan, source_pdf: Place, out_pdf: Place) -> None:
    """Write a copy of the PDF that was scanned, with a highlight and a comment at each place of note."""
    source = Path(source_pdf)
    write_whole(Path(out_pdf), marked_copy(scan_result, source), inputs=[source])


def marked_copy(result: Scan, source: Path) -> bytes:
    """Stamped as our own, so that in a folder it is not taken for another package."""
    from reviewer.scanner.markup import annotated_pdf
    from reviewer.scanner.opening import read_bytes

    return stamped(annotated_pdf(result, read_bytes(source)), "pdf")


def read_file(
    path: Path, *, patterns: Place | None = None, progress: Progress | None = None, ocr: bool = False
) -> Scan:
    """With no remarks, for a caller that goes on to review the draft."""
    from reviewer.scanner.opening import read_bytes

    result = _read(path.name, read_bytes(path), patterns, progress, ocr)
    # With its path, the package is safe from being overwritten by its own draft or memo.
    inputs = tuple(source.model_copy(update={"path": str(path.resolve())}) for source in result.draft.inputs)
    return result.model_copy(update={"draft": result.draft.model_copy(update={"inputs": inputs})})


def scan_content(
    name: str,
    content: bytes,
    *,
    patterns: Place | None = None,
    rules: Place | None = None,
    progress: Progress | None = None,
    ocr: bool = False,
) -> Scan:
    """A package that is held in memory."""
    return remarked(_read(name, content, patterns, progress, ocr), rules)


def remarked(result: Scan, rules: Place | None = None) -> Scan:
    """With what the rules make of its draft. `rules` names a folder of an office's."""
    from reviewer import review
    from reviewer.scanner.remarks import with_remarks

    if not result.draft.connections and rules is None:
        return result
    return with_remarks(
        result, review(result.draft, rules=None if rules is None else Path(rules), working=False)
    )


def _read(name: str, content: bytes, patterns: Place | None, progress: Progress | None, ocr: bool) -> Scan:
    from reviewer.scanner.package import read_package
    from reviewer.scanner.patterns import load_patterns

    return read_package(
        name, content, load_patterns(None if patterns is None else Path(patterns)), progress, ocr=ocr
    )
