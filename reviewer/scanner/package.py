"""A whole package, from its bytes to its hits, its sums and its draft."""

import hashlib
from collections.abc import Callable, Iterator, Sequence

from reviewer.common.collector import collector_paused
from reviewer.fields.catalogue import find_field
from reviewer.fields.quantities import type_quantity
from reviewer.model.job import InputFile, Job
from reviewer.model.scan import Arithmetic, Choice, Doubt, Hit, Place, Scan, Source, UnreadPage
from reviewer.scanner.calc.carried import Carried, carried_wrongly
from reviewer.scanner.calc.package import Calc, read_calc
from reviewer.scanner.calc.sums import Sum, rework
from reviewer.scanner.discrepancies import differences_of, discrepancies, place_of
from reviewer.scanner.document import Progress, name_pages
from reviewer.scanner.drafting import draft_connection, name_apart, shorten
from reviewer.scanner.flow import Page
from reviewer.scanner.hits import Found, find_hits
from reviewer.scanner.joints.carried import restore_loads
from reviewer.scanner.joints.joint import Joint, Reading
from reviewer.scanner.joints.reading import JointReader
from reviewer.scanner.joints.scopes import find_joints
from reviewer.scanner.opening import read_document
from reviewer.scanner.pacing import Pacer
from reviewer.scanner.patterns import Patterns, cues_of

# How much of the work is done once the pages are read, and once they are outlined.
_SHARES, _SHARES_WITH_OCR = (0.3, 0.65), (0.96, 0.98)


@collector_paused()
def read_package(
    name: str, content: bytes, patterns: Patterns, progress: Progress | None, *, ocr: bool = False
) -> Scan:
    """Everything but the remarks, which take a review."""
    pacer = Pacer(progress)
    read, outlined = _SHARES_WITH_OCR if ocr else _SHARES
    document = read_document(name, content, pacer.reading(read), ocr=ocr)
    pages = [Page(number, lines) for number, lines in enumerate(document.pages, 1)]
    hits = find_hits(pages, document.texts, patterns)
    calc = read_calc(pages, patterns, lambda share: pacer.reach(read + (outlined - read) * share))
    worked = list(_sums(calc, document.recognised))
    sums = [found for found in worked if found.agrees is not None]
    for found in sums:
        found.entry.should_be = None if found.agrees else found.computed
    joints, set_aside = _joints(
        calc, hits, patterns, lambda share: pacer.reach(outlined + (1 - outlined) * share)
    )
    pacer.reach(1)
    carried = [] if document.recognised else _carried(calc, joints)
    slips = tuple(dict.fromkeys(discrepancies(sums, carried, joints)))
    scanned = {"file": name, "unread": shorten(name_pages(document.unread)) if document.unread else None}
    connections = tuple(
        draft_connection(joint, scanned | {"differences": differences_of(joint, slips)}, document.recognised)
        for joint in joints
    )
    sha256 = hashlib.sha256(content).hexdigest()
    return Scan(
        file=name,
        sha256=sha256,
        pages=len(pages),
        unread=tuple(UnreadPage(page=number, reason=why) for number, why in document.unread.items()),
        pictures=tuple(document.pictures),
        recognised=tuple(document.recognised),
        notices=tuple(document.notices),
        hits=tuple(_finished(hits, joints, sums)),
        doubts=tuple(dict.fromkeys(doubt for joint in joints for doubt in _doubts(joint))),
        places_to_look=tuple(_places_to_look(document.texts, joints, hits, patterns)),
        sums=len(sums),
        unsettled=tuple(
            dict.fromkeys(place_of(found.entry.spot) for found in worked if found.agrees is None)
        ),
        discrepancies=slips,
        not_understood=tuple(_not_understood(calc, joints, set_aside, patterns)),
        sources=tuple(
            Source(**dict(place_of(reading.spot)), connection=joint.name, field=field)
            for joint in joints
            for field, reading in joint.values.items()
        ),
        draft=Job(
            connections=connections,
            units="SI" if {connection.units for connection in connections} == {"SI"} else "US",
            inputs=(InputFile(name=name, sha256=sha256),),
        ),
    )


def _sums(calc: Calc, recognised: Sequence[int]) -> Iterator[Sum]:
    for entry in calc.entries():
        if found := rework(entry, fraction_font=calc.fraction_font):
            # A digit that OCR mistook would look like the calc's own slip.
            yield (
                found._replace(agrees=None)
                if not found.agrees and entry.spot.page.number in recognised
                else found
            )


def _joints(
    calc: Calc, hits: Sequence[Found], patterns: Patterns, reached: Callable[[float], None]
) -> tuple[list[Joint], list[Joint]]:
    """Those that are drafted, and those of which too little was read or that follow another code."""
    placed: dict[tuple[int, int], list[Found]] = {}
    for found in hits:
        placed.setdefault((found.hit.page, found.statements[-1]), []).append(found)
    reader = JointReader(calc, patterns)
    codes = {
        code
        for code in ("aisc", "another_code")
        if any(patterns.says(code, page.text) for page in calc.pages)
    }
    drafted: list[Joint] = []
    set_aside: list[Joint] = []
    for joint in find_joints(calc, placed, patterns):
        reached((joint.spots[0].page.number - 1) / len(calc.pages))
        reader.read(joint)
        telling = {name.partition(".")[0] if name.startswith("loads") else name for name in joint.values}
        known = len(telling & {"weld.size", "weld.length", "loads", "calc.D_required", "type"})
        welded = any(patterns.says("weld", page.text) for page in {spot.page for spot in joint.spots})
        plain = known > 1 and welded and codes != {"another_code"}
        (drafted if joint.hits or plain else set_aside).append(joint)
    name_apart(drafted)
    return drafted, set_aside


def _carried(calc: Calc, joints: Sequence[Joint]) -> list[Carried]:
    connections = (section for section in calc.root.walk() if section.connection() is section)
    groups = [[entry for below in section.walk() for entry in below.entries] for section in connections]
    found = [slip for entries in groups or [list(calc.entries())] for slip in carried_wrongly(entries)]
    for joint in joints:
        found += [*joint.carried, *restore_loads(joint, found)]
    return found


def _finished(hits: Sequence[Found], joints: Sequence[Joint], sums: Sequence[Sum]) -> Iterator[Hit]:
    names: dict[int, list[str]] = {}
    for joint in joints:
        for found in joint.hits:
            names.setdefault(id(found), []).append(joint.name)
    worked: dict[tuple[int, int], list[Arithmetic]] = {}
    for entry, expression, computed, agrees in sums:
        printed = entry.quantity.number if entry.quantity else 0
        worked.setdefault(entry.spot.order, []).append(
            Arithmetic(expression=expression, printed=printed, computed=computed, agrees=bool(agrees))
        )
    for found in hits:
        arithmetic = tuple(check for at in found.statements for check in worked.get((found.hit.page, at), ()))
        yield found.hit.model_copy(
            update={"connections": tuple(names.get(id(found), ())), "arithmetic": arithmetic}
        )


def _typed(name: str, reading: Reading, joint: Joint) -> str:
    field = find_field(name)
    if field and field.unit and isinstance(reading.value, float):
        return type_quantity(reading.value, field.unit, "SI" if joint.metric else "US")
    return str(reading.value)


def _doubts(joint: Joint) -> Iterator[Doubt]:
    for name, spot, reason, choices in joint.doubts:
        if name not in joint.values:
            offered = tuple(
                Choice(**dict(place_of(choice.spot)), value=_typed(name, choice, joint)) for choice in choices
            )
            yield Doubt(
                page=spot.page.number,
                connection=joint.name,
                field=name,
                passage=shorten(spot.passage),
                reason=reason,
                choices=offered,
            )


def _not_understood(
    calc: Calc, joints: Sequence[Joint], set_aside: Sequence[Joint], patterns: Patterns
) -> Iterator[Place]:
    """The first sum on a weld in each stretch that gave no joint."""
    covered = {spot for joint in joints for spot in (*joint.spots, *joint.common)}
    used = {entry for joint in joints for entry in joint.ancestors}
    pages: set[int] = set()
    for entry in calc.entries():
        on_weld = entry.steps and entry.quantity and entry.spot not in covered and entry not in used
        if (
            on_weld
            and entry.spot.page.number not in pages
            and (
                patterns.says("weld", f"{entry.caption} {entry.label}")
                or patterns.says("weld_constant", entry.formula)
            )
        ):
            pages.add(entry.spot.page.number)
            yield place_of(entry.spot)
    for joint in set_aside:
        spot = joint.spot_saying("weld", joint.spots)
        if spot and spot.page.number not in pages and any(entry.steps for entry in joint.entries()):
            pages.add(spot.page.number)
            yield place_of(spot)


def _places_to_look(
    texts: Sequence[str], joints: Sequence[Joint], hits: Sequence[Found], patterns: Patterns
) -> Iterator[int]:
    settled = {found.hit.page for found in hits if found.hit.kind.startswith(("ductility", "capacity"))}
    for joint in joints:
        if "calc.ductility_factor" in joint.values or "calc.capacity_rule" in joint.values:
            settled.update(spot.page.number for spot in (*joint.spots, *joint.common))
    for number, text in enumerate(texts, 1):
        if number not in settled and all(map(cues_of(text).__getitem__, patterns.file.place_to_look)):
            yield number
