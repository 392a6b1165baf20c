"""The joint as it was described: its parts beside its sketch, and its loads."""

from collections.abc import Iterator, Sequence

from reviewer.common.english import lower_first, upper_first
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.fields.flat import value_at
from reviewer.memo.blocks import Block, Column, Facts, Paragraph, Span, Table, Text, quiet, row, text
from reviewer.memo.drawings import drawings_of
from reviewer.memo.machine_read import Marks
from reviewer.memo.part_names import PartNames
from reviewer.model.connection import Connection
from reviewer.model.labels import FACTOR_WORDS
from reviewer.model.review import ConnectionReview
from reviewer.model.units import Unit, UnitSystem, format_number, format_quantity
from reviewer.model.working import Statement, Working

# How a fact reads in its part's line, by the last of its names. Any other follows its label.
_PHRASES = {
    **dict.fromkeys(("design_method", "edition", "shape", "grade", "kind", "electrode"), "{}"),
    **{"thickness": "{} thick", "width": "{} wide", "length": "{} long", "part": "welded at {}"},
    **{"Fy": "Fy\u00a0{}", "Fu": "Fu\u00a0{}", "sides": "welded faces: {}", "method": "{} analysis"},
    "direction": "plate {}",
    "size": "size {}",
    "end_distance": "{} from the member's end",
}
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


def _given(statement: Statement, names: PartNames, marks: Marks) -> Text:
    phrase = _PHRASES.get(statement.fact.split(".", 1)[-1])
    label = names.put_into(lower_first(statement.label))
    value = statement.text.replace(" ", "\u00a0") if statement.text[:1].isdigit() else statement.text
    return text(
        phrase.format(value) if phrase else f"{label}: {value}",
        quiet("(assumed)")
        if statement.how == "assumed"
        else marks.of(vocabulary()[statement.fact].outside_name),
    )


def _facts(working: Working, names: PartNames, marks: Marks) -> list[tuple[str, Text]]:
    """A line for each part."""
    labels = {"element": names.element, "support": names.support, "weld": "weld", "frame": "frame"}
    lines: dict[str, list[Span]] = {label: [] for label in (*labels.values(), "design")}
    for given in working.givens:
        label = labels.get(given.fact.partition(".")[0], "design")
        names_part = (
            given.fact.endswith((".shape", ".part")) and given.text.removeprefix("its ") in label.split()
        )
        if given.fact != "type" and not (names_part and given.how in ("stated", "computed")):
            line = lines[label]
            line += [*([Span("; ")] if line else ()), *_given(given, names, marks)]
    return [(upper_first(label), tuple(line)) for label, line in lines.items() if line]


def _figure(value: float | None, unit: Unit, system: UnitSystem) -> str:
    return "–" if value is None else format_number(value, unit, system, given=True).replace("-", "−")


def _quantities(
    connection: Connection, kind: str, fields: Sequence[tuple[str, str, Unit]], marks: Marks
) -> tuple[list[Column], list[list[Text]]]:
    """A row for each of a list's records, and a column for each field that any of them states."""
    records, system = getattr(connection, kind), connection.units
    stated = [field for field in fields if any(value_at(record, field[0]) is not None for record in records)]
    return (
        [Column(f"{title} ({unit.label(system)})", 19, numeric=True) for _, title, unit in stated],
        [
            [
                text(_figure(value_at(record, name), unit, system), marks.of(f"{kind}.{index}.{name}"))
                for name, _, unit in stated
            ]
            for index, record in enumerate(records)
        ],
    )


def loads_table(working: Working, marks: Marks, *, governing_only: bool = False) -> Iterator[Table]:
    cases, several = working.load_cases, len(working.load_cases) > 1
    if not working.connection.loads:
        return
    columns, figures = _quantities(working.connection, "loads", (*_BRACES, *_LOADS), marks)
    rows = [
        row(
            text(case.name, quiet("(governs the weld)" if several and case.governs else "")),
            *cells,
            FACTOR_WORDS[case.ductility],
            _figure(case.weld_ratio, Unit.RATIO, "US"),
        )
        for case, cells in zip(cases, figures, strict=True)
        if case.governs or not governing_only
    ]
    title = f"Load case (all {len(cases)} are with the working)" if governing_only else "Load case"
    results = [Column("1.25 factor", 13, numeric=True), Column("Weld ratio", 13, numeric=True)]
    yield Table([Column(title, 34), *columns, *results], rows)
    if any(load.other_edge for load in working.connection.loads) and not governing_only:
        columns, figures = _quantities(working.connection, "loads", _OTHER_EDGE, marks)
        rows = [row(case.name, *cells) for case, cells in zip(cases, figures, strict=True)]
        yield Table([Column("Load case", 28), *columns], rows)


def _members(connection: Connection, marks: Marks) -> Iterator[tuple[str, Text]]:
    for index, member in enumerate(connection.whitmore):
        line: list[Span] = []
        for name, title, unit in _WHITMORE:
            if (value := value_at(member, name)) is not None:
                said = f"{title.lower()} {format_quantity(value, unit, connection.units, given=True)}"
                line += [*([Span("; ")] if line else ()), *text(said, marks.of(f"whitmore.{index}.{name}"))]
        yield "Whitmore" + (f" {index + 1}" if len(connection.whitmore) > 1 else ""), tuple(line)


def _segments(connection: Connection) -> Paragraph:
    def point(x: float, y: float) -> str:
        return f"({_figure(x, Unit.LENGTH, connection.units)}, {_figure(y, Unit.LENGTH, connection.units)})"

    lines = (f"{point(x1, y1)} to {point(x2, y2)}" for x1, y1, x2, y2 in connection.weld.segments or ())
    label = quiet(f"Weld lines ({Unit.LENGTH.label(connection.units)}):")
    return Paragraph(text(label, "; ".join(lines) + "."), "small")


def description(review: ConnectionReview, names: PartNames, marks: Marks) -> Iterator[Block]:
    working = review.working
    assert working is not None
    connection = working.connection
    lines = [*_facts(working, names, marks), *_members(connection, marks)]
    yield Facts(lines, next(iter(drawings_of(review, ["joint"])), None))
    if connection.weld.segments:
        yield _segments(connection)
