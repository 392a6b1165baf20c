"""Which statements belong to which connection, and to which of its welded joints."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reviewer.scanner.flow import Page
from reviewer.scanner.patterns import Patterns, cues_of
from reviewer.scanner.spelling import respell

_LONGEST_RUN = 12  # pages that a heading speaks for, unless it is repeated


class Spot(NamedTuple):
    """One statement of the package."""

    page: Page
    statement: int

    @property
    def text(self) -> str:
        return self.page.statements[self.statement]

    @property
    def passage(self) -> str:
        return self.page.passage(self.statement)


class Heading(NamedTuple):
    level: Literal["mark", "title", "joint"]
    name: str
    parts: tuple[str, str] | None = None


@dataclass
class Section:
    """One connection. What stands before the first heading of a joint is common to all its joints."""

    mark: str | None = None
    title: str | None = None
    common: list[Spot] = field(default_factory=list)
    joints: dict[tuple[str, str], list[Spot]] = field(default_factory=dict)
    headings: list[Spot] = field(default_factory=list)


def _headings(text: str, patterns: Patterns) -> Iterator[tuple[int, Heading]]:
    for source in patterns.file.headings:
        for found in patterns.regex(source).finditer(text):
            yield found.start("mark"), Heading("mark", found["mark"])
    for source in patterns.file.joints:
        for found in patterns.regex(source).finditer(text):
            element, support = (found[part].lower().removesuffix(" plate") for part in ("element", "support"))
            yield found.start(), Heading("joint", f"{element} to {support}", (element, support))
    for source in patterns.file.titles:
        for found in patterns.regex(source).finditer(text):
            yield (
                found.start(),
                Heading("title", re.sub(r"[^a-z]|page|sheet|cont(inued|'?d)?|\bof\b", "", found[0].lower())),
            )


def starts_something(text: str, patterns: Patterns) -> bool:
    return any(_headings(text, patterns))


class Outline:
    """Cuts a package into sections, laying out only the pages that can bear on a hit."""

    def __init__(self, texts: Sequence[str], page: Callable[[int], Page], patterns: Patterns) -> None:
        self._texts = texts
        self._page = page
        self._patterns = patterns
        self._rough: dict[int, list[Heading]] = {}

    def sections(self, hits: Mapping[int, Sequence[int]]) -> list[Section]:
        """`hits` gives the statements that are hits, by page."""
        builder = _Builder(hits)
        for number in sorted({page for hit in hits for page in self._pages_for(hit)}):
            page = self._page(number)
            headings: dict[int, list[Heading]] = {}
            for offset, heading in _headings(page.text, self._patterns):
                headings.setdefault(page.statement_at(offset), []).append(heading)
            builder.add(page, headings)
        return builder.sections

    def _rough_headings(self, number: int) -> list[Heading]:
        """Those that can be seen in a page's text as it comes, in their order."""
        if number not in self._rough:
            lines = (line.strip() for line in self._texts[number - 1].splitlines())
            text = "\n".join(respell(line) for line in lines if len(line) < 120 and "=" not in line)
            self._rough[number] = [heading for _, heading in sorted(_headings(text, self._patterns))]
        return self._rough[number]

    def _pages_for(self, hit: int) -> Iterator[int]:
        """The next page and, back to the connection's start, those that speak of a weld or its loads."""
        yield hit
        if hit < len(self._texts) and self._on_welds(hit + 1):
            yield hit + 1
        mark: str | None = None
        first = hit
        for number in range(hit, max(hit - _LONGEST_RUN, 1) - 1, -1):
            marks = [heading.name for heading in self._rough_headings(number) if heading.level == "mark"]
            if mark and mark not in marks:  # the heading was not a running one, or has run out
                break
            if marks or any(heading.level == "title" for heading in self._rough_headings(number)):
                first = number
            if marks and not (number == hit and self._starts_midway(hit)):
                mark = marks[-1] if number < hit else marks[0]
        for number in range(first, hit):
            if number == first or self._on_welds(number) or self._opens_something(number):
                yield number

    def _starts_midway(self, number: int) -> bool:
        """Whether the top of the page may be the end of another connection."""
        page = self._page(number)
        offsets = [
            offset for offset, heading in _headings(page.text, self._patterns) if heading.level == "mark"
        ]
        return "=" in page.text[: min(offsets, default=0)]

    def _opens_something(self, number: int) -> bool:
        return bool(set(self._rough_headings(number)) - set(self._rough_headings(number - 1)))

    def _on_welds(self, number: int) -> bool:
        return cues_of(self._texts[number - 1])[self._patterns.file.terms["page_on_welds"]]


class _Builder:
    def __init__(self, hits: Mapping[int, Sequence[int]]) -> None:
        self.sections: list[Section] = []
        self._hits = hits
        self._into: list[Spot] = []
        self._headed_at: int | None = None
        self._has_hit = False

    def add(self, page: Page, headings: Mapping[int, Sequence[Heading]]) -> None:
        # With no heading to go by, nothing says that two pages are about the same connection.
        if self._headed_at is None or page.number - self._headed_at > _LONGEST_RUN:
            self._open(Section())
            self._headed_at = None
        for at in range(len(page.statements)):
            for heading in headings.get(at, ()):
                self._follow(heading, Spot(page, at))
            self._into.append(Spot(page, at))
            self._has_hit |= at in self._hits.get(page.number, ())

    def _open(self, section: Section) -> None:
        self.sections.append(section)
        self._into, self._has_hit = section.common, False

    def _follow(self, heading: Heading, spot: Spot) -> None:
        section = self.sections[-1]
        if heading.parts:
            self._into = section.joints.setdefault(heading.parts, [])
        elif heading.level == "mark" and heading.name != section.mark:
            # A title just above the mark belongs with it.
            title = [heading for heading in section.headings if section.mark is None and not self._has_hit]
            title = [line for line in title if line.page is spot.page and spot.statement - line.statement < 3]
            self._open(Section(mark=heading.name, common=list(title), headings=[*title, spot]))
        elif heading.level == "title" and heading.name != section.title:
            fresh = section.mark and not self._has_hit
            if spot not in section.headings and not fresh:
                self._open(section := Section())
            section.title = section.title or heading.name
            if spot not in section.headings and len(section.common) < 8:
                section.headings.append(spot)
        self._headed_at = spot.page.number
