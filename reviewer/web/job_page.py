"""Review: a job's connections by verdict, and its downloads."""

from collections import Counter
from math import ceil

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from reviewer.common.limits import ID_CHARACTERS
from reviewer.fields.choices import types_by_family
from reviewer.model.scan import UNREAD_TITLES
from reviewer.web.calc_page import package_named
from reviewer.web.desk import desk
from reviewer.web.downloads import OFFERS, attachment, download, wanted
from reviewer.web.files import ROLE_WORDS
from reviewer.web.filters import file_stem
from reviewer.web.form import project_form
from reviewer.web.jobs import STATES
from reviewer.web.tasks import Task, perform

routes = Blueprint("job", __name__, url_prefix="/review/<key>")
ROWS_TO_A_PAGE = 100


@routes.get("")
def show(key: str) -> str:
    held = desk().held(key)
    job, verdict, sought = held.job, request.args.get("verdict"), request.args.get("mark", "").strip()
    with job.lock:
        entries = job.reviewed()
        counts = Counter(entry.state for entry in entries)
        verdict = verdict if verdict in counts else None
        listed = [
            entry
            for entry in entries
            if verdict in (None, entry.state) and sought.casefold() in entry.mark.casefold()
        ]
        pages = max(1, ceil(len(listed) / ROWS_TO_A_PAGE))
        page = min(max(request.args.get("page", 1, type=int), 1), pages)
        return render_template(
            "job.html",
            key=key,
            held=held,
            job=job,
            counts={state: counts[state] for state in STATES if counts[state]},
            verdict=verdict,
            sought=sought,
            rows=listed[(page - 1) * ROWS_TO_A_PAGE : page * ROWS_TO_A_PAGE],
            page=page,
            pages=pages,
            project=project_form(job.heading.typed, job.heading.problems),
            since=job.since_earlier(),
            families=types_by_family(),
            offers=OFFERS,
            role_words=ROLE_WORDS,
            unread_titles=UNREAD_TITLES,
        )


@routes.post("")
def change(key: str) -> ResponseReturnValue:
    form = request.form
    if "close" in form:
        desk().close(key)
        return redirect(url_for("upload.show"), 303)
    with desk().changing(key) as job:
        if "design_method" in form:
            job.supply_design_method(form["design_method"])
        else:
            job.heading.edit(form)
            job.heading.office_name = form.get("office_name", "").strip()[:ID_CHARACTERS]
    return show(key) if "X-Live" in request.headers else redirect(url_for("job.show", key=key), 303)


@routes.post("/connections")
def add(key: str) -> ResponseReturnValue:
    with desk().changing(key) as job:
        entry = job.add(request.form.get("id", ""), request.form.get("type", ""))
    return redirect(url_for("connection.show", key=key, number=entry.number), 303)


def _marked(key: str) -> ResponseReturnValue:
    package = package_named(desk().job(key), request.args.get("package"))

    def work(task: Task) -> ResponseReturnValue:
        from reviewer.api.scan_pages import annotated_pdf

        task.stage(f"Marking {package.name}")
        assert package.scan
        return attachment(
            annotated_pdf(package.scan, package.content), f"{file_stem(package.name)}-marked.pdf"
        )

    return perform(work)


@routes.get("/download")
def save(key: str) -> ResponseReturnValue:
    if request.args.get("file") == "marked.pdf":
        return _marked(key)
    job, asked = desk().job(key), wanted()
    if not job.entries:
        abort(404, "This review has no connection to write about.")
    with job.lock:
        completed, edited = job.completed(), job.edited
    return perform(lambda task: download(asked, completed, job.stem, job, task, edited=edited))
