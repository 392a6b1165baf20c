"""The memo and the input file, as downloads."""

import hashlib
import io
import re
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from flask import Response, abort, request, send_file

import reviewer
from reviewer.api.inputs import job_bytes
from reviewer.model.job import InputFile, Job
from reviewer.web.desk import desk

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
_LONGEST_STEM = 80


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


def stem_of(name: str) -> str:
    """A name that Windows will save."""
    return re.sub(r"[^\w .()-]+", "-", name)[:_LONGEST_STEM].strip(" .-") or "review"


def file_stem(name: str) -> str:
    return stem_of(PurePosixPath(name).stem)


def download(job: Job, stem: str, *, edited: bool) -> Response:
    """What the request's `file` asks for, such as memo.pdf."""
    kind, _, chosen = request.args.get("file", "").partition(".")
    if kind not in OFFERS or chosen not in OFFERS[kind].formats:
        abort(404, "There is no such download.")
    format: Any = chosen
    if kind == "input":
        return attachment(job_bytes(job, format), f"{stem}-input.{format}")
    if edited:
        # The upload's checksum alone would vouch for values that it does not hold.
        digest = hashlib.sha256(job_bytes(job, "yaml")).hexdigest()
        completed = InputFile(name=f"{stem}-input.yaml", sha256=digest)
        job = job.model_copy(update={"inputs": (*job.inputs, completed)})
    review = reviewer.review(job, rules=desk().rules, working=kind == "memo")
    brief = "brief" in request.args
    content = reviewer.render_memo(review, format, brief=brief, office_name=desk().office_name)
    return attachment(content, f"{stem}-{kind}.{format}")
