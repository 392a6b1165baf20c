"""The strength of a unit length of weld, and how much weld there is."""

import math

from reviewer.checks import groups
from reviewer.checks.groups import Line
from reviewer.checks.pad import Pad, plain_constants
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import atan, sin
from reviewer.model.units import Unit
from reviewer.reference.constants import table


def angle_to_weld(pad: Pad, along: float, across: float, suffix: str = "") -> float:
    """θ in degrees, from force components that are not negative."""
    angle = atan(across / along) if along and across else 90.0 if across else 0.0
    return pad.step(f"θ{suffix}", angle, Unit.ANGLE, "Angle of the force to the weld's axis")


def directional_increase(pad: Pad, angle: float, suffix: str = "") -> float:
    """Specification Section J2.4."""
    increase = 1 + pad.k.directional_gain * sin(angle) ** pad.k.directional_power
    return pad.step(f"k_ds{suffix.lstrip('_')}", increase, Unit.NUMBER, "Directional strength increase")


def force_for_its_angle(force: float, across: float, directional: bool) -> float:
    """A force over its own directional increase, by which the points of a group are ranked."""
    if not (directional and force):
        return float(force)
    k = plain_constants()
    return float(force / (1 + k.directional_gain * (across / force) ** k.directional_power))


def size_for_force(
    pad: Pad,
    force: float,
    along: float,
    across: float,
    strength: float,
    directional: bool,
    suffix: str = "",
) -> float:
    """The size in sixteenths at which welds of `strength` per sixteenth carry a force per unit length."""
    if not (directional and across):
        return force / strength
    return force / (strength * directional_increase(pad, angle_to_weld(pad, along, across, suffix), suffix))


@check("FEXX", "electrode_reduction", "strongest_matched")
def electrode(pad: Pad, name: str = needs("weld.electrode")) -> None:
    """Specification Table J2.5."""
    row = table("electrodes")[name]
    pad.keep("FEXX", float(row["FEXX"]))
    pad.keep("electrode_reduction", float(row["reduction"]))
    pad.keep("strongest_matched", float(row["FEXX"] * (1 + pad.k.stress_tolerance)))


@check("strongest_filler_permitted")
def strongest_filler(
    pad: Pad, element: float = needs("element.Fy"), support: float | None = uses("support.Fy")
) -> None:
    """Table J2.5 permits one strength level above the filler metal that matches the stronger steel."""
    Fy = max(element, support or 0) / (1 + pad.k.stress_tolerance)
    matching = next(row["FEXX"] for row in table("matching_filler") if Fy <= row["up_to"])
    pad.keep("strongest_filler_permitted", matching + pad.k.filler_strength_level)


@check("longitudinal_shear_lag", "hss_end_increase", "slotted_lag_by_wall")
def edition_provisions(pad: Pad, edition: str = needs("edition")) -> None:
    """Specification Table D3.1 and Section J2.4."""
    pad.results.update(table("editions")[edition])


@check("r_fillet")
def fillet_strength(pad: Pad, FEXX: float = needs("FEXX"), method: str = needs("design_method")) -> None:
    """Specification Table J2.5 and Manual Eq. 8-2."""
    k = pad.k
    pad.give("r_fillet", pad.available(k.shear_share * FEXX * k.throat_share / k.sixteenths, "weld", method))


@check("r_fillet_transverse")
def transverse_fillet_strength(pad: Pad, r: float = needs("r_fillet")) -> None:
    """Specification Section J2.4."""
    pad.keep("r_fillet_transverse", pad.k.transverse_increase * r)


@check("r_pjp_shear", "r_pjp_tension", "r_pjp_compression")
def pjp_strength(pad: Pad, FEXX: float = needs("FEXX"), method: str = needs("design_method")) -> None:
    """Specification Table J2.5, per sixteenth of effective throat, for parts not finished to bear."""
    k = pad.k
    nominal = k.shear_share * FEXX / k.sixteenths
    pad.give("r_pjp_shear", pad.available(nominal, "weld", method))
    pad.give("r_pjp_tension", pad.available(nominal, "pjp_normal", method))
    crushing = k.pjp_compression_share * FEXX / k.sixteenths
    pad.give("r_pjp_compression", pad.available(crushing, "pjp_normal", method))


@check("stitched_share", "stitched_sides", "stitched_bending_share")
def intermittent_weld(
    pad: Pad,
    L: float = needs("weld.length"),
    piece: float = needs("weld.intermittent_length"),
    pitch: float = needs("weld.pitch"),
    sides: int = needs("weld.sides"),
) -> None:
    """Geometry: the whole pieces that fit, spread evenly."""
    whole_pitches = math.floor((L * (1 + pad.k.size_tolerance) - piece) / pitch)
    count = pad.step("N", float(whole_pitches + 1), Unit.NUMBER, "Pieces that fit in the length")
    share = pad.give("stitched_share", count * piece / L if count * piece < L else 1.0)
    pad.give("stitched_sides", sides * share)
    # The pieces' own plastic modulus, over that of the same metal spread along the whole length.
    pieces, length = whole_pitches + 1, float(piece)
    modulus = (pieces**2 // 4) * float(pitch) * length + (pieces % 2) * length**2 / 4
    pad.keep("stitched_bending_share", min(1.0, modulus / (float(share) * float(L) ** 2 / 4)))


@check("longest_segment")
def segment_extent(pad: Pad, segments: tuple[Line, ...] = needs("weld.segments")) -> None:
    """Geometry."""
    pad.keep("longest_segment", max(groups.total_length([line]) for line in segments))


@check("segments_along_x", "segments_along_y")
def segment_directions(pad: Pad, segments: tuple[Line, ...] = needs("weld.segments")) -> None:
    """Geometry."""
    pad.keep("segments_along_x", sum(abs(x2 - x1) for x1, _, x2, _ in segments))
    pad.keep("segments_along_y", sum(abs(y2 - y1) for _, y1, _, y2 in segments))


@check("named_lines")
def named_group(
    pad: Pad,
    shape: str = needs("named_shape"),
    L: float = needs("weld.length"),
    width: float = needs("group_width"),
    end_weld: float | None = uses("weld.end_weld"),
) -> None:
    """The groups of the tables in Manual Part 8."""
    width, end_weld = float(width), end_weld and float(end_weld)
    lines = groups.named_group(shape, float(L), leg=width, spacing=width, end_weld=end_weld)
    pad.keep("named_lines", lines)


@check("group_length", "shortest_line")
def group_length(
    pad: Pad, lines: tuple[Line, ...] = needs("lines"), share: float | None = uses("stitched_share")
) -> None:
    """Geometry."""
    lengths = [math.hypot(x2 - x1, y2 - y1) for x1, y1, x2, y2 in lines]
    pad.keep("group_length", sum(lengths) * float(share or 1))
    pad.keep("shortest_line", min(lengths))
