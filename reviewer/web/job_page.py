"""Review: a job's connections by verdict, and its downloads."""

from collections import Counter
from math import ceil

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from reviewer.api.scan_pages import picture_warning
from reviewer.model.scan import UNREAD_TITLES
from reviewer.web.desk import desk
from reviewer.web.downloads import OFFERS, attachment, download, file_stem
from reviewer.web.form import project_form
from reviewer.web.jobs import STATES

routes = Blueprint("job", __name__, url_prefix="/review/<key>")
ROWS_TO_A_PAGE = 100


@routes.get("")
def show(key: str) -> str:
    job = desk().job(key)
    verdict, sought = request.args.get("verdict"), request.args.get("mark", "").strip()
    with job.lock:
        entries = job.reviewed()
        counts = Counter(entry.state for entry in entries)
        verdict = verdict if verdict in counts else None
        listed = [
            entry
            for entry in entries
            if verdict in (None, entry.state) and sought.casefold() in entry.connection.id.casefold()
        ]
        pages = max(1, ceil(len(listed) / ROWS_TO_A_PAGE))
        page = min(max(request.args.get("page", 1, type=int), 1), pages)
        return render_template(
            "job.html",
            key=key,
            job=job,
            counts={state: counts[state] for state in STATES if counts[state]},
            verdict=verdict,
            sought=sought,
            rows=listed[(page - 1) * ROWS_TO_A_PAGE : page * ROWS_TO_A_PAGE],
            page=page,
            pages=pages,
            project=project_form(job.project_typed, job.project_problems),
            offers=OFFERS,
            unread_titles=UNREAD_TITLES,
            pictures=job.scan and picture_warning(job.scan),
        )


@routes.post("")
def change(key: str) -> ResponseReturnValue:
    job = desk().job(key)
    if "close" in request.form:
        desk().close(key)
        return redirect(url_for("upload.show"), 303)
    if "design_method" in request.form:
        job.supply_design_method(request.form["design_method"])
    else:
        job.edit_project(request.form)
    return show(key) if "X-Live" in request.headers else redirect(url_for("job.show", key=key), 303)


@routes.get("/download")
def save(key: str) -> Response:
    job = desk().job(key)
    stem = file_stem(job.name)
    if request.args.get("file") == "marked.pdf" and job.scan and job.pdf:
        from reviewer.api.scan_pages import annotated_pdf

        return attachment(annotated_pdf(job.scan, job.pdf.content), f"{stem}-marked.pdf")
    if not job.entries:
        abort(404, "This review has no connection to write about.")
    with job.lock:
        completed, edited = job.completed(), job.edited
    return download(completed, stem, edited=edited)
