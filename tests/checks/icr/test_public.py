"""solve_weld_group and solve_weld_groups, as a caller meets them."""

import dataclasses
import doctest
import math
import pickle
from pathlib import Path

import numpy as np
import pytest

from reviewer.checks.icr import ConvergenceError, public, solve_weld_group, solve_weld_groups

CHANNEL = [(0, 0, 0, 10), (0, 10, 5, 10), (0, 0, 5, 0)]


def test_lines_and_the_named_shape_agree():
    named = solve_weld_group("C", length=10, leg=5, shear=20, eccentricity=4)
    drawn = solve_weld_group(np.array(CHANNEL), shear=1, moment=4)
    assert (drawn.C, drawn.length, *drawn.center) == pytest.approx((named.C, 10, *named.center))


def test_length_only_rescales_the_coefficients_of_lines():
    usual = solve_weld_group(CHANNEL, shear=1, moment=4)
    halved = solve_weld_group(CHANNEL, length=5, shear=1, moment=4)
    assert (halved.C, halved.C_moment) == pytest.approx((2 * usual.C, 4 * usual.C_moment))


def test_the_coefficients_are_the_sums_of_the_segment_forces():
    result = solve_weld_group(CHANNEL, shear=4, axial=3, moment=-20, mesh=10)
    fx, fy = sum(each.fx for each in result.segments), sum(each.fy for each in result.segments)
    clockwise = sum((each.y - 5) * each.fx - (each.x - 1.25) * each.fy for each in result.segments)
    assert (fx, fy) == pytest.approx((-0.6 * result.C * 10, 0.8 * result.C * 10))
    assert clockwise == pytest.approx(result.C_moment * 100)


def test_pure_moment_is_the_limit_of_a_large_eccentricity():
    pure = solve_weld_group(CHANNEL, moment=1)
    assert pure.C == 0
    assert pure.C_moment == pytest.approx(solve_weld_group(CHANNEL, shear=1, moment=1e7).C * 1e6, rel=1e-5)


def test_many_loads_come_back_in_order():
    loads = [(1, 0, 3), (0, 2, 0), (0, 0, -5)]
    alone = [solve_weld_group(CHANNEL, shear=v, axial=p, moment=m).C for v, p, m in loads]
    assert [each.C for each in solve_weld_groups(CHANNEL, iter(loads))] == pytest.approx(alone)
    assert solve_weld_groups(CHANNEL, []) == []


def test_a_result_is_frozen_and_can_be_pickled():
    result = solve_weld_group(CHANNEL, shear=1, moment=4)
    assert pickle.loads(pickle.dumps(result)).segments == result.segments
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.C = 9


def test_no_equilibrium_is_an_error_and_not_a_number():
    # One segment acts at one point, which can carry no moment.
    with pytest.raises(ConvergenceError, match=r"loads\[1\]: no center .* finer mesh"):
        solve_weld_groups("line", [(1, 0, 0), (1, 0, 6)], length=9, mesh=1)


@pytest.mark.parametrize(
    ("group", "options", "message"),
    [
        ("T", {"length": 5}, "shape must be one of"),
        ("line", {}, "needs length"),
        ("line", {"length": 0}, "length must be above zero"),
        ("line", {"length": "9"}, "length must be a finite number"),
        ("line", {"length": 10**400}, "length must be a finite number"),
        ("C", {"length": 5}, "needs leg"),
        ("C", {"length": 5, "leg": -1}, "leg must be"),
        ("C", {"length": 5, "leg": 2, "spacing": 3}, "has no spacing"),
        ("box", {"length": 5, "spacing": 2, "end_weld": 2}, "has no end_weld"),
        (CHANNEL, {"leg": 2}, "belongs to a named shape"),
        (None, {}, "group must be"),
        ([], {}, "no lines"),
        ((0, 0, 0, 9), {}, r"group\[0\]: expected \(x1, y1, x2, y2\)"),
        ([{0, 1, 2, 3}], {}, "expected"),
        ([(0, 0, 0, 9), (1, 1, 1, 1)], {}, r"group\[1\]: the line has no length"),
        ([(0, 0, math.inf, 9)], {}, "x2 must be a finite number"),
        (CHANNEL, {"shear": 0}, "the load is zero"),
        (CHANNEL, {"axial": math.nan}, "axial must be a finite number"),
        (CHANNEL, {"moment": 1, "eccentricity": 1}, "not both"),
        (CHANNEL, {"shear": 0, "axial": 1, "eccentricity": 2}, "applies to the shear"),
        (CHANNEL, {"mesh": 0}, "mesh must be"),
        (CHANNEL, {"mesh": 2.5}, "mesh must be"),
        (CHANNEL, {"curve": "linear"}, "curve must be one of manual, callele"),
        (CHANNEL, {"directional": "no"}, "directional must be"),
    ],
)
def test_bad_input(group, options, message):
    with pytest.raises(ValueError, match=message):
        solve_weld_group(group, **{"shear": 1, **options})


def test_a_bad_load_case_is_named():
    with pytest.raises(ValueError, match=r"loads\[1\]: expected \(shear, axial, moment\)"):
        solve_weld_groups(CHANNEL, [(1, 0, 2), (1, 0)])


def test_the_documented_examples_run():
    page = Path(__file__).parents[3] / "docs" / "weld-groups.md"
    for outcome in doctest.testmod(public), doctest.testfile(str(page), False, encoding="utf-8"):
        assert outcome.attempted and not outcome.failed
