"""Solve many unlike problems together."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import isfinite

import numpy as np

from reviewer.checks.groups import Line
from reviewer.checks.icr.curves import Floats, curve_named, directional_increase
from reviewer.checks.icr.newton import load_axes, motion_of
from reviewer.checks.icr.problem import Problem
from reviewer.checks.icr.response import Response
from reviewer.checks.icr.search import find_equilibria
from reviewer.checks.icr.solution import Solution
from reviewer.checks.icr.welds import Frames, reduce_groups, subdivide

GAUSS_POINTS = {"manual": 6, "callele": 12}
_LINES_AT_ONCE = 4000
_MOST_RESIDUAL = 1e-8
# In radii of gyration. A center further off than this is the rounding error of a translation.
_FURTHEST_CENTER = 1e7


def solve_many(problems: Sequence[Problem], *, mesh: int | None = None) -> list[Solution | None]:
    """A solution for each problem, or None where there is no verified one (or no weld, or no load).

    Lines are continuous unless `mesh` cuts each into that many segments that act at their midpoints.
    """
    welded = [
        [line for line in problem.lines if line[0] != line[2] or line[1] != line[3]] for problem in problems
    ]
    solutions: list[Solution | None] = [None] * len(problems)
    for curve, chunk in _chunks(problems, welded, mesh or 1):
        response = Response(curve_named(curve), None if mesh else GAUSS_POINTS[curve])
        # A problem that goes wrong turns to NaN, which no other problem reads and the final check rejects.
        with np.errstate(all="ignore"):
            solved = _solve(response, [problems[i] for i in chunk], [welded[i] for i in chunk], mesh)
        for index, solution in zip(chunk, solved, strict=True):
            solutions[index] = solution
    return solutions


def _chunks(
    problems: Sequence[Problem], groups: list[list[Line]], pieces: int
) -> Iterator[tuple[str, list[int]]]:
    """The indices of problems that share a curve, few enough for their arrays to stay small."""
    waiting: dict[str, list[int]] = defaultdict(list)
    lines: dict[str, int] = defaultdict(int)
    for index, (problem, group) in enumerate(zip(problems, groups, strict=True)):
        if group and (problem.shear or problem.axial or problem.moment):
            waiting[problem.curve].append(index)
            lines[problem.curve] += len(group) * pieces
            if lines[problem.curve] >= _LINES_AT_ONCE:
                lines[problem.curve] = 0
                yield problem.curve, waiting.pop(problem.curve)
    yield from waiting.items()


def _solve(
    response: Response, problems: list[Problem], groups: list[list[Line]], mesh: int | None
) -> list[Solution | None]:
    lines = np.array([line for group in groups for line in group], dtype=float)
    counts = np.array([len(group) for group in groups])
    if mesh:
        lines, counts = subdivide(lines, mesh), counts * mesh
    gains = directional_increase()[0] * np.array([problem.directional for problem in problems], dtype=float)
    welds, frames = reduce_groups(lines, counts, gains)

    load = np.array([(problem.axial, -problem.shear, problem.moment) for problem in problems], dtype=float).T
    load[2] /= frames.radius
    size = np.hypot(np.hypot(load[0], load[1]), load[2])
    axes = load_axes(load / size)
    roots, doubts = find_equilibria(response, welds, axes)

    # The check uses only what is handed back: the motion, and the multiple of the load as it was given.
    motion = response.at_limit(welds, motion_of(axes, roots.lean[:, None]))
    factors = roots.strength * frames.radius / size
    resisted = np.add.reduceat(response.line_loads(welds, motion)[:, 0], welds.starts, axis=1)
    residuals = np.linalg.norm(resisted - load * (factors / frames.radius), axis=0) / roots.strength

    rows = zip(
        problems,
        factors.tolist(),
        _centers(motion[:, 0], frames),
        residuals.tolist(),
        doubts.tolist(),
        zip(welds.starts.tolist(), counts.cumsum().tolist(), strict=True),
        motion[:, 0].T,
        strict=True,
    )
    return [
        Solution(factor, center, residual, doubt, lines[start:end], moved, response, problem.directional)
        if residual < _MOST_RESIDUAL and factor > 0 and isfinite(factor)
        else None
        for problem, factor, center, residual, doubt, (start, end), moved in rows
    ]


def _centers(motion: Floats, frames: Frames) -> list[tuple[float, float] | None]:
    u, v, rotation = motion
    arm = np.array([v, -u]) / rotation
    turns = np.hypot(arm[0], arm[1]) < _FURTHEST_CENTER
    xs, ys = (frames.centroid + arm * frames.radius).tolist()
    return [(x, y) if turning else None for x, y, turning in zip(xs, ys, turns.tolist(), strict=True)]
