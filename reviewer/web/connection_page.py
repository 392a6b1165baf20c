"""Review: one connection of a job, beside the pages that it was read from."""

from collections import Counter
from dataclasses import replace

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from reviewer.fields.catalogue import find_field
from reviewer.model.review import CONFIRMING
from reviewer.web.calc_page import entry_numbered, viewer
from reviewer.web.desk import desk
from reviewer.web.entries import Entry
from reviewer.web.glance import LOOKS, glance_at, sightings_in, slips_in
from reviewer.web.jobs import OpenJob
from reviewer.web.outcome import outcome_of
from reviewer.web.panel import panel

routes = Blueprint("connection", __name__, url_prefix="/review/<key>/<int:number>")


def _around(job: OpenJob, entry: Entry) -> tuple[list[Entry], list[Entry]]:
    """Those before it and those after it, in the job's order."""
    entries = [other for other in job.numbered.values() if other is entry or not other.removed]
    place = entries.index(entry)
    return entries[:place], entries[place + 1 :]


@routes.get("")
def show(key: str, number: int) -> str:
    held = desk().held(key)
    job = held.job
    with job.lock:
        entry = entry_numbered(job, number)
        typed, problems, connection = entry.typed, entry.problems, entry.connection
        before, after = _around(job, entry)
    outcome = outcome_of(typed, job.rules, connection, job.earlier_of([entry]))
    if problems:  # the job knows of more than the connection alone does, such as a mark that is taken
        outcome = replace(outcome, problems=problems, advice=None, review=None)
    package, sightings = job.package_of(entry), sightings_in(job, entry)
    pdf = package.pdf if package else None
    values = panel(
        typed,
        outcome,
        tabs={"page": "Calc page"} if pdf else None,
        first="page" if pdf and entry.unconfirmed else "answer",
        shown=["id", *(seen.name for seen in sightings if find_field(seen.name))],
    )
    fullest = Counter(seen.page for seen in sightings).most_common(1) or [(1, 0)]
    return render_template(
        "connection.html",
        key=key,
        held=held,
        job=job,
        entry=entry,
        package=package,
        previous=before[-1] if before else None,
        following=after[0] if after else None,
        just_confirmed=job.numbered.get(request.args.get("confirmed", 0, type=int)),
        looks=LOOKS,
        lines=glance_at(entry, sightings, pdf) if entry.original.scanned else [],
        slips=slips_in(job, entry),
        viewed=viewer(job, entry, fullest[0][0]) if values["tab"] == "page" else None,
        **values,
    )


def _next_to_confirm(key: str, job: OpenJob, entry: Entry) -> str:
    before, after = _around(job, entry)
    if waiting := next((other for other in (*after, *before) if other.unconfirmed), None):
        job.review_again([entry])  # the next screen gives its verdict
        return url_for("connection.show", key=key, number=waiting.number, confirmed=entry.number)
    return url_for("job.show", key=key)


@routes.post("")
def change(key: str, number: int) -> ResponseReturnValue:
    form = request.form
    with desk().changing(key) as job:
        entry = entry_numbered(job, number)
        if "remove" in form or "restore" in form:
            entry.removed = "remove" in form
            job.check_marks()
            return redirect(url_for("job.show", key=key), 303)
        job.edit(entry, {} if "undo" in form else entry.changes_in(form))
        if "confirm" in form and not entry.problems:
            job.edit(entry, entry.changes_in(form.to_dict() | {CONFIRMING: "yes"}))
            return redirect(_next_to_confirm(key, job, entry), 303)
    if "X-Live" in request.headers:
        return show(key, number)
    return redirect(url_for("connection.show", key=key, number=number, view=form.get("view")), 303)
