"""The Flask application: its pages, and what it shows when a request cannot be met."""

import mimetypes
from pathlib import Path

import jinja2
from flask import Flask, Response, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from reviewer.api.pictures import fragment_css
from reviewer.api.rules import rules_checksum
from reviewer.common.limits import MEGABYTE, TEXT_CHARACTERS
from reviewer.common.problems import InputError
from reviewer.web import (
    ask_page,
    calc_page,
    columns_page,
    connection_page,
    files_page,
    filters,
    folder_page,
    job_page,
    rules_page,
    say_page,
    tasks,
    upload_page,
)
from reviewer.web.desk import Desk
from reviewer.web.folder import chosen_folder
from reviewer.web.guard import UPLOAD_BYTES, guard
from reviewer.web.owner import recognise_browsers

# A Windows registry may call a script plain text, and a browser would then refuse to run it.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_PAGES = (
    *(ask_page, rules_page, upload_page, folder_page),
    *(job_page, files_page, columns_page, connection_page, say_page, calc_page, tasks),
)
_EXPLANATIONS = {
    413: f"That is over the limit of {UPLOAD_BYTES // MEGABYTE} MB. Give fewer files, or smaller ones.",
    500: "The program met a fault of its own, which is printed in its window. Open reviews are unharmed.",
}


def _refused(error: HTTPException) -> ResponseReturnValue:
    code = error.code or 500
    message = _EXPLANATIONS.get(code, error.description)
    return render_template("error.html", heading=error.name.capitalize(), messages=[message]), code


def _bad_input(error: InputError) -> ResponseReturnValue:
    return render_template("error.html", heading="That could not be done", messages=error.problems), 422


def create_app(
    *, rules: Path | None = None, office_name: str | None = None, folder: Path | None = None
) -> Flask:
    """Raises InputError where the office's rules do not load, or the folder cannot be used."""
    rules_checksum(rules)
    for suffix, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app = Flask(__name__)
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True, "undefined": jinja2.StrictUndefined}
    app.jinja_env.filters.update(filters.FILTERS)
    app.jinja_env.globals.update(
        filters.GLOBALS, office_name=office_name, upload_limit=UPLOAD_BYTES, longest_text=TEXT_CHARACTERS
    )
    app.extensions["desk"] = Desk(
        rules, office_name, folder and chosen_folder(str(folder.expanduser().absolute()))
    )
    guard(app)
    recognise_browsers(app)
    for page in _PAGES:
        app.register_blueprint(page.routes)
    app.add_url_rule("/", "home", lambda: redirect(url_for("ask.show")))
    app.add_url_rule("/static/memo.css", "memo_css", lambda: Response(fragment_css(), mimetype="text/css"))
    app.register_error_handler(HTTPException, _refused)
    app.register_error_handler(InputError, _bad_input)
    return app
