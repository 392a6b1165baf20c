"""The sums that differ and the values that were miscopied, each with its page and its joints."""

from collections.abc import Iterator, Sequence

from reviewer.model.scan import Discrepancy, Place
from reviewer.model.units import significant
from reviewer.scanner.calc.carried import Carried
from reviewer.scanner.calc.sums import Sum
from reviewer.scanner.drafting import shorten
from reviewer.scanner.flow import Spot
from reviewer.scanner.joints.joint import Joint

_LONGEST_NAME = 6  # words
_MOST_LISTED = 6


def place_of(spot: Spot) -> Place:
    return Place(
        page=spot.page.number, passage=shorten(spot.passage), boxes=tuple(spot.page.boxes(spot.statement))
    )


def _joints_at(spot: Spot, joints: Sequence[Joint]) -> tuple[str, ...]:
    """Those whose own text it is, or else the first of its connection."""
    own = [joint.name for joint in joints if spot in joint.spots]
    return tuple(own or [joint.name for joint in joints if spot in joint.common][:1])


def discrepancies(
    sums: Sequence[Sum], carried: Sequence[Carried], joints: Sequence[Joint]
) -> Iterator[Discrepancy]:
    for entry, expression, computed, agrees in sums:
        if not agrees and entry.quantity:
            worked = f"{entry.symbol} = {expression}" if entry.symbol else expression
            result = f"{significant(computed)}, and {entry.quantity.text} is printed"
            message = f"On p. {entry.spot.page.number}, {shorten(worked)} works out at {result}."
            yield Discrepancy(
                **dict(place_of(entry.spot)),
                kind="sum",
                message=message,
                connections=_joints_at(entry.spot, joints),
            )
    for used, origin in carried:
        words = (used.label or used.symbol or origin.label).removeprefix("and ").split()
        name = used.symbol if used.symbol and words[_LONGEST_NAME:] else " ".join(words)
        given, copied = (
            f"{' '.join(entry.quantity.text.split())} on p. {entry.spot.page.number}"
            for entry in (origin, used)
            if entry.quantity
        )
        message = f"{name} is {given}, and is carried forward as {copied}."
        yield Discrepancy(
            **dict(place_of(used.spot)),
            kind="carried",
            message=message,
            origin=place_of(origin.spot),
            connections=_joints_at(used.spot, joints),
        )


def differences_of(joint: Joint, found: Sequence[Discrepancy]) -> str | None:
    """As one text, which the draft can hold and its reviewer can edit."""
    messages = [slip.message for slip in found if joint.name in slip.connections]
    more = f" The scan lists {len(messages) - _MOST_LISTED} more." if messages[_MOST_LISTED:] else ""
    return " ".join(messages[:_MOST_LISTED]) + more or None
