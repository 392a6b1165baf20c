"""The elastic solve under six components, beside a sum over many small pieces of weld."""

import cmath
import doctest
import math
import random

import numpy as np
import pytest

from reviewer import solve_elastic_group
from reviewer.checks.spatial import public
from tests.checks.joints import FILLET, plate, review

COMPONENTS = ("shear", "shear_2", "axial", "moment", "moment_2", "torsion")


def random_case(seed):
    dice = random.Random(seed)
    lines = [[dice.uniform(-9, 9) for _ in range(4)] for _ in range(dice.randint(2, 5))]
    return lines, {
        name: dice.uniform(-1, 1) * (20 if "shear" in name or name == "axial" else 150) for name in COMPONENTS
    }


def by_pieces(lines, loads, pieces=4000):
    """Finds the rigid motion whose forces add up to the loads, with no formula for an inertia."""
    shares = (np.arange(pieces) + 0.5) / pieces
    points = np.concatenate([np.outer(1 - shares, line[:2]) + np.outer(shares, line[2:]) for line in lines])
    lengths = np.repeat([math.dist(line[:2], line[2:]) / pieces for line in lines], pieces)
    middle = lengths @ points / lengths.sum()

    def motions(places):
        arms = np.column_stack([places - middle, np.zeros(len(places))])
        turns = [np.cross(axis, arms) for axis in np.eye(3)]
        return np.array([*(np.tile(axis, (len(places), 1)) for axis in np.eye(3)), *turns])

    stiffness = np.einsum("apk,bpk,p->ab", motions(points), motions(points), lengths)
    # By the right-hand rule, with z out of the plane.
    applied = [
        loads["shear_2"],
        -loads["shear"],
        loads["axial"],
        loads["moment"],
        -loads["moment_2"],
        -loads["torsion"],
    ]
    forces = np.einsum("a,apk->pk", np.linalg.solve(stiffness, applied), motions(np.reshape(lines, (-1, 2))))
    return forces[np.linalg.norm(forces, axis=1).argmax()]


@pytest.mark.parametrize("seed", range(25))
def test_the_solve_agrees_with_a_sum_over_pieces(seed):
    lines, loads = random_case(seed)
    result, expected = solve_elastic_group(lines, **loads), by_pieces(lines, loads)
    assert result.force == pytest.approx(expected, rel=1e-4, abs=1e-5)
    assert result.f_peak == pytest.approx(np.linalg.norm(expected), rel=1e-5)


@pytest.mark.parametrize("seed", range(25))
def test_moving_and_turning_a_group_with_its_loads_changes_nothing(seed):
    lines, loads = random_case(seed)
    turn, shift = cmath.rect(1, seed), complex(300, -40 * seed)
    ends = [complex(*line[at : at + 2]) * turn + shift for line in lines for at in (0, 2)]
    moved = [
        (start.real, start.imag, end.real, end.imag) for start, end in zip(ends[::2], ends[1::2], strict=True)
    ]
    force, pull = (
        complex(loads["shear_2"], -loads["shear"]) * turn,
        complex(loads["moment_2"], loads["moment"]) * turn,
    )
    turned = loads | {"shear_2": force.real, "shear": -force.imag, "moment_2": pull.real, "moment": pull.imag}
    before, after = solve_elastic_group(lines, **loads), solve_elastic_group(moved, **turned)
    assert after.f_peak == pytest.approx(before.f_peak, rel=1e-9)
    assert complex(*after.point) == pytest.approx(complex(*before.point) * turn + shift)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("bears", [False, True])
def test_the_review_writes_out_what_the_solve_finds(seed, bears):
    lines, loads = random_case(seed)
    joint = {
        "element": plate(0.5),
        "weld": {"size": 0.25, "segments": lines},
        "facts": {"fit_to_bear": bears},
    }
    peak = solve_elastic_group(lines, **loads, fit_to_bear=bears).f_peak
    values = review(type="member_end", **joint, loads=[loads]).values
    assert (values["f_peak"], values["D_required"]) == pytest.approx((peak, peak / FILLET["LRFD"]), rel=1e-3)


def test_load_cases_are_solved_together_and_keep_their_shape():
    result = solve_elastic_group("box", length=6, spacing=4, axial=[[10], [20]], moment=[0, 36, 72])
    assert result.f_peak == pytest.approx(np.array([[0.5, 1.5, 2.5], [1, 2, 3]]))
    assert result.point.shape == (2, 3, 2) and result.force.shape == (2, 3, 3)
    assert solve_elastic_group("line", length=6, shear=[]).f_peak.shape == (0,)


def test_a_ring_has_the_textbook_properties():
    ring = solve_elastic_group("circle", diameter=12, torsion=100)
    assert (ring.length, ring.Ix, ring.f_peak) == pytest.approx(
        (12 * math.pi, 216 * math.pi, 100 / (72 * math.pi)), rel=3e-4
    )


def test_one_sloping_line_carries_a_moment_in_its_own_plane():
    assert solve_elastic_group([(0, 0, 6, 8)], moment=80, moment_2=60).f_peak == pytest.approx(
        6 * 100 / 10**2
    )


@pytest.mark.parametrize(
    ("group", "arguments", "message"),
    [
        ("line", {"length": 8, "moment_2": 5}, "no stiffness"),
        ([(0, 0, 3, 4), (6, 8, 9, 12)], {"moment": 5}, "no stiffness"),
        ("circle", {"diameter": 0}, "diameter above zero"),
        ("circle", {}, "diameter above zero"),
        ("circle", {"diameter": 4, "length": 4}, "has no length"),
        ("box", {"length": 4, "spacing": 4, "diameter": 4}, "has no diameter"),
        ("W8x24", {"length": 4}, "has no length"),
        ("L4x4x1/2", {}, "has an outline"),
        ("W10x50", {}, "no AISC shape"),
        ("line", {"length": 8, "shear": [1, math.nan]}, "shear must be a finite number"),
        ("line", {"length": 8, "axial": "5"}, "axial must be a finite number"),
        ("line", {"length": 8, "shear": [1, 2], "axial": [1, 2, 3]}, "same number of load cases"),
    ],
)
def test_a_bad_argument_is_named(group, arguments, message):
    with pytest.raises(ValueError, match=message):
        solve_elastic_group(group, **arguments)


def test_the_example_in_the_docstring_holds():
    assert doctest.testmod(public) == (0, 1)
