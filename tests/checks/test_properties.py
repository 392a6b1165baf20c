"""What must hold for any joint, on seeded random ones."""

import math
import random
from copy import deepcopy

import pytest
from pytest import approx

from tests.checks.joints import KN, MM, findings, flange, plate, review_all

METHODS = ("elastic", "elastic_directional", "plastic", "plastic_interaction", "icr", "elliptical")
EDGES = ("corner_gusset", "chevron_gusset", "hanger", "bracket", "single_plate", "end_plate")
TOO_SMALL = {
    "weld-overstressed",
    "weld-below-minimum-size",
    "capacity-weld-undersized",
    "single-plate-weld-below-five-eighths",
}
METRIC_SIZES = (2, 3, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25)


def random_load(chance, length):
    def force():
        return chance.choice((0, 1, 1, -1)) * chance.uniform(0.3, 6) * length

    return {"shear": force() or 1, "axial": force(), "moment": force() * length / 5}


def random_edge(chance):
    length = chance.uniform(6, 40)
    weld = {"length": length, "method": chance.choice(METHODS), "directional": chance.random() < 0.8}
    return {
        "type": chance.choice(EDGES),
        "element": plate(chance.choice((0.375, 0.5, 0.75, 1)), chance.choice(("A36", "A572-50"))),
        "support": flange(chance.choice(("W12x30", "W21x83", "W14x132"))),
        "weld": {**weld, "kind": chance.choice(("fillet",) * 5 + ("pjp",))},
        "facts": {"whitmore_engages_interface": chance.random() < 0.5},
        "loads": [random_load(chance, length)],
    }


def random_lap(chance):
    joint = {"element": plate(0.75, width=6), "support": plate(1), "facts": {"built_out": True}}
    if chance.random() < 0.5:
        length = chance.uniform(6, 130)
        joint["facts"]["capacity_weld"] = chance.random() < 0.2
        loads = [{"axial": chance.uniform(2, 12) * length}]
        return {**joint, "type": "lapped_member", "weld": {"length": length}, "loads": loads}
    weld = {"length": 12, "shape": chance.choice("CL"), "leg": 5, "method": chance.choice(("icr", "elastic"))}
    return {**joint, "type": "lapped_plate", "weld": weld, "loads": [random_load(chance, 12)]}


def sample(seed, *makers, count=150):
    chance = random.Random(seed)
    joints = [chance.choice(makers)(chance) for _ in range(count)]
    for each in joints:
        each["weld"]["size"] = chance.randint(3, 8) / 16
        each["edition"] = chance.choice(("360-10", "360-16", "360-22"))
    return joints


def scaled(joint, shear, axial, moment, **more):
    factors = {"shear": shear, "axial": axial, "moment": moment}
    loads = [{name: value * factors[name] for name, value in load.items()} for load in joint["loads"]]
    return {**joint, "loads": loads, **more}


def weld_values(result):
    return {
        name: value for name, value in result.values.items() if name.startswith(("ratio_", "weld_", "D_"))
    }


def every_ratio(result):
    return {each.title: each.ratio for each in result.working.checks if each.role == "strength"}


def test_more_load_never_improves_a_ratio():
    joints = sample(1, random_edge, random_edge, random_lap, count=120)
    heavier = review_all([scaled(each, 1.2, 1.2, 1.2) for each in joints], working=True)
    for before, after in zip(review_all(joints, working=True), heavier, strict=True):
        assert weld_values(after).keys() == weld_values(before).keys()
        for ratios in (weld_values, every_ratio):
            later = ratios(after)
            assert all(later[name] >= value for name, value in ratios(before).items() if name in later)
        assert after.verdict == "revise" or before.verdict != "revise"


@pytest.mark.parametrize("signs", [(-1, 1, 1), (1, 1, -1), (-1, 1, -1)])
def test_the_sign_of_shear_or_moment_changes_nothing_on_a_plate_edge(signs):
    joints = sample(2, random_edge)
    flipped = review_all([scaled(each, *signs) for each in joints])
    for before, after in zip(review_all(joints), flipped, strict=True):
        assert after.values == approx(before.values, rel=1e-6)
        assert (after.verdict, after.decisions) == (before.verdict, before.decisions)
        assert findings(after).keys() == findings(before).keys()


def test_asd_matches_lrfd_at_one_and_a_half_times_the_load():
    joints = sample(3, random_edge, random_lap)
    asd = review_all([{**each, "design_method": "ASD"} for each in joints])
    lrfd = review_all([scaled(each, 1.5, 1.5, 1.5) for each in joints])
    for joint, first, second in zip(joints, asd, lrfd, strict=True):
        # The Specification rounds Ω to 1.88 for a PJP weld, and to 1.67 for yielding.
        rounded = joint["weld"].get("kind") == "pjp" or joint["type"] == "lapped_member"
        assert weld_values(first) == approx(weld_values(second), rel=3e-3 if rounded else 1e-9)


def in_si(joint):
    joint = deepcopy(scaled(joint, KN, KN, KN * MM / 1000, units="SI"))
    for part in (joint["element"], joint["support"], joint["weld"]):
        part.update(
            {key: part[key] * MM for key in part.keys() & {"thickness", "width", "size", "length", "leg"}}
        )
    return joint


def test_a_joint_converted_to_si_gets_the_same_review():
    joints = sample(4, random_edge, random_lap)
    for inches, metric in zip(review_all(joints), review_all(map(in_si, joints)), strict=True):
        assert {**metric.values, "smallest_size": 0} == approx(
            {**inches.values, "smallest_size": 0}, rel=1e-5
        )
        assert metric.decisions == inches.decisions
        assert (metric.verdict == "revise") == (inches.verdict == "revise")


@pytest.mark.parametrize("units", ["US", "SI"])
def test_the_smallest_size_passes_and_the_next_smaller_does_not(units):
    joints = sample(5, random_edge, random_lap, count=300)
    for first, second in zip(joints[::3], joints[1::3], strict=True):
        if first["type"] in EDGES and second["type"] in EDGES:
            first["loads"] = first["loads"] + second["loads"]
    joints = [in_si(each) for each in joints] if units == "SI" else joints
    sizes = METRIC_SIZES if units == "SI" else [each / 16 for each in range(1, 20)]
    named, smaller = [], []
    for joint, result in zip(joints, review_all(joints), strict=True):
        size = result.values.get("smallest_size", math.inf) * (MM if units == "SI" else 1)
        if size <= sizes[-1]:
            index = sizes.index(approx(size))
            named.append({**joint, "weld": {**joint["weld"], "size": sizes[index]}})
            smaller.append({**joint, "weld": {**joint["weld"], "size": sizes[index - 1]}})
    assert len(named) > 250
    assert not any(TOO_SMALL & findings(each).keys() for each in review_all(named))
    assert all(TOO_SMALL & findings(each).keys() for each in review_all(smaller))


def test_a_long_weld_at_the_edge_of_rounding_is_told_a_size_that_passes():
    # 1/4 in. on 70 in. carries 2 × 1.392 × 4 × 70 × 0.64 = 498.8 kips, so this is a ratio of 1.007.
    joint = {"type": "lapped_member", "element": plate(1), "support": plate(0.5), "loads": [{"axial": 502.3}]}
    (result,) = review_all([{**joint, "weld": {"size": 0.25, "length": 70}}])
    assert (result.verdict, result.values["smallest_size"]) == ("revise", 5 / 16)


def share_by_rays(brace, length):
    """Follow each spread line from its far corner to the interface."""
    axis = math.radians(brace["angle"])
    reach, ends = brace["gap"] + brace["length"], []
    for side in (-1, 1):
        x = brace["offset"] + reach * math.cos(axis) + side * brace["width"] / 2 * math.sin(axis)
        y = reach * math.sin(axis) - side * brace["width"] / 2 * math.cos(axis)
        heading = axis + math.pi + side * math.radians(brace["spread"])
        meets = math.sin(heading) < 0
        ends.append(x - y / math.tan(heading) if meets else side * math.inf)
    return max(0, min(ends[1], length / 2) - max(ends[0], -length / 2)) / length


def test_mirrored_whitmore_geometry_engages_the_same_share():
    chance = random.Random(6)
    ranges = {"width": (0, 4), "length": (6, 12), "gap": (1, 6), "angle": (20, 160), "offset": (-30, 30)}
    braces = [
        {"spread": chance.uniform(10, 45), **{key: chance.uniform(*span) for key, span in ranges.items()}}
        for _ in range(150)
    ]
    mirrored = [{**each, "angle": 180 - each["angle"], "offset": -each["offset"]} for each in braces]
    expected = [share_by_rays(each, 40) for each in braces]
    assert sum(0 < each < 1 for each in expected) > 100
    for geometry in (braces, mirrored):
        results = review_all(
            {"type": "brace_plate", "weld": {"length": 40}, "whitmore": [each]} for each in geometry
        )
        assert [each.values["whitmore_engaged"] for each in results] == approx(expected)


def without(joint, part, key):
    return {**joint, part: {name: value for name, value in joint[part].items() if name != key}}


def test_leaving_out_a_needed_value_never_drops_a_check_in_silence():
    angle = {"shape": "L6x4x1/2", "grade": "A36", "connected_leg": "long"}
    joints = sample(7, random_edge, random_lap, count=24)
    joints += [{**each, "element": angle} for each in joints if each["type"] == "lapped_member"]
    joints = [scaled(each, 0.2, 0.2, 0.2) for each in joints]
    needed = {"thickness", "grade", "part", "connected_leg", "size", "length", "leg"}
    pairs = [
        (whole, without(joint, part, key))
        for joint, whole in zip(joints, review_all(joints, working=True), strict=True)
        for part in ("element", "support", "weld")
        for key in sorted(needed & joint[part].keys())
    ]
    results = review_all([joint for _, joint in pairs], working=True)
    for (whole, _), result in zip(pairs, results, strict=True):
        assert result.questions or every_ratio(result) == every_ratio(whole)
