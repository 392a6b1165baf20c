"""The words and figures that several drawings share."""

from reviewer.memo.drawings.lettering import shortened
from reviewer.memo.part_names import name_of
from reviewer.model.units import Unit, format_quantity
from reviewer.model.working import Working


def result(working: Working, value: float, unit: Unit) -> str:
    return format_quantity(value, unit, working.connection.units)


def given(working: Working, value: float, unit: Unit = Unit.LENGTH) -> str:
    return format_quantity(value, unit, working.connection.units, given=True)


def load_notes(working: Working, *, always: bool = False) -> list[str]:
    """Which loads a drawing shows. A lone load case with no name goes without saying, unless `always`."""
    loads = working.connection.loads
    named = len(loads) > 1 or any(load.name for load in loads)
    if not loads or not (named or always):
        return []
    method = working.facts.get("design_method")
    words = f"{method} loads" if method else "loads as given"
    index = next((index for index, case in enumerate(working.load_cases) if case.governs), None)
    if named and index is not None:
        name = loads[index].name
        which = f"“{shortened(name, 118)}”" if name else index + 1
        words += f", {'governing ' if len(loads) > 1 else ''}case {which}"
    return [words]


def part_name(working: Working, part: str) -> str:
    """W21x83 flange, or 3/4 in. plate. Empty where neither shape nor thickness is known."""
    facts = working.facts
    if shape := facts.get(f"{part}.shape"):
        return f"{shortened(shape, 75)} {facts.get(f'{part}.part', '')}".strip()
    if f"{part}.thickness" not in facts:
        return ""
    thickness = given(working, facts[f"{part}.thickness"], Unit.SIZE)
    # A bare thickness may be that of an angle's leg, a web or a flange as well as a plate's.
    is_plate = part == "element" and facts.get("joint") == "plate_edge" and facts.get("type") != "end_plate"
    return f"{thickness} {'plate' if is_plate else facts.get(f'{part}.part') or name_of(part, facts)}"
