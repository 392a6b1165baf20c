"""From a load case to the forces on the weld."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from reviewer.checks.registry import check, needs, uses
from reviewer.checks.sheet import Sheet
from reviewer.checks.terms import plus, resultant, sqrt

_COMPONENTS = ("shear", "axial", "bending")


def pattern_of(shear: bool, axial: bool, bending: bool) -> str:
    """Bending alone, and no load at all, are named with shear."""
    present = (shear or not axial, axial, bending)
    return "_".join(name for name, there in zip(_COMPONENTS, present, strict=True) if there)


@check("eccentric_moment")
def eccentric_moment(
    sheet: Sheet, V: float = needs("load.shear"), e: float = needs("load.eccentricity")
) -> None:
    sheet.give("eccentric_moment", V * e)


@check("chevron_moment")
def chevron_moment(sheet: Sheet, V: float = needs("load.shear"), d: float = needs("support.d")) -> None:
    sheet.give("chevron_moment", V * d / 2)


@check("offset_moment")
def offset_moment(
    sheet: Sheet, P: float = needs("load.axial"), offset: float = needs("whitmore.offset")
) -> None:
    sheet.give("offset_moment", P * offset)


@check("resultant")
def load_resultant(sheet: Sheet, V: float = needs("along"), P: float = needs("across")) -> None:
    if V and P:
        sheet.give("resultant", resultant(V, P))
    else:
        sheet.keep("resultant", abs(V or P))


@check("pattern_from_loads", "has_load")
def load_pattern(
    sheet: Sheet,
    V: float = needs("along"),
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float | None = uses("weld.length"),
) -> None:
    couple = 4 * abs(M) / L if L else 0
    least = sheet.k.negligible_share * math.hypot(V, abs(P) + couple)
    shear, axial, bending = (force > 0 and force >= least for force in (abs(V), abs(P), couple))
    # With no length to compare it on, a moment is never dismissed as small.
    sheet.keep("pattern_from_loads", pattern_of(shear, axial, bending if L else M != 0))
    sheet.keep("has_load", bool(V or P or M))


@check("pattern_of_all_cases")
def pattern_envelope(sheet: Sheet, cases: Sequence[Mapping[str, Any]] = needs("load_cases")) -> None:
    patterns = [case["load_pattern"] for case in cases if isinstance(case.get("load_pattern"), str)]
    if patterns:
        present = (any(name in pattern for pattern in patterns) for name in _COMPONENTS)
        sheet.keep("pattern_of_all_cases", pattern_of(*present))


@check("v", "a", "m", "f_peak", "f_min", "f_avg", "peak_over_average")
def interface_forces(
    sheet: Sheet,
    V: float = needs("along"),
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float = needs("weld.length"),
) -> None:
    """Fortney, Muir and Thornton, Eq. 8 to 10: uniform shear and axial force, and a plastic moment."""
    sheet.results.update(v=0.0, a=0.0, m=0.0)
    v = sheet.give("v", abs(V) / L) if V else 0.0
    a = sheet.give("a", abs(P) / L) if P else 0.0
    m = sheet.give("m", 4 * abs(M) / L**2) if M else 0.0
    peak = sheet.give("f_peak", resultant(v, plus(a, m)))
    if a and m:
        least = sheet.give("f_min", sqrt(v**2 + (a - m) ** 2) if v else abs(a - m))
        average = sheet.give("f_avg", (peak + least) / 2)
    else:
        sheet.keep("f_min", peak)
        average = sheet.give("f_avg", peak)
    sheet.keep("peak_over_average", peak / average if average else 1.0)


@check("edge_tension", "edge_compression")
def edge_stress_signs(
    sheet: Sheet,
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float = needs("weld.length"),
) -> None:
    couple = 4 * abs(M) / L
    sheet.keep("edge_tension", P + couple > 0)
    sheet.keep("edge_compression", P - couple < 0)
