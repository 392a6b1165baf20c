"""Which parts of a package are welded joints. Every weld calculation starts one."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import WELD_MARK, nouns_in
from reviewer.scanner.calc.package import Calc
from reviewer.scanner.calc.sections import Section
from reviewer.scanner.flow import Page, Spot
from reviewer.scanner.joints.cues import weight_of
from reviewer.scanner.joints.signs import NO_SIGN, OF_A_WELD, Sign, signs_in, signs_in_values
from reviewer.scanner.patterns import Patterns

_WORKED_WHOLE = Sign.CHECKED | Sign.STATED | Sign.LOADED


@dataclass(eq=False)
class Home:
    """The sections in which one joint is worked. With a `key`, only their rows that have that mark."""

    head: Section
    sections: list[Section]
    key: str | None = None
    connection: Section = field(default_factory=Section)


class HomeFinder:
    def __init__(self, calc: Calc, hits: Container[tuple[int, int]], patterns: Patterns) -> None:
        self._root, self._hits, self._patterns = calc.root, hits, patterns
        sections = list(calc.root.walk())
        self._order = {section: at for at, section in enumerate(sections)}
        self._own = {
            section: signs_in(section.entries, section.spots, hits, patterns) for section in sections
        }
        self.below = dict(self._own)
        for section in reversed(sections):
            if section.parent:
                self.below[section.parent] |= self.below[section]
        self.keyed: dict[str, list[tuple[Entry, Section]]] = {}
        for section in sections:
            for entry in section.entries:
                if entry.key:
                    self.keyed.setdefault(entry.key, []).append((entry, section))

    def homes(self) -> list[Home]:
        homes = [sheet for home in self._with_rows(self._under(self._root)) for sheet in self._by_sheet(home)]
        for home in homes:
            home.connection = self._connection(home)
        return homes

    def is_notes(self, section: Section) -> bool:
        says = self._patterns.says
        titled = says("notes_title", section.title) and not says("kind_of_joint", section.title)
        return bool(titled) and Sign.SIZED not in self.below.get(section, NO_SIGN)

    def pair(self, section: Section) -> tuple[str, ...]:
        """The parts that a heading such as "Gusset to beam" names."""
        found = self._patterns.says("pair", section.title)
        return tuple(noun.part for noun in nouns_in(found[0], self._patterns)) if found else ()

    def _stands_alone(self, child: Section, siblings: Sequence[Section]) -> bool:
        """Whether it holds whole joints, and is not one step in the working of a joint."""
        signs, says = self.below[child], self._patterns.says
        if child.named and Sign.LOADED | Sign.SPOKEN_OF in signs and not self.is_notes(child):
            return True
        welded = [below for below in child.walk() if self.below[below] & OF_A_WELD]
        if not welded or (self.is_notes(child) and not any(below.named for below in welded)):
            return False
        if any(below.named or self.pair(below) for below in welded):
            return True
        if any(says(words, child.title) for words in ("load_case", "lrfd", "asd")):
            return False
        like = (other for other in siblings if other is not child and other.style == child.style)
        if Sign.SIZED in signs and any(Sign.SIZED in self.below[other] for other in like):
            return bool(nouns_in(child.title, self._patterns)) or Sign.LOADED in signs
        titled = says("joint_title", child.title) and signs & (Sign.CHECKED | Sign.HIT)
        return not child.connection() and bool(Sign.LOADED in signs or titled)

    def _under(self, section: Section) -> list[Home]:
        standing = [child for child in section.children if self._stands_alone(child, section.children)]
        homes = list(self._among(section, standing))
        taken = {below for child in standing for below in child.walk()}
        rest = [below for below in section.walk() if below not in taken]
        signs = NO_SIGN
        for below in rest:
            signs |= NO_SIGN if standing and self.is_notes(below) else self._own[below]
        # With no size of type to go by, the next connection's heading may have been taken for a part.
        followed = all(child.named and not WELD_MARK.fullmatch(child.mark or "") for child in standing)
        if (section.named and Sign.SIZED in signs and followed) or (
            not standing and (signs & OF_A_WELD or section.named)
        ):
            homes.insert(0, Home(section, rest))
        return homes

    def _among(self, section: Section, standing: Sequence[Section]) -> Iterator[Home]:
        """Headings that name the same two parts are about one joint, unless each has its own number."""
        paired: dict[tuple[str, ...], Home] = {}
        for child in standing:
            pair = () if child.named or 0 < len(child.mark or "") < 3 else self.pair(child)
            if pair not in paired:
                for home in self._under(child):
                    if pair and home.head is child:
                        paired[pair] = home
                    yield home
        for child in section.children:
            home_of_pair = None if child.named else paired.get(self.pair(child))
            if home_of_pair and home_of_pair.head is not child:
                home_of_pair.sections += child.walk()

    def _with_rows(self, homes: list[Home]) -> list[Home]:
        """A schedule has a joint to a row, or to a column."""
        rows = list(
            self._rows(
                {mark for home in homes for above in home.head.line_of_descent() for mark in above.marks()}
            )
        )
        held = {
            home: [row for row in rows if not set(row.sections).isdisjoint(home.sections)] for home in homes
        }
        lone = {listed[0] for listed in held.values() if len(listed) == 1}
        kept = [home for home in homes if len(held[home]) < 2] + [row for row in rows if row not in lone]
        return sorted(kept, key=lambda home: self._order[home.head])

    def _rows(self, headed: set[str]) -> Iterator[Home]:
        for key, entries in self.keyed.items():
            # Each connection has a W1 of its own.
            places: dict[Section | None, list[tuple[Entry, Section]]] = {}
            for entry, section in entries:
                places.setdefault(section.connection() if WELD_MARK.fullmatch(key) else None, []).append(
                    (entry, section)
                )
            for connection, listed in places.items():
                known = (
                    any(key in below.marks() for below in connection.walk()) if connection else key in headed
                )
                if not known and signs_in_values((entry for entry, _ in listed), self._patterns) & (
                    Sign.STATED | Sign.SIZED
                ):
                    yield Home(listed[0][1], list(dict.fromkeys(section for _, section in listed)), key)

    def _by_sheet(self, home: Home) -> list[Home]:
        """Pages that each work a weld from their own inputs are joints, though no heading parts them."""
        sheets: dict[Page, Section] = {}

        def sheet(spot: Spot) -> Section:
            if spot.page not in sheets:
                sheets[spot.page] = Section(
                    home.head, mark=f"p{spot.page.number}", named=not home.head.connection(), spot=spot
                )
            return sheets[spot.page]

        for section in () if home.key else home.sections:
            for spot in section.spots:
                sheet(spot).spots.append(spot)
            for entry in section.entries:
                sheet(entry.spot).entries.append(entry)
        pages = [sheets[page] for page in sorted(sheets, key=lambda page: page.number)]
        whole = [
            page
            for page in pages
            if pages[1:] and _WORKED_WHOLE in signs_in(page.entries, page.spots, self._hits, self._patterns)
        ]
        if len(whole) < 2 or 2 * len(set(map(self._lengths, whole))) <= len(whole):
            return [home]
        last = whole[0]
        for page in pages[pages.index(last) :]:
            if page in whole:
                last = page
            else:
                last.spots, last.entries = last.spots + page.spots, last.entries + page.entries
        first = whole[0].spots[0].page.number
        for section in home.sections:
            section.spots = [spot for spot in section.spots if spot.page.number < first]
            section.entries = [entry for entry in section.entries if entry.spot.page.number < first]
        home.head.children += whole
        return [Home(page, [page]) for page in whole]

    def _lengths(self, section: Section) -> frozenset[float]:
        """Another load case of the same weld would repeat them."""
        lengths = (entry for entry in section.entries if weight_of(entry, "weld length", self._patterns) > 0)
        return frozenset(entry.quantity.value for entry in lengths if entry.quantity)

    def _connection(self, home: Home) -> Section:
        if home.key:
            return (home.head.connection() if WELD_MARK.fullmatch(home.key) else None) or Section()
        above = home.head.parent
        titled = above and above.parent and self._patterns.says("kind_of_joint", above.title)
        return home.head.connection() or (above if above and (titled or self.pair(home.head)) else home.head)
