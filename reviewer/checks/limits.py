"""The Specification's limits on the size of a weld. An SI project is told the metric figure."""

from reviewer.checks.groups import Line
from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.model.units import MM_PER_INCH, Unit
from reviewer.reference.constants import table


@check("minimum_size", "minimum_accepted")
def minimum_size(
    pad: Pad,
    t: float = needs("thinner_part"),
    kind: str = needs("weld.kind"),
    system: str = needs("units"),
    inches_pass: bool | None = uses("inch_limits_pass"),
) -> None:
    """Specification Tables J2.3 and J2.4."""
    metric = system == "SI"
    row = next(
        row
        for row in table(f"minimum_{kind}")
        if t <= max(row["up_to"], row["up_to_mm"] / MM_PER_INCH if metric else 0) * (1 + pad.k.size_tolerance)
    )
    size = row["size_mm"] / MM_PER_INCH if metric else row["size"]
    pad.give("minimum_size", size)
    pad.keep("minimum_accepted", min(size, row["size"]) if inches_pass else size)


@check(ratio="minimum_size_ratio")
def minimum_size_limit(
    pad: Pad,
    named: float = needs("minimum_size"),
    accepted: float = needs("minimum_accepted"),
    size: float = needs("weld.size"),
) -> None:
    """Specification Sections J2.1b and J2.2b."""
    pad.give(
        "minimum_size_ratio", (accepted if accepted / pad.k.failing_ratio < size < named else named) / size
    )


@check("edge_maximum", ratio="edge_size_ratio")
def edge_size_limit(
    pad: Pad,
    t: float = needs("edge_thickness"),
    size: float = needs("weld.size"),
    system: str = needs("units"),
    inches_pass: bool | None = uses("inch_limits_pass"),
) -> None:
    """Specification Section J2.2b."""
    rows = table("edge_maximum")
    inches = rows["US"]
    start, setback = (
        rows[system][key] / (MM_PER_INCH if system == "SI" else 1) for key in ("from", "setback")
    )
    if t < start * (1 - pad.k.size_tolerance):
        largest = t
    else:
        if inches_pass and float(t) - setback < size < (float(t) - inches["setback"]) * pad.k.failing_ratio:
            setback = inches["setback"]
        largest = t - pad.named("s", setback, Unit.SIZE)
    pad.give("edge_size_ratio", size / pad.give("edge_maximum", largest))


@check("shortest_full_line", "longest_full_line", "shortest_return", "longest_flexible_return")
def length_limits(pad: Pad, size: float = needs("weld.size")) -> None:
    """Specification Section J2.2b."""
    slack = 1 - pad.k.size_tolerance
    pad.keep("shortest_full_line", pad.k.shortest_length_in_sizes * size * slack)
    pad.keep("longest_full_line", pad.k.long_weld_in_sizes * size / slack)
    pad.keep("shortest_return", pad.k.shortest_return_in_sizes * size * slack)
    pad.keep("longest_flexible_return", pad.k.longest_flexible_return_in_sizes * size / slack)


@check("lap_length", "least_lap", "lap_ratio")
def lap_length(
    pad: Pad,
    lines: tuple[Line, ...] = needs("lines"),
    joint: str = needs("joint"),
    t: float = needs("thinner_part"),
) -> None:
    """Section J2.2b. The parts lap at least as far as the welds reach along the axial force."""
    along = [line[index] for line in lines for index in ((1, 3) if joint == "end_loaded" else (0, 2))]
    reach = max(along) - min(along)
    least = max(pad.k.least_lap_in_thicknesses * t, pad.k.least_lap_length)
    pad.keep("lap_length", reach)
    pad.keep("least_lap", least)
    pad.keep("lap_ratio", least / reach if reach else None)


@check("throats_over_thickness", "deepest_throat")
def pjp_throat_limit(
    pad: Pad,
    size: float = needs("weld.size"),
    sides: int = needs("weld.sides"),
    t: float = needs("element.thickness"),
) -> None:
    """Geometry."""
    pad.keep("throats_over_thickness", sides * size / t)
    pad.keep("deepest_throat", t / sides)
