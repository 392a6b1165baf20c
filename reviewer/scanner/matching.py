"""Which statements of a page the patterns match."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from reviewer.scanner.flow import Page
from reviewer.scanner.pattern_file import HitEntry
from reviewer.scanner.patterns import Patterns, wording

_BEFORE, _AFTER = 8, 4  # statements that count as near


@dataclass(frozen=True)
class Match:
    entry: HitEntry
    first: int  # statements of the page
    last: int
    factor: float | None


@dataclass
class Matcher:
    """Goes through a package in order, remembering the symbols that it has set to the factor."""

    patterns: Patterns

    def __post_init__(self) -> None:
        self._symbols: dict[str, float] = {}

    def has_symbol(self, text: str) -> bool:
        """Whether a page's text, in which a subscript may have come loose, could use one of them."""
        return any(
            re.search(
                r"(?<![A-Za-z])" + r"[\s_{]*".join(map(re.escape, name.replace("_", ""))) + r"(?![a-z]{2})",
                text,
            )
            for name in self._symbols
        )

    def matches(self, page: Page, entries: Sequence[HitEntry], before: str) -> list[Match]:
        """`before` is the text of the page before, whose end is near this page's first statements."""
        found = list(dict.fromkeys(match for entry in entries for match in self._of(entry, page, before)))
        declined = [match.first for match in found if match.entry.kind == "ductility_factor_declined"]
        found = [match for match in found if not _contradicted(match, declined)]
        earlier = dict(self._symbols)
        changes = sorted(self._definitions(page, found))
        for name in earlier.keys() | {name for _, name, _ in changes}:
            for entry in self.patterns.symbol_hits:
                for match in self._of(entry, page, before, name):
                    values = [value for at, change, value in changes if change == name and at <= match.first]
                    if (value := values[-1] if values else earlier.get(name, 1)) != 1:
                        found.append(Match(entry, match.first, match.last, value))
        self._symbols |= {name: value for _, name, value in changes}
        self._symbols = {name: value for name, value in self._symbols.items() if value != 1}
        order = {entry.id: at for at, entry in enumerate(self.patterns.file.hits)}
        return sorted(found, key=lambda match: (match.first, order[match.entry.id]))

    def _definitions(self, page: Page, found: Sequence[Match]) -> Iterator[tuple[int, str, float]]:
        """Where a symbol is set to the factor, or to anything else, which is given as 1."""
        named = set()
        setting = self.patterns.regex(
            r"(?P<name>{symbol_name}) (?::?=|[ ]{2}) (?P<value>{factor})(?! [×·*(/\w]{1,2}\b| [×·*(/])"
        )
        for match in found:
            if match.entry.kind == "ductility_factor" and match.entry.applies_to is None:
                for assigned in setting.finditer(
                    page.text, page.starts[match.first], page.starts[match.last + 1] - 1
                ):
                    if assigned["name"].lower() not in ("factor", "multiplier", "coefficient"):
                        named.add((page.statement_at(assigned.start()), assigned["name"]))
                        yield page.statement_at(assigned.start()), assigned["name"], float(assigned["value"])
        for name in self._symbols.keys() | {name for _, name in named}:
            for assigned in self.patterns.regex(r"{symbol} :?= (?P<value>\d[\d.]*)", name).finditer(
                page.text
            ):
                at = page.statement_at(assigned.start())
                if (at, name) not in named and not self.patterns.found("{factor}", assigned["value"]):
                    yield at, name, 1

    def _of(self, entry: HitEntry, page: Page, before: str, symbol: str = "") -> Iterator[Match]:
        patterns = self.patterns
        # A file with no line ends is one statement, so each is judged once however often it matches.
        fits = cache(lambda first, last: self._fits(entry, page, before, first, last))
        look_alikes = cache(lambda first, last: self._look_alikes(entry, page, first, last))
        for found in patterns.regex(wording(entry), symbol).finditer(page.text):
            start, end = found.span("at") if found.groupdict().get("at") else found.span()
            first, last = (
                page.statement_at(found.start()),
                page.statement_at(max(found.end() - 1, found.start())),
            )
            if not fits(first, last) or not look_alikes(first, last).isdisjoint(range(start, end)):
                continue
            if entry.echo and not patterns.regex(entry.echo, found["echo"]).search(f"{before}\n{page.text}"):
                continue
            number = patterns.regex("{factor}").search(page.text, start, end + 1)
            factor = entry.factor or (float(number[0]) if number else self._percentage(found[0]))
            yield Match(entry, first, last, factor if entry.kind == "ductility_factor" else None)

    def _fits(self, entry: HitEntry, page: Page, before: str, first: int, last: int) -> bool:
        """Whether the statements, and those around them, meet the pattern's conditions."""
        found = self.patterns.found
        own, near = page.around(first, 0, last - first), page.around(first, _BEFORE, _AFTER)
        if first < _BEFORE:
            near = "\n".join([*before.splitlines()[first - _BEFORE :], near])
        return (
            (entry.only_if is None or found(entry.only_if, own))
            and not found(entry.unless, own)
            and all(found(source, near) for source in entry.near)
            and not found(entry.unless_near, page.around(first, 3, 1))
        )

    def _percentage(self, text: str) -> float | None:
        share = self.patterns.regex(r"(?<![\d.])1?(25|40) (?:%|percent)").search(text)
        return 1 + int(share[1]) / 100 if share else None

    def _look_alikes(self, entry: HitEntry, page: Page, first: int, last: int) -> set[int]:
        """The offsets in the page's text that a look-alike covers."""
        return {
            page.starts[first] + at
            for other in self.patterns.file.look_alikes
            if entry.kind in other.kinds
            for found in self.patterns.regex(other.match).finditer(page.around(first, 0, last - first))
            for at in range(*found.span())
        }


def _contradicted(match: Match, declined: Sequence[int]) -> bool:
    """A sentence that declines the factor names it too, as may the heading or the sentence before it."""
    if match.entry.kind != "ductility_factor":
        return False
    reach = 0 if match.entry.applies_to or match.entry.role == "check" else 1
    return any(match.first - reach <= at <= match.last + reach for at in declined)
