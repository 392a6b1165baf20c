"""What is said of one schedule as a whole."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from reviewer.common.problems import Problem
from reviewer.intake.faults import Place

_MOST_LISTED = 8


@dataclass
class Report:
    file: str
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)

    def problem(self, place: Place, message: str, field: str | None = None) -> None:
        self.problems.append(place.problem(message, self.file, field))

    def notice(self, place: Place, message: str, field: str | None = None) -> None:
        self.notices.append(place.problem(message, self.file, field))


def listed(noun: str, items: Sequence[object]) -> str:
    """row 5; rows 5, 6 and 9; rows 5, 6, … and 40 more"""
    names = [str(item) for item in items[:_MOST_LISTED]]
    if len(items) > _MOST_LISTED:
        names.append(f"{len(items) - _MOST_LISTED:,} more")
    return f"{noun}s {', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else f"{noun} {names[0]}"
