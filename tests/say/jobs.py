"""Joints whose results are known by hand, and the steps that a reviewer takes on them."""

import reviewer

REASON = "The reaction is a round-up; the frame model gives less."
# 125 kips on two 10 in. lines of 1/4 in.: 125 / (2 * 10 * 4 * 1.392) = 1.12.
WEAK = {
    "id": "B-1",
    "type": "bracket",
    "element": {"thickness": "3/4", "grade": "A572-50"},
    "weld": {"size": "1/4", "length": 10, "sides": 2},
    "loads": [{"name": "Gravity", "shear": 125, "eccentricity": 0}],
    "calc": {"reference": "sheet 4"},
}
SOUND = WEAK | {"id": "B-2", "loads": [{"shear": 60, "eccentricity": 0}]}
# Its calc puts the factor on the peak force, which is on the safe side.
GUSSET = {
    "id": "G-1",
    "type": "corner_gusset",
    "element": {"thickness": "1/2", "grade": "A572-50"},
    "weld": {"size": "1/4", "length": 26, "sides": 2},
    "loads": [{"shear": 95, "axial": 65, "moment": 1850}],
    "calc": {"ductility_factor": 1.25, "ductility_on": "peak"},
}


def job(*connections):
    return {"design_method": "LRFD", "connections": list(connections)}


def reviewed(connection, *says, **options):
    said = {"comments": list(says)} if says else {}
    return reviewer.review(job(connection | said), **options)


def result(connection, *says, **options):
    return reviewed(connection, *says, **options).connections[0]


def finding(review, rule):
    return next(found for found in review.findings if found.rule == rule)


def key_of(connection, rule="weld-overstressed", **options):
    return finding(result(connection, **options), rule).key


def closing(connection, rule="weld-overstressed", **options):
    return {"key": key_of(connection, rule, **options), "close": REASON}


def closing_all(connection, **options):
    keys = dict.fromkeys(found.key for found in result(connection, **options).findings)
    return [{"key": key, "close": REASON} for key in keys]


def saved(review):
    """As it comes back from its JSON file."""
    return reviewer.Review.model_validate_json(review.to_json())
