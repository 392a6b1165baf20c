"""The form, made from the model's fields. Every field has one place, and is hidden until it matters."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reviewer.common import limits
from reviewer.common.problems import Problem
from reviewer.fields.catalogue import (
    Group,
    InputField,
    connection_group,
    find_field,
    project_group,
    questions,
)
from reviewer.fields.choices import joint_of
from reviewer.fields.flat import full_name, key_path
from reviewer.model.units import UnitSystem
from reviewer.web.filters import choice_words, label
from reviewer.web.outcome import Need, Outcome, Typed

# The last two each wait behind a button. An assumed field is one whose assumption bore on the result.
Rank = Literal["usual", "assumed", "spare"]


class Heading(NamedTuple):
    title: str
    folded: bool = False  # until it holds a value or is asked for
    item: str = ""  # what one of its rows is called


# The model's groups in the order of the form. Any other follows them, under its own name.
_HEADINGS = {
    "": Heading("Connection"),
    "facts": Heading("Questions"),
    "loads": Heading("Loads", item="load case"),
    "weld": Heading("Weld"),
    "element": Heading("Element"),
    "whitmore": Heading("Whitmore geometry", folded=True, item="member"),
    "frame": Heading("Brace and frame", folded=True),
    "support": Heading("Support", folded=True),
    "calc": Heading("What the calc did", folded=True),
}
_USUAL = {
    "": ("type", "design_method", "units"),
    "loads": ("shear", "axial", "moment", "eccentricity"),
    "weld": ("size", "length"),
    "element": ("thickness", "grade", "shape"),
    "whitmore": ("width", "length", "gap", "angle"),
    "frame": ("angle", "beam", "eb"),
    "support": ("thickness", "grade", "shape", "part"),
    "calc": ("reference", "ductility_factor", "ductility_on", "D_required"),
}
# Further fields that are usual for one type.
_USUAL_FOR = {
    "member_end": ("loads.shear_2", "loads.moment_2", "loads.torsion", "weld.shape", "facts.fit_to_bear"),
    "corner_gusset": ("loads.brace", "frame.edge", "frame.column", "frame.ec", "frame.alpha", "frame.beta"),
    "chevron_gusset": ("loads.brace", "loads.brace_2"),
}
_ANSWERED_BY = {"facts.whitmore_engages_interface": "whitmore"}


@dataclass(frozen=True)
class Control:
    name: str
    field: InputField
    value: str
    errors: list[str]
    rank: Rank = "usual"
    unit: str = ""
    question: str | None = None  # in place of its title
    needed: Need | None = None
    assumed: str | None = None

    @property
    def options(self) -> dict[str, str]:
        """A value that is none of the choices stays in sight, as it was typed."""
        field = self.field
        options = {str(choice): choice_words(field.name, choice) for choice in field.choices}
        options = options or {"yes": "Yes", "no": "No"}
        return options if self.value in ("", *options) else {**options, self.value: self.value}


class Row(NamedTuple):
    name: str
    controls: list[Control]
    errors: list[str]
    spare: bool


class Section(NamedTuple):
    name: str
    heading: Heading
    description: str
    rows: list[Row]
    errors: list[str]
    needed: Need | None
    wanted: bool  # unfolded

    def count(self, rank: Rank) -> int:
        return sum(control.rank == rank for control in self.rows[0].controls)


def place_of(name: str | None) -> str:
    """The field, row or section that a problem or a question belongs beside."""
    path = key_path(name or "")
    if isinstance(path[-1], int) and len(path) == 2:
        return name or ""
    if find_field(name or ""):
        return ".".join(map(str, path[:-1] if isinstance(path[-1], int) else path))
    return str(path[0]) if path[0] in connection_group().members else ""


def _errors_by_place(problems: Iterable[Problem]) -> dict[str, list[str]]:
    errors = defaultdict(list)
    for problem in problems:
        errors[place_of(problem.field)].append(problem.message)
    return errors


class _Builder:
    def __init__(self, typed: Typed, outcome: Outcome, shown: Iterable[str]) -> None:
        self.typed, self.outcome = typed, outcome
        self.errors = _errors_by_place(outcome.problems)
        self.asked = {full_name(name): need for name, need in outcome.needs.items()}
        self.shown = {*shown, *typed, *self.asked, *self.errors}
        self.system: UnitSystem = "SI" if typed.get("units", "").strip().upper() == "SI" else "US"

    def control(self, field: InputField, name: str) -> Control:
        owner, _, key = field.name.rpartition(".")
        also = _USUAL_FOR.get(self.typed.get("type", ""), ())
        usual = key in _USUAL.get(owner, ()) or field.name in also or name in self.shown
        value = self.typed.get(name, "")
        return Control(
            name=name,
            field=field,
            value=value,
            errors=self.errors.get(name, []),
            rank="usual" if usual else "assumed" if field.name in self.outcome.assumed else "spare",
            unit=field.unit.label(self.system) if field.unit else "",
            question=questions().get(field.name) if owner == "facts" else None,
            needed=None if value else self.asked.get(name),
            assumed=self.outcome.assumed.get(field.name),
        )

    def rows(self, group: str, fields: list[InputField]) -> Iterator[Row]:
        """Those in use, and a blank one to add."""
        used = {int(name.split(".")[1]) for name in self.shown if name.startswith(f"{group}.")}
        for index in range(min(max(used, default=0) + 2, limits.LIST_ITEMS)):
            row = f"{group}.{index}"
            controls = [self.control(field, field.name.replace(group, row, 1)) for field in fields]
            yield Row(row, controls, self.errors.get(row, []), spare=index not in (0, *used))

    def section(self, name: str, group: Group, fields: list[InputField]) -> Section:
        heading = _HEADINGS.get(name) or Heading(label(name), folded=True, item="item" * group.repeated)
        if group.repeated:
            rows = list(self.rows(name, fields))
        else:
            rows = [Row(name, [self.control(field, field.name) for field in fields], [], spare=False)]
        touched = (_ANSWERED_BY.get(shown, shown) if shown in self.asked else shown for shown in self.shown)
        wanted = not heading.folded or any(key.partition(".")[0] == name for key in touched)
        errors = self.errors.get(name, [])
        return Section(name, heading, group.description, rows, errors, self.asked.get(name), wanted)


def _fields_of(name: str, group: Group) -> list[InputField]:
    if not name:
        return [member for member in group.members.values() if isinstance(member, InputField)]
    asked = {question: place for place, question in enumerate(questions())} if name == "facts" else {}
    return sorted(group.fields(), key=lambda field: asked.get(field.name, len(asked)))


def connection_form(typed: Typed, outcome: Outcome, shown: Iterable[str] = ()) -> list[Section]:
    """`shown` names further fields to keep in sight."""
    top, builder = connection_group(), _Builder(typed, outcome, shown)
    inner = {name: member for name, member in top.members.items() if isinstance(member, Group)}
    groups = {"": top, **inner}
    names = [name for name in dict.fromkeys([*_HEADINGS, *groups]) if name not in ("scanned", "comments")]
    sections = (builder.section(name, groups[name], _fields_of(name, groups[name])) for name in names)
    kind = typed.get("type")
    # The loader refuses these on the other types.
    fits = {
        "whitmore": joint_of(kind) in (None, "plate_edge"),
        "frame": kind in ("corner_gusset", "chevron_gusset"),
    }
    return [section for section in sections if section.wanted or fits.get(section.name, True)]


def project_form(typed: Mapping[str, str], problems: Iterable[Problem]) -> list[Control]:
    return [
        Control(
            name=field.name,
            field=field,
            value=typed.get(field.name, ""),
            errors=[problem.message for problem in problems if problem.field == field.name],
        )
        for field in project_group().fields()
    ]
