"""From a load case to the forces on the weld."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import plus, resultant, sqrt

_COMPONENTS = ("shear", "axial", "bending")


def pattern_of(shear: bool, axial: bool, bending: bool) -> str:
    """Bending alone, and no load at all, are named with shear."""
    present = (shear or not axial, axial, bending)
    return "_".join(name for name, there in zip(_COMPONENTS, present, strict=True) if there)


@check("eccentric_moment")
def eccentric_moment(pad: Pad, V: float = needs("load.shear"), e: float = needs("load.eccentricity")) -> None:
    """Statics."""
    pad.give("eccentric_moment", V * e)


@check("chevron_moment")
def chevron_moment(pad: Pad, V: float = needs("load.shear"), d: float = needs("support.d")) -> None:
    """Statics: the braces meet at the beam's axis."""
    pad.give("chevron_moment", V * d / 2)


@check("offset_moment")
def offset_moment(pad: Pad, P: float = needs("load.axial"), offset: float = needs("whitmore.offset")) -> None:
    """Statics."""
    pad.give("offset_moment", P * offset)


@check("unbalanced_moment")
def unbalanced_moment(pad: Pad, P: float = needs("load.axial"), e: float = needs("weld_offset")) -> None:
    """Specification Section J1.7."""
    pad.give("unbalanced_moment", P * e)


@check("like_others_moment")
def like_others_moment(
    pad: Pad, V: float = needs("load.shear"), e: float = needs("largest_eccentricity")
) -> None:
    """Statics: the shear at the largest eccentricity of the other load cases."""
    pad.give("like_others_moment", V * e)


@check("reaction_arm")
def reaction_arm(pad: Pad, V: float = needs("along"), M: float = needs("moment")) -> None:
    """Statics."""
    pad.keep("reaction_arm", abs(M / V) if V else math.inf)


@check("resultant")
def load_resultant(pad: Pad, V: float = needs("along"), P: float = needs("across")) -> None:
    """Statics."""
    if V and P:
        pad.give("resultant", resultant(V, P))
    else:
        pad.keep("resultant", abs(V or P))


@check("pattern_from_loads", "has_load")
def load_pattern(
    pad: Pad,
    V: float = needs("along"),
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float | None = uses("weld.length"),
    V2: float | None = uses("load.shear_2"),
    M2: float | None = uses("moment_2"),
    T: float | None = uses("load.torsion"),
) -> None:
    """The kinds of load in Fortney, Muir and Thornton, Part 2."""
    if V2 or M2 or T:
        V, M = math.hypot(V, V2 or 0), math.hypot(M, M2 or 0, T or 0)
    couple = 4 * abs(M) / L if L else 0
    least = pad.k.negligible_share * math.hypot(V, abs(P) + couple)
    shear, axial, bending = (force > 0 and force >= least for force in (abs(V), abs(P), couple))
    # With no length to compare it on, a moment is never dismissed as small.
    pad.keep("pattern_from_loads", pattern_of(shear, axial, bending if L else M != 0))
    pad.keep("has_load", bool(V or P or M))


@check("pattern_of_all_cases", "shear_over_axial")
def pattern_envelope(pad: Pad, cases: Sequence[Mapping[str, Any]] = needs("load_cases")) -> None:
    """Statics, over all load cases."""
    patterns = [case["load_pattern"] for case in cases if isinstance(case.get("load_pattern"), str)]
    if patterns:
        present = (any(name in pattern for pattern in patterns) for name in _COMPONENTS)
        pad.keep("pattern_of_all_cases", pattern_of(*present))
    shear, axial = (
        max((abs(case[name]) for case in cases if isinstance(case[name], float)), default=0.0)
        for name in ("load.shear", "load.axial")
    )
    pad.keep("shear_over_axial", shear / axial if axial else None)


@check("v", "a", "m", "f_peak", "f_min", "f_avg", "peak_over_average")
def interface_forces(
    pad: Pad,
    V: float = needs("along"),
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float = needs("weld.length"),
) -> None:
    """Fortney, Muir and Thornton, Eq. 8 to 10: uniform shear and axial force, and a plastic moment."""
    pad.results.update(v=0.0, a=0.0, m=0.0)
    v = pad.give("v", abs(V) / L) if V else 0.0
    a = pad.give("a", abs(P) / L) if P else 0.0
    m = pad.give("m", 4 * abs(M) / L**2) if M else 0.0
    peak = pad.give("f_peak", resultant(v, plus(a, m)))
    if a and m:
        least = pad.give("f_min", sqrt(v**2 + (a - m) ** 2) if v else abs(a - m))
        average = pad.give("f_avg", (peak + least) / 2)
    else:
        pad.keep("f_min", peak)
        average = pad.give("f_avg", peak)
    pad.keep("peak_over_average", peak / average if average else 1.0)


@check("edge_tension", "edge_compression")
def edge_stress_signs(
    pad: Pad,
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float = needs("weld.length"),
) -> None:
    """Statics, with a plastic moment."""
    couple = 4 * abs(M) / L
    pad.keep("edge_tension", P + couple > 0)
    pad.keep("edge_compression", P - couple < 0)
