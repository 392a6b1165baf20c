"""A small calc package with its scan written out, so that the page's tests do not rest on the reader."""

import hashlib
from functools import cache

import typst

import reviewer
from reviewer.model.job import InputFile
from reviewer.model.scan import Choice, Discrepancy, Doubt, Place, Scan, Source, UnreadPage

WIDTH, HEIGHT, LEFT, PITCH = 612, 792, 72, 24  # points
# In shear alone, D = V / (2 × 1.392 × L): 3.59 for 200 kips on 20 in., and 4.49 on 16 in., against 4.
PAGES = (
    (
        "Corner gussets, by LRFD",
        "Plate thickness 3/4 in., of A572-50",
        "Fillet size 1/4 in.",
        "Case 1: V = 150 kips",
        "Case 2: V = 200 kips",
        "Weld length L = 20 in.",
        "Clear length L = 16 in.",
    ),
    ("Weld length L = 22 in.", "Fillet size 1/4 in.", "V = 78 kips", "Rn = 1.392 (4) (22) (2) = 254 kips"),
    ("Stiffener weld, by inspection 1.392 D l",),
    (),
)
_PLATE = {"thickness": 0.75, "grade": "A572-50"}
_GUSSET = {"type": "corner_gusset", "design_method": "LRFD", "element": _PLATE}
_SHARED = (("type", 1, 0, "inferred"), ("element.thickness", 1, 1, "read"), ("element.grade", 1, 1, "read"))
# Each value's field, page, line and standing.
_READ = {
    "G-1": (
        *_SHARED,
        ("weld.size", 1, 2, "corroborated"),
        ("loads.shear", 1, 3, "read"),
        ("loads.1.shear", 1, 4, "corroborated"),
    ),
    "G-2": (*_SHARED, ("weld.size", 2, 1, "corroborated"), ("loads.shear", 2, 2, "corroborated")),
}


@cache
def package():
    pages = (
        "".join(f'#place(dx: {LEFT}pt, dy: {PITCH * (3 + n)}pt, "{line}")\n' for n, line in enumerate(lines))
        for lines in PAGES
    )
    setting = f"#set page(width: {WIDTH}pt, height: {HEIGHT}pt, margin: 0pt)\n"
    return typst.compile((setting + "#pagebreak()\n".join(pages)).encode())


def _place(page, line):
    top = HEIGHT - PITCH * (3 + line)
    box = (LEFT - 2, top - 11, LEFT + 5 * len(PAGES[page - 1][line]), top + 3)
    return {"page": page, "passage": PAGES[page - 1][line], "boxes": (box,)}


def _scanned(name, mark):
    readings = [
        {"field": field, "page": page, "passage": PAGES[page - 1][line], "standing": standing}
        | ({"ocr": True} if (mark, field) == ("G-2", "loads.shear") else {})
        for field, page, line, standing in _READ[mark]
    ]
    return {"file": name, "readings": readings}


def scan_of(name, content, *, ocr=False, progress=None, rules=None):
    """Stands in for the reader."""
    loads = {"G-1": [{"shear": 150}, {"shear": 200}], "G-2": [{"shear": 78}]}
    joints = [
        {"id": mark, **_GUSSET, "weld": {"size": 0.25}, "loads": loads[mark], "scanned": _scanned(name, mark)}
        for mark in _READ
    ]
    sha256 = hashlib.sha256(content).hexdigest()
    draft = reviewer.parse({"connections": joints})
    lengths = (Choice(value="20 in", **_place(1, 5)), Choice(value="16 in", **_place(1, 6)))
    tie = "two lengths are given, and no sum uses either"
    carried = "V is stated as 200 kips on page 1, and used as 78 kips on page 2"
    return Scan(
        file=name,
        sha256=sha256,
        pages=len(PAGES),
        unread=() if ocr else (UnreadPage(page=4, reason="no_text"),),
        recognised=(4,) if ocr else (),
        doubts=(
            Doubt(page=1, connection="G-1", field="weld.length", passage="L", reason=tie, choices=lengths),
        ),
        sums=37,
        unsettled=(Place(**_place(2, 3)),),
        discrepancies=(
            Discrepancy(
                kind="carried",
                message=carried,
                origin=Place(**_place(1, 4)),
                connections=("G-2",),
                **_place(2, 2),
            ),
        ),
        not_understood=(Place(**_place(3, 0)),),
        sources=tuple(
            Source(connection=mark, field=field, **_place(page, line))
            for mark, readings in _READ.items()
            for field, page, line, _ in readings
        ),
        draft=draft.model_copy(update={"inputs": (InputFile(name=name, sha256=sha256),)}),
    )
