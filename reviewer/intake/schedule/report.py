"""What is said of one schedule as a whole."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from reviewer.common.problems import Problem
from reviewer.intake.faults import Place

if TYPE_CHECKING:
    from reviewer.intake.schedule.seen import SeenColumn

_MOST_LISTED = 8


@dataclass
class Report:
    file: str
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    columns: list["SeenColumn"] = field(default_factory=list)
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
