"""A checksum inside each file that we write, which shows later that the file is ours and is unedited.

Each format carries it where no reader of that format looks, so it goes wherever the file is copied. It
guards against accidents, and is no signature.
"""

import hashlib
import re
from dataclasses import dataclass
from itertools import islice
from typing import Protocol

_DIGITS = 16
_TAIL = 200  # bytes, more than any stamp and what follows it


class _Carrier(Protocol):
    def put(self, content: bytes, digest: str) -> bytes | None:
        """None where the content has no place for a stamp."""

    def remove(self, content: bytes) -> bytes:
        """The content as it was before `put`."""


@dataclass(frozen=True)
class _Comment:
    """A comment at the end of the file, or just ahead of the last word `before`."""

    opening: bytes
    closing: bytes
    before: bytes | None = None

    def put(self, content: bytes, digest: str) -> bytes | None:
        at = content.rfind(self.before) if self.before else len(content)
        return None if at < 0 else content[:at] + self.opening + digest.encode() + self.closing + content[at:]

    def remove(self, content: bytes) -> bytes:
        stamp = re.escape(self.opening) + b"[0-9a-f]{%d}" % _DIGITS + re.escape(self.closing)
        return content[:-_TAIL] + re.sub(stamp, b"", content[-_TAIL:])


class _ArchiveComment:
    """A ZIP file ends with the length of its comment, and the comment. Office would repair any other tail."""

    _NONE = b"\0\0"
    _START = (len(b"weld-reviewer ") + _DIGITS).to_bytes(2, "little") + b"weld-reviewer "

    def put(self, content: bytes, digest: str) -> bytes | None:
        if content[-22:-18] != b"PK\5\6":
            return None
        return content.removesuffix(self._NONE) + self._START + digest.encode()

    def remove(self, content: bytes) -> bytes:
        start = content[:-_DIGITS]
        return start.removesuffix(self._START) + self._NONE if start.endswith(self._START) else content


def _bits(digest: str) -> str:
    return f"{int(digest, 16):0{4 * _DIGITS}b}"


class _Blanks:
    """JSON has no comments, so spaces and tabs after its last bracket spell the stamp."""

    def put(self, content: bytes, digest: str) -> bytes | None:
        text = content.rstrip(b"\n")
        return text + _bits(digest).replace("0", " ").replace("1", "\t").encode() + content[len(text) :]

    def remove(self, content: bytes) -> bytes:
        return content[:-_TAIL] + re.sub(rb"[ \t]{%d}(?=\n*\Z)" % (4 * _DIGITS), b"", content[-_TAIL:])


class _Quotes:
    """In CSV even a blank is data. Quotes around a plain cell are not, so they spell the stamp."""

    _CELL = re.compile(rb'"[^"]*(?:""[^"]*)*"|[^,\r\n]+')
    _WORDS = re.compile(rb'("?)([A-Za-z][^",;\r\n]*)\1')  # not a number, which quotes could make into text
    _FEWEST, _MOST, _REACH = 20, 32, 200

    def _cells(self, content: bytes) -> list[re.Match[bytes]]:
        """Past the headings as far as may be, and never the first cell, which follows a byte-order mark."""
        cells = islice(self._CELL.finditer(content), 1, None)
        words = (self._WORDS.fullmatch(content, *cell.span()) for cell in cells)
        return list(islice(filter(None, words), self._REACH))[-self._MOST :]

    def _spelt(self, content: bytes, bits: str) -> bytes:
        pieces, done = [], 0
        for cell, bit in zip(self._cells(content), bits, strict=False):
            pieces += [content[done : cell.start()], b'"%s"' % cell[2] if bit == "1" else cell[2]]
            done = cell.end()
        return b"".join([*pieces, content[done:]])

    def put(self, content: bytes, digest: str) -> bytes | None:
        return self._spelt(content, _bits(digest)) if len(self._cells(content)) >= self._FEWEST else None

    def remove(self, content: bytes) -> bytes:
        return self._spelt(content, "0" * self._MOST)


_MARKUP = _Comment(b"<!-- weld-reviewer ", b" -->\n")
_DOT = _Comment(b"// weld-reviewer ", b"\n")
_CARRIERS: dict[str, _Carrier] = {
    "pdf": _Comment(b"%weld-reviewer ", b"\n", before=b"startxref"),
    "docx": _ArchiveComment(),
    "xlsx": _ArchiveComment(),
    "html": _MARKUP,
    "graphml": _MARKUP,
    "md": _Comment(b"\n\n[weld-reviewer]: #", b"\n"),  # a link that nothing uses
    "dot": _DOT,
    "gv": _DOT,
    "json": _Blanks(),
    "csv": _Quotes(),
}


def _restamped(content: bytes, suffix: str) -> bytes | None:
    carrier = _CARRIERS.get(suffix.lower().removeprefix("."))
    if carrier is None:
        return None
    bare = carrier.remove(content)
    return carrier.put(bare, hashlib.sha256(bare).hexdigest()[:_DIGITS])


def stamped(content: bytes, suffix: str) -> bytes:
    """With its checksum, in place of any that it had. `suffix` names the format, with or without a dot."""
    return _restamped(content, suffix) or content


def is_unedited(content: bytes, suffix: str) -> bool:
    """Whether these are, to the byte, what `stamped` gave."""
    return _restamped(content, suffix) == content
