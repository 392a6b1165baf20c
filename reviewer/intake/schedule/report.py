"""What is said of one schedule as a whole."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reviewer.common.problems import Problem
from reviewer.intake.faults import Place

_MOST_LISTED = 8

# "unknown" is passed over with a note. Until a "needed" column is explained, its table is not read.
Status = Literal["read", "ignored", "unknown", "needed"]


class SeenColumn(NamedTuple):
    file: str
    sheet: str | None
    heading: str
    key: str  # by which to give it a meaning
    samples: tuple[str, ...]
    status: Status
    field: str | None
    unit: str | None  # in its heading
    said: str | None  # the meaning that the user gave it


@dataclass
class Report:
    file: str
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    columns: list[SeenColumn] = field(default_factory=list)
    _noted: set[tuple[Place, str | None]] = field(default_factory=set)

    def problem(self, place: Place, message: str, field: str | None = None) -> None:
        self.problems.append(place.problem(message, self.file, field))

    def notice(self, place: Place, message: str, field: str | None = None) -> None:
        self.notices.append(place.problem(message, self.file, field))
        self._noted.add((place, field))

    def has_noted(self, place: Place, field: str | None = None) -> bool:
        return (place, field) in self._noted


def not_scheduled(marks: Sequence[str]) -> str:
    return f"these forces are not read, since no connection has their mark: {listed('member', marks)}"


def listed(noun: str, items: Sequence[object]) -> str:
    """row 5; rows 5, 6 and 9; rows 5, 6, … and 40 more"""
    names = [str(item) for item in items[:_MOST_LISTED]]
    if len(items) > _MOST_LISTED:
        names.append(f"{len(items) - _MOST_LISTED:,} more")
    return f"{noun}s {', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else f"{noun} {names[0]}"
