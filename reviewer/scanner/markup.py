"""A copy of the package with standard highlights and comments, which any PDF viewer shows."""

import hashlib
import io
from collections.abc import Iterator, Sequence

from pypdf import PdfReader, PdfWriter
from pypdf.annotations import Highlight, Text
from pypdf.errors import DependencyError, PyPdfError
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    TextStringObject,
)

from reviewer.common.problems import InputError
from reviewer.model.scan import UNREAD_TITLES, Box, Hit, Place, Remark, Scan
from reviewer.scanner.messages import (
    AUTHOR,
    coverage,
    hit_notes,
    hit_title,
    picture_warning,
    remark_paragraphs,
    unread_warnings,
)
from reviewer.scanner.opening import is_pdf
from reviewer.scanner.pdf_seals import is_signed

_YELLOW, _ORANGE, _RED = (1, 0.92, 0.35), (1, 0.68, 0.35), (1, 0.3, 0.3)
_PRINTED = 4  # the annotation flag
_NOTE_SIZE, _NOTE_MARGIN = 20, 8  # points
_UNCONFIRMED = "These remarks rest on values read by machine, which no one has confirmed."
_ENCRYPTED = (
    "is protected against changes, so no marked copy was made. "
    "Ask for an unprotected copy, or scan it without annotating"
)


def annotated_pdf(scan: Scan, content: bytes) -> bytes:
    if not is_pdf(content):
        raise InputError.of("only a PDF can be annotated. Print it to a PDF, and scan that", file=scan.file)
    if hashlib.sha256(content).hexdigest() != scan.sha256:
        raise InputError.of("the PDF to be annotated is not the one that was scanned", file=scan.file)
    try:
        writer = _copy(scan.file, content)
        if len(writer.pages) != scan.pages:
            raise PyPdfError("its pages cannot all be found")
        _mark(writer, scan)
        writer.write(out := io.BytesIO())
    except DependencyError:  # pypdf has no cipher for it
        raise InputError.of(_ENCRYPTED, file=scan.file) from None
    except InputError:
        raise
    except (PyPdfError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise InputError.of(f"is too damaged to be copied with marks: {error}", file=scan.file) from None
    return out.getvalue()


def _copy(name: str, content: bytes) -> PdfWriter:
    """Marks go after the file's own bytes, so that a signature over those bytes stays valid."""
    line_end = b"" if content.endswith((b"\n", b"\r")) else b"\n"  # or the first mark would join "%%EOF"
    reader = PdfReader(io.BytesIO(content + line_end))
    if reader.is_encrypted:
        raise InputError.of(_ENCRYPTED, file=name)
    if is_signed(content) or _has_sound_index(content):
        writer = PdfWriter(reader, incremental=True)
        if (
            reader.metadata
        ):  # pypdf drops the title and author from an addition unless something there changed
            writer.add_metadata({"/MarkedBy": AUTHOR})
        return writer
    return PdfWriter(reader, full=True)  # an addition would point back to the broken index


def _has_sound_index(content: bytes) -> bool:
    try:
        PdfReader(io.BytesIO(content), strict=True)
    except PyPdfError:
        return False
    return True


def _mark(writer: PdfWriter, scan: Scan) -> None:
    notes: dict[int, list[str]] = {1: [_summary(scan)]}
    said: dict[int | None, list[str]] = {}
    for remark, headline, detail in remark_paragraphs(scan.remarks):
        said.setdefault(remark.hit, []).append(f"{remark.connection}: {headline}\n{detail}")
    faulted = {remark.hit for remark in scan.remarks if remark.severity not in (None, "note")}
    for index, hit in enumerate(scan.hits):
        remarks = said.get(index, [])
        comment = "\n\n".join(_comment(hit, remarks))
        if hit.boxes:
            urgent = index in faulted or not all(worked.agrees for worked in hit.arithmetic)
            highlight = _highlight(writer, hit.boxes, _ORANGE if urgent else _YELLOW)
            _add(writer, hit.page, highlight, hit_title(hit), comment)
        else:
            notes.setdefault(hit.page, []).append(comment)
    for place, subject, comment, colour in _other_places(scan):
        if place.boxes:
            _add(writer, place.page, _highlight(writer, place.boxes, colour), subject, comment)
        else:
            notes.setdefault(place.page, []).append(comment)
    for unread in scan.unread:
        notes.setdefault(unread.page, []).append(
            f"NOT READ: {UNREAD_TITLES[unread.reason]}. Read this page yourself."
        )
    alarming = {unread.page for unread in scan.unread} | ({1} if scan.unread else set())
    for number, texts in notes.items():
        box = writer.pages[number - 1].cropbox
        left, top = box.left + _NOTE_MARGIN, box.top - _NOTE_MARGIN
        note = Text(rect=(left, top - _NOTE_SIZE, left + _NOTE_SIZE, top), text="", flags=_PRINTED)
        note[NameObject("/C")] = _numbers(_RED if number in alarming else _YELLOW)
        _add(writer, number, note, "Pages not read" if number in alarming else "Scan", "\n\n".join(texts))


def _other_places(scan: Scan) -> Iterator[tuple[Place, str, str, Sequence[float]]]:
    """Those that are no hit: wrong figures, joints that the rules speak of, and what was not understood."""
    at_hits = {(hit.page, box) for hit in scan.hits for box in hit.boxes}
    for slip in scan.discrepancies:
        if slip.kind == "carried" or not any((slip.page, box) in at_hits for box in slip.boxes):
            yield slip, "A figure differs", slip.message, _ORANGE
        if slip.origin:
            yield slip.origin, "Where it was given", slip.message, _YELLOW
    remarks: dict[str, list[Remark]] = {}
    for remark in scan.other_remarks:
        remarks.setdefault(remark.connection, []).append(remark)
    sources = {(source.connection, source.field): source for source in scan.sources}
    for name, listed in remarks.items():
        place = sources.get((name, "calc.D_required")) or sources.get((name, "weld.size"))
        said = [f"{name}: {headline}\n{detail}" for _, headline, detail in remark_paragraphs(listed)]
        colour = _ORANGE if any(remark.severity not in (None, "note") for remark in listed) else _YELLOW
        yield (
            place or Place(page=listed[0].page, passage=""),
            name,
            "\n\n".join([*said, _UNCONFIRMED]),
            colour,
        )
    for passed_over in scan.not_understood:
        yield (
            passed_over,
            "Not understood",
            "This weld calculation gave no joint. Review it yourself.",
            _ORANGE,
        )


def _summary(scan: Scan) -> str:
    counted = " ".join(["Read by machine.", *coverage(scan)])
    return "\n".join(filter(None, [*unread_warnings(scan), picture_warning(scan), *scan.notices, counted]))


def _comment(hit: Hit, remarks: Sequence[str]) -> Iterator[str]:
    yield f"{hit_title(hit)}. Read as: {hit.text}"
    yield from hit_notes(hit)
    yield from remarks
    if remarks:
        yield _UNCONFIRMED


def _add(writer: PdfWriter, page: int, annotation: DictionaryObject, subject: str, comment: str) -> None:
    for key, text in (("/T", AUTHOR), ("/Subj", subject), ("/Contents", comment)):
        annotation[NameObject(key)] = TextStringObject(text)
    writer.add_annotation(page - 1, annotation)


def _numbers(values: Sequence[float]) -> ArrayObject:
    return ArrayObject(FloatObject(round(value, 2)) for value in values)


def _dictionary(**entries: object) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})


def _highlight(writer: PdfWriter, boxes: Sequence[Box], colour: Sequence[float]) -> DictionaryObject:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    around = (min(lefts), min(bottoms), max(rights), max(tops))
    corners = [
        x for left, bottom, right, top in boxes for x in (left, top, right, top, left, bottom, right, bottom)
    ]
    highlight = Highlight(rect=around, quad_points=_numbers(corners), printing=True)
    highlight[NameObject("/C")] = _numbers(colour)
    # Some viewers draw a highlight only from an appearance of its own.
    look = DecodedStreamObject()
    shapes = " ".join(f"{x:.2f} {y:.2f} {right - x:.2f} {top - y:.2f} re" for x, y, right, top in boxes)
    look.set_data(f"/Blend gs {' '.join(map(str, colour))} rg {shapes} f".encode())
    resources = _dictionary(ExtGState=_dictionary(Blend=_dictionary(BM=NameObject("/Multiply"))))
    look.update(_dictionary(Subtype=NameObject("/Form"), BBox=_numbers(around), Resources=resources))
    highlight[NameObject("/AP")] = _dictionary(N=writer._add_object(look))
    return highlight
