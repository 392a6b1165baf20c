"""A scan for people to look at: its report, and its hits and values on their pages."""

from collections.abc import Mapping
from pathlib import Path

from reviewer.api.packages import _NO_JOINT, _coverage, _named_apart
from reviewer.common.problems import Problem
from reviewer.intake.loading import supplied_settings
from reviewer.model.job import Job
from reviewer.model.scan import Scan
from reviewer.scanner.markup import annotated_pdf
from reviewer.scanner.messages import hit_notes, hit_title, picture_warning, unread_warnings
from reviewer.scanner.opening import is_pdf
from reviewer.scanner.page_view import Rect
from reviewer.scanner.report import report
from reviewer.scanner.sightings import CalcPdf, Sighting, sightings_of

__all__ = [
    "CalcPdf",
    "Rect",
    "Sighting",
    "annotated_pdf",
    "hit_notes",
    "hit_title",
    "is_pdf",
    "picture_warning",
    "report",
    "sightings_of",
    "unread_warnings",
]


def with_scans(job: Job, scans: Mapping[str, Scan], design_method: str | None = None) -> Job:
    """By file name. The drafts follow the job's own connections, one for one."""
    notices = (Problem(message=line, file=name) for name, scan in scans.items() for line in _coverage(scan))
    empty = (Problem(message=_NO_JOINT, file=name) for name in scans if not scans[name].draft.connections)
    drafts = [(Path(name), joint) for name, scan in scans.items() for joint in scan.draft.connections]
    method = supplied_settings(design_method, None).get("design_method")
    scanned = [
        connection.model_copy(update={"design_method": connection.design_method or method})
        for connection in _named_apart(drafts, {connection.id.casefold() for connection in job.connections})
    ]
    in_si = not job.connections and {connection.units for connection in scanned} == {"SI"}
    return job.model_copy(
        update={
            "connections": (*job.connections, *scanned),
            "units": "SI" if in_si else job.units,
            "inputs": (*job.inputs, *(source for scan in scans.values() for source in scan.draft.inputs)),
            "notices": (*job.notices, *notices),
            "rejected": (*job.rejected, *empty),
        }
    )
