"""One connection's checks, a line each: demand, strength, ratio and clause."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from math import isclose

from reviewer.memo.blocks import Block, Column, Paragraph, Span, Style, Table, Text, quiet, row, text
from reviewer.memo.part_names import PartNames
from reviewer.model.formula import Expression, Operation, Symbol
from reviewer.model.labels import load_case
from reviewer.model.review import ConnectionReview
from reviewer.model.units import UnitSystem, format_quantity
from reviewer.model.working import WorkedCheck
from reviewer.reference.publications import publication

_OF_LIKE_QUANTITIES: dict[str, Callable[[list[float]], float]] = {
    "abs": lambda values: abs(values[0]),
    "+": sum,
    "min": min,
    "max": max,
}
_CODES = {"specification": "Spec.", "manual": "Manual"}
_SECTION = re.compile(r"\bSections? |, which is .*")
_OWN_GROUNDS = {"inference": "Inference", "office": "Office rule"}


def _quantity(expression: Expression) -> Symbol | None:
    """Its value with its unit, where no change of unit is needed to work it."""
    if not isinstance(expression, Operation):
        return expression if isinstance(expression, Symbol) else None
    parts = [part for operand in expression.operands if (part := _quantity(operand))]
    work = _OF_LIKE_QUANTITIES.get(expression.operator)
    if work is None or len(parts) < len(expression.operands):
        return None
    return replace(parts[0], value=work([part.value for part in parts]), given=all(p.given for p in parts))


def demand_and_strength(expression: Expression | None, ratio: float) -> tuple[Symbol, Symbol] | None:
    """The two sides of the fraction that gives the ratio. An interaction of several has none."""
    if not isinstance(expression, Operation):
        return None
    if expression.operator == "max":
        return next(filter(None, (demand_and_strength(part, ratio) for part in expression.operands)), None)
    if expression.operator != "/":
        return None
    demand, strength = map(_quantity, expression.operands)
    if demand and strength and strength.value and isclose(demand.value / strength.value, ratio):
        return demand, strength
    return None


def sides(check: WorkedCheck, system: UnitSystem) -> tuple[str, str] | None:
    found = None if check.ratio is None else demand_and_strength(check.steps[-1].expression, check.ratio)
    if found is None:
        return None
    demand, strength = (format_quantity(side.value, side.unit, system, given=side.given) for side in found)
    return demand, strength


def clause(check: WorkedCheck) -> str:
    """The Specification and the Manual where they speak, and otherwise the first source."""
    codes = [
        f"{_CODES[source.publication]} {_SECTION.sub('', source.place)}"
        for source in check.sources
        if source.publication in _CODES
    ]
    others = (f"{publication(one.publication).short}, {one.place.partition(',')[0]}" for one in check.sources)
    cited = "; ".join(codes) or next(others, "").removesuffix(", ")
    return ": ".join(filter(None, (_OWN_GROUNDS.get(check.authority), cited)))


def result(check: WorkedCheck) -> str:
    if check.passes is None:
        return "For information"
    return "Passes" if check.passes else "Not met" if check.role == "advisory" else "Fails"


def _row(
    check: WorkedCheck, connection: ConnectionReview, names: PartNames, system: UnitSystem
) -> list[Text]:
    governs = connection.governing and check.decisive and check.ratio == connection.governing.ratio
    stands_out = governs or check.passes is False
    title = names.put_into(check.title.removesuffix(", for information"))
    case = check.load_case if check.load_case != connection.load_case else None
    other_case = case and (f"in case {case}" if case.isdecimal() else f"in “{case}”")
    figures = (*(sides(check, system) or ("Combined", "–")), f"{check.ratio:.2f}", result(check))
    style: Style = "strong" if stands_out else "quiet" if check.passes is None else "plain"
    return row(
        text(Span(title, style), quiet(f"({other_case})") if other_case else None),
        *(Span("Information" if figure == "For information" else figure, style) for figure in figures),
        quiet(clause(check)),
    )


def check_table(connection: ConnectionReview, names: PartNames) -> Iterator[Block]:
    working = connection.working
    assert working is not None
    worst: dict[str, WorkedCheck] = {}  # another check may have needed this one in a lesser load case
    for check in working.checks:
        if check.ratio and check.role != "working":
            held = worst.get(check.title)
            if held is None or check.ratio > (held.ratio or 0):
                worst[check.title] = check
    if not worst:
        yield Paragraph(text("No check can be made yet."), "small")
        return
    title = f"Check, in {load_case(connection.load_case)}" if connection.load_case else "Check"
    yield Table(
        [
            Column(title, 33),
            Column("Demand", 14.5, numeric=True),
            Column("Strength", 13.5, numeric=True),
            Column("Ratio", 6.5, numeric=True),
            Column("Result", 11),
            Column("Clause", 21.5),
        ],
        [_row(check, connection, names, working.connection.units) for check in worst.values()],
    )
