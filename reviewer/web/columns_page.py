"""Review: saying what a schedule's columns mean, in place of renaming their headings."""

from collections.abc import Mapping
from typing import NamedTuple

from flask import Blueprint, Response, abort, render_template, request
from flask.typing import ResponseReturnValue

from reviewer.api.inputs import (
    ColumnChoice,
    SeenColumn,
    column_choices,
    column_file_bytes,
    meaning_text,
    read_column_file,
)
from reviewer.common.problems import InputError, Problem
from reviewer.web.desk import desk
from reviewer.web.downloads import attachment
from reviewer.web.files import HeldFile, joined
from reviewer.web.files_page import change_files
from reviewer.web.jobs import OpenJob
from reviewer.web.tasks import perform

routes = Blueprint("columns", __name__, url_prefix="/review/<key>")
_FILE = "columns.yaml"
_IGNORE, _ONLY, _FORGET = "-ignore", "-only", "-forget"  # no field's name begins so


class Row(NamedTuple):
    """A column, and what its drop-downs hold."""

    column: SeenColumn
    chosen: str
    choice: ColumnChoice | None
    unit: str
    sign: str
    only: str

    @property
    def selects_rows(self) -> bool:
        return self.chosen in (_ONLY, "id", "loads.name")

    @property
    def lacks(self) -> str | None:
        if self.choice and self.choice.needs_sign and not self.sign:
            return "say which sign is positive, since programs differ"
        return "say which rows to keep" if self.chosen == _ONLY and not self.only else None

    def meaning(self) -> str:
        only = [value.strip() for value in self.only.split(",") if value.strip() and self.selects_rows]
        return meaning_text(self.choice and self.choice.field, self.unit or None, self.sign or None, only)


def _rows(job: OpenJob, form: Mapping[str, str]) -> list[Row]:
    choices, rows = {choice.field: choice for choice in column_choices()}, []
    for column in {column.key: column for column in job.columns}.values():
        chosen, unit, sign, only = (
            form.get(f"{part}:{column.key}", "").strip() for part in ("field", "unit", "sign", "only")
        )
        choice = choices.get(chosen)
        chosen = chosen if choice or chosen in (_IGNORE, _ONLY, _FORGET) else ""
        unit = unit if choice and unit in choice.units else ""
        rows.append(Row(column, chosen, choice, unit, sign if choice and sign in choice.signs else "", only))
    return rows


def _said(job: OpenJob) -> dict[str, str]:
    return next((read_column_file(file.name, file.content) for file in job.held("columns")), {})


@routes.get("/columns")
def show(key: str) -> str:
    job = desk().job(key)
    marked = {(column.file, column.sheet) for column in job.columns if column.field == "id"}
    return render_template(
        "columns.html",
        key=key,
        job=job,
        rows=_rows(job, request.args),
        choices=column_choices(),
        unmarked=any((column.file, column.sheet) not in marked for column in job.unknown_columns),
    )


@routes.post("/columns")
def change(key: str) -> ResponseReturnValue:
    job = desk().job(key)
    rows = [row for row in _rows(job, request.form) if row.chosen]

    def with_meanings(files: tuple[HeldFile, ...]) -> tuple[HeldFile, ...]:
        if lacking := [
            Problem(message=f"for {row.column.heading}, {row.lacks}") for row in rows if row.lacks
        ]:
            raise InputError(lacking)
        said = _said(job)
        for row in rows:
            said.pop(row.column.key, None)
            if row.chosen == _FORGET:
                said.pop(row.column.heading, None)
            else:
                said[row.column.key] = row.meaning()
        if not said:
            return tuple(file for file in files if file.role != "columns")
        content = column_file_bytes(said)
        read_column_file(_FILE, content)
        return joined(files, [HeldFile(_FILE, content, "columns")])

    return perform(lambda task: change_files(key, with_meanings, task))


@routes.get("/columns.yaml")
def save(key: str) -> Response:
    said = _said(desk().job(key)) or abort(404, "No column of this review has been given a meaning.")
    return attachment(column_file_bytes(said), _FILE)
