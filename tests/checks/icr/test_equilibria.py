"""Loads that balance about several centers. Expected strengths are from dense.py, with 150 cells."""

import pytest

from benchmarks.icr import awkward_problems, hostile_problems, moved, strengths
from reviewer.checks.icr import Problem, search, solve_many, solve_weld_group, solve_weld_groups
from tests.checks.icr import dense, reference

# fmt: off
SEVERAL = {
    "a pair within one step of the scan": (0.89455, Problem(
        [(1.476308, -3.929929, 1.471734, -3.570249), (-3.257755, -5.937552, -3.24783, -5.352652)],
        0.9607088, -0.2775582, 0.200075)),
    "a pair close to the first equilibrium": (0.6832, Problem(
        [(1.521075, -1.043882, 1.531136, -0.553574), (-1.715567, 4.096608, -1.701024, 4.210101),
         (-7.850522, -8.88873, -7.873639, -8.740137)],
        0.9999664, -0.0082005, -0.5156707)),
    "a large eccentricity": (0.37707, Problem(
        [(-7.873368, -4.255976, -7.648369, -3.80793), (9.174659, -0.265861, 9.18861, -0.058508)],
        0.9561692, 0.2928148, -13.8752925)),
    "parallel lines far apart": (19.79514, Problem(
        [(0, 0, 0, 10), (81.046342, 0, 81.046342, 10)], 0.886357, 0.4630024, 0.4811119)),
    "a pair that has barely split": (1.17567, Problem(
        [(3.322738, 6.044061, 2.949739, 7.063068), (-8.106672, -9.6479, -8.150553, -9.531402)],
        0.9470065, 0.3212144, 0.0878845)),
    "a sharp corner in a steep stretch": (0.32439, Problem(
        [(8.542589, 4.99405, 8.540196, 5.157844), (6.60131, 5.708483, 6.60644, 6.033179)],
        0.7818451, 0.6234727, -1.1925734)),
    "three short welds": (0.74863, Problem(
        [(-6.672047, -6.884276, -6.667619, -6.760383), (2.029856, -8.315377, 2.025417, -8.099744),
         (-9.823754, 4.901637, -9.794321, 5.42748)],
        0.99942, 0.0340545, -1.7197738)),
    "a moderate eccentricity": (0.26417, Problem(
        [(4.113888, 7.802603, 4.113111, 7.919683), (-1.644033, 2.167361, -1.642629, 2.322815)],
        0.8993734, -0.4371813, 1.4583283)),
    "no directional increase": (0.25273, Problem(
        [(8.527846, -9.629727, 8.527846, -9.457016), (-7.513282, 1.156025, -7.513282, 1.404576)],
        0.8868199, 0.4621152, -9.7332846, directional=False)),
    "centers far apart in strength": (0.32241, Problem(
        [(-8.07137, 3.929326, -8.065928, 4.163383), (6.585443, 0.962226, 6.583635, 1.150179)],
        0.9684233, -0.2493119, -0.7046583)),
    "a stiff first equilibrium": (0.52894, Problem(
        [(9.710787, -7.663704, 9.465076, -7.528137), (-6.985839, 8.945936, -6.843267, 9.252824)],
        0.9143724, -0.4048741, -0.0698697, directional=False)),
    "longer lines": (6.4978, Problem(
        [(-0.199606, 9.649712, 0.070492, 14.780728), (7.770565, 6.671915, 7.730408, 8.263931)],
        0.9999711, -0.007598, -0.0127544)),
    "long lines that splay": (24.3832, Problem(
        [(8.717484, 2.096113, 6.619126, 15.991594), (2.647076, 0.531307, 4.472115, 13.821093)],
        0.9984333, -0.0559543, -0.1679411)),
}
# fmt: on
CASES = pytest.mark.parametrize(("weakest", "problem"), SEVERAL.values(), ids=SEVERAL)


@CASES
def test_the_weakest_is_found_however_the_group_is_placed(weakest, problem):
    reversed_load = Problem(problem.lines, *(-each for each in problem[1:4]), *problem[4:])
    placed = [problem, reversed_load, moved(problem, 40 - 25j, 2.1, 1)]
    assert strengths(placed) == pytest.approx(weakest, rel=2e-4)
    assert not any(each.weaker_may_exist for each in solve_many(placed))


@CASES
def test_the_expected_strengths_are_those_of_the_dense_search(weakest, problem):
    found = dense.equilibria(problem.lines, problem[1:4], problem.directional, cells=150)
    assert found[0].factor == pytest.approx(weakest, rel=2e-5)
    assert found[-1].factor > 1.02 * weakest
    error, factor = reference.imbalance(problem, found[0].center)
    assert error < 1e-4
    assert factor == pytest.approx(weakest, rel=1e-4)


def test_random_groups_match_the_dense_search():
    problems = awkward_problems(25, seed=13) + hostile_problems(25, seed=14)
    weakest = [dense.equilibria(each.lines, each[1:4], each.directional)[0].factor for each in problems]
    assert strengths(problems) == pytest.approx(weakest, rel=1e-3)


def test_a_weaker_motion_that_all_but_balances_is_reported():
    lines = [(7.942999, 7.195478, 7.944034, 7.616795), (2.175138, 0.314715, 2.200497, 0.508482)]
    loads = [(0.9754655, 0.2201524, moment) for moment in (-0.04, -0.0282229, -0.0272229)]
    clear, near, past = (dense.equilibria(lines, load) for load in loads)
    assert len(clear) == len(near) == 1
    assert past[0].factor < 0.9 * near[0].factor
    assert [each.weaker_may_exist for each in solve_weld_groups(lines, loads)] == [False, True, False]


def test_an_equilibrium_that_newtons_method_cannot_settle_on_is_reported(monkeypatch):
    weakest, problem = SEVERAL["a large eccentricity"]
    monkeypatch.setattr(search, "_PATIENT_STEPS", 0)
    [solution] = solve_many([problem])
    assert solution.strength_factor > 1.05 * weakest
    assert solution.weaker_may_exist


@pytest.mark.parametrize("eccentricity", [0, 0.5, 5])
def test_an_ordinary_group_is_in_no_doubt(eccentricity):
    assert (
        solve_weld_group("C", length=10, leg=5, shear=1, eccentricity=eccentricity).weaker_may_exist is False
    )
