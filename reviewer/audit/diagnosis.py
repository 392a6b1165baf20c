"""What reproduces a printed number: the calc's stated method, another sound way of working, or one slip."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import combinations
from typing import Any, NamedTuple

from reviewer.checks.pad import plain_constants
from reviewer.model.slip import Slip

Changes = dict[str, Any]
# The value that a calc reaches with some changes, by each habit that it may have.
Recompute = Callable[[Changes], Mapping[Hashable, float]]
_Attempt = tuple[tuple[Slip, ...], Changes]
_NOT_CHANGES = {"explains", "reads", "rule", "sound", "alone"}


class Diagnosis(NamedTuple):
    status: str  # follows, sound, slip or unexplained
    expected: float  # by the stated method, and the habit that fits best
    candidates: tuple[tuple[Slip, ...], ...] = ()  # the nearest first

    @property
    def rules(self) -> frozenset[str]:
        return frozenset(slip.rule for candidate in self.candidates for slip in candidate)

    @property
    def reading(self) -> str | None:
        readings = (", with ".join(slip.reads for slip in candidate) for candidate in self.candidates)
        return "; or equally with ".join(readings) or None


def _attempt(slips: tuple[Slip, ...]) -> _Attempt | None:
    """None where two of them change the same thing."""
    pairs = [pair for slip in slips for pair in vars(slip).items() if pair[1] is not None]
    changes = [(name, value) for name, value in pairs if name not in _NOT_CHANGES]
    return (slips, dict(changes)) if len(dict(changes)) == len(changes) else None


@lru_cache(maxsize=256)
def _rounds(suspects: tuple[Slip, ...]) -> list[tuple[str, list[_Attempt]]]:
    """Sound readings come first, alone and then in pairs. A slip is only ever tried alone."""
    sound = [suspect for suspect in suspects if suspect.sound]
    rounds: list[tuple[str, Iterable[tuple[Slip, ...]]]] = [
        ("sound", combinations(sound, 1)),
        ("sound", combinations([suspect for suspect in sound if not suspect.alone], 2)),
        ("slip", combinations([suspect for suspect in suspects if not (suspect.sound or suspect.habit)], 1)),
    ]
    return [(status, list(filter(None, map(_attempt, tried)))) for status, tried in rounds]


def diagnose(
    printed: float, recompute: Recompute, suspects: Sequence[Slip], last_digit: float
) -> Diagnosis | None:
    """None where the calc's method gives no number. Half of the `last_digit` that is printed always fits."""
    stated, k = recompute({}), plain_constants()
    if not stated:
        return None

    def fits(value: float, tolerance: float) -> bool:
        return abs(value - printed) <= max(tolerance * value, last_digit / 2)

    nearest = min(stated.values(), key=lambda value: abs(value - printed))
    if fits(nearest, k.printed_tolerance):
        return Diagnosis("follows", nearest)
    for status, attempts in _rounds(tuple(suspects)):
        tolerance = k.printed_tolerance if status == "sound" else k.slip_tolerance
        found = [
            (round(abs(value - printed), 9), habit, tried)
            for tried, changes in attempts
            for habit, value in recompute(changes).items()
            if fits(value, tolerance)
        ]
        if found:
            found.sort(key=lambda fit: fit[0])
            candidates = tuple(dict.fromkeys(tried for _, _, tried in found))
            return Diagnosis(
                status, stated.get(found[0][1], nearest), candidates[: 1 if status == "sound" else None]
            )
    return Diagnosis("unexplained", next(iter(stated.values())))  # by the plainest habit
