"""The joint as it was described: its parts, its loads, and where any scanned value came from."""

from collections.abc import Iterator, Sequence

from reviewer.fields.catalogue import find_field
from reviewer.fields.flat import value_at
from reviewer.memo.blocks import (
    Block,
    Column,
    Paragraph,
    Table,
    Text,
    pairs_table,
    paragraph,
    quiet,
    row,
    strong,
    text,
)
from reviewer.model.calc import Scanned
from reviewer.model.connection import Connection
from reviewer.model.labels import FACTOR_WORDS
from reviewer.model.loading import Load, Whitmore
from reviewer.model.units import Unit, UnitSystem, format_number
from reviewer.model.working import Statement, Working

_MARKS = {"assumed": "(assumed)", "scanned": "(read by machine)"}
_LOADS = (
    ("shear", "Shear", Unit.FORCE),
    ("axial", "Axial", Unit.FORCE),
    ("moment", "Moment", Unit.MOMENT),
    ("shear_2", "Sideways shear", Unit.FORCE),
    ("moment_2", "Sideways moment", Unit.MOMENT),
    ("torsion", "Torsion", Unit.MOMENT),
    ("eccentricity", "Eccentricity", Unit.LENGTH),
)
_BRACES = (
    ("brace", "Brace", Unit.FORCE),
    ("brace_2", "Right brace", Unit.FORCE),
    ("shift", "Shifted", Unit.FORCE),
)
_OTHER_EDGE = (
    ("other_edge.shear", "Other edge: shear", Unit.FORCE),
    ("other_edge.axial", "Other edge: axial", Unit.FORCE),
    ("other_edge.moment", "Other edge: moment", Unit.MOMENT),
)
_WHITMORE = (
    ("width", "Fastener width", Unit.LENGTH),
    ("length", "Fastener length", Unit.LENGTH),
    ("gap", "Gap", Unit.LENGTH),
    ("angle", "Angle", Unit.ANGLE),
    ("offset", "Offset", Unit.LENGTH),
    ("spread", "Spread", Unit.ANGLE),
)


def _given(statement: Statement) -> tuple[str, Text]:
    return statement.label, text(statement.text, quiet(_MARKS.get(statement.how, "")))


def _figure(value: float | None, unit: Unit, system: UnitSystem) -> str:
    return "–" if value is None else format_number(value, unit, system, given=True).replace("-", "−")


def _quantities(
    records: Sequence[Load | Whitmore], fields: Sequence[tuple[str, str, Unit]], system: UnitSystem
) -> tuple[list[Column], list[list[str]]]:
    """A column for each field that any record states."""
    stated = [field for field in fields if any(value_at(record, field[0]) is not None for record in records)]
    return (
        [Column(f"{title} ({unit.label(system)})", 19, numeric=True) for _, title, unit in stated],
        [[_figure(value_at(record, name), unit, system) for name, _, unit in stated] for record in records],
    )


def _loads(working: Working) -> Table:
    columns, figures = _quantities(working.connection.loads, (*_BRACES, *_LOADS), working.connection.units)
    several = len(figures) > 1
    rows = [
        row(
            text(case.name, quiet("(governs the weld)" if several and case.governs else "")),
            *cells,
            FACTOR_WORDS[case.ductility],
            _figure(case.weld_ratio, Unit.RATIO, "US"),
        )
        for case, cells in zip(working.load_cases, figures, strict=True)
    ]
    results = [Column("1.25 factor", 13, numeric=True), Column("Weld ratio", 13, numeric=True)]
    return Table([Column("Load case", 28), *columns, *results], rows)


def _other_edges(working: Working) -> Table:
    columns, figures = _quantities(working.connection.loads, _OTHER_EDGE, working.connection.units)
    rows = [row(case.name, *cells) for case, cells in zip(working.load_cases, figures, strict=True)]
    return Table([Column("Load case", 28), *columns], rows)


def _members(connection: Connection) -> Table:
    columns, figures = _quantities(connection.whitmore, _WHITMORE, connection.units)
    rows = [row(f"Member {number}", *cells) for number, cells in enumerate(figures, start=1)]
    return Table([Column("Whitmore", 12), *columns], rows)


def _segments(connection: Connection) -> Paragraph:
    def point(x: float, y: float) -> str:
        return f"({_figure(x, Unit.LENGTH, connection.units)}, {_figure(y, Unit.LENGTH, connection.units)})"

    lines = (f"{point(x1, y1)} to {point(x2, y2)}" for x1, y1, x2, y2 in connection.weld.segments or ())
    return paragraph(quiet(f"Weld lines ({Unit.LENGTH.label(connection.units)}):"), "; ".join(lines) + ".")


def _readings(scanned: Scanned) -> Iterator[Block]:
    source = f"These values were read by machine from {scanned.file or 'the calc package'}"
    if scanned.confirmed:
        yield Paragraph(text(f"{source}, and have been confirmed against their pages."), "lead_in")
    else:
        yield Paragraph(text(strong(f"{source}, and have not been confirmed.")), "lead_in")
    passages: dict[tuple[int, str], list[str]] = {}
    for reading in scanned.readings:
        field = find_field(reading.field)
        passages.setdefault((reading.page, reading.passage), []).append(
            field.label if field else reading.field
        )
    if passages:
        yield Table(
            [Column("Value", 32), Column("Page", 8), Column("As the calc has it", 60)],
            [row("; ".join(labels), f"p. {page}", passage) for (page, passage), labels in passages.items()],
        )


def description(working: Working) -> Iterator[Block]:
    connection = working.connection
    if givens := [_given(given) for given in working.givens if given.fact != "type"]:
        yield pairs_table(givens, label_share=0.52)
    if connection.weld.segments:
        yield _segments(connection)
    if connection.loads:
        yield _loads(working)
    if any(load.other_edge for load in connection.loads):
        yield _other_edges(working)
    if connection.whitmore:
        yield _members(connection)
    if connection.scanned:
        yield from _readings(connection.scanned)
