"""Which of the shapes that a calc names is welded."""

from collections.abc import Sequence

from reviewer.reference.shapes import Shape
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.joints.joint import COMMON, GENERAL, OWN, Joint, Open, Reading
from reviewer.scanner.joints.owners import ownership
from reviewer.scanner.joints.pairs import NOUN_OF_FAMILY

_LEAST, _MARGIN, _BYSTANDER = 1.5, 0.4, -2.5


def read_shape(
    joint: Joint, role: str, families: Sequence[str], nouns: Sequence[str], said: Sequence[str]
) -> Entry | None:
    """`families` and `nouns` are what it may be, the likeliest first. `said` are words for the support."""
    mentions: dict[Shape, list[Entry]] = {}
    for entry in joint.nearness:
        shape = entry.shape
        if shape and NOUN_OF_FAMILY[shape.family] in families and shape.name != joint.word("element.shape"):
            mentions.setdefault(shape, []).append(entry)
    ranked = []
    for shape, entries in mentions.items():
        near = [entry for entry in entries if joint.nearness[entry] > GENERAL]
        if not near:
            continue
        best = max(
            near,
            key=lambda entry: _as_placed(joint, entry, role) + 0.1 * ownership(entry, nouns, joint.patterns),
        )
        kind = NOUN_OF_FAMILY[shape.family]
        fits = 3 - families.index(kind) + 3 * (kind in nouns) if role == "element" else kind == "shapes"
        spoken = role == "support" and any(
            shape.name.lower() in words.lower().replace("×", "x") for words in said
        )
        # What the notes call a shape counts where the joint's own pages do not say.
        called = _called(joint, near, nouns) or _called(joint, entries, nouns) / 2
        printed = (_dimensions_printed(joint, shape, OWN) + _dimensions_printed(joint, shape, COMMON)) / 2
        ranked.append(
            (_as_placed(joint, best, role) + fits + 1.5 * called + 3 * spoken + printed, shape, best)
        )
    ranked.sort(key=lambda option: -option[0])
    if not ranked or ranked[0][0] < _LEAST or joint.weight(ranked[0][2], f"{role} shape") < _BYSTANDER:
        return None
    if ranked[1:] and ranked[0][0] - ranked[1][0] < _MARGIN:
        choices = tuple(Reading(shape.name, entry.spot) for _, shape, entry in ranked[:3])
        joint.doubts.append(
            Open(f"{role}.shape", choices[0].spot, "the page does not say which is welded", choices)
        )
        return None
    _, shape, entry = ranked[0]
    joint.take(
        f"{role}.shape",
        shape.name,
        entry.spot,
        "corroborated" if _dimensions_printed(joint, shape, COMMON) else "read",
    )
    return entry


def _as_placed(joint: Joint, entry: Entry, role: str) -> float:
    return joint.nearness[entry] / 2 + joint.weight(entry, f"{role} shape")


def _called(joint: Joint, entries: Sequence[Entry], nouns: Sequence[str]) -> float:
    """The plainest word on what the shape is, for or against."""
    weights = (ownership(entry, nouns, joint.patterns) for entry in entries)
    return max(weights, key=lambda weight: abs(weight) + 0.5 * (weight > 0))


def _dimensions_printed(joint: Joint, shape: Shape, least: float) -> int:
    # A web of 1/4 in. could be any plate's.
    telling = [size for size in (shape.tw, shape.tf, shape.k, shape.t) if size and size % 0.0625]
    return min(2, sum(joint.prints_length(size, least) for size in telling))
