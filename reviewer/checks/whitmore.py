"""How much of an interface the spread of a member's force reaches."""

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs
from reviewer.checks.terms import cos, larger, sin, smaller
from reviewer.model.loading import Whitmore
from reviewer.model.units import Unit

_PARALLEL = 1e-9  # degrees


def engaged_span(pad: Pad, brace: Whitmore, L: float) -> tuple[float, float]:
    """Where the covered part of an interface from -L/2 to L/2 starts and ends. Every field must be set."""
    assert brace.angle is not None and brace.offset is not None and brace.spread is not None
    width, length, gap, offset = (
        pad.named(symbol, value, Unit.LENGTH)
        for symbol, value in (
            ("b", brace.width),
            ("l", brace.length),
            ("g", brace.gap),
            ("x_0", brace.offset),
        )
    )
    angle, spread = pad.named("α", brace.angle, Unit.ANGLE), pad.named("β", brace.spread, Unit.ANGLE)
    reach = width / 2 * cos(spread) + (gap + length) * sin(spread)
    reach = pad.step("p", reach, Unit.LENGTH, "From the axis at the interface to each spread line")
    # A spread line that never meets the interface covers it to its end.
    start, end = -L / 2, L / 2
    if angle - spread > _PARALLEL:
        behind = reach / sin(angle - spread)
        start = larger(offset - behind if offset else -behind, start)
    if angle + spread < 180 - _PARALLEL:
        ahead = reach / sin(angle + spread)
        end = smaller(offset + ahead if offset else ahead, end)
    start = pad.step("x_1", start, Unit.LENGTH, "Start of the engaged length, from the middle")
    return start, pad.step("x_2", end, Unit.LENGTH, "End of the engaged length")


@check("whitmore_engaged", "whitmore_spans")
def whitmore_projection(
    pad: Pad,
    braces: tuple[Whitmore, ...] = needs("whitmore"),
    L: float = needs("weld.length"),
    angle: float = needs("whitmore.angle"),
    offset: float = needs("whitmore.offset"),
    spread: float = needs("whitmore.spread"),
) -> None:
    """Fortney, Muir and Thornton, Part 2, on axial loads."""
    fallback = {"angle": float(angle), "offset": float(offset), "spread": float(spread)}
    spans, shares = [], []
    for number, brace in enumerate(braces, start=1):
        whole = brace.model_copy(
            update={key: fallback[key] for key in fallback if getattr(brace, key) is None}
        )
        start, end = engaged_span(pad, whole, L)
        spans.append((whole, float(start), float(end)))
        share = (end - start) / L if end > start else 0.0
        if len(braces) > 1:
            share = pad.step(f"η_{number}", share, Unit.NUMBER, f"Share engaged by member {number}")
        shares.append(share)
    pad.give("whitmore_engaged", smaller(*shares))
    pad.keep("whitmore_spans", tuple(spans))
