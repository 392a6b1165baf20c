"""A comment's key, such as K7M-4QX-P9M: three symbols for which comment, five for its figures, and a check.

Keys are written into users' files, so nothing here may change how one is made.
"""

import hashlib
import re
import unicodedata

# No vowels, so no words or dates, and nothing like 0, 1, 2, 5 or 8. Their number is prime, so the check
# catches every wrong symbol and every swap of two.
_SYMBOLS = "34679BCDFGHJKMNPQRTVWXZ"
_WHICH, _FIGURES = 3, 5


def _digest(text: str, length: int) -> str:
    number = int.from_bytes(hashlib.sha256(text.encode(errors="replace")).digest()[:8])
    return "".join(_SYMBOLS[number // len(_SYMBOLS) ** place % len(_SYMBOLS)] for place in range(length))


def _completed(body: str) -> str:
    total = sum(weight * _SYMBOLS.index(symbol) for weight, symbol in enumerate(body, 1))
    whole = body + _SYMBOLS[total % len(_SYMBOLS)]
    return f"{whole[:3]}-{whole[3:6]}-{whole[6:]}"


def make_key(mark: str, cause: str, figures: str) -> str:
    which = f"{mark.casefold()}\n{cause}"
    return _completed(_digest(which, _WHICH) + _digest(f"{which}\n{figures}", _FIGURES))


def own_key(mark: str, words: str) -> str:
    """A comment of the reviewer's own is known by its words."""
    return make_key(mark, f"reviewer {words}", "")


def same_comment(key: str, other: str) -> bool:
    """Whether both name one comment on one connection, whatever its figures."""
    return key[:_WHICH] == other[:_WHICH]


def symbols_in(typed: str) -> str | None:
    """Without its spaces, dashes and brackets or the word "key". None if it has not the look of a key."""
    symbols = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", typed).upper()).removeprefix("KEY")
    return symbols if re.fullmatch(r"[A-Z\d]{8,10}", symbols) else None


def read_key(typed: str) -> str | None:
    """As the memo prints it, or None if it is mistyped."""
    symbols = symbols_in(typed) or ""
    if len(symbols) != _WHICH + _FIGURES + 1 or not set(symbols) <= set(_SYMBOLS):
        return None
    key = _completed(symbols[:-1])
    return key if key[-1] == symbols[-1] else None
