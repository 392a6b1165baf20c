"""Reading a text file, in which a form feed ends a page. Its columns of characters serve as places."""

import re

from reviewer.common.decoding import decode
from reviewer.scanner.document import Document, Line
from reviewer.scanner.layout import lay_out
from reviewer.scanner.placed_text import AXIS, Bar, Word

_PITCH, _LEADING = 0.6, 1.2  # of a typewriter's letters and lines, in font sizes
_RULE = re.compile(r"[-─—–_]{3,}")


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
    for row, line in enumerate(page.replace("\t", "  \t").expandtabs().splitlines()):
        baseline = -row * _LEADING
        for token in re.finditer(r"[^\s|│]+", line):
            left, right = (column * _PITCH for column in token.span())
            if _RULE.fullmatch(token[0]):
                bars.append(Bar(left, right, baseline + AXIS))
            else:
                words.append(Word.at(token[0], left, right, baseline, 1))
    return lay_out(words, bars, None)
