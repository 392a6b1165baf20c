"""Pieces of the messages about bad input."""

import difflib
import errno
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any

_LONGEST_QUOTE = 60


class BadValue(ValueError):
    """One value cannot be read. The message says why, and what was expected."""


def quoted(value: object) -> str:
    """A user's value, safe to print and short enough to read."""
    if isinstance(value, dict):
        return "a group of keys"
    if isinstance(value, list | tuple):
        return "a list"
    if isinstance(value, int) and value.bit_length() > 200:
        return "a huge number"
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    if len(text) > _LONGEST_QUOTE:
        text = text[:_LONGEST_QUOTE] + "…"
    return f"`{printable(text)}`"


def printable(text: str) -> str:
    return "".join(character if character.isprintable() else ascii(character)[1:-1] for character in text)


def either(words: Iterable[object]) -> str:
    """a, b or c"""
    *most, last = map(str, words)
    return f"{', '.join(most)} or {last}" if most else last


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_lower_case = {word.lower(): word for word in known}
    found = difflib.get_close_matches(word[:_LONGEST_QUOTE].lower(), by_lower_case, n=1, cutoff=cutoff)
    return by_lower_case[found[0]] if found else None


def suggestion(word: object, choices: Any) -> str:
    """The end of an error message, naming the nearest choice if one is near."""
    nearest = get_close_matches(str(word), [str(choice) for choice in choices], n=1)
    return f"; did you mean {nearest[0]}?" if nearest else ""


def why_unwritten(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "the disk is full; free some space and try again"
    return error.strerror or str(error)
