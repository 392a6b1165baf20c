"""What the readers have in common: the content of one input, its faults, and where each value was."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from reviewer.common.problems import InputError, Problem
from reviewer.fields.flat import KeyPath
from reviewer.model.units import UnitSystem


class Place(NamedTuple):
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def problem(self, message: str, file: str | None, field: str | None = None) -> Problem:
        return Problem(message=message, file=file, field=field, **self._asdict())

    def __str__(self) -> str:
        return ", ".join(f"{word} {part}" for word, part in self._asdict().items() if part)


class Fault(NamedTuple):
    path: KeyPath
    message: str
    place: Place | None = None  # where it is not the place of the value at `path`


class Forces(NamedTuple):
    """What is known of a file that holds only marks and loads."""

    units: UnitSystem
    supplied_method: str | None
    methods: set[str | None]  # that its headings name
    of_members: bool  # an analysis program's table, which may list members that are no connection


@dataclass
class Document:
    """One input as plain data. Nothing in it has been converted or checked against the model."""

    data: object
    file: str | None = None
    locate: Callable[[KeyPath], Place] = lambda path: Place()
    faults: list[Fault] = field(default_factory=list)  # each spoils the connection or the file at its path
    problems: list[Problem] = field(default_factory=list)  # of rows and sheets that were left out of `data`
    notices: list[Problem] = field(default_factory=list)
    forces: Forces | None = None
    members: dict[str, list[str]] = field(default_factory=dict)  # the marks that each member's forces go to


class ResultsFile(InputError):
    """What a review wrote, offered as an input."""
