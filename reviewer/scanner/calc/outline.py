"""Telling a package's headings from its text, and which of them stands under which."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import MARK, SHAPE, WELD_MARK, plain_mark
from reviewer.scanner.calc.sections import Section, stem_of
from reviewer.scanner.document import Line
from reviewer.scanner.flow import Page, Spot
from reviewer.scanner.patterns import Patterns

_LARGER = 1.07  # than the body's font
_RANKS = ("field", "word", "number", "mark", "title", "pair")  # of headings in one size of type
_TITLE_BLOCK = 9  # statements
_MARGIN = 4  # statements at the top and the foot of a page
_NUMBERED = re.compile(
    r"(?P<number>(?:\d{1,2}(?:\.\d{1,2})*[A-Za-z]?[.)]?|[A-Z](?:\.\d+)+|(?:[A-Z]|[IVX]{2,4})[.)]"
    r"|\([a-z]\)))[ :-]+(?=[A-Z(])"
)
_LISTED_WITH_ITS_PAGE = re.compile(r"  \d{1,3}$")
_PAGE_OF = re.compile(r"(?i)\.(?:xls[xm]?|mcdx?|docx?)\b.*\d+ of \d+")  # a footer
_PAGE_NUMBER = re.compile(
    r"(?i)\b(?:page|sheet|sht|pg|p)\b\.?(?: no\.?)?:? *[\w-]*\d+|\d+ *(?:of|/) *\d+ *$|  \d+$"
)


class Heading(NamedTuple):
    style: tuple[object, ...]
    mark: str | None = None
    named: bool = False


def running_text(pages: Sequence[Page], patterns: Patterns) -> set[tuple[int, int]]:
    """The statements of the pages' headers and footers."""
    margins = [
        (page.number, at, re.sub(r"\[.*\]|\d+", "#", text) if _PAGE_NUMBER.search(text) else text)
        for page in pages
        for at, text in enumerate(page.statements)
        if at < _MARGIN or at >= len(page.statements) - _MARGIN
    ]
    counts = Counter(text for _, text in {(number, text) for number, _, text in margins})
    least = max(3, 0.8 * (len(pages) - 1))
    running = {(number, at) for number, at, text in margins if counts[text] >= least}
    titled = patterns.words("{marked_title}")
    if any(titled.match(text) for page in pages for text in page.statements[:_TITLE_BLOCK]):
        running |= _sheet_numbers(margins, least)
    return running


def _sheet_numbers(margins: Sequence[tuple[int, int, str]], least: float) -> set[tuple[int, int]]:
    """J-2, J-3 and so on look like marks, but count up with the pages."""
    series: dict[tuple[str, int], set[tuple[int, int]]] = {}
    for number, at, text in margins:
        if found := re.fullmatch(r"(\S+[-.])(\d{1,4})", text):
            series.setdefault((found[1], int(found[2]) - number), set()).add((number, at))
    return {place for places in series.values() if len(places) >= least for place in places}


def starts_something(text: str, patterns: Patterns) -> bool:
    """Whether a statement, taken alone, heads a connection or a joint."""
    offices = (*patterns.file.headings, *patterns.file.joints, *patterns.file.titles)
    ours = patterns.words(r"(?:[\d.]+[ ])?(?:{marked_title}|{pair}(?![^.]*\.$)|{joint_title}$)")
    return ("=" not in text and bool(ours.match(text))) or any(
        patterns.found(source, text) for source in offices
    )


class Outliner:
    def __init__(self, pages: Sequence[Page], patterns: Patterns) -> None:
        self._patterns = patterns
        usual = _body_size([line for page in pages for line in page.lines])
        # A spreadsheet scales each page to fit.
        self._body = {page.number: max(usual, _body_size(page.lines)) for page in pages}
        self.root = self.current = Section()

    def follow(self, spot: Spot, entries: Sequence[Entry], *, running: bool) -> bool:
        """Opens a section if the statement is a heading."""
        size = spot.page.printed(spot.statement)[0].size
        large = size > _LARGER * self._body[spot.page.number] and not running
        heading = self._heading(spot.text, entries, large=large, running=running)
        if heading is None:
            return False
        size = size if large else 0
        for section in self.current.line_of_descent():
            same_mark = heading.named and section.named and plain_mark(heading.mark or "") in section.marks()
            if same_mark and (not self._names_a_part_of(spot.text, section)):
                section.title += f" | {spot.text}" if spot.text not in section.title else ""
                return True
            if not heading.mark and _bare(spot.text) == _bare(section.title):
                return True
        parent, before = self._parent_for(heading, size), self.current
        self.current = Section(parent, heading.style, size, heading.mark, heading.named, spot.text, spot)
        parent.children.append(self.current)
        if heading.named and spot.statement < _TITLE_BLOCK:
            self._take_title_block(before, spot.page)
        return True

    def _take_title_block(self, before: Section, page: Page) -> None:
        """What stands above a mark at the head of a page, and holds no working, is its title."""
        above = [spot for spot in before.spots if spot.page is page]
        entries = [entry for entry in before.entries if entry.spot.page is page]
        if before.named and before.spot and before.spot.page is page:
            return
        if not any(entry.steps or (entry.quantity and entry.quantity.kind) for entry in entries):
            before.spots, before.entries = (
                before.spots[: len(before.spots) - len(above)],
                before.entries[: len(before.entries) - len(entries)],
            )
            self.current.spots, self.current.entries = above, entries

    def _names_a_part_of(self, text: str, section: Section) -> bool:
        """ "G-1 gusset to beam", under the heading of G-1."""
        pair = self._patterns.says("pair", text)
        return bool(pair and pair[0].lower() not in section.title.lower())

    def _parent_for(self, heading: Heading, size: float) -> Section:
        open_ = list(self.current.line_of_descent())[:-1]
        for section in open_:
            if heading.named and section.named and stem_of(heading.mark) == section.mark:
                return section
            alike = (
                abs(section.size - size) <= (0.3 if heading.mark else 0.04) * size
                or heading.style[0] != "title"
            )
            if section.style == heading.style and alike and not (size and not section.size):
                above = section.parent or self.root
                if (
                    heading.named
                    and above.named
                    and stem_of(section.mark) == above.mark != stem_of(heading.mark)
                ):
                    return above.parent or self.root
                return above
        return next((section for section in open_ if _outranks(section, heading, size)), self.root)

    def _heading(self, text: str, entries: Sequence[Entry], *, large: bool, running: bool) -> Heading | None:
        patterns = self._patterns
        if len(text) > 160:
            return None
        for source in patterns.file.headings:
            if found := patterns.regex(source).search(text):
                return Heading(("word",), found["mark"], named=True)
        if found := patterns.words("{mark_field}").search(text):
            return Heading(("field",), found["mark"], named=True)
        valued = any(
            entry.quantity and entry.form not in ("prose", "thin", "wide", "long")
            for entry in entries[1:] or entries
        )
        sentence = text.endswith((".", ",")) and len(text.split()) > 7
        sentence = sentence and not (text.isupper() and patterns.words("{marked_title} [-:]").match(text))
        if running or "=" in text or sentence or (_PAGE_OF.search(text) and not large):
            return None
        numbered = _NUMBERED.match(text)
        if not large and _LISTED_WITH_ITS_PAGE.search(text) and (numbered or re.search(r"[a-z]  \d+$", text)):
            return None
        title = text[numbered.end() :] if numbered else text
        found = patterns.words("{marked_title}").match(title)
        if not found and (numbered or large):  # "Pipe bracket, Detail 2/S5"
            found = patterns.words(r"(?:,|[ ][-—(]) {marked_title}\)?$").search(title)
        if found and (large or not re.match(r",? [a-z]{2,} [a-z]+ [a-z]+|[.),]", title[found.end() :])):
            style = _depth(numbered["number"]) if numbered else ("word", found["word"].lower()[:3])
            return Heading(style, found["mark"], named=True)
        if (
            (valued and not large)
            or (text.count("  ") > 2 and (valued or not large))
            or not re.search("[A-Za-z]{3}", title)
        ):
            return Heading(("mark",), text, named=True) if large and MARK.fullmatch(text) else None
        return self._titled(title, numbered and numbered["number"].strip(".()"), large=large)

    def _titled(self, title: str, number: str | None, *, large: bool) -> Heading | None:
        patterns = self._patterns
        mark = MARK.search(SHAPE.sub(lambda shape: " " * len(shape[0]), title))
        short = len(title.split()) < 12 and not title.endswith(".") and not title[0].islower()
        on_joint = short and patterns.says("kind_of_joint", title)
        depth = _depth(number or "")
        if mark and not re.search(
            r"(?i)\b(?:at|grid|line|see|per|on|as|eq|table|case|detail|dwg|level|to|standard|typical|figure"
            r"|fig)\W*$",
            title[: mark.start()],
        ):
            opens = mark.start() == 0 and (large or short) and not re.match(r",? [a-z]", title[mark.end() :])
            if opens or ((large or on_joint) and (on_joint or len(title[: mark.start()].split()) < 2)):
                family = "weld" if WELD_MARK.fullmatch(mark[0]) else "-" in mark[0].partition("-")[2]
                return Heading(depth if number else ("mark", family), mark[0], named=True)
        if number and (large or (short and not number.isdigit()) or on_joint or title.isupper()):
            return Heading(depth, number)
        pair = patterns.says("pair", title)
        offices = (*patterns.file.joints, *patterns.file.titles)
        if (pair and short and len(title[: pair.start()].split()) < 4) or any(
            patterns.found(source, title) for source in offices
        ):
            return Heading(("title",) if large else ("pair",))
        if large or (short and patterns.words("{joint_title}").fullmatch(title)):
            return Heading(("title",))
        return None


def _depth(number: str) -> tuple[str, str]:
    """Paragraphs 2.1 and 13.4 are of one style, and so are I and IV."""
    return "number", re.sub(r"[A-Za-z]+", "a", re.sub(r"\d+", "9", number.strip(".()")))


def _outranks(section: Section, heading: Heading, size: float) -> bool:
    above, below = (_RANKS.index(str(style[0])) for style in (section.style, heading.style))
    if not above or not below:  # a mark in a page's header is small, and still rules the page
        return not above
    if abs(section.size - size) > 0.04 * size:
        return section.size > size or (section.named and not section.size and not heading.named)
    if above == below:
        return len(str(section.style[1:])) < len(str(heading.style[1:])) or heading.named
    return above < below and (not size or heading.style[0] != "title")


def _body_size(lines: Sequence[Line]) -> float:
    sizes: Counter[float] = Counter()
    for line in lines:
        sizes[line.size] += len(line.text)
    return sizes.most_common(1)[0][0] if sizes else 0


def _bare(title: str) -> str:
    return re.sub(r"[^a-z\d]|cont(?:inued|'?d)?\b", "", title.lower())
