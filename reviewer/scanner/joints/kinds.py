"""A joint's type, from what it is called and from the parts that meet at its weld."""

from collections import defaultdict
from collections.abc import Iterator

from reviewer.reference.connection_types import connection_types
from reviewer.scanner.calc.names import nouns_in
from reviewer.scanner.flow import Spot
from reviewer.scanner.joints.joint import Joint
from reviewer.scanner.joints.pairs import MEMBERS, NOUN_OF_FAMILY, PLATES, Pair

_OWN_TITLE, _TITLE, _OWN_TEXT, _TEXT, _NOTES = 2.0, 1.5, 1.0, 0.6, 0.3  # how far each kind of text is heeded


def _texts(joint: Joint) -> Iterator[tuple[str, Spot, float]]:
    yield from ((title.text, title.spot, _OWN_TITLE if title.own else _TITLE) for title in joint.titles)
    yield from ((spot.text, spot, _OWN_TEXT) for spot in joint.spots if not joint.in_a_row)
    shared = _NOTES if joint.in_a_row else _OWN_TEXT if joint.alone else _TEXT
    yield from ((spot.text, spot, shared) for spot in joint.common)


def read_type(joint: Joint, pair: Pair, welded: list[Pair]) -> None:
    scores: defaultdict[str, float] = defaultdict(float)
    where: dict[str, tuple[float, Spot]] = {}
    texts = list(_texts(joint))
    whole = "\n".join(text for text, _, _ in texts)
    for name in connection_types():
        for cue in joint.patterns.file.cues.get(name, ()):
            words = joint.patterns.words(cue.words or "")
            if not words.search(whole):
                continue
            for text, spot, share in texts:
                if words.search(text) and not (cue.unless and joint.patterns.words(cue.unless).search(text)):
                    scores[name] += cue.weight * share
                    where[name] = max(
                        where.get(name, (0, spot)), (cue.weight * share, spot), key=lambda seen: seen[0]
                    )
                    break
    named = dict(scores)
    for name, weight in _by_parts(joint, pair, welded, whole):
        scores[name] += weight
    name, score = max(scores.items(), key=lambda item: item[1], default=("", 0))
    if score >= 3:
        spot = where[name][1] if name in where else pair.spot or texts[0][1]
        joint.take("type", name, spot, "read" if named.get(name, 0) >= 4 else "inferred")


def _by_parts(joint: Joint, pair: Pair, welded: list[Pair], text: str) -> Iterator[tuple[str, float]]:
    shapes = [entry for entry in joint.entries() if entry.shape]
    families = {NOUN_OF_FAMILY[entry.shape.family] for entry in shapes if entry.shape}
    nouns = {noun.part for noun in nouns_in(text[:6000], joint.patterns)} | families
    grouped = joint.spot_saying("three_sides", joint.spots)
    if {"gusset", "brace", "beam", "column"} <= nouns:
        yield "corner_gusset", 3.2
    elif "gusset" in nouns:
        yield "brace_plate", 2 + ("brace" in nouns)
    if (
        "gusset" in nouns
        and ("bar" in nouns or ("beam" not in nouns and "angle" in nouns))
        and "brace" in nouns
    ):
        yield "lapped_member", 3
    if (
        pair.element == "gusset"
        and pair.support in MEMBERS
        and joint.spot_saying("uniform_force", joint.general)
    ):
        yield "corner_gusset", 3.1
    if {"gusset", "brace", "hss"} <= nouns and not nouns & {"beam", "column", "girder", "shapes"}:
        yield "slotted_hss", 3.5
    if "hss" not in nouns:
        yield "slotted_hss", -10
    if "angle" not in nouns:
        yield "double_angle", -10
    if grouped:
        yield ("double_angle" if "angle" in nouns else "lapped_plate"), 5
        yield from ((name, -6) for name in _plate_edges())
    if any(
        found.hit.kind == "capacity_weld" and found.capacity_rule == "five_eighths" for found in joint.hits
    ):
        yield "single_plate", 2.5
    if nouns & {"end_plate", "base_plate"} and "hss" in families and "beam" not in nouns:
        yield from (("member_end", 6), ("end_plate", -8))
    yield from _by_pair(joint, pair, welded, families)


def _plate_edges() -> list[str]:
    return [name for name, traits in connection_types().items() if traits.joint == "plate_edge"]


def _by_pair(joint: Joint, pair: Pair, welded: list[Pair], families: set[str]) -> Iterator[tuple[str, float]]:
    edges = _plate_edges()
    angles_welded = any(found.element == "angle" and found.support in PLATES | MEMBERS for found in welded)
    if pair.element in ("brace", "hss", "angle", "bar", "channel") and pair.support in PLATES:
        yield from ((name, -12) for name in edges)
        hollow = pair.element == "hss" or (pair.element == "brace" and "hss" in families)
        yield ("slotted_hss" if hollow else "lapped_member"), 5
        yield "double_angle", 0 if pair.element == "angle" else -8
    elif pair.element in PLATES and pair.support in MEMBERS and not angles_welded:
        yield from ((name, -12) for name in ("slotted_hss", "lapped_member", "member_end"))
        yield from ((name, -6) for name in ("double_angle", "end_plate"))
        if pair.element == "gusset":
            yield from ((name, -6) for name in ("single_plate", "flange_plate"))
    elif pair.support == "end_plate":
        yield from ((name, 5 if name == "end_plate" else -6) for name in edges)
    elif angles_welded:
        yield from ((name, -6) for name in edges)
        yield ("double_angle" if joint.spot_saying("clips") else "lapped_member"), 5
    elif not joint.alone and any(
        title.own and joint.patterns.says("clips", title.text) for title in joint.titles
    ):
        yield from ((name, -6) for name in edges)


def type_by_loads(joint: Joint, support: str | None) -> None:
    """For a plate edge that nothing names: what it carries, and what it stands on."""
    carried = {name.rpartition(".")[2] for name in joint.values if name.startswith("loads.")}
    if "type" in joint.values or not carried or "element.thickness" not in joint.values:
        return
    bends = carried & {"moment", "eccentricity"}
    if "shear" in carried and bends and "axial" not in carried and support == "column":
        name = "bracket"
    else:
        hangs = support != "column" and "support.shape" in joint.values
        name = "hanger" if carried - {"name"} == {"axial"} and hangs else "other"
    joint.take(
        "type",
        name,
        next(reading.spot for key, reading in joint.values.items() if key.startswith("loads.")),
        "inferred",
    )
