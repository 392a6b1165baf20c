"""Ask: one connection, held in the page's address so that a reload keeps it."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

import reviewer
from reviewer.fields.choices import types_by_family
from reviewer.fields.flat import from_flat
from reviewer.web.desk import desk
from reviewer.web.downloads import OFFERS, download, wanted
from reviewer.web.filters import stem_of
from reviewer.web.jobs import OpenJob
from reviewer.web.outcome import outcome_of, typed_in
from reviewer.web.panel import panel
from reviewer.web.tasks import perform

routes = Blueprint("ask", __name__)
_MARK = "C-1"


@routes.get("/ask")
def show() -> str:
    typed = typed_in(request.args)
    if "type" not in typed:
        return render_template("picker.html", families=types_by_family(), typed=typed)
    return render_template("ask.html", offers=OFFERS, **panel(typed, outcome_of(typed, desk().rules)))


@routes.get("/ask/download")
def save() -> ResponseReturnValue:
    connection = from_flat({"id": _MARK, **typed_in(request.args)})
    job = reviewer.parse({"connections": [connection]})
    asked, stem = wanted(), stem_of(job.connections[0].id)
    return perform(lambda task: download(asked, job, stem, OpenJob(desk().rules), task, edited=True))
