"""Stacked fractions as some extractors leave them: numerators, a row of bare signs, then denominators."""

import re
from collections.abc import Sequence

from reviewer.scanner.spelling import inline_fraction

_BARE_SIGNS = re.compile(
    r"(?P<symbol>[^=]{1,20})= = = (?P<result>[\d.,]+(?: (?:in\.?|mm|kips?|ksi|sixteenths))?) (?P<below>[^=]+)"
)
_NUMBERS_START = re.compile(r"(?<=[A-Za-z]) (?=[\d(])")


def unflattened(lines: Sequence[str]) -> list[str]:
    """With a formula and its numbers put back between their signs. A line that is used up is left empty."""
    mended = list(lines)
    for at, line in enumerate(lines[1:], 1):
        found = _BARE_SIGNS.fullmatch(line) if "= = =" in line and "=" not in lines[at - 1] else None
        above, below = (
            (_NUMBERS_START.split(text, 1) for text in (lines[at - 1], found["below"])) if found else ([], [])
        )
        if found and len(above) == len(below) == 2:
            symbols, numbers = map(inline_fraction, above, below)
            mended[at - 1 : at + 1] = "", f"{found['symbol']}= {symbols} = {numbers} = {found['result']}"
    return mended
