"""What a joint may take from other connections' pages."""

from collections.abc import Iterator

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import nouns_in, plain_mark
from reviewer.scanner.calc.sections import Section, stem_of
from reviewer.scanner.flow import Spot
from reviewer.scanner.joints.joint import ELSEWHERE, SIBLING, Joint
from reviewer.scanner.joints.owners import owners
from reviewer.scanner.joints.pairs import PLATES
from reviewer.scanner.patterns import Patterns

_REFERRED_TO, _SAME_STEM = -1.5, SIBLING - 0.3
_PAGES_BACK = 3
_THICKEST = 3  # inches


def _entries(section: Section) -> Iterator[Entry]:
    return (entry for below in section.walk() for entry in below.entries if not entry.key)


class Lender:
    def __init__(self, root: Section, weldless: set[Section], patterns: Patterns) -> None:
        self._patterns, self._weldless = patterns, weldless
        self._named = [section for section in root.walk() if section.named and section.spot]
        self._marked = {plain_mark(section.mark or ""): section for section in reversed(self._named)}

    def lend(self, joint: Joint, connection: Section) -> None:
        for entries, nearness in (
            (self._referred_to(joint), _REFERRED_TO),
            (self._of_the_same_stem(connection), _SAME_STEM),
            (self._of_the_same_mark(connection), _SAME_STEM),
            (self._worked_before(joint), ELSEWHERE),
        ):
            for entry in entries:
                joint.nearness.setdefault(entry, nearness)

    def _of_the_same_stem(self, connection: Section) -> Iterator[Entry]:
        """G-4a and G-4b are welds of one connection, and the later may not repeat what the earlier gave."""
        stem = stem_of(connection.mark)
        for other in connection.parent.children if stem and connection.parent else ():
            if other is not connection and stem_of(other.mark) == stem:
                yield from _entries(other)

    def _of_the_same_mark(self, connection: Section) -> Iterator[Entry]:
        """A connection's forces may be worked on a sheet of loads, under its mark."""
        for other in self._named:
            if other is not connection and other.mark == connection.mark and other in self._weldless:
                yield from _entries(other)

    def _worked_before(self, joint: Joint) -> Iterator[Entry]:
        """A joint's forces may be worked a few pages earlier, under a heading of their own."""
        first = joint.spots[0].page.number if joint.spots else 0
        for section in self._named:
            if (
                section in self._weldless
                and section.spot
                and 0 <= first - section.spot.page.number <= _PAGES_BACK
            ):
                worked = (entry for entry in _entries(section) if entry.steps)
                yield from (
                    entry for entry in worked if entry.quantity and entry.quantity.kind in ("force", "moment")
                )

    def _referred_to(self, joint: Joint) -> Iterator[Entry]:
        """A part may be given as another connection's: "plate thickness as G-1", or "the same gusset"."""
        for spot in joint.spots + joint.common:
            target, words = self._reference(spot)
            parts = {noun.part for noun in nouns_in(words, self._patterns)}
            parts |= PLATES if parts & PLATES else set()
            for entry in _entries(target) if target else ():
                thin = (
                    entry.quantity
                    and entry.quantity.kind in ("length", None)
                    and entry.quantity.value < _THICKEST
                )
                if (entry.shape or entry.grade or thin) and parts & owners(entry, self._patterns).keys():
                    yield entry

    def _reference(self, spot: Spot) -> tuple[Section | None, str]:
        """The connection that a statement refers to, and the words that name the part."""
        says = self._patterns.says
        found = says("same_as", spot.text)
        if (
            found
            and (says("marked_word", found[0]) or not found["mark"].isdigit())
            and plain_mark(found["mark"]) in self._marked
        ):
            in_a_table = "  " in spot.text  # where the part is named in the row above
            return self._marked[plain_mark(found["mark"])], spot.page.around(spot.statement, in_a_table, 0)
        if found := says("the_same_part", spot.text):
            earlier = [
                named for named in self._named if named.spot and named.spot.page.number < spot.page.number
            ]
            return (earlier[-1] if earlier else None), found[0]
        return None, ""
