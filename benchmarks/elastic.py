"""The elastic solve of a box under six components, beside ezweld's: `python -m benchmarks.elastic`."""

import contextlib
import io
import timeit
from collections.abc import Callable

import numpy as np
from ezweld import WeldGroup

from reviewer import solve_elastic_group

LOADS = {"shear": 15.0, "shear_2": 8.0, "axial": 20.0, "moment": 300.0, "moment_2": 80.0, "torsion": 120.0}


def by_ezweld() -> float:
    group = WeldGroup()
    group.add_rectangle(xo=0, yo=0, width=6, height=10, thickness=5 / 16)
    with contextlib.redirect_stdout(io.StringIO()):
        table = group.solve(Vx=8, Vy=-15, Vz=20, Mx=300, My=-80, Mz=-120)
    return float(table["v_resultant"].max())


def _least_seconds(work: Callable[[], object], times: int) -> float:
    return min(timeit.repeat(work, number=times, repeat=7)) / times


def main() -> None:
    spacings = iter(np.linspace(6, 7, 10_000).tolist())  # no group twice, so that none is remembered
    many = {name: np.linspace(-value, value, 1000) for name, value in LOADS.items()}
    theirs = _least_seconds(by_ezweld, 5)
    one = _least_seconds(lambda: solve_elastic_group("box", length=10, spacing=next(spacings), **LOADS), 200)
    each = (
        _least_seconds(lambda: solve_elastic_group("box", length=10, spacing=next(spacings), **many), 20)
        / 1000
    )
    peak = solve_elastic_group("box", length=10, spacing=6, **LOADS).f_peak
    print(f"Peak force: ours {peak:.3f}, ezweld's {by_ezweld():.3f} kip/in.")
    print(f"ezweld: {theirs * 1e3:.2f} ms")
    print(f"One load case: {one * 1e3:.3f} ms, 1/{theirs / one:.0f} of it (target 1/20)")
    print(f"Each of 1,000: {each * 1e3:.5f} ms, 1/{theirs / each:,.0f} of it")


if __name__ == "__main__":
    main()
