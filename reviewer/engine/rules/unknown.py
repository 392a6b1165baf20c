"""A fact is known (any value), absent (None: there is no such thing here), or Unknown."""

from collections.abc import Iterable
from typing import Any


class Unknown:
    """A fact that exists but is not known, with what it could be and the inputs that would settle it.

    Two are equal if they could be the same things, which is all that matching looks at.
    """

    __slots__ = ("needs", "possible")

    def __init__(self, possible: Iterable[Any], needs: Iterable[str] = ()) -> None:
        self.possible = frozenset(possible)
        self.needs = frozenset(needs)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Unknown) and self.possible == other.possible

    def __hash__(self) -> int:
        return hash(self.possible)


def is_known(value: object) -> bool:
    return value is not None and type(value) is not Unknown
