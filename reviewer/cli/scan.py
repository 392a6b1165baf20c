"""`weld-reviewer scan`."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reviewer.cli.console import print_json, progress_bar, warn
from reviewer.cli.options import Format, FormatOption, RulesOption
from reviewer.common.problems import InputError

if TYPE_CHECKING:
    from reviewer.model.scan import Scan


PatternsOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="A YAML file of your office's own wording.")
]
AnnotateOption = Annotated[
    Path | None, typer.Option(metavar="OUT.pdf", help="Write a copy of the PDF with highlights and comments.")
]
OcrOption = Annotated[
    bool, typer.Option("--ocr", help="Also read a PDF's pages that are only pictures. It is slow.")
]


def command(
    file: Annotated[Path, typer.Argument(help="The calc package: PDF, .docx or text.", show_default=False)],
    draft: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write what was read as an input file, .yaml or .xlsx."),
    ] = None,
    annotate: AnnotateOption = None,
    patterns: PatternsOption = None,
    ocr: OcrOption = False,
    rules: RulesOption = None,
    format: FormatOption = Format.text,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace a draft or a marked copy.")] = False,
) -> None:
    """Read a calc package: draft its welded joints, work its sums again, and mark up a copy."""
    from reviewer.api.scan import read_file, remarked
    from reviewer.api.scan_pages import report, unread_warnings

    _check_outputs(file, draft, annotate, overwrite)
    with progress_bar("Reading") as progress:
        result = remarked(read_file(file, patterns=patterns, progress=progress, ocr=ocr), rules)
    try:
        if format is Format.json:
            print_json(result.model_dump_json(indent=1, exclude_none=True))
            for line in unread_warnings(result):
                warn(line)
        else:
            print(report(result))
    finally:  # even into a closed pipe
        for line in _write(result, file, draft, annotate):
            warn(line)


def _check_outputs(file: Path, draft: Path | None, annotated: Path | None, overwrite: bool) -> None:
    """Before the reading, so that a slip in a name does not cost a scan."""
    if draft and draft.suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        raise InputError.of("a draft is written as .yaml or .xlsx", file=draft)
    for path in (draft, annotated):
        if path and path.is_file() and not overwrite and not (file.exists() and path.samefile(file)):
            message = "exists, and may hold your own entries. Choose another name, or add --overwrite"
            raise InputError.of(message, file=path)
    check_marked_name(annotated)


def check_marked_name(path: Path | None, others: Iterable[Path] = ()) -> None:
    if path and path.suffix.lower() != ".pdf":
        raise InputError.of("the annotated copy is written as .pdf", file=path)
    if path and path.resolve() in map(Path.resolve, others):
        raise InputError.of("is named for both the memo and the annotated copy", file=path)


def marked_copy_of(scans: Mapping[str, "Scan"], rules: Path | None) -> bytes:
    from reviewer.api.scan import marked_copy, remarked

    if len(scans) != 1:
        raise InputError.of(
            f"--annotate marks one calc package, and {len(scans) or 'none'} were read; "
            "`weld-reviewer scan` marks each by itself"
        )
    ((name, scan),) = scans.items()
    return marked_copy(remarked(scan, rules), Path(name))


def _write(result: "Scan", file: Path, draft: Path | None, annotated: Path | None) -> Iterator[str]:
    from reviewer.api.inputs import save_job
    from reviewer.api.scan import annotate

    if draft and result.draft.connections:
        save_job(result.draft, draft)
        yield f"Wrote {draft}. Compare each value with its page, fill in the rest, and mark it confirmed."
    elif draft:
        yield f"{draft} was not written: there is no connection to put in it."
    if annotated:
        annotate(result, file, annotated)
        yield f"Wrote {annotated}."
