"""A job as an input file, which loads back to the same job."""

from pathlib import Path
from typing import Literal

from reviewer.common.messages import either
from reviewer.common.problems import InputError
from reviewer.common.saving import write_whole
from reviewer.export.entries import job_entries
from reviewer.export.text import json_text, yaml_text
from reviewer.model.job import Job

SavedFormat = Literal["yaml", "json", "xlsx"]

_FORMATS: dict[str, SavedFormat] = {".yaml": "yaml", ".yml": "yaml", ".json": "json", ".xlsx": "xlsx"}


def job_bytes(job: Job, fmt: SavedFormat) -> bytes:
    """Each connection in its own units. A scanned one shows its passages, and has its main gaps empty."""
    if fmt not in _FORMATS.values():
        raise InputError.of(f"a job is saved as yaml, json or xlsx, not {fmt}")
    entries = job_entries(job)
    if fmt == "xlsx":
        from reviewer.export.schedule import schedule_bytes

        return schedule_bytes(entries)
    return (yaml_text(entries) if fmt == "yaml" else json_text(entries)).encode()


def save_job(job: Job, path: str | Path) -> None:
    """Write the job in the format that the name ends in, unless that file is one of its inputs."""
    path = Path(path)
    if path.suffix.lower() not in _FORMATS:
        raise InputError.of(f"expected a name that ends in {either(_FORMATS)}", file=path)
    write_whole(path, job_bytes(job, _FORMATS[path.suffix.lower()]), inputs=[e.path for e in job.inputs])
