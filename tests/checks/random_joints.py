"""Seeded random joints of every type, loaded so that some pass and some fail."""

import random

from reviewer.reference.connection_types import connection_types
from tests.checks.joints import flange, plate

TYPES = tuple(connection_types())
BEAMS = ("W12x19", "W14x43", "W18x50", "W24x94", "W14x132")


def _steel(dice, *thicknesses):
    return plate(dice.choice(thicknesses), dice.choice(("A36", "A572-50")))


def _support(dice):
    kind = dice.choice(("flange",) * 5 + ("web", "wall", "plate"))
    if kind == "wall":
        return {"shape": dice.choice(("HSS8x8x1/4", "HSS12x8x1/2", "HSS10.000x0.500")), "grade": "A500-C"}
    return _steel(dice, 0.25, 0.5, 1) if kind == "plate" else flange(dice.choice(BEAMS), part=kind)


def _plate_edge(dice, kind, length, force):
    joint = {"element": _steel(dice, 0.375, 0.5, 0.75), "support": _support(dice), "facts": {}}
    load = {"shear": force(), "axial": dice.choice((0, 1, 1, -1)) * force()}
    if kind in ("bracket", "single_plate"):
        load = {"shear": force(), "eccentricity": dice.choice((None, 0, 1, 3))}
    elif kind in ("hanger", "brace_plate"):
        offset = dice.choice((0, 0, length / 6))
        joint["whitmore"] = [
            {"width": 5, "length": dice.randint(4, 12), "gap": 1, "angle": 90, "offset": offset}
        ]
        joint["facts"] = {"use_effective_length": dice.random() < 0.4}
        load = {"axial": dice.choice((1, 1, -1)) * 1.4 * force()} if kind == "hanger" else load
    elif kind == "other":
        joint["facts"] = {"distortion": dice.random() < 0.3, "flat_bar": True}
    if dice.random() < 0.15:
        joint["facts"]["support_continuous"] = False
    return joint | {"loads": [load]}


def _lapped(dice, kind, force):
    joint = {"element": _steel(dice, 0.5, 0.75), "support": _steel(dice, 0.25, 0.375, 0.75), "weld": {}}
    load = {"axial": dice.choice((1, 1, -1)) * 1.4 * force()}
    if kind == "slotted_hss":
        joint |= {"element": {"shape": "HSS6x6x3/8", "grade": "A500-C"}, "weld": {"spacing": 6}}
    elif connection_types()[kind].joint == "end_loaded" or (kind == "lapped_plate" and dice.random() < 0.5):
        joint["element"]["width"] = joint["weld"]["spacing"] = dice.randint(4, 9)
    else:
        joint["weld"] = dice.choice(({"shape": "C", "leg": 3}, {"shape": "line"}))
        load = {
            "shear": 1.5 * force(),
            "axial": dice.choice((0, 0.3)) * force(),
            "eccentricity": dice.choice((None, 2)),
        }
    return joint | {"loads": [load]}


def _member_end(dice, length, force):
    element, weld = dice.choice(
        (
            ({"shape": "HSS6x4x3/8", "grade": "A500-C"}, {}),
            ({"shape": "Pipe6STD", "grade": "A53-B"}, {}),
            ({"shape": "W8x24", "grade": "A992"}, {}),
            (_steel(dice, 0.75), {"shape": "box", "length": length, "spacing": 0.75}),
        )
    )
    load = {
        "shear": force(),
        "axial": dice.choice((0, 1, -1)) * force(),
        "eccentricity": dice.choice((None, 1)),
    }
    facts = {"fit_to_bear": dice.random() < 0.3}
    return {"element": element, "support": _support(dice), "weld": weld, "loads": [load], "facts": facts}


def random_joint(dice, kind):
    length = dice.choice((4, 6, 8, 14, 28))

    def force():
        return round(dice.uniform(1, 14) * length, 1)

    match connection_types()[kind].joint:
        case "member_end":
            joint = _member_end(dice, length, force)
        case "plate_edge":
            length = min(length, 4) if connection_types()[kind].direction == "across" else length
            joint = _plate_edge(dice, kind, length, force) | {"weld": {"length": length}}
        case _:
            joint = _lapped(dice, kind, force)
            joint["weld"]["length"] = length
    weld = {**joint["weld"], "size": dice.randint(4, 6) / 16}
    return joint | {"type": kind, "weld": weld, "edition": dice.choice(("360-16", "360-22"))}


def of_every_type(seed, each=25):
    dice = random.Random(seed)
    return [random_joint(dice, kind) for kind in TYPES for _ in range(each)]
