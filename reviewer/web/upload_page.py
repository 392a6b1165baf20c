"""Review, first step: taking schedules and calc packages."""

from pathlib import PureWindowsPath

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from reviewer.api.inputs import template_bytes
from reviewer.common.messages import printable
from reviewer.common.problems import InputError, Problem
from reviewer.fields.catalogue import input_fields
from reviewer.web.desk import desk
from reviewer.web.downloads import attachment
from reviewer.web.files import HeldFile, Settings, joined, read_together, sort_out
from reviewer.web.folder import saved_in
from reviewer.web.jobs import OpenJob
from reviewer.web.owner import may_use_folders, owner
from reviewer.web.tasks import Task, perform

routes = Blueprint("upload", __name__)


def _page(problems: tuple[Problem, ...] = ()) -> str:
    folder, held = desk().folder if may_use_folders() else None, desk().held_by(owner())
    in_use = {review.copy.path for review in held if review.copy}
    return render_template(
        "upload.html",
        problems=problems,
        settings=[input_fields()[name] for name in ("design_method", "units")],
        chosen=request.form,
        open_reviews=held,
        saved=[listed for listed in saved_in(folder) if listed.path not in in_use] if folder else [],
    )


def dropped() -> list[HeldFile]:
    return [
        HeldFile(printable(PureWindowsPath(upload.filename).name), upload.read())
        for upload in request.files.getlist("file")
        if upload.filename
    ]


def start(job: OpenJob, files: list[HeldFile], task: Task) -> ResponseReturnValue:
    """Open a new review of these files, and of any that the job already holds."""
    if not files:
        raise InputError.of("choose one file or several")
    held = joined(job.files, [sort_out(file, job.settings, job.rules, task) for file in files])
    task.stage("Reading the connections")
    job.hold(held, *read_together(held, job.settings))
    needed = any(column.status == "needed" for column in job.columns)
    if not (job.entries or job.held("package") or needed):
        lacking = Problem(message="none of these holds a connection; add a schedule or a calc package")
        raise InputError(job.uploaded.rejected or [lacking])
    job.reviewed(task.stage("Reviewing", "connection"))
    return redirect(url_for("columns.show" if needed else "job.show", key=desk().add(job, owner())), 303)


@routes.get("/review")
def show() -> str:
    return _page()


@routes.get("/review/schedule.xlsx")
def template() -> Response:
    return attachment(template_bytes("xlsx", "US"), "schedule.xlsx")


@routes.post("/review")
def take() -> ResponseReturnValue:
    settings = Settings(**{key: request.form.get(key) or None for key in Settings.model_fields})
    job, files = OpenJob(desk().rules, settings), dropped()
    owner()  # named now, so that the cookie goes with the first answer
    if "empty" in request.form:
        return redirect(url_for("job.show", key=desk().add(job, owner())), 303)

    def work(task: Task) -> ResponseReturnValue:
        try:
            return start(job, files, task)
        except InputError as error:
            return _page(error.problems), 422

    return perform(work)
