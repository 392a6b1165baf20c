"""Following a value from where it is worked or given to where it is used."""

from collections.abc import Iterator
from typing import NamedTuple

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import Quantity, close, is_slip_of

_ROUNDED = 0.02


class Carried(NamedTuple):
    used: Entry
    origin: Entry


def miscopied(used: Quantity, origin: Quantity) -> bool:
    """A slip of the pen, and not another rounding, another unit or another quantity."""
    same_unit = not used.kind or not origin.kind or used.measure[:2] == origin.measure[:2]
    apart = not close(abs(used.number), abs(origin.number), _ROUNDED) and abs(
        abs(used.number) - abs(origin.number)
    ) > 2 * max(used.rounding, origin.rounding)
    return bool(same_unit and apart and used.rounding and origin.rounding) and is_slip_of(used, origin.number)


def carried_wrongly(entries: list[Entry]) -> Iterator[Carried]:
    """`entries` are those of one connection. A number that is given anywhere else in it is no slip."""
    stated = [entry for entry in entries if entry.quantity]

    def given_elsewhere(used: Entry, user: Entry) -> bool:
        assert used.quantity
        number = abs(used.quantity.number)
        return any(
            other is not user
            and other.spot.order <= user.spot.order
            and other.quantity
            and close(abs(other.quantity.number), number)
            for other in stated
        )

    for entry in entries:
        numbers = [abs(operand.quantity.number) for operand in entry.operands if operand.quantity]
        for operand in entry.operands:
            origin = entry.uses.get(operand.symbol)
            if not (operand.quantity and origin and origin.quantity and origin in stated):
                continue
            meant = abs(origin.quantity.number)
            if (
                miscopied(operand.quantity, origin.quantity)
                and not any(close(number, meant) for number in numbers)
                and not given_elsewhere(operand, entry)
            ):
                yield Carried(operand, origin)
