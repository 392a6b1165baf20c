"""weld-reviewer review"""

import datetime
import os
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import reviewer
from reviewer.api.write import MEMO_WRITERS, check_request, check_target, format_of
from reviewer.cli.column_options import ColumnOption, ColumnsOption, column_sources
from reviewer.cli.console import print_json, progress_bar, warn
from reviewer.cli.options import DesignMethodOption, Format, FormatOption, RulesOption, UnitsOption
from reviewer.cli.scan import AnnotateOption, OcrOption, PatternsOption, check_marked_name, marked_copy_of
from reviewer.common.saving import kept_note, write_output
from reviewer.model.review import VERDICTS

if TYPE_CHECKING:
    from reviewer.model.scan import Scan

_MOST_PROCESSES = 4


class Threshold(StrEnum):
    revise = "revise"
    incomplete = "incomplete"
    accept_with_comments = "accept_with_comments"
    accept = "accept"


def _memo_option(name: str, about: str, **more: Any) -> Any:
    return typer.Option(name, help=about, rich_help_panel="Memo", **more)


def _tell_kept(path: Path, kept: Path | None) -> None:
    if kept:
        warn(kept_note(path, kept))


def command(
    files: Annotated[
        list[Path],
        typer.Argument(help="YAML, JSON, .xlsx or .csv files; calc packages as PDF or .docx; or folders."),
    ],
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "--output", "-o", help="Write a memo (.pdf, .docx, .html, .md) or results (.xlsx, .csv, .json)."
        ),
    ] = None,
    print_as: FormatOption = Format.text,
    fail_on: Annotated[
        Threshold | None, typer.Option(case_sensitive=False, help="Exit 1 if any verdict is this or worse.")
    ] = None,
    keep_going: Annotated[
        bool, typer.Option("--keep-going", help="Review the good connections, list the bad ones, and exit 2.")
    ] = False,
    design_method: DesignMethodOption = None,
    units: UnitsOption = None,
    column: ColumnOption = None,
    columns: ColumnsOption = None,
    annotate: AnnotateOption = None,
    patterns: PatternsOption = None,
    ocr: OcrOption = False,
    rules: RulesOption = None,
    matcher: Annotated[
        str | None, typer.Option(metavar="durable|builtin", help="durable-rules, where it is installed.")
    ] = None,
    brief: Annotated[bool, _memo_option("--brief", "The comments only.")] = False,
    full: Annotated[bool, _memo_option("--full", "All the working, for every check.")] = False,
    since: Annotated[Path | None, _memo_option("--since", "The .json review of the last submittal.")] = None,
    date: Annotated[
        datetime.datetime | None,
        _memo_option("--date", "Instead of the project's or today's.", formats=["%Y-%m-%d"]),
    ] = None,
    office_name: Annotated[str | None, _memo_option("--office-name", "For the letterhead.")] = None,
    logo: Annotated[Path | None, _memo_option("--logo", "A picture for the letterhead.")] = None,
    templates: Annotated[Path | None, _memo_option("--templates", "A folder of your own templates.")] = None,
) -> None:
    """Review connections, and print a summary or write a memo."""
    from reviewer.api.packages import gather_job

    outputs = output or []
    formats = [format_of(path) for path in outputs]  # before the work is done, not after
    check_marked_name(annotate, outputs)
    written = [*outputs, annotate] if annotate else outputs
    scans: dict[str, Scan] = {}
    with progress_bar("Reading") as progress:
        job = gather_job(
            files,
            keep_going=keep_going,
            design_method=design_method,
            units=units,
            columns=column_sources(columns, column),
            patterns=patterns,
            ocr=ocr,
            outputs=written,
            progress=progress,
            scans=scans,
        )
    marked = marked_copy_of(scans, rules) if annotate else b""
    for chosen in formats:
        check_request(len(job.connections), chosen, brief=brief, full=full)
    for notice in job.notices:
        warn(f"note: {notice}")
    for problem in job.rejected:
        warn(problem)
    working = any(chosen in MEMO_WRITERS for chosen in formats)
    with progress_bar("Reviewing") as progress:
        review = reviewer.review(
            job,
            rules=rules,
            since=since,
            matcher=matcher,
            working=working,
            processes=min(os.cpu_count() or 1, _MOST_PROCESSES),
            progress=progress,
        )
    for notice in review.notices[len(job.notices) :]:
        warn(f"note: {notice}")
    for path in outputs[1:]:  # so that a bad name leaves nothing half done
        check_target(review, path)
    if annotate:
        _tell_kept(annotate, write_output(annotate, marked, inputs=(file.path for file in job.inputs)))
    for path in outputs:
        with progress_bar(f"Writing {path.suffix}") as progress:
            kept = reviewer.write_memo(
                review,
                path,
                brief=brief,
                full=full,
                warn=lambda problem: warn(f"note: {problem}"),
                date=date and date.date(),
                office_name=office_name,
                logo=logo,
                templates=templates,
                progress=progress,
            )
        _tell_kept(path, kept)
    if print_as is Format.json:
        print_json(review.to_json())
    else:
        from reviewer.cli.summary import print_summary

        print_summary(review, details=not outputs)
        for path in written:
            print(f"Wrote {path}")
    if job.rejected:
        raise typer.Exit(2)
    if fail_on and VERDICTS.index(review.verdict) <= VERDICTS.index(fail_on.value):
        raise typer.Exit(1)
