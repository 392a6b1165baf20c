"""Dates that are meant, and fractions that Excel made into dates."""

import contextlib
import datetime
import re
from dataclasses import dataclass
from fractions import Fraction

from reviewer.common.messages import BadValue, quoted
from reviewer.fields.quantities import INCH_DENOMINATORS

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_MIDNIGHT = re.compile(r"[ T]0?0:00(:00(\.0+)?)?Z?$| 12:00(:00)? AM$")


@dataclass(frozen=True)
class DateCell:
    """A workbook's date. Its format tells how much of it was typed: Excel fills in the rest."""

    date: datetime.date
    shows_day: bool = True
    shows_year: bool = True

    def __str__(self) -> str:
        return self.date.isoformat()


def read_date(value: object) -> datetime.date:
    if isinstance(value, DateCell):
        return value.date
    if isinstance(value, datetime.date):
        return value.date() if isinstance(value, datetime.datetime) else value
    dates = sorted(_dates_in(value)) if isinstance(value, str) else []
    if len(dates) > 1:
        raise BadValue(f"{quoted(value)} could be {dates[0]} or {dates[1]}; write one of those")
    if not dates:
        raise BadValue(f"expected a date such as 2026-12-01, not {quoted(value)}")
    return dates[0]


def fractions_behind(value: object) -> set[Fraction] | None:
    """The sizes that Excel would turn into this date, in any locale. None where it is not a date."""
    if isinstance(value, datetime.date):
        value = DateCell(value)
    if isinstance(value, DateCell):
        return _from_date(value)
    if not isinstance(value, str):
        return None
    if dates := _dates_in(value):
        return set().union(*(_from_date(DateCell(date)) for date in dates))
    pieces = _pieces(value)
    months = [month for piece in pieces if (month := _month(piece))]
    numbers = [int(piece) for piece in pieces if piece.isdecimal()]
    if len(pieces) == 2 and months and numbers:  # 16-May or May-16
        return _sizes(0, months[0], numbers[0]) | _sizes(0, numbers[0], months[0])
    return None


def _from_date(cell: DateCell) -> set[Fraction]:
    day, month, year = cell.date.day, cell.date.month, cell.date.year % 100
    sizes: set[Fraction] = set()
    if cell.shows_day:
        sizes |= _sizes(0, month, day) | _sizes(0, day, month)
    if cell.shows_year and day == 1:  # where days come first, 5/16 is May 2016
        sizes |= _sizes(0, month, year)
    if cell.shows_day and cell.shows_year:  # 1-3/8 is a day in 2008
        sizes |= _sizes(month, day, year) | _sizes(day, month, year)
    return sizes


def _sizes(whole: int, above: int, below: int) -> set[Fraction]:
    """The one size, if a person would write it so: in lowest terms, or in sixteenths."""
    usual = below in INCH_DENOMINATORS and 0 < above < below and (above % 2 == 1 or below == 16)
    return {whole + Fraction(above, below)} if usual else set()


def _pieces(text: str) -> list[str]:
    return re.findall(r"\d{1,8}|[^\W\d]+", _MIDNIGHT.sub("", text.strip()).lower()) if len(text) < 40 else []


def _month(word: str) -> int | None:
    return next((n for n, name in enumerate(_MONTHS, 1) if len(word) > 2 and name.startswith(word)), None)


def _dates_in(text: str) -> set[datetime.date]:
    pieces = _pieces(re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text))
    months = [month for piece in pieces if (month := _month(piece))]
    numbers = [piece for piece in pieces if piece.isdecimal()]
    if len(pieces) != 3 or len(months) + len(numbers) != 3 or len(months) > 1:
        return set()
    if months:
        day, year = sorted(numbers, key=len)
        orders = [(int(year) + (2000 if len(year) == 2 else 0), months[0], int(day))]
    elif len(numbers[0]) == 4:
        orders = [(int(numbers[0]), int(numbers[1]), int(numbers[2]))]
    elif len(numbers[2]) == 4 or re.fullmatch(r"\d+([/.-])\d+\1\d\d", text.strip()):
        first, second, last = map(int, numbers)
        last += 2000 if len(numbers[2]) == 2 else 0
        orders = [(last, first, second), (last, second, first)]
    else:
        return set()
    dates = set()
    for order in orders:
        with contextlib.suppress(ValueError):
            dates.add(datetime.date(*order))
    return dates
