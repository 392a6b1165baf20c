"""The arithmetic of one connection: what decides it, or all of it."""

from collections.abc import Iterator, Sequence

from reviewer.common.english import sentence
from reviewer.memo.blocks import Block, Calculation, Figures, Heading, Paragraph, Span, quiet, strong, text
from reviewer.memo.check_table import clause, result, sides
from reviewer.memo.drawings import Drawing, drawings_of
from reviewer.memo.drawings.drawing import NARROW
from reviewer.memo.machine_read import passages
from reviewer.memo.notation import equation
from reviewer.memo.part_names import PartNames, part_names
from reviewer.memo.shared import Shared
from reviewer.model.formula import Step
from reviewer.model.labels import load_case
from reviewer.model.review import ConnectionReview
from reviewer.model.units import UnitSystem, format_quantity
from reviewer.model.working import WorkedCheck, Working
from reviewer.reference.publications import grounds_text

IN_SI = (
    "In SI, numbers are put in as newtons and millimeters, and the Manual's constants are converted to "
    "match: 3.09 in Eq. 9-2 becomes 340.9 MPa, and 6.19 in Eq. 9-3 becomes 682.9 MPa."
)
_BEYOND_THE_SKETCH = ("free_body", "whitmore", "forces", "group", "methods", "reasoning")


def _figures(drawings: Sequence[Drawing]) -> Iterator[Figures]:
    narrow = [drawing for drawing in drawings if drawing.width <= NARROW]
    yield from (Figures(narrow[start : start + 2]) for start in range(0, len(narrow), 2))
    yield from (Figures([drawing]) for drawing in drawings if drawing.width > NARROW)


def _telling(working: Working, *, is_accepted: bool) -> list[str]:
    """The drawings that show something which the page's figures do not."""
    facts, ratios = working.facts, [method.ratio for method in working.methods if method.ratio is not None]
    chosen = next((method.method for method in working.methods if method.chosen), None)
    tells = {
        "free_body": True,
        "whitmore": True,
        "forces": facts.get("f_peak") != facts.get("f_min"),
        "group": chosen == "icr" and not is_accepted,
        "methods": bool(ratios) and min(ratios) <= 1 < max(ratios),
    }
    return [name for name, told in tells.items() if told]


def _calculation(steps: Sequence[Step], names: PartNames, system: UnitSystem) -> Calculation:
    return Calculation([(names.put_into(step.label), equation(step, system)) for step in steps])


def _in_case(check: WorkedCheck, connection: ConnectionReview) -> str | None:
    other = check.load_case != connection.load_case
    return f"For {load_case(check.load_case)}." if check.load_case and other else None


def _why(check: WorkedCheck, names: PartNames) -> tuple[str, Span]:
    return names.put_into(check.because), quiet(f"({grounds_text(check.authority, check.sources)})")


def _in_short(
    check: WorkedCheck, connection: ConnectionReview, system: UnitSystem, shared: Shared
) -> Iterator[Block]:
    """Its reason stands only where it first arises, as do steps that are the same to the last digit."""
    names, steps, mark = part_names(connection), check.steps, connection.id
    title = strong(sentence(names.put_into(check.title)))
    said: list[str | Span | None] = [title, _in_case(check, connection)]
    if compared := sides(check, system):
        steps = steps[:-1]
    if steps and (earlier := shared.first_given_for((check.title, steps, system), mark)):
        last = steps[-1].result
        figure = format_quantity(last.value, last.unit, system, given=last.given)
        said.append(sentence(f"As for {earlier}: {figure}" if len(steps) == 1 else f"As for {earlier}"))
        steps = ()
    if check.ratio is not None:
        figures = f"{' against '.join(compared)}, a ratio of" if compared else "The ratio is"
        said.append(f"{figures} {check.ratio:.2f}: {result(check).lower()}.")
    explained = shared.first_given_for((check.because, check.sources), mark)
    said += [quiet(f"({clause(check)})")] if explained else _why(check, names)
    yield Paragraph(text(*said), "small_lead_in" if steps else "small")
    if steps:
        yield _calculation(steps, names, system)


def decisive_working(connection: ConnectionReview, shared: Shared) -> Iterator[Block]:
    working = connection.working
    assert working is not None
    for check in working.checks:
        if check.decisive:
            yield from _in_short(check, connection, working.connection.units, shared)
    yield from _figures(
        drawings_of(connection, _telling(working, is_accepted=connection.verdict == "accept"))
    )


def all_working(connection: ConnectionReview) -> Iterator[Block]:
    working, names = connection.working, part_names(connection)
    assert working is not None
    yield from passages(working.connection.scanned)
    yield from _figures(drawings_of(connection, _BEYOND_THE_SKETCH))
    if working.checks:
        yield Heading(2, "Checks")
        if connection.load_case:
            usual = f"Each is for {load_case(connection.load_case)}, unless another is worse for it."
            yield Paragraph(text(usual), "lead_in")
        if working.connection.units == "SI":
            yield Paragraph(text(quiet(IN_SI)), "lead_in")
    for check in working.checks:
        outcome = "" if check.ratio is None else f"Ratio {check.ratio:.2f}: {result(check)}"
        yield Heading(3, names.put_into(check.title.removesuffix(", for information")), aside=outcome)
        yield Paragraph(text(_in_case(check, connection), *_why(check, names)), "lead_in")
        yield _calculation(check.steps, names, working.connection.units)
