"""Small pieces of English."""

import datetime
from collections.abc import Iterable

# Not strftime's, which follow the machine's language.
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


def long_date(date: datetime.date) -> str:
    return f"{_MONTHS[date.month - 1]} {date.day}, {date.year}"


def listed(items: Iterable[str]) -> str:
    """a, b and c"""
    *most, last = list(items) or [""]
    return f"{', '.join(most)} and {last}" if most else last


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def lower_first(text: str) -> str:
    """Leaves an initialism such as CJP, or a name, alone."""
    keeps = text[1:2].isupper() or text.startswith(("Whitmore", "Manual", "Specification", "Eq."))
    return text if keeps else text[:1].lower() + text[1:]


def in_series(items: Iterable[str]) -> str:
    """As one sentence: Bolts; block shear; fatigue."""
    return sentence(upper_first("; ".join(map(lower_first, items))))
