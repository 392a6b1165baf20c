"""The joint, with its weld symbol and loads."""

from collections.abc import Sequence

from reviewer.memo.drawings.canvas import Canvas
from reviewer.memo.drawings.captions import load_notes, part_name
from reviewer.memo.drawings.drawing import NARROW, Drawing
from reviewer.memo.drawings.lapped import draw_lapped, spacing_is_unknown
from reviewer.memo.drawings.lettering import text_width
from reviewer.memo.drawings.member_end import draw_member_end, out_of_plane_notes
from reviewer.memo.drawings.plate_edge import draw_plate_edge
from reviewer.memo.part_names import name_of
from reviewer.model.working import Working


def joint(working: Working) -> Drawing | None:
    facts = working.facts
    if "joint" not in facts or "lines" not in facts:
        return None
    canvas = Canvas()
    if facts["joint"] == "member_end":
        depth = draw_member_end(canvas, working)
        caption = "The weld group to scale, seen from the member"
        caption += ". The ring marks the point with the most force." if facts.get("group_peak") else "."
        return canvas.drawing(
            "joint", "The joint", caption, depth, _notes(working, out_of_plane_notes(working))
        )
    if facts["joint"] == "plate_edge":
        depth = draw_plate_edge(canvas, working)
        to_scale, schematic = "weld’s length is", "the outlines"
    else:
        depth = draw_lapped(canvas, working)
        to_scale, schematic = "weld lines are", "the outlines"
        if spacing_is_unknown(working):
            to_scale, schematic = "welds’ length is", "their spacing and the outlines"
    caption = f"The {to_scale} to scale; {schematic} are not."
    return canvas.drawing("joint", "The joint", caption, depth, _notes(working))


def _notes(working: Working, loads: Sequence[str] = ()) -> list[str]:
    facts = working.facts
    element, support = part_name(working, "element"), part_name(working, "support")
    parts = " on ".join(filter(None, (element or (support and name_of("element", facts)), support)))
    remarks = [parts] if parts else []
    if "weld.size" not in facts and facts.get("weld.kind") != "cjp":
        remarks.append("weld size not given")
    left_out = {"end returns": "weld.end_return" in facts, "opposite weld": facts.get("opposite_given")}
    if any(left_out.values()):
        remarks.append(f"{' and '.join(name for name, there in left_out.items() if there)} not drawn")
    lines: list[str] = []
    for remark in (*loads, *remarks, *load_notes(working, always=True)):
        if lines and text_width(f"{lines[-1]}; {remark}") < NARROW - 4:
            lines[-1] += f"; {remark}"
        else:
            lines.append(remark)
    return lines
