"""Whether a quantity is in range, and the slip of units that would explain one that is not."""

import math
import operator
from functools import cache
from typing import Any

from reviewer.common.messages import BadValue
from reviewer.fields.catalogue import InputField
from reviewer.fields.measures import Measure, bare_measure, find_measure
from reviewer.fields.quantities import Notation, parse_quantity
from reviewer.model.units import Unit, UnitSystem
from reviewer.reference.files import read_knowledge

_BOUNDS = {
    "gt": (operator.gt, "more than"),
    "ge": (operator.ge, "at least"),
    "lt": (operator.lt, "less than"),
    "le": (operator.le, "at most"),
}
_OFTEN_MEANT = {
    Unit.SIZE: ("in", "mm"),
    Unit.LENGTH: ("in", "mm", "m"),
    Unit.FORCE: ("lb", "N"),
    Unit.MOMENT: ("lb-in", "N-mm"),
    Unit.STRESS: ("ksi", "MPa", "psi"),
    Unit.RATIO: ("%",),
}
_DATE_SERIALS = (36526, 73050)  # Excel's numbers for the years 2000 to 2099


@cache
def plausible_values() -> dict[str, Any]:
    return dict(read_knowledge("plausible_values.yaml"))


@cache
def _range(field: InputField) -> tuple[float, float]:
    of_kind = plausible_values()["kinds"].get(field.unit and field.unit.key, (0, math.inf))
    least, most = field.declared.plausible or of_kind
    return least, most


def check_magnitude(field: InputField, value: float, system: UnitSystem, heading: Measure | None) -> None:
    for name, bound in field.bounds:
        if not _BOUNDS[name][0](value, bound):
            wanted = " and ".join(f"{_BOUNDS[bound][1]} {limit:g}" for bound, limit in field.bounds)
            raise BadValue(f"must be {wanted}, not {_in_words(value, field, system, heading)}")
    least, most = _range(field)
    if value and not least <= abs(value) <= most:
        side, limit = ("least", least) if abs(value) < least else ("most", most)
        raise BadValue(
            f"{_in_words(value, field, system, heading)} is not plausible: the {side} taken is "
            f"{_in_words(limit, field, system, heading)}; {_likely_slip(value, field, system, heading)}"
        )


def _as_typed(value: float, unit: Unit, measure: Measure) -> float:
    return value * measure.over / measure.times / (16 if unit is Unit.SIXTEENTHS else 1)


def _in_words(value: float, field: InputField, system: UnitSystem, heading: Measure | None) -> str:
    if field.unit is None:
        return f"{value:g}"
    measure = heading or bare_measure(field.unit, system)
    return f"{_as_typed(value, field.unit, measure):.6g} {measure.name}".strip()


def _likely_slip(value: float, field: InputField, system: UnitSystem, heading: Measure | None) -> str:
    unit = field.unit or Unit.NUMBER
    typed = _as_typed(value, unit, heading or bare_measure(unit, system))
    if unit is Unit.SIZE and _DATE_SERIALS[0] <= typed <= _DATE_SERIALS[1]:
        return (
            "it looks like a fraction that Excel made into a date, so format the cell as Text and retype it"
        )
    if field.name.endswith(".size") and system == "US" and typed in range(2, 17):
        return f"was {typed:g}/16 or {typed:g} mm meant?"
    least, most = _range(field)
    for name in _OFTEN_MEANT.get(unit, ()) if abs(typed) < 1e15 else ():
        if least <= abs(parse_quantity(typed, unit, system, Notation(find_measure(name)))) <= most:
            return f"if {typed:.10g} {name} was meant, write the unit"
    return "check the number and its unit"
