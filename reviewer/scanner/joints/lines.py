"""How a joint's welds are laid out: on how many faces, and along which edges of a lapped member."""

from reviewer.scanner.joints.corroboration import Trial
from reviewer.scanner.joints.joint import Joint, Option
from reviewer.scanner.joints.parts import Parts


def read_sides(joint: Joint, trial: Trial, parts: Parts) -> None:
    counts = {working.lines for working in trial.workings}
    spot = trial.length.entry.spot if trial.length else joint.spots[0]
    count = joint.options("weld lines", None, 1, 4)[:1]
    stated = count[0] if count and count[0].score >= 5 else None
    if "plate_edge" in joint.tags:
        one, both = (
            joint.spot_saying(words, joint.told() + joint.common * joint.in_a_row, of_weld=True)
            for words in ("one_side", "both_sides")
        )
        # What the page says is there comes before what its sum counts: the calc may count a weld too many.
        if bool(one) != bool(both):
            joint.take("weld.sides", 1 if one else 2, one or both or spot)
        elif stated and stated.value in (1, 2):
            joint.take("weld.sides", int(stated.value), stated.entry.spot)
        elif counts == {2} or (counts == {1} and one):
            joint.take("weld.sides", counts.copy().pop(), spot, "inferred")
        if counts == {joint.number("weld.sides")}:
            joint.corroborate("weld.sides")
    elif joint.tags & {"slotted_hss", "double_angle"}:
        joint.take("weld.sides", 2, joint.values["type"].spot, "inferred")
    elif "member_end" not in joint.tags:
        member = parts.entries.get("element")
        paired = joint.spot_saying("pair_of_members") or (member.spot if member and member.paired else None)
        faces = {abs(lines) if lines < 0 else lines // 2 for lines in counts}
        if paired:
            joint.take("weld.sides", 2, paired, "corroborated" if faces == {2} else "read")
        elif stated and "end_loaded" in joint.tags and stated.value in (2, 4):
            joint.take("weld.sides", int(stated.value) // 2, stated.entry.spot)
        elif len(faces) == 1 and 0 not in faces:
            joint.take("weld.sides", faces.pop(), spot, "corroborated")


def read_lap(joint: Joint, parts: Parts) -> None:
    """The lines of an end-loaded member run along its edges."""
    shape, entry = parts.shape("element"), parts.entries.get("element")
    if "lapped_member" in joint.tags:
        joint.take("weld.shape", "parallel", joint.values["type"].spot, "inferred")
        joint.choose(
            "weld.end_weld",
            [
                option
                for option in joint.options("end weld", "length", 1, 30)
                if joint.weight(option.entry, "end weld") > 0
            ],
            least=6,
        )
    if not shape:
        if width := joint.choose(
            "element.width", _without(joint, joint.options("member width", "length", 1, 30), "weld.length")
        ):
            joint.take("weld.spacing", width.value, width.entry.spot, "inferred")
    elif entry:
        leg = connected_leg(joint, shape.long_leg != shape.short_leg)
        across = (
            shape.d
            or (shape.wide if shape.wide == shape.narrow else None)
            or (
                shape.short_leg
                if leg == "short"
                else shape.long_leg
                if leg or shape.long_leg == shape.short_leg
                else None
            )
        )
        if across and shape.family != "HSS_round":
            joint.take("weld.spacing", across, entry.spot, "inferred")
    if any(option.score >= 5 for option in joint.options("unbraced length", "length", 1, 100)):
        factors = [
            option
            for option in joint.options("effective length factor", None, 0.5, 1.2)
            if joint.weight(option.entry, "effective length factor") > 0
        ]
        if joint.choose("support.K", factors):
            joint.choose("support.unbraced_length", joint.options("unbraced length", "length", 1, 100))
    if "weld.spacing" not in joint.values:
        joint.choose("weld.spacing", joint.options("weld spacing", "length", 1, 30))


def _without(joint: Joint, options: list[Option], name: str) -> list[Option]:
    return [
        option
        for option in options
        if joint.weight(option.entry, "member width") > 0
        and (option.value != joint.number(name) or option.score > 9)
    ]


def connected_leg(joint: Joint, unequal: bool) -> str | None:
    for leg in ("short", "long") if unequal else ():
        if spot := joint.spot_saying(f"{leg}_leg_welded"):
            joint.take("element.connected_leg", leg, spot)
            return leg
    return None
