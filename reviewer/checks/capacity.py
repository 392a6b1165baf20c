"""The weld that develops a part (Fortney, Muir and Thornton, Part 3).

Each sets the weld's available strength equal to the part's. For two E70 fillets they reduce to the
paper's D = 0.216 Fy t and D = 0.144 Fy t.
"""

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import smaller, times


def first_yield_size(pad: Pad, t: float, Fy: float, welds: float, across: float, method: str) -> float:
    return pad.available(Fy * t / 6, "yielding", method) / (welds * across / 4)


def expected_size(pad: Pad, t: float, Fy: float, Ry: float, welds: float, along: float, method: str) -> float:
    return pad.available(pad.k.shear_share * Ry * Fy * t, "shear_yielding", method) / (welds * along)


def five_eighths_size(pad: Pad, t: float, welds: float, FEXX: float) -> float:
    size: float = pad.k.five_eighths * t
    size = size if welds == 2 else size * (2 / welds)
    return size if pad.k.e70 == FEXX else size * (pad.k.e70 / FEXX)


@check("D_yield_$part")
def develop_yield(
    pad: Pad,
    t: float = needs("$part.thickness"),
    Fy: float = needs("$part.Fy"),
    faces: int = needs("own_faces_$part"),
    share: float | None = uses("stitched_share"),
    along: float = needs("r_along"),
    across: float = needs("r_across"),
    method: str = needs("design_method"),
) -> None:
    """Fortney, Muir and Thornton, Eq. 26, 27 and 30."""
    welds = times(share or 1, faces)
    shear = pad.available(pad.k.shear_share * Fy * t, "shear_yielding", method) / (welds * along)
    tension = pad.available(Fy * t, "yielding", method) / (welds * across)
    # With the directional increase the two agree, and the first is the familiar form.
    pad.give("D_yield_$part", tension if tension > shear * pad.k.failing_ratio else shear)


@check("D_yield_member")
def develop_member(
    pad: Pad,
    area: float = needs("member_area"),
    Fy: float = needs("element.Fy"),
    length: float = needs("group_length"),
    r: float = needs("r_along"),
    method: str = needs("design_method"),
) -> None:
    """Fortney, Muir and Thornton, Part 3: the member's yield strength."""
    pad.give("D_yield_member", pad.available(Fy * area, "yielding", method) / (length * r))


@check("D_yield_weaker")
def develop_weaker_part(
    pad: Pad,
    element: float = needs("D_yield_element"),
    support: float = needs("D_yield_support"),
    member: float | None = uses("D_yield_member"),
) -> None:
    """Fortney, Muir and Thornton, Part 3: the weaker part is the one to develop."""
    pad.give("D_yield_weaker", smaller(element, support, *([member] if member else [])))


@check("D_first_yield")
def develop_first_yield(
    pad: Pad,
    t: float = needs("element.thickness"),
    Fy: float = needs("element.Fy"),
    n: float = needs("n"),
    across: float = needs("r_across"),
    method: str = needs("design_method"),
) -> None:
    """Fortney, Muir and Thornton, Eq. 28 and 29."""
    pad.give("D_first_yield", first_yield_size(pad, t, Fy, n, across, method))


@check("D_five_eighths")
def develop_five_eighths(
    pad: Pad, t: float = needs("element.thickness"), n: float = needs("n"), FEXX: float = needs("FEXX")
) -> None:
    """Manual Part 10."""
    pad.give("D_five_eighths", five_eighths_size(pad, t, n, FEXX))


@check("five_eighths_ratio")
def five_eighths_ratio(
    pad: Pad, needed: float = needs("D_five_eighths"), provided: float = needs("D_effective")
) -> None:
    """Manual Part 10."""
    pad.keep("five_eighths_ratio", needed / provided)


@check("D_expected")
def develop_expected(
    pad: Pad,
    t: float = needs("element.thickness"),
    Fy: float = needs("element.Fy"),
    Ry: float = needs("element.Ry"),
    n: float = needs("n"),
    along: float = needs("r_along"),
    method: str = needs("design_method"),
) -> None:
    """Seismic Provisions Section F2.6c.4. Its αs is 1.0 or 1.5, the same as shear yielding's factors."""
    pad.give("D_expected", expected_size(pad, t, Fy, Ry, n, along, method))


@check(ratio="develop_ratio")
def develop_size(
    pad: Pad, needed: float = needs("D_develop"), provided: float = needs("D_effective")
) -> None:
    """Fortney, Muir and Thornton, Part 3."""
    pad.give("develop_ratio", needed / provided)
