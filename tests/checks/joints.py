"""Small builders for the joints that these tests review."""

import math

import reviewer

# One E70 fillet along its axis, in kips per inch per sixteenth (Manual Eq. 8-2).
FILLET = {"LRFD": 1.392, "ASD": 0.928}
MM = 25.4
KN = 4.4482216


def review_all(connections, working=False):
    numbered = [{"id": str(index), "design_method": "LRFD", **each} for index, each in enumerate(connections)]
    return reviewer.review({"connections": numbered}, working=working).connections


def review(**connection):
    """With its working, so that every formula is also written out."""
    return review_all([connection], working=True)[0]


def plate(thickness, grade="A572-50", **more):
    return {"thickness": thickness, "grade": grade, **more}


def flange(shape, **more):
    return {"shape": shape, "part": "flange", "grade": "A992", **more}


def edge(load, weld=(), **more):
    """A 5/16 in. double fillet, 10 in. long, on a thick plate that takes no ductility factor."""
    joint = {"type": "end_plate", "element": plate(1.5), "loads": [load], **more}
    return review(weld={"size": 5 / 16, "length": 10, **dict(weld)}, **joint)


def lapped(load, weld, **more):
    joint = {"type": "lapped_member", "element": plate(0.5), "support": plate(0.5), **more}
    return review(weld=weld, loads=[load], **joint)


def findings(result):
    return {each.rule: each for each in result.findings}


def increase(along, across):
    return 1 + 0.5 * math.sin(math.atan2(abs(across), abs(along))) ** 1.5


def bisect(is_enough, low=1e-6, high=1e3):
    """The least value at which `is_enough` holds."""
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high
