"""A review as a file. Private: programs import `render_memo` and `write_memo` from `reviewer`."""

import datetime
import warnings
import zipfile
from collections.abc import Callable
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Literal

from reviewer.common.json_text import ascii_json
from reviewer.common.messages import either
from reviewer.common.problems import InputError, Problem
from reviewer.common.saving import refuse_inputs, write_output
from reviewer.common.stamps import stamped
from reviewer.model.review import Review

# Each is a module of reviewer.memo with a function `write`.
MEMO_WRITERS = {"pdf": "pdf", "docx": "docx_document", "html": "html", "md": "markdown"}
FORMATS = (*MEMO_WRITERS, "xlsx", "csv", "json")
# The connections in one PDF or Word memo. Each limit is written within 2 GB: see benchmarks/review.py.
MOST_CONNECTIONS = {"brief": 5_000, "usual": 2_000, "full": 1_000}
# Progress is in steps. The last tenth is for what a writer does once every connection is written.
_STEPS, _STEPS_FOR_CONNECTIONS = 1000, 900


def format_of(path: Path) -> str:
    name = path.suffix.lower().removeprefix(".")
    if name not in FORMATS:
        raise InputError.of(
            f"expected a name that ends in {either(f'.{suffix}' for suffix in FORMATS)}", file=path
        )
    return name


def _depth(brief: bool, full: bool) -> Literal["brief", "usual", "full"]:
    if brief and full:
        raise InputError.of("a memo is either brief or full; ask for one of the two")
    return "brief" if brief else "full" if full else "usual"


def check_request(connections: int, format: str, *, brief: bool = False, full: bool = False) -> None:
    """Refuse a memo that cannot be written. It needs no review, so a front can ask before it makes one."""
    depth = _depth(brief, full)
    if format in ("pdf", "docx") and connections > (most := MOST_CONNECTIONS[depth]):
        kind = f"{'' if depth == 'usual' else f'{depth} '}{'PDF' if format == 'pdf' else 'Word'} memo"
        shorter = " ask for the comments only," if connections <= MOST_CONNECTIONS["brief"] else ""
        raise InputError.of(
            f"a {kind} holds at most {most:,} connections, and this job has {connections:,}; "
            f"review it in parts,{shorter} or write .html or .xlsx"
        )


def check_target(review: Review, path: Path, *also_used: str | Path | None) -> None:
    """Refuse to replace an input of this review or of any other, or the calc package that it came from."""
    from reviewer.intake.loading import holds_connections

    since = review.since.path if review.since else None
    refuse_inputs(path, [*(source.path for source in review.inputs), since, *also_used])
    scans = (connection.working.connection.scanned for connection in review.connections if connection.working)
    packages = {Path(scan.file).name.casefold() for scan in scans if scan and scan.file}
    if path.is_file() and path.name.casefold() in packages:
        raise InputError.of(
            "this is the calc package, and is never overwritten; choose another name", file=path
        )
    if path.is_file() and format_of(path) not in MEMO_WRITERS and holds_connections(path):
        raise InputError.of(
            "this holds connections, and is never overwritten; choose another name", file=path
        )


def render_memo(
    review: Review,
    format: str,
    *,
    brief: bool = False,
    full: bool = False,
    date: datetime.date | None = None,
    office_name: str | None = None,
    logo: str | Path | zipfile.Path | None = None,
    templates: str | Path | zipfile.Path | None = None,
    progress: Callable[[int, int], None] | None = None,
    warn: Callable[[Problem], None] | None = None,
) -> bytes:
    """The memo as "pdf", "docx", "html" or "md", or the results as "xlsx", "csv" or "json".

    `brief` gives the comments only, and `full` all the working. `date` stands in for the project's, or else
    today's. `logo` is a PNG or JPEG file, and `templates` a folder of an office's own; either may be in a ZIP
    file. `progress` is called with the steps done and their total. `warn` is told of text that a PDF has no
    glyph for, which is otherwise a UserWarning. Raises InputError for a format, logo or template that cannot
    be used, and for more connections than a PDF or a Word memo holds.
    """
    date = date or review.project.date or datetime.date.today()
    if format == "json":
        return stamped(f"{ascii_json(review.to_json())}\n".encode(), format)
    if format in ("xlsx", "csv"):
        from reviewer.memo.results import results_bytes

        return stamped(results_bytes(review, "xlsx" if format == "xlsx" else "csv", date=date), format)
    if format not in MEMO_WRITERS:
        raise InputError.of(f"expected {either(FORMATS)}, not {format}", field="format")
    check_request(len(review.connections), format, brief=brief, full=full)
    if any(connection.working is None for connection in review.connections):
        raise InputError.of("a memo needs the working, which a saved review or working=False leaves out")

    from reviewer.memo.letterhead import read_logo, read_office_name
    from reviewer.memo.outline import outline
    from reviewer.memo.templates import check_folder

    folder, picture = (
        Path(place) if isinstance(place, str | PathLike) else place for place in (templates, logo)
    )
    if folder:
        check_folder(folder)
    report = progress or (lambda done, total: None)
    tell = warn or (lambda problem: warnings.warn(str(problem), stacklevel=5))
    report(0, _STEPS)
    memo = outline(
        review,
        date=date,
        depth=_depth(brief, full),
        office_name=read_office_name(office_name),
        logo=None if picture is None else read_logo(picture),
        progress=lambda share: report(round(share * _STEPS_FOR_CONNECTIONS), _STEPS),
        warn=lambda message: tell(Problem(message=message)),
    )
    content: bytes = import_module(f"reviewer.memo.{MEMO_WRITERS[format]}").write(memo, folder)
    report(_STEPS, _STEPS)
    return stamped(content, format)


def write_memo(
    review: Review,
    path: str | Path,
    *,
    brief: bool = False,
    full: bool = False,
    date: datetime.date | None = None,
    office_name: str | None = None,
    logo: str | Path | None = None,
    templates: str | Path | None = None,
    progress: Callable[[int, int], None] | None = None,
    warn: Callable[[Problem], None] | None = None,
) -> Path | None:
    """As `render_memo`, in the format that the name ends in. It is written whole, and never over an input.

    It replaces only our own unedited output. Any other file there is given a new name, which is returned.
    """
    path = Path(path)
    check_target(review, path, logo, Path(templates, "memo.docx") if templates else None)
    content = render_memo(
        review,
        format_of(path),
        brief=brief,
        full=full,
        date=date,
        office_name=office_name,
        logo=logo,
        templates=templates,
        progress=progress,
        warn=warn,
    )
    return write_output(path, content)
