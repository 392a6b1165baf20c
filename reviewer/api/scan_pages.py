"""A scan for people to look at: its report, and its hits and values on their pages."""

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
