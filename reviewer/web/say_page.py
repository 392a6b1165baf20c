"""Review: the reviewer's say on a connection's comments."""

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from reviewer.api.say import closed, reworded, with_own_comment, withdrawn
from reviewer.model.connection import Connection
from reviewer.model.review import Review
from reviewer.web.calc_page import entry_numbered
from reviewer.web.desk import desk

routes = Blueprint("say", __name__, url_prefix="/review/<key>/<int:number>")


def _with_say(connection: Connection, earlier: Review | None) -> Connection:
    """A comment's key is the one that the page showed, which pins the figures that the reviewer saw."""
    act, comment, words = (request.form.get(name, "") for name in ("act", "comment", "words"))
    if replaced := request.form.get("replaces"):
        connection = withdrawn(connection, replaced, earlier)
    match act:
        case "close":
            return closed(connection, comment, words)
        case "reword":
            return reworded(connection, comment, words)
        case "add":
            return with_own_comment(connection, words, request.form.get("calls_for", "reply"))
        case "withdraw":
            return withdrawn(connection, comment, earlier)
        case _:
            return abort(400, "A comment can be closed, reworded, added or withdrawn.")


@routes.post("/say")
def change(key: str, number: int) -> ResponseReturnValue:
    with desk().changing(key) as job:
        entry = entry_numbered(job, number)
        entry.say(_with_say(entry.connection, job.earlier_of([entry])).comments)
    return redirect(url_for("connection.show", key=key, number=number, view="answer"), 303)
