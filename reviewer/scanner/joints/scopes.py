"""Each joint with its share of the package: what is its own, its connection's, and the general notes'."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import WELD_MARK, plain_mark
from reviewer.scanner.calc.package import Calc, KeyedRow
from reviewer.scanner.calc.sections import Section
from reviewer.scanner.flow import Spot
from reviewer.scanner.hits import Found
from reviewer.scanner.joints.borrowing import Lender
from reviewer.scanner.joints.homes import Home, HomeFinder
from reviewer.scanner.joints.joint import BESIDE, COMMON, GENERAL, OWN, SIBLING, Joint, Title
from reviewer.scanner.joints.signs import OF_A_WELD
from reviewer.scanner.layout import METHODS
from reviewer.scanner.patterns import Patterns

_TITLE_BLOCK = 8  # statements
_MOST_TITLES = 20
_NOTES_REACH = 30  # pages at the start of a package, and before a joint, whose loose text may bear on it


def find_joints(
    calc: Calc, hits: Mapping[tuple[int, int], list[Found]], patterns: Patterns
) -> Iterator[Joint]:
    finder = HomeFinder(calc, hits, patterns)
    homes = finder.homes()
    scopes = _Scopes(calc, finder, homes, patterns)
    lender = Lender(
        calc.root, {section for section, signs in finder.below.items() if not signs & OF_A_WELD}, patterns
    )
    for home in homes:
        joint = scopes.joint(home)
        lender.lend(joint, home.connection)
        joint.hits = [found for spot in joint.told() for found in hits.get(spot.order, ())]
        yield from (each for each in _by_method(joint) if each.spots)


class _Scopes:
    def __init__(self, calc: Calc, finder: HomeFinder, homes: Sequence[Home], patterns: Patterns) -> None:
        self._calc, self._finder, self._patterns = calc, finder, patterns
        self._homes: dict[Section, list[Home]] = {}
        for home in homes:
            self._homes.setdefault(home.connection, []).append(home)
        taken = {section for home in homes if not home.key for section in home.sections}
        taken.update(
            section for connection in self._homes if connection.parent for section in connection.walk()
        )
        self._general = [
            section
            for section in calc.root.walk()
            if section not in taken
            and all(finder.is_notes(above) for above in section.line_of_descent() if above.named)
        ]
        self._rows: dict[str, list[KeyedRow]] = {}
        for row in calc.rows:
            self._rows.setdefault(plain_mark(row.mark), []).append(row)
        self._marks = {plain_mark(section.mark or "") for section in calc.root.walk() if section.named}
        self._tabled = {row.spot for row in calc.rows}

    def joint(self, home: Home) -> Joint:
        alone = len(self._homes[home.connection]) == 1
        places = self._places(home, alone=alone)
        nearness = {
            entry: place for section, place in places.items() for entry in section.entries if not entry.key
        }
        rows = self._add_rows(home, places, nearness, alone=alone)
        nearness |= {
            operand: place
            for entry, place in list(nearness.items())
            if place > SIBLING
            for operand in entry.operands
        }

        def spots(*wanted: float) -> list[Spot]:
            listed = (spot for section, place in places.items() if place in wanted for spot in section.spots)
            return sorted(
                (spot for spot in listed if wanted == (OWN,) or spot not in self._tabled),
                key=lambda spot: spot.order,
            )

        own = list(dict.fromkeys(row.spot for row in rows)) if home.key else spots(OWN)
        name = self._name(home, rows[0].mark if rows else home.key, own, alone=alone)
        titles = list(self._titles(home, rows, alone=alone))
        return Joint(
            name,
            self._patterns,
            titles,
            own,
            spots(BESIDE, COMMON),
            spots(GENERAL),
            nearness,
            alone,
            bool(home.key),
        )

    def _places(self, home: Home, *, alone: bool) -> dict[Section, float]:
        """How near each section is."""
        connection, pair = home.connection, self._finder.pair(home.head)
        page = home.head.spot.page.number if home.head.spot else 1
        starts = ((section, section.spot.page.number if section.spot else 1) for section in self._general)
        places = {
            section: GENERAL
            for section, start in starts
            if start < _NOTES_REACH or abs(page - start) < _NOTES_REACH
        }
        whole = list(connection.walk()) if connection.parent or connection is home.head else [connection]
        places |= dict.fromkeys(whole, BESIDE if alone and not home.key else COMMON)
        above = set(home.head.line_of_descent())
        for section in whole:  # the other edge of a gusset, though it may be bolted
            if pair and section not in above and self._finder.pair(section) not in ((), pair):
                places |= dict.fromkeys(section.walk(), SIBLING)
        for other in self._homes[connection]:
            places |= dict.fromkeys(() if other.key else other.sections, SIBLING)
        return places | dict.fromkeys(home.sections, COMMON if home.key else OWN)

    def _add_rows(
        self, home: Home, places: Mapping[Section, float], nearness: dict[Entry, float], *, alone: bool
    ) -> list[KeyedRow]:
        """Those of any table that have the joint's mark, or its connection's."""
        marks = {home.key} if home.key else home.head.marks()
        rows: list[KeyedRow] = []
        for key in sorted(
            (marks | home.connection.marks()) & (self._finder.keyed.keys() | self._rows.keys())
        ):
            anywhere = not (WELD_MARK.fullmatch(key) and home.connection.named)
            for entry, section in self._finder.keyed.get(key, ()):
                if anywhere or section in places:
                    nearness[entry] = OWN if key in marks or alone else COMMON
            rows += (row for row in self._rows.get(key, ()) if anywhere or row.section in places)
        # A connection's own tables may mark its one weld, or its members.
        inner = [
            entry
            for section in home.sections
            for entry in section.entries
            if entry.key and entry.key not in self._marks
        ]
        if alone and not home.key and (home.head.named or len({entry.key for entry in inner}) == 1):
            nearness |= dict.fromkeys(inner, OWN)
        return rows

    def _titles(self, home: Home, rows: Sequence[KeyedRow], *, alone: bool) -> Iterator[Title]:
        for section in home.head.line_of_descent():
            if section.spot:
                yield Title(section.title, section.spot, not home.key and (section is home.head or alone))
            if section is home.connection:
                break
        marks = {home.key} if home.key else home.head.marks()
        yield from (
            Title(row.words, row.spot, alone or plain_mark(row.mark) in marks) for row in rows[:_MOST_TITLES]
        )
        opening = [*(home.connection.spots[:_TITLE_BLOCK] if alone else ()), *home.head.spots[:_TITLE_BLOCK]]
        for spot in (
            () if home.key else dict.fromkeys(opening)
        ):  # a title block says in a line or two what the joint is
            if "=" in spot.text or (spot.text.endswith(".") and len(spot.text) > 40):
                return
            if (
                spot.order not in self._calc.running
                and spot != home.head.spot
                and not re.search(r"\d[./]\d|.{110}", spot.text)
            ):
                yield Title(spot.text, spot, own=True)

    def _name(self, home: Home, key: str | None, spots: Sequence[Spot], *, alone: bool) -> str:
        connection, page = home.connection, f"p{spots[0].page.number if spots else 1}"
        mark = key if home.key else home.head.mark if home.head is not connection else None
        if alone:
            inner = (section.mark for section in connection.walk() if section.named)
            longer = (
                mark
                if mark and connection.mark and mark.startswith(connection.mark) and home.head.named
                else None
            )
            return longer or connection.mark or next(inner, None) or mark or page
        whole = connection.mark
        if mark and mark != whole and (home.key or home.head.named or mark[-1].isalpha()):
            return mark if not whole or plain_mark(mark).startswith(plain_mark(whole)) else f"{whole} {mark}"
        if home.head is connection:
            return whole or page
        pair = self._patterns.says("pair", home.head.title)
        part = f"{pair['element']} to {pair['support']}".lower() if pair else mark or home.head.title[:30]
        return f"{whole or page} {part}".strip()


def _by_method(joint: Joint) -> Iterator[Joint]:
    """One that is worked by both design methods is given once for each."""
    methods = {entry.method for entry in joint.entries()} | {found.hit.column for found in joint.hits}
    if not methods >= set(METHODS):
        yield joint
        return
    for method in METHODS.values():
        spots, common = (
            [spot for spot in listed if spot.page.column(spot.statement) in (None, method)]
            for listed in (joint.spots, joint.common)
        )
        yield replace(
            joint,
            name=f"{joint.name} {method}",
            method=method,
            spots=spots,
            common=common,
            nearness={
                entry: place for entry, place in joint.nearness.items() if entry.method in (None, method)
            },
            hits=[found for found in joint.hits if found.hit.column in (None, method)],
        )
