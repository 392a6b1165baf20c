"""One welded joint while it is being read: its share of the package, and the values taken so far."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from reviewer.model.calc import Standing
from reviewer.model.connection import DesignMethod
from reviewer.scanner.calc.carried import Carried
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import Kind, Quantity, close, measure_of
from reviewer.scanner.flow import Spot
from reviewer.scanner.hits import Found
from reviewer.scanner.joints.cues import weight_of
from reviewer.scanner.patterns import Patterns

Value = str | float | bool
# What a value's place in the package adds to its score.
OWN, BESIDE, COMMON, SIBLING, GENERAL, ELSEWHERE = 2.0, 1.5, 0.5, -2.5, -3.0, -3.5
_USED_BY_THE_WELD = 3
_MARGIN = 0.75  # by which one reading must beat the next
_BARE_SI: dict[Kind, str] = {
    "length": "mm",
    "force": "kN",
    "moment": "kN-m",
    "stress": "MPa",
    "line": "kN/mm",
}


class Option(NamedTuple):
    """One value that a field may have, with every place that prints it, the most telling first."""

    value: float
    score: float
    entries: tuple[Entry, ...]

    @property
    def entry(self) -> Entry:
        return self.entries[0]


class Reading(NamedTuple):
    value: Value
    spot: Spot
    standing: Standing = "read"


class Open(NamedTuple):
    """A field that is left empty, though something was seen."""

    field: str
    spot: Spot
    reason: str
    choices: tuple[Reading, ...] = ()


class Title(NamedTuple):
    text: str
    spot: Spot
    own: bool  # it heads this joint, and not only the connection that holds it


@dataclass(eq=False)
class Joint:
    name: str
    patterns: Patterns
    titles: list[Title]
    spots: list[Spot]  # its own statements
    common: list[Spot]  # those that it shares with the other joints of its connection
    general: list[Spot]
    nearness: dict[Entry, float]
    alone: bool = True  # it is its connection's only joint
    in_a_row: bool = False  # of a schedule, whose notes speak of every kind of joint
    method: DesignMethod | None = None  # the column that it is read from
    hits: list[Found] = field(default_factory=list)
    tags: set[str] = field(init=False, default_factory=set)
    ancestors: dict[Entry, int] = field(init=False, default_factory=dict)  # of the weld's own results
    values: dict[str, Reading] = field(init=False, default_factory=dict)
    doubts: list[Open] = field(init=False, default_factory=list)
    carried: list[Carried] = field(init=False, default_factory=list)

    def entries(self, least: float = COMMON) -> list[Entry]:
        return [entry for entry, nearness in self.nearness.items() if nearness >= least]

    @cached_property
    def metric(self) -> bool:
        units = [entry.quantity.measure.metric for entry in self.entries() if entry.quantity]
        if not {True, False} & set(units):
            units = [entry.quantity.measure.metric for entry in self.nearness if entry.quantity]
        return units.count(True) > units.count(False)

    def value_of(self, quantity: Quantity, kind: Kind | None) -> float | None:
        """In kips and inches, if it can be of this kind."""
        if quantity.kind is None and self.metric and kind in _BARE_SI:
            return quantity.number * measure_of(_BARE_SI[kind]).scale
        return quantity.value if quantity.kind in (kind, None) else None

    def prints_length(self, size: float, least: float = COMMON, share: float = 0.004) -> bool:
        printed = (self.value_of(entry.quantity, "length") for entry in self.entries(least) if entry.quantity)
        return any(value and close(value, size, share) for value in printed)

    def fraction(self, size: float) -> float:
        """0.313 in. is 5/16 in."""
        nearest = round(size * 16) / 16
        return nearest if not self.metric and abs(nearest - size) < 0.0051 else size

    def weight(self, entry: Entry, quantity: str) -> float:
        """A number in a sum is what it was where it was given."""
        own = weight_of(entry, quantity, self.patterns, self.tags)
        if entry.form != "operand" or not entry.sources:
            return own
        given = weight_of(entry.sources[0], quantity, self.patterns, self.tags)
        return min(own, given) if entry.sources[0].steps else own

    def options(self, quantity: str, kind: Kind | None, low: float = 1e-9, high: float = 1e9) -> list[Option]:
        """By magnitude, the likeliest first. One that only the weld's sum speaks for needs corroborating."""
        scored = []
        for entry, nearness in self.nearness.items():
            value = entry.quantity and self.value_of(entry.quantity, kind)
            if value is None or not entry.quantity or not low <= abs(value) <= high:
                continue
            weight, bare = self.weight(entry, quantity), bool(kind and not entry.quantity.kind)
            if weight > 0:
                scored.append(
                    (
                        abs(value),
                        weight + nearness - bare * (4 if entry.form == "prose" and self._prints_units else 1),
                        entry,
                    )
                )
            elif (
                weight == 0
                and self.ancestors.get(entry)
                and not (
                    bare
                    and (
                        self._prints_units
                        or entry.quantity.number < 4.1
                        or entry.symbol[:1] in ("F", "f")
                        or kind == "moment"
                    )
                )
            ):
                scored.append((abs(value), -0.5 - 0.5 * min(self.ancestors[entry], 4) - bare, entry))
        pools = [
            pool._replace(score=pool.score + self._echoes(pool.value, kind)) for pool in self.pooled(scored)
        ]
        return sorted(pools, key=lambda pool: -pool.score)

    def _echoes(self, value: float, kind: Kind | None) -> float:
        """The force that a joint's checks are set against is its own."""
        against = (
            entry.quantity for entry in self.entries(BESIDE) if entry.form == "compared" and entry.quantity
        )
        return min(
            1.5,
            sum(
                0.75
                for quantity in against
                if quantity.kind == kind == "force" and close(abs(quantity.value), value)
            ),
        )

    @cached_property
    def _prints_units(self) -> bool:
        """Even inside its sums, so that a bare number is no force or length."""
        quantities = [
            entry.quantity
            for entry in self.entries()
            if entry.quantity and abs(entry.quantity.number) > 4.1 and entry.form not in ("prose", "compared")
        ]
        return sum(quantity.kind is not None for quantity in quantities) > 0.75 * len(quantities)

    def pooled(self, scored: Iterable[tuple[float, float, Entry]], *, weld: bool = True) -> list[Option]:
        """A value that is printed twice is one reading. With `weld`, it gains if the weld's sum uses it."""
        pools: list[Option] = []
        for value, score, entry in sorted(scored, key=lambda reading: -reading[1]):
            at = next((at for at, pool in enumerate(pools) if close(pool.value, value)), None)
            if at is None:
                pools.append(Option(value, score, (entry,)))
            else:
                again = 0.25 * (score > 2 and len(pools[at].entries) < 3)
                pools[at] = Option(pools[at].value, pools[at].score + again, (*pools[at].entries, entry))
        used = (weld and any(map(self._is_used, pool.entries)) for pool in pools)
        pools = [
            pool._replace(score=pool.score + _USED_BY_THE_WELD * bonus)
            for pool, bonus in zip(pools, list(used), strict=True)
        ]
        return sorted(pools, key=lambda pool: -pool.score)

    def _is_used(self, entry: Entry) -> bool:
        """A value in a sentence has no symbol, and is known in a sum by its digits."""
        if (
            self.ancestors.get(entry)
            or entry.form != "prose"
            or not entry.quantity
            or entry.quantity.number < 7
        ):
            return bool(self.ancestors.get(entry))
        numbers = (
            used.quantity.number for used in self.ancestors if used.form == "operand" and used.quantity
        )
        return self.nearness.get(entry, GENERAL) >= COMMON and entry.quantity.number in numbers

    def take(self, name: str, value: Value, spot: Spot, standing: Standing = "read") -> None:
        """The first reading stands."""
        self.values.setdefault(name, Reading(value, spot, standing))

    def choose(self, name: str, options: Sequence[Option], least: float = 4.5) -> Option | None:
        """Takes the likeliest. Where two tie, or none is likely, it offers them instead."""
        if name in self.values or not options:
            return None
        best, *others = options
        if best.score >= least and not (others and best.score - others[0].score < _MARGIN):
            self.take(name, best.value, best.entry.spot)
            return best
        if best.score >= least - 2:
            reason = (
                "two readings are as likely" if best.score >= least else "the page does not plainly say so"
            )
            self.offer(name, options, reason)
        return None

    def offer(self, name: str, options: Sequence[Option], reason: str) -> None:
        likely = [option for option in options[:4] if option.score >= options[0].score - 3]
        choices = tuple(Reading(option.value, option.entry.spot) for option in likely)
        self.doubts.append(Open(name, choices[0].spot, reason, choices))

    def corroborate(self, *names: str) -> None:
        for name in set(names) & self.values.keys():
            self.values[name] = self.values[name]._replace(standing="corroborated")

    def number(self, name: str) -> float | None:
        value = self.values[name].value if name in self.values else None
        return value if isinstance(value, int | float) else None

    def word(self, name: str) -> str | None:
        value = self.values[name].value if name in self.values else None
        return value if isinstance(value, str) else None

    def spot_saying(
        self, words: str, spots: Iterable[Spot] | None = None, *, of_weld: bool = False
    ) -> Spot | None:
        """The first of the joint's statements with this item of the vocabulary."""
        says = self.patterns.says
        for spot in self.told() if spots is None else spots:
            if says(words, spot.text) and (not of_weld or says("weld", spot.text)):
                return spot
        return None

    def spots_of(self, found: Found) -> list[Spot]:
        page = next(spot.page for spot in self.told() if spot.page.number == found.hit.page)
        return [Spot(page, at) for at in found.statements]

    def told(self) -> list[Spot]:
        """The statements that can speak of this joint and of no other."""
        return self.spots + self.common if self.alone and not self.in_a_row else self.spots
