"""Speed, convergence and accuracy of the instantaneous center solver: `python -m benchmarks.icr`."""

import argparse
import cmath
import math
import random
import sys
import time
from collections.abc import Callable, Sequence

import numpy as np

from reviewer import solve_weld_group, solve_weld_groups
from reviewer.checks.groups import Line, named_group, polar_moment, total_length
from reviewer.checks.icr import Problem, solve_many
from reviewer.checks.icr.problem import CurveName
from tests.checks.icr import dense

SHAPES = ("line", "parallel", "C", "L", "box")


def random_problems(count: int, seed: int) -> list[Problem]:
    """Named shapes and scattered lines, on both curves, from exactly concentric to pure moment."""
    chance = random.Random(seed)
    problems = []
    for _ in range(count):
        if chance.random() < 0.5:
            width = 10 ** chance.uniform(-0.5, 1.3)
            lines = named_group(chance.choice(SHAPES), 10, leg=width, spacing=width)
        else:
            lines = tuple(_scattered_line(chance) for _ in range(chance.randint(1, 6)))
        angle = chance.uniform(0, math.tau) if chance.random() < 0.7 else chance.randrange(4) * math.pi / 2
        kind = chance.random()
        force = 0 if kind > 0.95 else 1
        moment = 0 if kind < 0.1 else _radius(lines) * 10 ** chance.uniform(-3, 2) * chance.choice((-1, 1))
        load = force * math.cos(angle), force * math.sin(angle), moment
        curve: CurveName = "manual" if chance.random() < 0.8 else "callele"
        problems.append(Problem(lines, *load, curve, chance.random() < 0.8))
    return problems


def awkward_problems(count: int, seed: int) -> list[Problem]:
    """Nearly parallel lines under small eccentricities, where a load can have several equilibria."""
    chance = random.Random(seed)
    problems = []
    for _ in range(count):
        spread = chance.choice((0, 0.03, 0.2, 1))
        lines = []
        for _ in range(chance.randint(1, 4)):
            x, y = chance.uniform(-10, 10), chance.uniform(-10, 10)
            length, tilt = 10 ** chance.uniform(-0.5, 1.3), chance.gauss(0, spread)
            lines.append((x, y, x + length * math.sin(tilt), y + length * math.cos(tilt)))
        angle = chance.uniform(-0.5, 0.5) if chance.random() < 0.5 else chance.uniform(0, math.tau)
        moment = _radius(lines) * 10 ** chance.uniform(-3, 0) * chance.choice((-1, -1, 0, 1, 1))
        problems.append(Problem(lines, math.cos(angle), math.sin(angle), moment))
    return problems


def hostile_problems(count: int, seed: int) -> list[Problem]:
    """Short welds far apart, and named shapes, loaded at the angles where the curve has fallen furthest."""
    chance = random.Random(seed)
    problems = []
    for _ in range(count):
        lines: list[Line] = []
        if chance.random() < 0.25:
            width = 10 ** chance.uniform(-1, 2)
            lines += named_group(chance.choice(SHAPES), 10, leg=width, spacing=width)
        else:
            spread, longest = chance.choice((0, 0.03, 0.1, 0.3, 1)), chance.uniform(-0.5, 1.3)
            for _ in range(chance.choice((2, 2, 2, 3, 3, 4, 6))):
                x, y = chance.uniform(-10, 10), chance.uniform(-10, 10)
                length, tilt = 10 ** chance.uniform(-1, longest), chance.gauss(0, spread)
                lines.append((x, y, x + length * math.sin(tilt), y + length * math.cos(tilt)))
        angle = chance.gauss(0, 0.3) if chance.random() < 0.75 else chance.uniform(0, math.tau)
        moment = _radius(lines) * 10 ** chance.uniform(-2.3, 0.3) * chance.choice((-1, 1))
        load = math.cos(angle), math.sin(angle), moment
        problems.append(Problem(lines, *load, "manual", chance.random() < 0.7))
    return problems


FAMILIES = {"awkward": awkward_problems, "hostile": hostile_problems}


def _scattered_line(chance: random.Random) -> Line:
    x1, y1, x2, y2 = (chance.uniform(-10, 10) for _ in range(4))
    return x1, y1, x2, y2


def _radius(lines: Sequence[Line]) -> float:
    return math.sqrt(polar_moment(lines) / total_length(lines))


def strengths(problems: list[Problem], mesh: int | None = None) -> np.ndarray:
    return np.array([each.strength_factor if each else np.nan for each in solve_many(problems, mesh=mesh)])


def moved(problem: Problem, shift: complex, turn: float, scale: float) -> Problem:
    """The same group and load, scaled, turned anticlockwise and shifted. Its strength grows by `scale`."""
    spin = cmath.exp(1j * turn)
    ends = [[complex(*line[i : i + 2]) * spin * scale + shift for i in (0, 2)] for line in problem.lines]
    lines = [(start.real, start.imag, end.real, end.imag) for start, end in ends]
    force = complex(problem.axial, -problem.shear) * spin
    return Problem(lines, -force.imag, force.real, problem.moment * scale, problem.curve, problem.directional)


def milliseconds(works: Sequence[Callable[[], object]], rounds: int = 7) -> list[float]:
    """The median process time of each. They take turns, so that a busy spell slows them alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds):
        for work, taken in zip(works, times, strict=True):
            start, calls = time.process_time(), 0
            # Windows counts process time in steps of 16 ms.
            while (spent := time.process_time() - start) < 0.3:
                work()
                calls += 1
            taken.append(spent / calls)
    return [1000 * float(np.median(each)) for each in times]


def report_speed() -> None:
    import ezweld

    def elastic() -> None:
        group = ezweld.WeldGroup()
        for x in (0, 4):
            group.add_line(start=(x, 0), end=(x, 9), thickness=5 / 16)
        group.solve(Vx=10, Vy=-50, Mz=-300)

    def single() -> None:
        solve_weld_group("parallel", length=9, spacing=4, shear=50, axial=10, moment=300)

    chance = random.Random(1)
    loads = [(chance.uniform(5, 80), chance.uniform(-60, 60), chance.uniform(-600, 600)) for _ in range(1000)]
    unlike = random_problems(1000, seed=2)
    theirs, ours, batch, mixed = milliseconds(
        [
            elastic,
            single,
            lambda: solve_weld_groups("parallel", loads, length=9, spacing=4),
            lambda: solve_many(unlike),
        ]
    )
    batch, mixed = batch / len(loads), mixed / len(unlike)
    print("Process time per solve, from the group's dimensions to its result")
    print(f"  ezweld, elastic, two lines {theirs:8.3f} ms")
    print(f"  one solve, the same group  {ours:8.3f} ms  1/{theirs / ours:.1f} of ezweld (target 1/3)")
    print(f"  1,000 loads on that group  {batch:8.3f} ms  1/{theirs / batch:.0f} of ezweld (target 1/20)")
    print(f"  1,000 unlike groups        {mixed:8.3f} ms  1/{theirs / mixed:.0f} of ezweld")


def report_convergence() -> bool:
    problems = random_problems(10_000, seed=3)
    solved = [each for each in solve_many(problems) if each]
    worst = max(each.residual for each in solved)
    print(f"Random groups and loads: {len(solved):,} of 10,000 converge; largest residual {worst:.0e}")
    elsewhere = strengths([moved(each, 4000 - 250j, 0.7, 25.4) for each in problems]) / 25.4
    change = np.abs(elsewhere / strengths(problems) - 1).max()
    print(f"  moved, turned and scaled, the largest change in strength is {change:.0e}")
    return len(solved) == 10_000 and bool(change < 1e-6)


def report_accuracy() -> None:
    problems = random_problems(500, seed=4)
    # A mesh takes its critical point half a segment from the end, so its error halves as the mesh doubles.
    limit = 2 * strengths(problems, 2000) - strengths(problems, 1000)
    print("Difference from meshes of 1,000 and 2,000, extrapolated, over 500 random groups")
    for mesh in (None, 20, 100):
        error = np.abs(strengths(problems, mesh) / limit - 1)
        print(f"  mesh={mesh!s:5} median {np.median(error):.4%}, largest {error.max():.3%}")


def report_missed_equilibria(family: str, count: int = 5000, seed: int = 31415) -> bool:
    """Compare the solver's choice with the weakest that an independent dense search finds."""
    problems = FAMILIES[family](count, seed)
    solutions = solve_many(problems)
    found = [dense.equilibria(each.lines, each[1:4], each.directional) for each in problems]
    weakest, strongest = np.array([(each[0].factor, each[-1].factor) for each in found]).T
    excess = np.array([each.strength_factor if each else np.nan for each in solutions]) / weakest - 1
    doubted = np.array([bool(each and each.weaker_may_exist) for each in solutions])
    spread = strongest / weakest - 1
    # The two sum the weld differently, so smaller differences say nothing about the choice of center.
    missed = ~(excess < 1e-3)
    print(f"{count:,} {family} groups, against a dense search")
    print(f"  {np.sum(spread > 1e-6)} have several equilibria, up to {spread.max():.0%} apart")
    print(f"  a weaker one is missed in {missed.sum()}, {np.sum(missed & ~doubted)} of them with no warning")
    print(f"  strength differs by {excess.min():+.3%} to {excess.max():+.3%}")
    print(f"  weaker_may_exist is set in {doubted.sum()}")
    return not np.any(missed & ~doubted)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--equilibria", choices=FAMILIES, help="only count missed equilibria, in these groups"
    )
    if family := parser.parse_args().equilibria:
        return 0 if report_missed_equilibria(family) else 1
    report_speed()
    converged = report_convergence()
    report_accuracy()
    return 0 if converged else 1


if __name__ == "__main__":
    sys.exit(main())
