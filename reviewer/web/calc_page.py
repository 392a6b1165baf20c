"""Review: a page of a calc package, as a picture and with what was read marked on it."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from flask import Blueprint, Response, abort, render_template, request

from reviewer.api.scan_pages import CalcPdf, Rect, Sighting
from reviewer.model.scan import Hit, Place, Scan
from reviewer.web.desk import desk
from reviewer.web.entries import Entry
from reviewer.web.files import HeldFile
from reviewer.web.glance import LOOKS, Look, look_of, mark_name, sightings_in
from reviewer.web.jobs import OpenJob

routes = Blueprint("calc", __name__, url_prefix="/review/<key>")
_NO_PAGE = "The calc package has no such page."


class Mark(NamedTuple):
    name: str
    look: Look
    rect: Rect
    covered: bool = False  # by another in the same place


def entry_numbered(job: OpenJob, number: int) -> Entry:
    return job.numbered.get(number) or abort(404, "This review has no such connection.")


def package_named(job: OpenJob, name: str | None) -> HeldFile:
    """A PDF. With no name, the first."""
    packages = (file for file in job.held("package") if file.pdf and name in (None, file.name))
    return next(packages, None) or abort(404, "This review has no such calc package.")


def _opened(package: HeldFile | None, page: int) -> tuple[Scan, CalcPdf]:
    if not (package and package.scan and package.pdf and 1 <= page <= package.scan.pages):
        abort(404, _NO_PAGE)
    return package.scan, package.pdf


def _marks(pdf: CalcPdf, sightings: list[Sighting], page: int) -> Iterator[Mark]:
    for seen in sightings:
        if seen.page == page and not seen.choices:
            yield from (Mark(seen.name, look_of(seen), rect) for rect in pdf.rects(seen))
        for index, choice in enumerate(seen.choices):
            if choice.page == page:
                yield from (Mark(mark_name(seen, index), "open", rect) for rect in pdf.rects(choice))


def _one_tint_each(marks: Iterable[Mark]) -> Iterator[Mark]:
    """A line that gave several values takes the look of the one that needs most care."""
    tinted = set()
    for mark in sorted(marks, key=lambda mark: list(LOOKS).index(mark.look)):
        yield mark._replace(covered=mark.rect in tinted)
        tinted.add(mark.rect)


def viewer(job: OpenJob, entry: Entry, page: int) -> dict[str, Any]:
    """The template's values."""
    package, sightings = job.package_of(entry), sightings_in(job, entry)
    scan, pdf = _opened(package, page)
    view = pdf.view(page)
    return {
        "package": package,
        "page": page,
        "cited": sorted(
            {seen.page for seen in sightings} | {c.page for seen in sightings for c in seen.choices}
        ),
        "aspect": view.aspect if view else 1,
        "marks": list(_one_tint_each(_marks(pdf, sightings, page))),
        "printed": list(view.values()) if view else [],
        "recognised": page in scan.recognised,
    }


@routes.get("/<int:number>/page-<int:page>")
def show(key: str, number: int, page: int) -> str:
    """The part of a connection's screen that is changed when a page is turned."""
    job = desk().job(key)
    entry = entry_numbered(job, number)
    return render_template("viewer.html", key=key, entry=entry, viewed=viewer(job, entry, page))


@routes.get("/page-<int:page>.png")
def picture(key: str, page: int) -> Response:
    """With its hits and slips tinted, or the passage of one connection's `field`, unless it is `plain`."""
    job = desk().job(key)
    number, name = request.args.get("connection", type=int), request.args.get("field")
    entry = entry_numbered(job, number) if number else None
    package = job.package_of(entry) if entry else package_named(job, request.args.get("package"))
    scan, pdf = _opened(package, page)
    if "plain" in request.args:
        return Response(pdf.picture(page, [], []), mimetype="image/png")
    marked = [seen for seen in sightings_in(job, entry) if name in (None, seen.name)] if entry else []
    origins = (slip.origin for slip in scan.discrepancies if slip.origin)
    places: tuple[Hit | Place, ...] = (
        () if name else (*scan.hits, *scan.discrepancies, *origins, *scan.unsettled, *scan.not_understood)
    )
    boxes = [box for place in places if place.page == page for box in place.boxes]
    return Response(pdf.picture(page, marked, boxes), mimetype="image/png")
