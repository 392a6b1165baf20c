"""solve_many against an independent solution, and the properties that any answer must have."""

import cmath
import math

import numpy as np
import pytest

from benchmarks.icr import awkward_problems, moved, random_problems, strengths
from reviewer.checks.groups import centroid, named_group
from reviewer.checks.icr import Problem, batch, solve_many
from tests.checks.icr import reference

LINE = named_group("line", 10)
ZIGZAG = [(0, 0, 3, 7), (3, 7, 8, 5), (8, 5, 9, -2)]
SAMPLE = random_problems(300, seed=11) + awkward_problems(200, seed=12)


def solve(*problem, mesh=None):
    return solve_many([Problem(*problem)], mesh=mesh)[0]


@pytest.mark.parametrize(
    "problem",
    [
        Problem(ZIGZAG, 10, 4, 55),
        Problem(ZIGZAG, 10, 4, 55, "callele"),
        Problem(ZIGZAG, 0, 0, -1),
        Problem(named_group("L", 8, leg=5), -3, 7, 12, directional=False),
        Problem([(-6, 1, -2, 2), (4, -3, 4, 6), (0, 8, 3, 9), (1, -5, -3, -4)], 5, -9, -30),
    ],
)
def test_irregular_groups_match_a_slow_search(problem):
    factor, center = reference.solve(problem)
    solution = solve(*problem)
    assert solution.strength_factor == pytest.approx(factor, rel=5e-4)
    assert solution.center == pytest.approx(center, abs=0.02)


def test_random_groups_balance_about_their_centers_by_the_textbook_method():
    solutions = solve_many(SAMPLE)
    assert None not in solutions
    turning = [(problem, each) for problem, each in zip(SAMPLE, solutions, strict=True) if each.center]
    assert len(turning) > 400
    for problem, solution in turning:
        error, factor = reference.imbalance(problem, solution.center)
        assert error < 3e-3
        assert solution.strength_factor == pytest.approx(factor, rel=1e-3)


@pytest.mark.parametrize(("mesh", "tolerance"), [(None, 3e-3), (7, 1e-8)])
def test_segment_forces_resist_the_load(mesh, tolerance):
    for problem, solution in zip(SAMPLE[:100], solve_many(SAMPLE[:100], mesh=mesh), strict=True):
        x, y = (solution.midpoints - centroid(problem.lines)).T
        fx, fy = solution.forces.T
        whole = np.hypot(fx, fy).sum()
        shear, axial, moment = solution.strength_factor * np.array(problem[1:4])
        assert (fy.sum(), -fx.sum()) == pytest.approx((shear, axial), abs=tolerance * whole)
        assert (x * fy - y * fx).sum() == pytest.approx(moment, abs=tolerance * whole * np.hypot(x, y).max())
        assert solution.lengths.sum() == pytest.approx(sum(math.dist(a[:2], a[2:]) for a in problem.lines))


@pytest.mark.parametrize(
    ("shift", "turn", "scale"), [(4000 - 250j, 0, 1), (0, 0.7, 1), (0, 0, 25.4), (0.02j, -2.3, 1e-3)]
)
def test_position_rotation_and_scale_change_nothing(shift, turn, scale):
    spin = cmath.exp(1j * turn)

    def place(x, y):
        point = complex(x, y) * spin * scale + shift
        return point.real, point.imag

    after = solve_many([moved(each, shift, turn, scale) for each in SAMPLE])
    for problem, first, second in zip(SAMPLE, solve_many(SAMPLE), after, strict=True):
        assert second.strength_factor == pytest.approx(first.strength_factor * scale, rel=1e-7)
        if abs(problem.moment) > 1:
            assert second.center == pytest.approx(place(*first.center), rel=1e-5, abs=1e-5 * scale)


def test_mirroring_reversing_and_reordering_change_nothing():
    def mirrored(problem):
        lines = [(-x2, y2, -x1, y1) for x1, y1, x2, y2 in reversed(problem.lines)]
        return Problem(lines, -3 * problem.shear, 3 * problem.axial, 3 * problem.moment, *problem[4:])

    assert 3 * strengths([mirrored(each) for each in SAMPLE]) == pytest.approx(strengths(SAMPLE), rel=1e-7)


def test_an_answer_does_not_depend_on_the_rest_of_the_batch(monkeypatch):
    together = strengths(SAMPLE)
    assert [solve(*each).strength_factor for each in SAMPLE[::5]] == pytest.approx(together[::5], rel=1e-9)
    monkeypatch.setattr(batch, "_LINES_AT_ONCE", 70)
    assert strengths(SAMPLE[::-1]) == pytest.approx(together[::-1], rel=1e-9)


@pytest.mark.parametrize("degrees", [0, 11, 45, 90])
@pytest.mark.parametrize("directional", [True, False])
def test_a_concentric_line_translates_to_its_limit(degrees, directional):
    p = min(1.087 * (degrees + 6) ** -0.65, 0.17) / (0.209 * (degrees + 2) ** -0.32)
    sin, cos = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    expected = 10 * (1 + 0.5 * sin**1.5 * directional) * (p * (1.9 - 0.9 * p)) ** 0.3
    solution = solve(LINE, cos, sin, 0, "manual", directional)
    assert solution.center is None
    assert solution.strength_factor == pytest.approx(expected, rel=1e-8)


def test_a_concentric_box_is_near_the_specifications_formula():
    solution = solve(named_group("box", 10, spacing=6), 1, 0, 0)
    assert solution.center is None
    assert solution.strength_factor == pytest.approx(0.85 * 20 + 1.5 * 12, rel=0.015)


@pytest.mark.parametrize("mesh", [None, 301])
def test_a_center_on_the_weld(mesh):
    # Under pure moment every point of a line is loaded across it, in proportion to its distance s.
    s = (np.arange(100_000) + 0.5) / 100_000
    p = s * 1.087 * 96**-0.65 / (0.209 * 92**-0.32)
    expected = 2 * 5**2 * np.mean(1.5 * (p * (1.9 - 0.9 * p)) ** 0.3 * s)
    solution = solve(LINE, 0, 0, 1, mesh=mesh)
    assert solution.center == pytest.approx((0, 5), abs=1e-6)
    assert solution.strength_factor == pytest.approx(expected, rel=5e-4)


def test_strength_is_continuous_as_the_center_crosses_a_weld():
    lines = named_group("C", 10, leg=5)
    problems = [Problem(lines, 1, 0, eccentricity) for eccentricity in np.linspace(5, 40, 400)]
    solutions = solve_many(problems)
    assert solutions[0].center[0] < 0 < solutions[-1].center[0]
    steps = np.diff(np.log([each.strength_factor for each in solutions]))
    assert np.all((steps < 0) & (steps > -0.015))


def test_the_weakest_of_several_equilibria_is_taken():
    problem = Problem([(0, 0, 0, 2), (10, 0, 10, 3)], 10, 1, 1)
    solution = solve(*problem)
    # The textbook method balances this load about two centers. The far one is nearer the elastic solution.
    far_error, far = reference.imbalance(problem, (81.667, 8.851))
    near_error, near = reference.imbalance(problem, (-4.718, 0.369))
    assert max(far_error, near_error) < 1e-4
    assert far > 1.02 * near
    assert solution.strength_factor == pytest.approx(near, rel=1e-4)


def test_problems_with_no_answer_do_not_disturb_their_neighbors():
    good = Problem(ZIGZAG, 10, 4, 55)
    bad = [
        Problem([], 1, 0, 1),
        Problem([(1, 1, 1, 1)], 1, 0, 1),
        Problem([(0, 0, math.nan, 1)], 1, 0, 1),
        Problem(LINE, 0, 0, 0),
        Problem(LINE, math.inf, 0, 0),
        Problem(LINE, 1, math.nan, 0),
    ]
    first, *nothing, last = solve_many([good, *bad, good._replace(lines=[*ZIGZAG, (2, 2, 2, 2)])])
    assert nothing == [None] * len(bad)
    assert first.strength_factor == last.strength_factor == solve(*good).strength_factor
    assert solve_many([]) == []


def test_a_wrong_root_fails_the_equilibrium_check(monkeypatch):
    find = batch.find_equilibria

    def slightly_off(*arguments):
        roots, doubts = find(*arguments)
        return roots._replace(lean=roots.lean + 1e-4), doubts

    monkeypatch.setattr(batch, "find_equilibria", slightly_off)
    assert solve(ZIGZAG, 10, 4, 55) is None
