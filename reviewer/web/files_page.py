"""Review: changing an open review's files, and starting its resubmittal."""

from collections.abc import Callable
from dataclasses import replace

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

import reviewer
from reviewer.api.pictures import OFFICE_TEMPLATES
from reviewer.common.messages import either
from reviewer.common.problems import InputError
from reviewer.web.desk import desk
from reviewer.web.downloads import Wanted, written
from reviewer.web.files import HeldFile, Role, as_earlier, joined, read_together, scanned, sort_out
from reviewer.web.jobs import OpenJob
from reviewer.web.owner import owner
from reviewer.web.tasks import Task, perform
from reviewer.web.upload_page import dropped, start

routes = Blueprint("files", __name__, url_prefix="/review/<key>")
Files = tuple[HeldFile, ...]

# A template is known by how its name ends, so that "Office letterhead.docx" need not be renamed.
_TEMPLATE_BY_ENDING = {name.removeprefix("memo"): name for name in OFFICE_TEMPLATES}
_FORMAT_OF_TEMPLATE = {"docx": "docx", "css": "html", "html": "html", "md": "md", "typ": "pdf"}
_READ_TOGETHER: tuple[Role, ...] = ("input", "package", "unreadable", "columns")


def change_files(
    key: str, change: Callable[[Files], Files], task: Task, *, back_to: str = "", may_drop: bool = False
) -> ResponseReturnValue:
    with desk().changing(key) as job:
        files = change(job.files)
        task.stage("Reading the connections")
        if [file for file in files if file.role in _READ_TOGETHER] == job.held(*_READ_TOGETHER):
            job.attach(files)
        else:
            job.hold(files, *read_together(files, job.settings), may_drop=may_drop)
    job.reviewed(task.stage("Reviewing", "connection"))
    return redirect(url_for("job.show", key=key, _anchor=back_to or None), 303)


def _as_template(file: HeldFile) -> HeldFile:
    for ending, name in _TEMPLATE_BY_ENDING.items():
        if file.name.lower().endswith(ending):
            return HeldFile(name, file.content, "template")
    message = f"expected a template whose name ends in {either(_TEMPLATE_BY_ENDING)}"
    raise InputError.of(message, file=file.name)


def _tried(file: HeldFile, task: Task) -> HeldFile:
    """On a small memo, so that a fault shows now and not at the end of the day."""
    review = reviewer.review({"connections": [{"id": "C-1", "type": "other"}]})
    format = "pdf" if file.role == "logo" else _FORMAT_OF_TEMPLATE[file.name.split(".")[1]]
    written(review, Wanted("memo", format, brief=True), OpenJob(None, files=(file,)), task)
    return file


@routes.post("/files")
def add(key: str) -> ResponseReturnValue:
    job, files, role = desk().job(key), dropped(), request.form.get("role")
    if not files:
        raise InputError.of("choose one file or several")

    def prepared(file: HeldFile, task: Task) -> HeldFile:
        if role in ("logo", "template"):
            return _tried(replace(file, role="logo") if role == "logo" else _as_template(file), task)
        file = as_earlier(file) if role == "earlier" else sort_out(file, job.settings, job.rules, task)
        if file.problems:  # it must not take the place of a sound file with its name
            raise InputError(file.problems)
        return file

    def work(task: Task) -> ResponseReturnValue:
        new = [prepared(file, task) for file in files]
        back_to = "letterhead" if role in ("logo", "template") else ""
        return change_files(key, lambda held: joined(held, new), task, back_to=back_to)

    return perform(work)


def _named(job: OpenJob) -> HeldFile:
    files = (file for file in job.files if f"{file.role}/{file.name}" == request.form.get("name"))
    return next(files, None) or abort(404, "This review has no such file.")


@routes.post("/files/remove")
def remove(key: str) -> ResponseReturnValue:
    gone = _named(desk().job(key))

    def without(files: Files) -> Files:
        return tuple(file for file in files if file is not gone)

    return perform(lambda task: change_files(key, without, task, may_drop=gone.role != "columns"))


@routes.post("/files/ocr")
def recognise(key: str) -> ResponseReturnValue:
    job = desk().job(key)
    package = _named(job)

    def work(task: Task) -> ResponseReturnValue:
        again = scanned(package, job.rules, task, ocr=True)
        if not (again.scan and again.scan.recognised):
            raise InputError.of("OCR found no text on those pages; look at them yourself", file=package.name)
        return change_files(key, lambda files: joined(files, [again]), task)

    return perform(work)


@routes.post("/resubmittal")
def resubmit(key: str) -> ResponseReturnValue:
    """A new review of the revised files, held to this one as it now stands."""
    first, files = desk().job(key), dropped()
    owner()  # named now, so that the cookie goes with the first answer

    def work(task: Task) -> ResponseReturnValue:
        review = first.review(first.completed(), task.stage("Reviewing the earlier submittal", "connection"))
        earlier = HeldFile(f"{first.stem}-results.json", reviewer.render_memo(review, "json"), "earlier")
        job = OpenJob(first.rules, first.settings, first.heading.for_resubmittal())
        job.files = (earlier, *first.held("columns", "logo", "template"))
        return start(job, files, task)

    return perform(work)
