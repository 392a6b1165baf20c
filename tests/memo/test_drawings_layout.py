"""Whatever the input, every drawing is sound SVG whose text can be read."""

import json
import re
from functools import cache
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest
import typst

import reviewer
from reviewer.memo.drawings import drawings_of
from reviewer.memo.drawings.sketches import type_sketch
from reviewer.reference.connection_types import connection_types

PLATE = {"thickness": 0.75, "grade": "A572-50"}
HOSTILE = '<b>&amp; "1.2D" #$x$ {{y}} | ]]> ' + "W" * 150


def joint(kind, weld, *loads, **more):
    return {"type": kind, "element": PLATE, "weld": {"size": 0.3125, **weld}, "loads": list(loads), **more}


def lapped(kind, weld, *loads, **more):
    return joint(kind, weld, *loads, **{"support": PLATE, **more})


def brace(width, length, gap, angle, offset=0, **more):
    return {"width": width, "length": length, "gap": gap, "angle": angle, "offset": offset, **more}


ALL = {"shear": -1250, "axial": -1125, "moment": -12500}
METRIC = {"units": "SI", "element": {"thickness": 20, "Fy": 345, "Fu": 450}}
ZED = [[0, 0, 0, 10], [0, 10, 6, 14], [-4, 0, 0, 0]]
AWKWARD = {
    "all-negative": joint("corner_gusset", {"length": 120.25, "size": 1.25}, ALL),
    "all-on-a-bracket": joint("bracket", {"length": 60}, ALL, support={"shape": "W14x730", "part": "flange"}),
    "hostile-name": joint("chevron_gusset", {"length": 40}, {"shear": 5}, {**ALL, "name": HOSTILE}),
    "far-load": joint("bracket", {"length": 6}, {"shear": 2, "eccentricity": 60}),
    "long-arm": joint("bracket", {"length": 10}, {"shear": -20, "axial": -8, "eccentricity": 19}),
    "far-center": joint("bracket", {"length": 24}, {"shear": 200, "eccentricity": 0.3}),
    "short-arm": joint("bracket", {"length": 24}, {"shear": 200, "axial": 90, "eccentricity": 2.2}),
    "arm-behind": joint("bracket", {"length": 12}, {"shear": 40, "eccentricity": -5}),
    "pure-moment": joint("bracket", {"length": 12}, {"moment": 300}),
    "pjp": joint("hanger", {"length": 8, "kind": "pjp", "sides": 1}, {"axial": 50}),
    "stitched": joint("other", {"length": 39, "intermittent_length": 3, "pitch": 6}, {"shear": 50}),
    "thick-support": joint("hanger", {"length": 3}, {"axial": 9}, support={"thickness": 4}),
    "si-gusset": joint(
        "brace_plate",
        {"length": 1250.5, "size": 12.5, "intermittent_length": 150, "pitch": 275, "electrode": "E100"},
        {"shear": 1500, "axial": 1200, "moment": 1125.5},
        whitmore=[brace(150, 300, 200, 35, -120)],
        **METRIC,
    ),
    "si-box": lapped(
        "lapped_plate",
        {"length": 300, "size": 8, "shape": "box", "spacing": 200},
        {"shear": 250, "axial": 100, "eccentricity": 350},
        **{**METRIC, "support": METRIC["element"]},
    ),
    "wide-c": lapped(
        "lapped_plate", {"length": 3, "shape": "C", "leg": 24}, {"shear": 30, "eccentricity": 20}
    ),
    "slim-c": lapped(
        "double_angle", {"length": 36, "leg": 2.5}, {"shear": 150, "axial": 40, "eccentricity": 2.8}
    ),
    "c-behind": lapped(
        "lapped_plate", {"length": 10, "shape": "C", "leg": 5}, {"shear": 40, "eccentricity": -9}
    ),
    "ell": lapped(
        "lapped_plate", {"length": 9, "shape": "L", "leg": 4}, {"shear": -30, "axial": 25, "moment": 200}
    ),
    "one-line": lapped("lapped_plate", {"length": 9, "shape": "line"}, {"shear": 20, "eccentricity": 4}),
    "two-lines": lapped("lapped_plate", {"length": 9, "spacing": 6}, {"moment": -400}),
    "no-spacing": lapped("lapped_plate", {"length": 9}, {"shear": 40, "axial": 20}),
    "zed": lapped("lapped_plate", {"segments": ZED}, {"shear": 30, "axial": -20, "eccentricity": 9}),
    "flat-line": lapped("lapped_plate", {"segments": [[0, 0, 12, 0]]}, {"shear": 10, "eccentricity": 9}),
    "end-weld": lapped("lapped_member", {"length": 8, "end_weld": 4, "end_return": 0.75}, {"axial": -80}),
    "long-bar": lapped("lapped_member", {"length": 60}, {"axial": 80}, element={**PLATE, "width": 2}),
    "wide-bar": lapped("lapped_member", {"length": 3}, {"axial": 20}, element={**PLATE, "width": 12}),
    "bent-member": lapped(
        "slotted_hss", {"length": 12, "spacing": 8}, {"axial": 150, "shear": 20, "moment": 200}
    ),
    "chevron": joint(
        "chevron_gusset",
        {"length": 56},
        {"shear": 300, "moment": 2000},
        whitmore=[brace(6, 12, 10, 135, -9), brace(6, 12, 10, 45, 9)],
    ),
    "two-unlike": joint(
        "brace_plate",
        {"length": 900, "size": 8},
        {"axial": 300},
        whitmore=[brace(152.4, 304.8, 101.6, 90), brace(101.6, 254.5, 355.5, 152.5, -300)],
        **METRIC,
    ),
    "shallow": joint(
        "brace_plate", {"length": 20}, {"shear": 90, "axial": 30}, whitmore=[brace(4, 9, 12, 20)]
    ),
    "missed": joint("hanger", {"length": 10}, {"axial": 50}, whitmore=[brace(2, 3, 1, 90, 20)]),
    "one-bolt-line": joint(
        "hanger", {"length": 60}, {"axial": 50}, whitmore=[brace(0, 3, 0, 90, 28, spread=0)]
    ),
    "tall": joint("hanger", {"length": 4}, {"axial": 30}, whitmore=[brace(3, 30, 20, 90)]),
    "no-size": {"type": "single_plate", "weld": {"length": 9, "end_return": 1}, "loads": [{"shear": 30}]},
    "no-loads": joint("corner_gusset", {"length": 20}),
    "zero-load": joint("bracket", {"length": 20}, {"shear": 0}),
    "overloaded": joint("bracket", {"length": 2, "size": 0.125}, {"shear": 900, "eccentricity": 30}),
    "in-tension": joint("chevron_gusset", {"length": 20}, {"shear": 10, "axial": 300, "moment": 100}),
    "nothing": {"type": "lapped_plate"},
    "no-type": {
        "type": None,
        "scanned": {"file": "calc.pdf"},
        "weld": {"length": 9},
        "loads": [{"shear": 30}],
    },
}


@cache
def awkward():
    connections = [{"id": name, **each} for name, each in AWKWARD.items()]
    return reviewer.review({"design_method": "LRFD", "connections": connections}).connections


@cache
def every_drawing():
    cases = sorted((Path(__file__).parents[1] / "cases").glob("*.yaml"))
    connections = [*awkward(), *(each for path in cases for each in reviewer.review(path).connections)]
    return [(f"{each.id}: {drawing.name}", drawing) for each in connections for drawing in drawings_of(each)]


def texts(svg):
    return ElementTree.fromstring(svg).findall("{*}text")


def typeset_widths(svgs, folder):
    """Each text's width in the PDF's font, measured by Typst and not by the drawings' own table."""
    found = sorted({(each.text, each.get("font-weight", "regular")) for svg in svgs for each in texts(svg)})
    (folder / "texts.json").write_text(json.dumps(found), encoding="utf-8")
    source = folder / "measure.typ"
    source.write_text(
        '#context [#metadata(json("texts.json").map(((words, weight)) =>'
        " measure(text(size: 8.5pt, weight: weight, words)).width.pt())) <widths>]",
        encoding="utf-8",
    )
    widths = typst.query(str(source), "<widths>", field="value", one=True, ignore_system_fonts=True)
    return dict(zip(found, json.loads(widths), strict=True))


def text_faults(svg, widths):
    _, top, width, height = map(float, ElementTree.fromstring(svg).get("viewBox").split())
    boxes = []
    for each in texts(svg):
        run, y = widths[each.text, each.get("font-weight", "regular")], float(each.get("y"))
        x = (
            float(each.get("x"))
            - run * {"start": 0, "middle": 0.5, "end": 1}[each.get("text-anchor", "start")]
        )
        boxes.append((each.text, x, y - 6, x + run, y + 2))
    faults = [
        f"clipped: {words}"
        for words, x1, y1, x2, y2 in boxes
        if x1 < 0 or x2 > width or y1 < top or y2 > top + height
    ]
    return faults + [
        f"{a[0]} covers {b[0]}"
        for a, b in combinations(boxes, 2)
        if a[1] < b[3] and b[1] < a[3] and a[2] < b[4] and b[2] < a[4]
    ]


def test_text_stays_in_the_frame_and_off_other_text(tmp_path):
    widths = typeset_widths([each.svg for _, each in every_drawing()], tmp_path)
    faults = {name: found for name, each in every_drawing() if (found := text_faults(each.svg, widths))}
    assert faults == {}


def test_lines_stay_in_the_frame():
    for name, drawing in every_drawing():
        root = ElementTree.fromstring(drawing.svg)
        top = float(root.get("viewBox").split()[1])
        for path in root.findall("{*}path"):
            figures = [float(each) for each in re.split("[MZ ]+", path.get("d")) if each]
            assert all(0 <= x <= drawing.width for x in figures[::2]), name
            assert all(top <= y <= top + drawing.height for y in figures[1::2]), name


def test_sizes_suit_the_page():
    assert len({each.name for _, each in every_drawing()}) == 7
    for name, each in every_drawing():
        root = ElementTree.fromstring(each.svg)
        assert each.width == (480 if each.name == "reasoning" else 234), name
        assert each.height <= 175, name
        assert (root.get("width"), root.get("height")) == (f"{each.width}pt", f"{each.height}pt"), name


def test_svg_can_stand_inline_and_prints_in_black_and_white():
    sketches = [type_sketch(kind) for kind in tuple(connection_types())]
    for svg in [*sketches, *(each.svg for _, each in every_drawing())]:
        for element in ElementTree.fromstring(svg).iter():
            assert element.tag.partition("}")[2] in {"svg", "rect", "path", "circle", "text"}
            assert not {"id", "class", "style"} & set(element.attrib)
            for paint in ("fill", "stroke"):
                assert re.fullmatch(r"none|#(.)\1\1", element.get(paint, "none"))


def test_no_raw_identifier_is_shown():
    for name, each in every_drawing():
        words = " ".join([each.title, each.caption, *(text.text for text in texts(each.svg))])
        assert not re.search(r"[a-z]_[a-z]|\w+-\w+-\w+-\w+|\b(nan|inf|True|False)\b", words), name


def test_typst_takes_every_drawing(tmp_path):
    svgs = sorted(
        {each.svg for _, each in every_drawing()} | set(map(type_sketch, tuple(connection_types())))
    )
    (tmp_path / "all.json").write_text(json.dumps(svgs), encoding="utf-8")
    source = tmp_path / "all.typ"
    source.write_text('#for svg in json("all.json") { image(bytes(svg), format: "svg") }', encoding="utf-8")
    assert typst.compile(str(source), ignore_system_fonts=True).startswith(b"%PDF")


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        (HOSTILE, '<b>&amp; "1.2D" #$x$'),
        ("wind\x00\x1b\u202e\ud800\uffff up", "“wind up”"),
        ("D +\n\tL", "“D + L”"),
        ("風荷重 φ", "“風荷重 φ”"),
    ],
    ids=["markup", "controls", "line break", "other scripts"],
)
def test_a_load_case_name_stays_text(name, shown):
    job = reviewer.parse({"design_method": "LRFD", "connections": [{"id": "A", **AWKWARD["pure-moment"]}]})
    connection = job.connections[0]
    named = connection.model_copy(update={"loads": (connection.loads[0].model_copy(update={"name": name}),)})
    reviewed = reviewer.review(job.model_copy(update={"connections": (named,)})).connections[0]
    assert any(shown in each.text for each in texts(drawings_of(reviewed)[0].svg.encode("utf-8")))


def test_the_same_input_gives_the_same_drawings():
    assert list(map(drawings_of, awkward())) == list(map(drawings_of, awkward.__wrapped__()))


def test_each_type_has_its_own_sketch():
    roots = [ElementTree.fromstring(type_sketch(kind)) for kind in tuple(connection_types())]
    assert {root.get("viewBox") for root in roots} == {"0 0 120 90"}
    assert len({tuple(path.get("d") for path in root) for root in roots}) == len(
        {traits.sketch for traits in connection_types().values()}
    )
