"""What floats over a workbook's cells: their notes, and text boxes. Neither is read, so each is quoted."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from reviewer.common.messages import printable, quoted
from reviewer.intake.faults import Place
from reviewer.intake.schedule.package import Package
from reviewer.intake.schedule.report import listed

_OUR_NAME = "weld-reviewer"  # the author of the notes in a scan's draft
_MOST_QUOTED = 10
_THREAD_PREFACE = "Comment:"  # Excel puts a paragraph about old versions before it


def annotations(package: Package, part: str, sheet: str | None) -> Iterator[tuple[Place, str]]:
    notes = [note for root in package.attached(part, "comments") for note in _notes(root)]
    for cell, text in notes[:_MOST_QUOTED]:
        yield Place(sheet=sheet, cell=cell), f"the note on this cell, {quoted(text)}, is not read"
    if rest := [cell for cell, _ in notes[_MOST_QUOTED:]]:
        yield Place(sheet=sheet), f"more notes are not read, on {listed('cell', rest)}"
    shapes = (shape for root in package.attached(part, "drawing") for shape in root.iterfind(".//{*}txBody"))
    boxes = [
        quoted(text) for shape in shapes if (text := " ".join(map(_text, shape.iterfind("{*}p"))).strip())
    ]
    if boxes:
        yield Place(sheet=sheet), f"what is drawn over the cells is not read: {listed('text', boxes)}"


def _notes(root: Element) -> Iterator[tuple[str, str]]:
    ours = {str(n) for n, author in enumerate(root.iterfind("{*}authors/*")) if author.text == _OUR_NAME}
    for note in root.iterfind("{*}commentList/*"):
        text = _text(note)
        if text.startswith("[Threaded comment]"):
            text = text.partition(_THREAD_PREFACE)[2] or text
        if text.strip() and note.get("authorId") not in ours:
            yield printable(note.get("ref", "")[:12]), " ".join(text.split())


def _text(element: Element) -> str:
    return "".join(piece.text or "" for piece in element.iterfind(".//{*}t"))
