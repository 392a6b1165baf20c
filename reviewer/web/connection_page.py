"""Review: one connection of a job, beside the pages that it was read from."""

from collections import Counter
from dataclasses import replace

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from reviewer.api.scan_pages import sightings_of
from reviewer.web.desk import desk
from reviewer.web.jobs import Entry, OpenJob, as_typed
from reviewer.web.outcome import outcome_of
from reviewer.web.panel import panel

routes = Blueprint("connection", __name__, url_prefix="/review/<key>")


def _entry(job: OpenJob, number: int) -> Entry:
    if not 1 <= number <= len(job.entries):
        abort(404, "This review has no such connection.")
    return job.entries[number - 1]


@routes.get("/<int:number>")
def show(key: str, number: int) -> str:
    job = desk().job(key)
    entry = _entry(job, number)
    with job.lock:
        typed, problems, edited = entry.typed, entry.problems, entry.edited
    outcome = outcome_of(typed, job.rules)
    if problems:  # the job knows of more than the connection alone does, such as a mark that is taken
        outcome = replace(outcome, problems=problems, advice=None, review=None)
    sightings = sightings_of(entry.original, job.scan)
    hits = [hit for hit in job.scan.hits if entry.original.id in hit.connections] if job.scan else []
    pages = Counter([sighting.page for sighting in sightings] + [hit.page for hit in hits])
    tabs = {"page": "Calc page"} if pages and job.pdf else None
    return render_template(
        "connection.html",
        key=key,
        job=job,
        entry=entry,
        edited=edited,
        as_read=as_typed(entry.original),
        sightings=sightings,
        pages=pages,
        **panel(typed, outcome, tabs=tabs, shown=["id", *(sighting.name for sighting in sightings)]),
    )


@routes.post("/<int:number>")
def change(key: str, number: int) -> ResponseReturnValue:
    job = desk().job(key)
    entry = _entry(job, number)
    job.edit(entry, as_typed(entry.original) if "undo" in request.form else request.form)
    if "X-Live" in request.headers:
        return show(key, number)
    return redirect(url_for("connection.show", key=key, number=number, view=request.form.get("view")), 303)


@routes.get("/page-<int:page>.png")
def picture(key: str, page: int) -> Response:
    """With its hits marked, or with the passage of one connection's `field`."""
    job = desk().job(key)
    if not (job.scan and job.pdf and 1 <= page <= job.scan.pages):
        abort(404, "The calc package has no such page.")
    number, name = request.args.get("connection", type=int), request.args.get("field")
    sightings = sightings_of(_entry(job, number).original, job.scan) if number else []
    marked = [sighting for sighting in sightings if name in (None, sighting.name)]
    boxes = [box for hit in job.scan.hits if hit.page == page and not name for box in hit.boxes]
    return Response(job.pdf.picture(page, marked, boxes), mimetype="image/png")
