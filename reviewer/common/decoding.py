"""The bytes of a text file, in the encodings that Windows programs save."""

import codecs
import re
from pathlib import Path

from reviewer.common.messages import quoted
from reviewer.common.problems import InputError, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# No Western word has four accents in a row; Cyrillic, Greek and East Asian code pages have little else.
_OTHER_SCRIPT = re.compile(rb"[\x81-\x84\x86-\x90\x98-\x9f\xa1-\xff]{4}")
_SAVE_AS = "save it as UTF-8 (in Excel, as CSV UTF-8)"


def decode(name: str, content: bytes) -> tuple[str, list[Problem]]:
    """The text with plain line ends, and a notice if its encoding had to be presumed."""
    marked = next((codec for mark, codec in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    notices = []
    try:
        text = _plain(content.decode(marked or "utf-8"))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        text = _plain(content.decode("cp1252", errors="replace"))
        if marked or "\ufffd" in text or _has_utf8(content) or _OTHER_SCRIPT.search(content):
            message = f"the text is damaged or in an unknown encoding; {_SAVE_AS}"
            raise InputError([Problem(message=message, file=name, line=line)]) from None
        word = re.search(r"[\w]{0,20}[^\x00-\x7f]\w{0,20}", text)
        message = (
            f"not UTF-8, so read as Western European (Windows-1252); if {quoted(word and word[0])} "
            f"is not what you typed, {_SAVE_AS}"
        )
        notices.append(Problem(message=message, file=name, line=line))
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(
            [Problem(message="this is not a text file: it holds a zero byte", file=name, line=line)]
        )
    return text, notices


def text_of(path: Path) -> str:
    """A rule file, template or saved review, in whichever of those encodings it was saved."""
    try:
        return decode(str(path), path.read_bytes())[0]
    except OSError as error:
        raise InputError.of(f"cannot be read: {error.strerror}", file=path) from None


def _plain(text: str) -> str:
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _unmarked(content: bytes) -> str | None:
    """UTF-16 with no mark shows in the zero half of each Latin letter."""
    start = content[:400]
    for codec, zeros, letters in (
        ("utf-16-le", start[1::2], start[::2]),
        ("utf-16-be", start[::2], start[1::2]),
    ):
        if zeros.count(0) > len(zeros) * 0.7 and letters.count(0) < len(letters) * 0.1:
            return codec
    return None


def _has_utf8(content: bytes) -> bool:
    """A UTF-8 fraction or accent, in a file that is not all UTF-8, would be garbled by a code page."""
    return re.search(rb"[\xc2\xc3][\xa0-\xbf]|\xe2[\x80-\x88][\x80-\xbf]", content) is not None
