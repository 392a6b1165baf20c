"""Reading text or Markdown, in which a form feed ends a page. Columns of characters serve as places."""

import re

from reviewer.common.decoding import decode
from reviewer.scanner.document import Document, Line
from reviewer.scanner.layout import lay_out
from reviewer.scanner.placed_text import AXIS, Bar, Word

_PITCH, _LEADING = 0.6, 1.2  # of a typewriter's letters and lines, in font sizes
_CELL = 200  # letters
_RULE = re.compile(r":?[-─—–_]{3,}:?")
_HEADING = re.compile(r"(#{1,6}) (?!of\b)(?=[^=]*$)")
_TABLE_ROW = re.compile(r" *\|(.*\|.*)\| *")
_UNSEEN = re.compile(r"<!--.{0,200}?-->")


def read_text(name: str, content: bytes) -> Document:
    text, notices = decode(name, content)
    texts = text.split("\f")
    if texts[1:] and not texts[-1].strip():
        texts.pop()
    document = Document([_lines(page) for page in texts], texts, notices=[str(notice) for notice in notices])
    document.unread = {number: "no_text" for number, page in enumerate(texts, 1) if not page.strip()}
    return document


def _lines(page: str) -> list[Line]:
    words, bars = [], []
    lines = _UNSEEN.sub("", page).replace("\t", "  \t").expandtabs().splitlines()
    for row, line in enumerate(lines):
        baseline = -row * _LEADING
        heading = _HEADING.match(line)
        size = 1.5 - 0.07 * len(heading[1]) if heading else 1
        for token in re.finditer(r"[^\s|│]+", _aligned(line[heading.end() :] if heading else line)):
            left, right = (column * _PITCH * size for column in token.span())
            if _RULE.fullmatch(token[0]):
                bars.append(Bar(left, right, baseline + AXIS))
            else:
                words.append(Word.at(token[0], left, right, baseline, size))
    return lay_out(words, bars, None)


def _aligned(line: str) -> str:
    """The cells of a Markdown table's row need not stand under their headings."""
    found = _TABLE_ROW.fullmatch(line)
    return "".join(f"{cell.strip()}  ".ljust(_CELL) for cell in found[1].split("|")) if found else line
