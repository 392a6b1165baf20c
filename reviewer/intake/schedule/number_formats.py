"""What a cell's number format says of its number: that it is a date, has a unit, or has leading zeros."""

import datetime
import re
from collections.abc import Callable
from functools import partial

from reviewer.fields.dates import DateCell
from reviewer.fields.values import Unreadable
from reviewer.intake.schedule.headings import unit_in
from reviewer.intake.schedule.sheet import Shown

Presenter = Callable[[float], object]

# Those of ECMA-376 Part 1, 18.8.30, that matter here. A workbook names them by number alone.
BUILT_IN = {
    2: "0.00",
    9: "0%",
    10: "0.00%",
    **dict.fromkeys((14, 15, 22, *range(27, 37), *range(50, 59)), "d-mmm-yy"),
    16: "d-mmm",
    17: "mmm-yy",
    **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "h:mm"),
}
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|(\[[^\]]*\]|[_*].)|(General|.)', re.IGNORECASE | re.DOTALL)
# No fraction becomes a date before 1932, so a smaller number was typed into a cell that had a date's format.
_EARLIEST_DATE = 10_000
_LATEST_DATE = 2_900_000


def presenter(code: str, *, from_1904: bool) -> Presenter | None:
    """None where the format changes only how the number looks."""
    before, codes, after = _first_section(code)
    letters = re.sub("general|e[+-]", "", codes.lower())
    if re.search("[dy]|mmm", letters):
        epoch = datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30)
        return partial(_date, epoch, "d" in letters, "y" in letters)
    if re.search("[hms]", letters):
        return lambda number: Unreadable(
            "Excel has made this into a time; format the cell as Text and retype it"
        )
    if re.search(r"[0#],+(?![0#?,])", codes):
        return lambda number: Shown(number, f"{number / 1000:g}", "thousands")
    if "%" in codes:
        return lambda number: Shown(number, f"{number * 100:.15g}%", "%")
    suffix = after.strip(" )")
    padded = re.fullmatch(r"(0+)(?:\.(0+))?", codes)
    if not (suffix or before.strip(" (+") or (padded and codes != "0")):
        return None
    digits, decimals = (len(padded[1]), len(padded[2] or "")) if padded else (1, 0)
    return partial(_shown, before, digits, decimals, suffix)


def _first_section(code: str) -> tuple[str, str, str]:
    """The literal text before a positive number, the codes for the number, and the text after it."""
    before = codes = after = ""
    for quoted, escaped, layout, token in _TOKEN.findall(code):
        if token == ";":
            break
        if token and (token.lower() == "general" or token.lower() in "0#?.,%/@dmyhse:+123456789"):
            codes, after = codes + token, ""
        elif not layout and codes:
            after += quoted or escaped or token
        elif not layout:
            before += quoted or escaped or token
    return before, codes, after


def _date(epoch: datetime.date, shows_day: bool, shows_year: bool, number: float) -> object:
    if not _EARLIEST_DATE <= number <= _LATEST_DATE:
        return number
    return DateCell(epoch + datetime.timedelta(int(number)), shows_day, shows_year)


def _shown(before: str, digits: int, decimals: int, suffix: str, number: float) -> Shown:
    text = f"{number:0{digits + decimals + bool(decimals)}.{decimals}f}"
    if float(text) != number:  # rounding would make two ids one
        text = f"{number:.15g}"
    return Shown(number, f"{before}{text} {suffix}".strip(), suffix, unit_in(suffix) if suffix else None)
