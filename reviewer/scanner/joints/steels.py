"""A part's steel: its grade where one is named, and otherwise the strengths that the calc gives it."""

from collections.abc import Sequence
from itertools import pairwise

from reviewer.reference.shapes import Shape
from reviewer.reference.steels import find_steel
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.joints.joint import COMMON, ELSEWHERE, Joint, Option
from reviewer.scanner.joints.owners import owners, ownership
from reviewer.scanner.joints.pairs import NOUN_OF_FAMILY

_HOLLOW = ("A500", "A501", "A1085", "A53", "A847")
_ROLLED = ("A992", "A913")
_CONVERTED = 0.012  # 345 MPa is 50 ksi, and 250 MPa is 36


def _suits(grade: str, kind: str) -> bool:
    if grade.startswith(_HOLLOW) or kind == "hss":
        return grade.startswith(_HOLLOW) and kind == "hss"
    return kind in ("shapes", "channel") or not grade.startswith(_ROLLED)


def read_steel(
    joint: Joint, role: str, nouns: Sequence[str], shape: Shape | None, named_at: Entry | None
) -> None:
    kind = NOUN_OF_FAMILY[shape.family] if shape else "plate"
    flat = ("plate", "gusset", "bar", "end_plate", "base_plate")
    if shape:
        own = [part for part in owners(named_at, joint.patterns) if part in nouns] if named_at else []
        wanted = [*(own or [noun for noun in nouns if noun not in flat][:2]), kind]
    else:
        wanted = list(dict.fromkeys([*(noun for noun in nouns if noun in flat), "plate", "bar"]))
    grades = sorted(_grades(joint, wanted, kind, shape), key=lambda grade: -grade[0])
    Fy, Fu = (_strengths(joint, name, wanted, plain=not shape or kind == "angle") for name in ("Fy", "Fu"))
    best = grades[0][0] if grades else 0
    stated = {
        name: options[0]
        for name, options in (("Fy", Fy), ("Fu", Fu))
        if options and options[0].score >= max(best, 1.5)
    }
    for score, entry in grades:
        steel = find_steel(entry.grade or "", shape)
        agrees = steel and all(
            close(getattr(steel, name), option.value, _CONVERTED) for name, option in stated.items()
        )
        # A500's yield stress differs by edition and by shape.
        if (agrees or (kind == "hss" and score == best)) and (score >= 1.5 or stated):
            rival = any(other.grade != entry.grade and abs(rest - score) < 0.2 for rest, other in grades)
            if not rival or stated:
                joint.take(
                    f"{role}.grade",
                    entry.grade or "",
                    entry.spot,
                    "corroborated" if stated and agrees else "read",
                )
                return
    for name, options in (("Fy", Fy), ("Fu", Fu)):
        if options and options[0].score >= 1.5:
            joint.take(f"{role}.{name}", options[0].value, options[0].entry.spot)


def read_grade_alone(joint: Joint, nouns: Sequence[str]) -> None:
    """Of a support whose shape is not named."""
    named = [
        entry for entry in joint.entries() if entry.grade and ownership(entry, nouns, joint.patterns) > 2
    ]
    if len({entry.grade for entry in named}) == 1:
        joint.take("support.grade", named[0].grade or "", named[0].spot)


def _grades(joint: Joint, wanted: Sequence[str], kind: str, shape: Shape | None) -> list[tuple[float, Entry]]:
    found = []
    for before, entry in pairwise([None, *joint.nearness]):
        if not entry or not entry.grade or not _suits(entry.grade, kind):
            continue
        owned = ownership(entry, wanted, joint.patterns)
        in_its_row = (
            before and entry.form == "table" and before.spot == entry.spot and before.key == entry.key
        )
        beside = entry.beside or (before.shape if before and in_its_row else None)
        if shape and shape == beside and owned >= -2:
            owned = max(owned, 3.5)
        elif beside and owned < 2.6:
            owned -= 1.5
        # These grades are made in one form, and so name their own part.
        if entry.grade.startswith(_HOLLOW + _ROLLED):
            owned = max(owned, 2.8)
        if joint.patterns.says("exception", entry.words):
            owned -= 1.5
        owned += owned > 0 and kind == "plate" and _is_for_its_type(joint, entry)
        nearness = joint.nearness[entry]
        if owned >= 0:
            found.append((owned + (nearness - ELSEWHERE) / 3 - 0.8 * (not owned and kind == "shapes"), entry))
    return found


def _is_for_its_type(joint: Joint, entry: Entry) -> bool:
    """A list of materials may give hanger plates one grade, and shear plates another."""
    cues = joint.patterns.file.cues.get(joint.word("type") or "", ())
    return any(cue.words and joint.patterns.words(cue.words).search(entry.words) for cue in cues[:1])


def _strengths(joint: Joint, name: str, wanted: Sequence[str], *, plain: bool) -> list[Option]:
    """With `plain`, one that is given to no part may be this one's."""
    scored = []
    for entry, nearness in joint.nearness.items():
        value = entry.quantity and joint.value_of(entry.quantity, "stress")
        if value and 30 <= value <= 115 and joint.weight(entry, name) > 0:
            owned = ownership(entry, wanted, joint.patterns)
            if owned > 0 or (
                not owned
                and plain
                and not any(
                    other.grade or other.shape
                    for other in joint.entries(nearness)
                    if other.spot == entry.spot
                )
                and entry.form != "operand"
            ):
                given = 3.0 if nearness >= COMMON else 1.5
                scored.append(
                    (
                        value,
                        (owned or given - 0.5) + (nearness - ELSEWHERE) / 3 - 0.5 * (entry.form == "operand"),
                        entry,
                    )
                )
    return joint.pooled(scored, weld=False)
