"""The memo and the input file, as downloads."""

import hashlib
import io
from typing import Any, NamedTuple

from flask import Response, abort, request, send_file

import reviewer
from reviewer.api.inputs import job_bytes
from reviewer.api.write import check_request
from reviewer.model.job import InputFile, Job
from reviewer.model.review import Review
from reviewer.web.desk import desk
from reviewer.web.files import as_folder
from reviewer.web.filters import problem_words
from reviewer.web.jobs import OpenJob
from reviewer.web.tasks import Task

_OFFICE = "application/vnd.openxmlformats-officedocument"
# Stated here, since Windows takes them from a registry that other programs change.
_MEDIA_TYPES = {
    "pdf": "application/pdf",
    "docx": f"{_OFFICE}.wordprocessingml.document",
    "xlsx": f"{_OFFICE}.spreadsheetml.sheet",
    "html": "text/html",
    "md": "text/markdown",
    "csv": "text/csv",
    "json": "application/json",
    "yaml": "application/yaml",
}


class Offer(NamedTuple):
    title: str
    formats: dict[str, str]


OFFERS = {
    "memo": Offer("Memo", {"pdf": "PDF", "docx": "Word", "html": "HTML", "md": "Markdown"}),
    "results": Offer("Results", {"xlsx": "Excel", "csv": "CSV", "json": "JSON"}),
    "input": Offer("Input file", {"xlsx": "Excel", "yaml": "YAML", "json": "JSON"}),
}


def attachment(content: bytes, name: str) -> Response:
    media_type = _MEDIA_TYPES[name.rpartition(".")[2]]
    return send_file(io.BytesIO(content), media_type, as_attachment=True, download_name=name)


class Wanted(NamedTuple):
    """What the request's `file` asks for, such as memo.pdf."""

    kind: str
    format: Any
    brief: bool = False
    full: bool = False


def wanted() -> Wanted:
    kind, _, chosen = request.args.get("file", "").partition(".")
    if kind not in OFFERS or chosen not in OFFERS[kind].formats:
        abort(404, "There is no such download.")
    length = request.args.get("length")
    return Wanted(kind, chosen, brief="brief" in request.args or length == "brief", full=length == "full")


def download(asked: Wanted, job: Job, stem: str, setting: OpenJob, task: Task, *, edited: bool) -> Response:
    """`setting` has the rules, the letterhead and the earlier submittal."""
    name = f"{stem}-{asked.kind}.{asked.format}"
    if asked.kind == "input":
        task.stage("Writing the input file")
        return attachment(job_bytes(job, asked.format), name)
    check_request(len(job.connections), asked.format, brief=asked.brief, full=asked.full)
    if edited:
        # The upload's checksum alone would vouch for values that it does not hold.
        digest = hashlib.sha256(job_bytes(job, "yaml")).hexdigest()
        completed = InputFile(name=f"{stem}-input.yaml", sha256=digest)
        job = job.model_copy(update={"inputs": (*job.inputs, completed)})
    review = setting.review(job, task.stage("Reviewing", "connection"), working=asked.kind == "memo")
    return attachment(written(review, asked, setting, task), name)


def written(review: Review, asked: Wanted, setting: OpenJob, task: Task) -> bytes:
    logos, templates = setting.held("logo"), setting.held("template")
    return reviewer.render_memo(
        review,
        asked.format,
        brief=asked.brief,
        full=asked.full,
        office_name=setting.heading.office_name or desk().office_name,
        logo=as_folder(logos) / logos[0].name if logos else None,
        templates=as_folder(templates) if templates else None,
        progress=task.stage(f"Writing the {asked.kind}"),
        warn=lambda problem: task.warnings.append(problem_words(problem)),
    )
