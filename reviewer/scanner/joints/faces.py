"""Where on a rolled shape a weld is, and which way it runs."""

import re
from collections.abc import Iterator, Sequence

from reviewer.reference.shapes import Shape, parts_of
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.flow import Spot
from reviewer.scanner.joints.joint import Joint
from reviewer.scanner.joints.pairs import Pair

_SELDOM_ON_A_WEB = ("chevron_gusset", "hanger")
_FACE = re.compile(r"(?i)\b(?:(web|stem)|flanges?|flg)\b")


def read_face(joint: Joint, role: str, named_at: Entry, noun: str | None, said: Sequence[Pair]) -> None:
    """`noun` is what the support is called, and `said` are the places that say what it is welded to."""
    shape, type_, name = named_at.shape, joint.word("type"), f"{role}.part"
    if not shape or "web" not in parts_of(shape):
        return
    if type_ == "end_plate" or (type_ == "double_angle" and noun != "column"):
        joint.take(name, "web", named_at.spot, "inferred")
    elif role == "support":
        for text, spot in _words_on_it(joint, shape, said):
            plain = joint.patterns.words("{check_of_a_face}").sub("", text)
            if len(faces := {"web" if web else "flange" for web in _FACE.findall(plain)}) == 1:
                joint.take(name, faces.pop(), spot)
                return
        if face := _face_by_checks(joint, shape, noun):
            joint.take(name, face, named_at.spot, "inferred")


def _words_on_it(joint: Joint, shape: Shape, said: Sequence[Pair]) -> Iterator[tuple[str, Spot]]:
    """The surest first."""
    yield from ((found.words, found.spot) for found in said if found.spot)
    if joint.word("type") in _SELDOM_ON_A_WEB:
        return
    for entry in joint.entries():
        if entry.shape == shape:
            yield " ".join([*entry.label.split()[-4:], *entry.after.split()[:3]]), entry.spot
    titles = [(title.text, title.spot) for title in joint.titles if title.own]
    for text, spot in (*titles, *((spot.text, spot) for spot in joint.told())):
        if found := joint.patterns.says("on_face", text.partition("=")[0]):
            yield found[0], spot
    yield from titles


def _face_by_checks(joint: Joint, shape: Shape, noun: str | None) -> str | None:
    """A web is checked for yielding under a force on its flange, and for its thickness under a weld."""
    type_, on_a_beam = joint.word("type"), noun in ("beam", "girder")
    spots = joint.told() + (joint.common if joint.in_a_row else [])
    if type_ == "single_plate" and on_a_beam:
        return "web"
    if (
        joint.spot_saying("through_the_flange", spots)
        or type_ in _SELDOM_ON_A_WEB
        or (on_a_beam and "gusset" in joint.tags)
    ):
        return "flange"
    faces = [
        face for face, size in (("web", shape.tw), ("flange", shape.tf)) if size and joint.prints_length(size)
    ]
    return faces[0] if len(faces) == 1 else None


def read_direction(joint: Joint) -> None:
    if (
        joint.tags & {"hanger", "brace_plate", "other"}
        and "support.shape" in joint.values
        and joint.word("support.part") != "web"
    ):
        spots = joint.told() + (joint.common + joint.general if joint.in_a_row else [])
        said = {
            way: spot
            for way in ("along", "across")
            if (spot := joint.spot_saying(f"{way}_the_member", spots))
        }
        if len(said) == 1:
            joint.take("support.direction", *said.popitem())
