"""An HSS that is slotted over one gusset: its net area and its shear lag (Specification Table D3.1)."""

import math

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs
from reviewer.checks.terms import sin
from reviewer.model.units import Unit


@check("net_area")
def slotted_net_area(
    pad: Pad,
    area: float = needs("element.area"),
    t: float = needs("element.thickness"),
    gusset: float = needs("support.thickness"),
) -> None:
    """Specification Section B4.3b, with a slot that clears the gusset."""
    slot = pad.named("t_p", gusset, Unit.SIZE) + pad.k.slot_clearance
    pad.give("net_area", area - 2 * t * slot)


def _eccentricity(pad: Pad, value: float) -> float:
    return pad.step("x_c", value, Unit.LENGTH, "Eccentricity of each half")


@check("U_slotted_earlier")
def earlier_slotted_shear_lag(
    pad: Pad,
    family: str = needs("element.family"),
    B: float = needs("hss_breadth"),
    H: float = needs("hss_depth"),
    L: float = needs("block_length"),
) -> None:
    """Table D3.1 of AISC 360-10 and 360-16, for welds at least as long as the HSS is deep."""
    if family == "HSS_rect":
        pad.give("U_slotted_earlier", 1 - _eccentricity(pad, (B**2 + 2 * B * H) / (4 * (B + H))) / L)
    else:
        is_long = L * (1 + pad.k.size_tolerance) >= pad.k.full_round_length * H
        pad.give("U_slotted_earlier", 1.0 if is_long else 1 - H / (pad.k.pi * L))


@check("U_slotted")
def slotted_shear_lag(
    pad: Pad,
    family: str = needs("element.family"),
    B: float = needs("hss_breadth"),
    H: float = needs("hss_depth"),
    t: float = needs("element.thickness"),
    gusset: float = needs("support.thickness"),
    L: float = needs("block_length"),
) -> None:
    """Table D3.1, Case 5, of AISC 360-22."""
    tp, k = pad.named("t_p", gusset, Unit.SIZE), pad.k
    if family == "HSS_round":
        turn = math.acos(gusset / H)
        half = pad.step("ψ", math.degrees(turn), Unit.ANGLE, "Half the arc of each half")
        radians = pad.step("ψ_r", turn, Unit.NUMBER, "The same in radians")
        x = _eccentricity(pad, H * sin(half) / (2 * radians) - tp / 2)
        pad.give("U_slotted", 1 / (1 + (x / L) ** k.round_lag_power) ** k.round_lag_exponent)
    else:
        c = pad.step("c", (B - tp) / 2, Unit.LENGTH, "Reach of each half from the gusset")
        x = _eccentricity(pad, c - (2 * c**2 + t * H - 2 * t**2) / (2 * H + 4 * c - 4 * t))
        if x < L:
            pad.give("U_slotted", 1 - x / L)
