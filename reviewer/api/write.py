"""A review as a file. Private: programs import `render_memo` and `write_memo` from `reviewer`."""

import datetime
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from reviewer.common.messages import either
from reviewer.common.problems import InputError
from reviewer.common.saving import refuse_inputs, write_whole
from reviewer.model.review import Review

# Each is a module of reviewer.memo with a function `write`.
MEMO_WRITERS = {"pdf": "pdf", "docx": "docx_document", "html": "html", "md": "markdown"}
FORMATS = (*MEMO_WRITERS, "xlsx", "csv", "json")


def format_of(path: Path) -> str:
    name = path.suffix.lower().removeprefix(".")
    if name not in FORMATS:
        raise InputError.of(
            f"expected a name that ends in {either(f'.{suffix}' for suffix in FORMATS)}", file=path
        )
    return name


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
    logo: str | Path | None = None,
    templates: str | Path | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> bytes:
    """The memo as "pdf", "docx", "html" or "md", or the results as "xlsx", "csv" or "json".

    `brief` gives the comments only, and `full` all the working. `date` stands in for the project's, or else
    today's. `logo` is a PNG or JPEG file, and `templates` a folder of an office's own. `progress` is called
    with the steps done and their total. Raises InputError for a format, logo or template that cannot be used.
    """
    date = date or review.project.date or datetime.date.today()
    if format == "json":
        return f"{review.to_json()}\n".encode()
    if format in ("xlsx", "csv"):
        from reviewer.memo.results import results_bytes

        return results_bytes(review, "xlsx" if format == "xlsx" else "csv", date=date)
    if format not in MEMO_WRITERS:
        raise InputError.of(f"expected {either(FORMATS)}, not {format}", field="format")
    if brief and full:
        raise InputError.of("a memo is either brief or full; ask for one of the two")
    if any(connection.working is None for connection in review.connections):
        raise InputError.of("a memo needs the working, which a saved review or working=False leaves out")

    from reviewer.memo.letterhead import read_logo, read_office_name
    from reviewer.memo.outline import outline
    from reviewer.memo.templates import check_folder

    folder = None if templates is None else Path(templates)
    if folder:
        check_folder(folder)
    report, total = progress or (lambda done, total: None), len(review.connections)
    memo = outline(
        review,
        date=date,
        brief=brief,
        full=full,
        office_name=read_office_name(office_name),
        logo=None if logo is None else read_logo(Path(logo)),
        progress=lambda done: report(done, 2 * total),
    )
    content: bytes = import_module(f"reviewer.memo.{MEMO_WRITERS[format]}").write(memo, folder)
    report(2 * total, 2 * total)
    return content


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
) -> None:
    """As `render_memo`, in the format that the name ends in. It is written whole, and never over an input."""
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
    )
    write_whole(path, content)
