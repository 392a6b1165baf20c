"""Published values that docs/validation.md does not hold."""

import pytest

from reviewer import solve_weld_group

PHI = 0.75


def test_c_group_of_the_design_examples():
    result = solve_weld_group("C", length=10, leg=5, shear=1, eccentricity=8.75)
    assert pytest.approx(84.6, rel=0.005) == PHI * result.C * 6 * 10


@pytest.mark.parametrize(("mesh", "kips"), [(18, 62.1), (2000, 61.8), (None, 61.8)])
def test_quiz_strength_on_two_lines(mesh, kips):
    result = solve_weld_group("parallel", length=9, spacing=0, shear=1, eccentricity=6, mesh=mesh)
    assert pytest.approx(kips, abs=0.05) == PHI * result.C * 5 * 9
