"""A package as a tree of sections, which says what each statement belongs to."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import MARK, WELD_MARK, plain_mark
from reviewer.scanner.flow import Spot


@dataclass(eq=False)
class Section:
    parent: "Section | None" = None
    style: tuple[object, ...] = ()
    size: float = 0
    mark: str | None = None
    named: bool = False  # its mark is more than the number of a paragraph
    title: str = ""
    spot: Spot | None = None
    children: list["Section"] = field(default_factory=list)
    spots: list[Spot] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)

    def walk(self) -> Iterator["Section"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def line_of_descent(self) -> Iterator["Section"]:
        yield self
        if self.parent:
            yield from self.parent.line_of_descent()

    def connection(self) -> "Section | None":
        """The outermost section round it that has a mark."""
        return next((above for above in reversed(list(self.line_of_descent())) if above.named), None)

    def marks(self) -> set[str]:
        return {plain_mark(mark) for mark in (self.mark, *MARK.findall(self.title)[:1]) if mark}


def pass_over_contents(root: Section) -> None:
    """A list of contents looks like a run of headings, each of which comes again later."""
    sections = list(root.walk())
    later: set[str] = set()
    for section in reversed(sections):
        mark = plain_mark(section.mark or "")
        if section.named and mark in later and not WELD_MARK.fullmatch(mark) and not _works_a_force(section):
            siblings = section.parent.children if section.parent else []
            beside = siblings[max(siblings.index(section) - 1, 0) :][:2]
            if len(section.spots) < 3 or any(
                len(other.spots) < 3 and other.style == section.style for other in beside
            ):
                section.named, section.mark, section.title = False, None, ""
        elif section.named:
            later.add(mark)


def _works_a_force(section: Section) -> bool:
    return any(
        entry.steps and entry.quantity and entry.quantity.kind in ("force", "line")
        for below in section.walk()
        for entry in below.entries
    )


def unname_covers(root: Section) -> None:
    """A package may have a number of its own, over connections that each have theirs."""
    named = [
        section for section in root.walk() if section.named and not WELD_MARK.fullmatch(section.mark or "")
    ]
    if not named or not named[0].spot or named[0].spot.page.number > 1:
        return
    first, within = named[0], set(named[0].walk())
    apart = [
        other
        for other in named
        if other.style[0] in ("word", "number") and not (other.mark or "").startswith(first.mark or "")
    ]
    alone_of_its_kind = first.style == ("word", "cal") and all(other.style != first.style for other in apart)
    if len({other.mark for other in apart if alone_of_its_kind or other in within}) > 2:
        first.named, first.mark = False, None


def stem_of(mark: str | None) -> str | None:
    """G-4 is the connection of G-4a, of G-4-B and of G-4.2."""
    found = re.fullmatch(
        r"(.*\d)(?:[-.]?[A-Za-z]{1,2}|\.\d)", "" if not mark or re.fullmatch(r"[\d.]+", mark) else mark
    )
    return found[1] if found else None
