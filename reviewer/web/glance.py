"""A scanned connection's values, sorted by how much of the reviewer's eye each one needs."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from reviewer.api.scan_pages import CalcPdf, Rect, Sighting, sightings_of
from reviewer.fields.catalogue import connection_group, find_field
from reviewer.fields.flat import key_path
from reviewer.model.scan import Discrepancy, Place
from reviewer.web.entries import Entry
from reviewer.web.filters import choice_words, label
from reviewer.web.jobs import OpenJob

Look = Literal["open", "inferred", "read", "corroborated"]
# Each has a sign and a word as well as a colour. Those that need most care come first.
LOOKS: dict[Look, tuple[str, str]] = {
    "open": ("?", "Left empty"),
    "inferred": ("≈", "Inferred"),
    "read": ("○", "Only read"),
    "corroborated": ("✓", "Corroborated"),
}
_NOT_VALUES = ("id", "units", "description", "calc.reference", "scanned.confirmed")
_NARROWEST_CUTTING, _WORDS_BEFORE, _AIR = 0.72, 0.75, 0.003  # shares of the page's width


class Cutting(NamedTuple):
    """A strip of a page's picture. All is in shares of the page's width."""

    aspect: float
    window: Rect
    marks: tuple[Rect, ...]


class Shown(NamedTuple):
    """Words on a page."""

    mark: str
    page: int
    passage: str
    cutting: Cutting | None


class Line(NamedTuple):
    name: str
    label: str
    value: str  # as it now stands
    look: Look
    ocr: bool = False
    changed: bool = False
    place: Shown | None = None
    doubt: str | None = None
    choices: tuple[tuple[str, Shown], ...] = ()
    printed: bool = True  # its words are shown under it, and not under a later line

    @property
    def settled(self) -> bool:
        return self.look == "corroborated" and not self.ocr


def sightings_in(job: OpenJob, entry: Entry) -> list[Sighting]:
    package = job.package_of(entry)
    drafted = entry.original.model_copy(update={"id": entry.origin.mark}) if entry.origin else entry.original
    return sightings_of(drafted, package.scan if package else None)


def slips_in(job: OpenJob, entry: Entry) -> list[Discrepancy]:
    package = job.package_of(entry)
    slips = package.scan.discrepancies if package and package.scan else ()
    return [slip for slip in slips if entry.origin and entry.origin.mark in slip.connections]


def look_of(seen: Sighting) -> Look:
    return "open" if seen.doubt is not None else seen.standing or "read"


def mark_name(seen: Sighting, choice: int) -> str:
    return f"{seen.name}/{choice}"


def _cutting(pdf: CalcPdf | None, place: Sighting | Place) -> Cutting | None:
    view = pdf and pdf.view(place.page)
    if not (pdf and view and (rects := pdf.rects(place))):
        return None
    marks = [Rect(left, top * view.aspect, wide, high * view.aspect) for left, top, wide, high in rects]
    left, right = min(mark.left for mark in marks), max(mark.left + mark.width for mark in marks)
    top, bottom = min(mark.top for mark in marks), max(mark.top + mark.height for mark in marks)
    width = min(1, max(_NARROWEST_CUTTING, right - left + 2 * _AIR))
    if bottom - top > width / 4:  # too scattered for a strip
        return None
    start = min(max(0, left - (width - (right - left)) * _WORDS_BEFORE), 1 - width)
    return Cutting(view.aspect, Rect(start, top - _AIR, width, bottom - top + 2 * _AIR), tuple(marks))


def _label(name: str, typed: dict[str, str]) -> str:
    field, path = find_field(name), key_path(name)
    if not field:
        return label(name.partition(".")[0])
    several = field.list_name and any(key.startswith(f"{field.list_name}.1.") for key in typed)
    if not several or not isinstance(path[1], int):
        return field.label
    return f"{field.label} ({'case' if field.list_name == 'loads' else 'member'} {path[1] + 1})"


def _value(name: str, typed: dict[str, str]) -> str:
    field, text = find_field(name), typed.get(name, "")
    if not (field and text):
        return text
    if field.choices:
        return choice_words(name, next((choice for choice in field.choices if str(choice) == text), text))
    system: Literal["SI", "US"] = "SI" if typed.get("units") == "SI" else "US"
    return f"{text} {field.unit.label(system)}".strip() if field.unit and text[-1].isdigit() else text


def _lines(entry: Entry, sightings: list[Sighting], pdf: CalcPdf | None) -> Iterator[Line]:
    typed = entry.typed

    def shown(mark: str, place: Sighting | Place, cut: bool = True) -> Shown:
        return Shown(mark, place.page, place.passage, _cutting(pdf, place) if cut else None)

    def line(name: str, look: Look) -> Line:
        return Line(name, _label(name, typed), _value(name, typed), look, changed=name in entry.changes)

    for seen in sightings:
        bare = line(seen.name, look_of(seen))._replace(ocr=seen.ocr, doubt=seen.doubt)
        choices = (
            (choice.value, shown(mark_name(seen, index), choice)) for index, choice in enumerate(seen.choices)
        )
        yield bare._replace(place=shown(seen.name, seen, not bare.settled), choices=tuple(choices))
    # The tick vouches for these too.
    cited = {*_NOT_VALUES, *(seen.name for seen in sightings)}
    yield from (line(name, "inferred") for name in entry.as_read if name not in cited)


def glance_at(entry: Entry, sightings: list[Sighting], pdf: CalcPdf | None) -> list[Line]:
    """By look, and then in the order of the form's fields."""
    groups, looks = list(connection_group().members), list(LOOKS)

    def rank(line: Line) -> tuple[int, bool, int]:
        group = line.name.partition(".")[0]
        return looks.index(line.look), not line.ocr, groups.index(group) if group in groups else len(groups)

    # Values that were read from the same words stand together, over one print of them.
    together: dict[object, list[Line]] = {}
    for line in sorted(_lines(entry, sightings, pdf), key=rank):
        words = line.place and not line.doubt and (line.place.page, line.place.cutting or line.place.passage)
        together.setdefault((line.look, line.ocr, words or line.name), []).append(line)
    return [line._replace(printed=line is group[-1]) for group in together.values() for line in group]
