"""Review, first step: taking a schedule or a calc package."""

import secrets
from pathlib import PureWindowsPath

from flask import Blueprint, Response, current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from reviewer.api.inputs import load_bytes, template_bytes
from reviewer.api.scan import scan_content
from reviewer.api.scan_pages import CalcPdf, is_pdf
from reviewer.common.messages import printable
from reviewer.common.problems import InputError, Problem
from reviewer.fields.catalogue import input_fields
from reviewer.web.desk import desk
from reviewer.web.downloads import attachment
from reviewer.web.jobs import OpenJob

routes = Blueprint("upload", __name__)
_OWNER_COOKIE = "weld_reviewer"  # says whose open reviews to list
_CALC_SUFFIXES = (".pdf", ".docx", ".doc", ".rtf")


def _page(problems: tuple[Problem, ...] = ()) -> str:
    return render_template(
        "upload.html",
        problems=problems,
        settings=[input_fields()[name] for name in ("design_method", "units")],
        chosen=request.form,
        jobs=desk().jobs_of(request.cookies.get(_OWNER_COOKIE)),
        limit=current_app.config["MAX_CONTENT_LENGTH"],
    )


def _scanned(name: str, content: bytes, design_method: str | None) -> OpenJob:
    scan = scan_content(name, content, rules=desk().rules)
    job = OpenJob(name, scan.draft, desk().rules, scan, CalcPdf(content) if is_pdf(content) else None)
    if design_method:
        job.supply_design_method(design_method)
    return job


def _open(name: str, content: bytes) -> OpenJob:
    design_method, units = (request.form.get(key) or None for key in ("design_method", "units"))
    suffix = PureWindowsPath(name).suffix.lower()
    if suffix in _CALC_SUFFIXES or content.startswith(b"%PDF"):
        return _scanned(name, content, design_method)
    try:
        job = load_bytes(name, content, keep_going=True, design_method=design_method, units=units)
    except InputError:
        # A .txt file may be Excel's "Unicode text" or a program's printout.
        if suffix == ".txt" and (calc := _scanned(name, content, design_method)).entries:
            return calc
        raise
    return OpenJob(name, job, desk().rules)


@routes.get("/review")
def show() -> str:
    return _page()


@routes.get("/review/schedule.xlsx")
def template() -> Response:
    return attachment(template_bytes("xlsx", "US"), "schedule.xlsx")


@routes.post("/review")
def take() -> ResponseReturnValue:
    files = [upload for upload in request.files.getlist("file") if upload.filename]
    owner = request.cookies.get(_OWNER_COOKIE) or secrets.token_urlsafe(16)
    try:
        if len(files) != 1:
            raise InputError.of("choose one file")
        name = printable(PureWindowsPath(files[0].filename or "").name)
        key = desk().add(_open(name, files[0].read()), owner)
    except InputError as error:
        return _page(error.problems), 422
    response = redirect(url_for("job.show", key=key), 303)
    response.set_cookie(_OWNER_COOKIE, owner, httponly=True, samesite="Strict")
    return response
