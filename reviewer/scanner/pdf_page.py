"""The text of one open PDF page, whichever way it is turned."""

from typing import Any

from reviewer.scanner.document import Line
from reviewer.scanner.layout import lay_out
from reviewer.scanner.pdf_art import find_art
from reviewer.scanner.pdf_text import PageWords, has_inverted_row, main_direction, turn
from reviewer.scanner.placed_text import Bar

_THICKEST_BAR = 2.5  # points, with the pen's width


class PageText:
    def __init__(self, page: Any) -> None:
        self.page = page
        self.art = find_art(page.raw)
        self.text_page = page.get_textpage()
        self._quarters = main_direction(self.text_page.raw)
        if page.get_rotation() != 90 * self._quarters:
            self.text_page = self._turned(self._quarters)
        self.text: str = self.text_page.get_text_range()

    def searchable(self) -> str:
        """An upside-down row comes out back to front, so a page that has one is given both ways up."""
        if not has_inverted_row(self.text_page.raw, self.text, self._quarters):
            return self.text
        return f"{self.text}\n{self._turned((self._quarters + 2) % 4).get_text_range()}"

    def lines(self) -> list[Line]:
        words = PageWords(self.text_page.raw, self.text, self._quarters)
        lines = self._laid_out(words)
        for quarters in sorted(words.other_directions):
            text_page = self._turned(quarters)
            lines += self._laid_out(PageWords(text_page.raw, text_page.get_text_range(), quarters))
        return [*lines, Line(" ".join(words.askew))] if words.askew else lines

    def _turned(self, quarters: int) -> Any:
        """pdfium orders a row's letters as they are displayed, so the text must be displayed upright."""
        self.page.set_rotation(90 * quarters)
        return self.page.get_textpage()

    def _laid_out(self, words: PageWords) -> list[Line]:
        strokes = [turn(box, words.quarters) for box in self.art.paths + self.art.images]
        bars = [
            Bar(left, right, (bottom + top) / 2)
            for left, bottom, right, top in strokes
            if top - bottom < _THICKEST_BAR < right - left
        ]
        return lay_out(words.upright, bars, lambda box: turn(box, -words.quarters))
