"""A whole package, from its bytes to its hits and draft."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from reviewer.model.job import InputFile, Job
from reviewer.model.scan import Doubt, Hit, Scan, UnreadPage
from reviewer.scanner.document import Document, Line, Progress, name_pages
from reviewer.scanner.drafting import draft_connection, name_apart, shorten
from reviewer.scanner.figures import FRACTION_FONT
from reviewer.scanner.flow import Page
from reviewer.scanner.hits import BASE_METAL, Found, PageHits
from reviewer.scanner.joints import Joint, JointReader
from reviewer.scanner.matching import Matcher
from reviewer.scanner.opening import open_document
from reviewer.scanner.patterns import Patterns, cues_of
from reviewer.scanner.sections import Outline, Section, Spot
from reviewer.scanner.values import Candidate, Value

_TAIL = 600  # characters of the page before that count as context


def read_package(name: str, content: bytes, patterns: Patterns, progress: Progress | None) -> Scan:
    """Everything but the remarks, which take a review."""
    cued = cache(patterns.cued)
    with open_document(name, content, lambda text: bool(cued(text)), progress) as document:
        page = cache(lambda number: Page(number, document.lines(number)))
        matcher = Matcher(patterns)
        hits: dict[int, list[Found]] = {}
        for number, text in enumerate(document.texts, 1):
            # A check may start a page, with its heading and its t_min on the one before.
            follows = number - 1 in hits
            before = page(number - 1).text if follows else document.texts[number - 2][-_TAIL:] * (number > 1)
            entries = patterns.cued(text, before) if follows or "1.25" in text else cued(text)
            if entries or matcher.has_symbol(text):
                matches = matcher.matches(page(number), entries, before)
                if found := PageHits(page(number), patterns).gather(matches, hits.get(number - 1, ())):
                    hits[number] = found
        places = {
            number: [at for member in found for at in member.statements] for number, found in hits.items()
        }
        sections = Outline(document.texts, page, patterns).sections(places)
    fraction_font = bool(hits) and any(map(FRACTION_FONT.search, (page(n).text for n in _pages(sections))))
    reader = JointReader(patterns, hits, fraction_font)
    joints = [joint for section in sections for joint in reader.joints(section)]
    name_apart(joints)
    stated = _stated_for_all(document.texts, patterns) if joints else []
    for joint in joints:
        joint.settle(stated)
    package = {"file": name, "unread": shorten(name_pages(document.unread)) if document.unread else None}
    connections = tuple(draft_connection(joint, package) for joint in joints)
    sha256 = hashlib.sha256(content).hexdigest()
    units = {connection.units for connection in connections}
    return Scan(
        file=name,
        sha256=sha256,
        pages=len(document.texts),
        unread=tuple(UnreadPage(page=number, reason=why) for number, why in document.unread.items()),
        pictures=tuple(document.pictures),
        notices=tuple(document.notices),
        hits=tuple(_with_connections(hits, joints)),
        doubts=tuple(dict.fromkeys(_doubts(joints))),
        places_to_look=tuple(_places_to_look(document, sections, hits, patterns)),
        draft=Job(
            connections=connections,
            units="SI" if units == {"SI"} else "US",
            inputs=(InputFile(name=name, sha256=sha256),),
        ),
    )


def _pages(sections: Sequence[Section]) -> set[int]:
    stretches = [spots for section in sections for spots in (section.common, *section.joints.values())]
    return {spot.page.number for spots in stretches for spot in spots}


def _stated_for_all(texts: Sequence[str], patterns: Patterns) -> list[Candidate]:
    """A package that names one design method or edition, and never another, has stated it for all."""
    first: dict[str, dict[Value, Spot]] = {"design_method": {}, "edition": {}}
    for entry in patterns.file.values:
        if entry.field not in first:
            continue
        for number, text in enumerate(texts, 1):
            if entry.cue is None or cues_of(text)[entry.cue]:
                for match in patterns.regex(entry.match).finditer(text):
                    value = entry.set or match["value"]
                    if value not in first[entry.field]:
                        first[entry.field][value] = _spot_at(number, text, match.start(), match[0])
    return [
        Candidate(field, value, spot)
        for field, spots in first.items()
        if len(spots) == 1
        for value, spot in spots.items()
    ]


def _spot_at(number: int, text: str, offset: int, words: str) -> Spot:
    """The statement with these words, from one line of a page that need not be laid out."""
    line = text[text.rfind("\n", 0, offset) + 1 :].partition("\n")[0]
    page = Page(number, [Line(line)])
    return Spot(page, page.statement_at(max(page.text.find(words), 0)))


def _with_connections(hits: Mapping[int, Sequence[Found]], joints: Sequence[Joint]) -> Iterator[Hit]:
    names: dict[int, list[str]] = {}
    for joint in joints:
        for found in joint.hits:
            names.setdefault(id(found), []).append(joint.name)
    for found in (found for page in hits.values() for found in page):
        yield found.hit.model_copy(update={"connections": tuple(names.get(id(found), ()))})


def _doubts(joints: Sequence[Joint]) -> Iterator[Doubt]:
    for joint in joints:
        for doubt in joint.doubts:
            passage, page = shorten(doubt.spot.passage), doubt.spot.page.number
            yield Doubt(
                page=page, connection=joint.name, field=doubt.field, passage=passage, reason=doubt.doubt or ""
            )


def _places_to_look(
    document: Document, sections: Sequence[Section], hits: Mapping[int, Sequence[Found]], patterns: Patterns
) -> Iterator[int]:
    settled = {
        number for number, found in hits.items() if any(member.hit.kind not in BASE_METAL for member in found)
    }
    for pages in (_pages([section]) for section in sections):
        if pages & settled:
            settled = settled | pages
    for number, text in enumerate(document.texts, 1):
        if number not in settled and all(map(cues_of(text).__getitem__, patterns.file.place_to_look)):
            yield number
