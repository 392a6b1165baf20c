"""A page's lines as statements: a sentence or an equation to each, however it was broken in print."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from reviewer.model.connection import DesignMethod
from reviewer.model.scan import Box
from reviewer.scanner.document import Line
from reviewer.scanner.flattened import unflattened
from reviewer.scanner.spelling import respell

# Stands where one line seems to be the denominator of the last. No sum is called wrong on the strength of it.
PRESUMED_OVER = "÷"

_HEADING = 1.15  # times the size of the line under it
_UNIT_ALONE = re.compile(r"\[[^\[\]=]{1,8}\]|(?:in\.?|mm|ksi|MPa|kips?|kN|kips?[-/](?:in|ft)\.?)$")
_NUMBER_ALONE = re.compile(r"-?[\d.,]+(?:[ -]\d+)?(?:/\d+)?(?: ?[A-Za-z./-]{1,8})?$")
_SYMBOL_ALONE = re.compile(r"(?:φ ?)?[^\W\d][\w,'-]{0,6}$")
_REFERENCE_ALONE = re.compile(r"\(?(?:(?:AISC|Manual|\d\dth|[Ee]d\.) +)*Eq(?:uation|n)?\.? *9-\d\)?$")
_DENOMINATOR = re.compile(r"(?:[\d.()\[\] ×·*]|ksi|kips?|in\b|/in\b|sixteenths|welds?)+$|F_? ?u\w*$")
_COMPOUND = re.compile(r"(?:-\w+|\b(?:kip|one|two|single|double|end|base|five|in))-$")
_LABEL = re.compile(r"[A-Za-z][^=:]*[A-Za-z)]$")
_PROSE_END = re.compile(r"[A-Za-z]{2,},? [^\s=]+ [^\s=]*[^\s.:;?!=]$|\b(?:Eqs?|in)\.$")
_PROSE_START = re.compile(r"(?!\S+(?: \S+)? *:?=)(?:[a-z]{2}|a |\([a-z]{3}|\d[-\d./]*[.,)]?(?: [a-z]|$))")
_OPEN_ENDED = re.compile(r"\b(?:the|of|a|an|by|to|and|is|in|per|with|from|not|be|for|AISC|Equations?)$")
_SENTENCE_END = re.compile(
    r"\.(?<!Eq\.)(?<!Eqs\.)(?<!Eqn\.)(?<!Spec\.)(?<!No\.)(?<!Gr\.)(?<!Fig\.) (?=[A-Z][a-z ]|[A-Z]+-?\d+"
    r"(?::| is ))"
)
_WORDS = re.compile(r"(?<![\w(])(?!kip|ksi)[a-z]{3,}\b")
_ITEM = re.compile(r"[-•·] |\(?\w{1,2}[.)] [A-Z]")
_ABBREVIATED = re.compile(
    r"\b(?:[Mm]in|[Mm]ax|[Rr]eq|[Cc]onn|[Cc]ol|[Aa]vg|[Ee]d|-in|[Dd]uct|[Ee]cc)$|\n(?:[A-Z][a-z]+ )?"
    r"(?:[\d.]+[A-Za-z]?|[A-Z](?:-?\d+)?|[IVX]{2,4})$"
)
_TITLE_CASE = re.compile(r"[A-Z][a-z]{3,}(?: Welds?| Plate|,| - |\n|$)")  # 1/4 in. Fillet Weld
_UNIT_FIRST = re.compile(
    r"(?:kips?(?:/in)?|k|ksi|kN|mm|sixteenths|in\.|kip-(?:in|ft)|Grade|Gr\.)(?:[ ,.;)]|$)"
)


class Page:
    """`text` has one statement to a line. Offsets into it lead back to the printed lines."""

    def __init__(self, number: int, lines: Sequence[Line]) -> None:
        self.number = number
        spelt = list(zip(unflattened([respell(line.text).strip() for line in lines]), lines, strict=True))
        self.lines = [line for text, line in spelt if text]
        pieces = [text for text, _ in spelt if text]
        following = [*pieces[1:], "", ""]
        margin = max((line.cells[-1].right for line in self.lines if _is_prose(line)), default=0)
        for at, piece in enumerate(pieces[:-1]):
            line, below = self.lines[at : at + 2]
            heads = line.size > _HEADING * below.size > 0 and "=" not in piece and piece[-1] != "-"
            may_join = line.column == below.column and not heads
            pieces[at] = _joined(piece, following[at], following[at + 1]) if may_join else piece + "\n"
            if may_join and pieces[at][-1] == "\n" and _wraps(line, below, margin):
                pieces[at] = piece + " "
        self._line_starts = [0, *accumulate(map(len, pieces))][:-1]
        self.text = _SENTENCE_END.sub(_end_sentence, "".join(pieces))
        self.statements = self.text.split("\n")
        self.starts = [0, *accumulate(len(statement) + 1 for statement in self.statements)]

    def statement_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def statement_of(self, line: int) -> int:
        return self.statement_at(self._line_starts[line])

    def around(self, statement: int, before: int, after: int) -> str:
        return "\n".join(self.statements[max(statement - before, 0) : statement + after + 1])

    def passage(self, statement: int) -> str:
        return " ".join(self.statements[statement].split())

    def column(self, statement: int) -> DesignMethod | None:
        return self.printed(statement)[0].column

    def boxes(self, statement: int) -> list[Box]:
        return [line.box for line in self.printed(statement) if line.box]

    def printed(self, statement: int) -> Sequence[Line]:
        first = bisect_right(self._line_starts, self.starts[statement]) - 1
        return self.lines[first : bisect_right(self._line_starts, self.starts[statement + 1] - 2)]


class Spot(NamedTuple):
    """One statement of the package."""

    page: Page
    statement: int

    @property
    def text(self) -> str:
        return self.page.statements[self.statement]

    @property
    def passage(self) -> str:
        return self.page.passage(self.statement)

    @property
    def order(self) -> tuple[int, int]:
        return self.page.number, self.statement


def _is_prose(line: Line) -> bool:
    return (
        0 < len(line.cells) < 3
        and len(line.text) > 55
        and len(_WORDS.findall(line.text)) > 4
        and "  " not in line.text[6:]
    )


def _wraps(line: Line, following: Line, margin: float) -> bool:
    """Whether a paragraph's line was broken only because the next word did not fit."""
    if not _is_prose(line) or len(following.cells) != 1 or re.search(r"(?<!\bin)[.:]$", line.text):
        return False
    first = following.cells[0]
    word = (first.right - first.left) * (len(first.text.split()[0]) + 1) / len(first.text)
    displayed = (
        "=" in first.text and len(_WORDS.findall(first.text)) < 2 and not first.text.endswith((".", ","))
    )
    level = (
        abs(first.left - line.cells[0].left) < 2.5 * line.size
        and abs(line.size - following.size) < 0.06 * line.size
    )
    return (
        level and not displayed and line.cells[-1].right + 1.3 * word > margin and not _ITEM.match(first.text)
    )


def _end_sentence(stop: re.Match[str]) -> str:
    before = "\n" * (stop.start() < 18) + stop.string[max(stop.start() - 18, 0) : stop.start()]
    in_title_case = before.endswith(" in") and _TITLE_CASE.match(stop.string, stop.end())
    return stop[0] if in_title_case or _ABBREVIATED.search(before) else ".\n"


def _joined(line: str, following: str, third: str) -> str:
    """A line with whatever stands between it and the next."""
    if line[-1] == "-" and line[-2:-1].isalnum():
        if line[-2].isalpha() and following[0].islower():
            return line if _COMPOUND.search(line) or following[:3] == "to-" else line[:-1]
        if following[0].isdigit():
            return line
    if following[0] in "=≤≥<>" or following[:2] == ":=" or _UNIT_ALONE.match(following):
        return line + " "
    if (
        line[-1].isdigit()
        and _UNIT_FIRST.match(following)
        and "=" not in following[:5]
        and "  " not in line[-50:] + following
    ):
        return line + " "
    if line[-1] in "=+×·(,/" or (line[-1] == ":" and _NUMBER_ALONE.match(following)):
        return line + " "
    if "=" in line and (third[:1] == "=" or "Fu" in following) and _DENOMINATOR.match(following):
        numerator = line.rpartition("=")[2]
        if "/" not in numerator.replace("/in", "") and re.search(r"[()×·*]|\d ?D", numerator):
            return f"{line} {PRESUMED_OVER} "
    if _is_next_cell(line, following, third):
        return line + "  "
    return line + (" " if _is_running_prose(line, following, third) else "\n")


def _is_next_cell(line: str, following: str, third: str) -> bool:
    """A table saved as text has a cell to a line: label, symbol, value, unit and reference."""
    if _REFERENCE_ALONE.match(following):
        return "=" in line or bool(_UNIT_ALONE.match(line))
    if not _LABEL.match(line) or _REFERENCE_ALONE.match(line):
        return False
    return bool(_NUMBER_ALONE.match(following) or (third[:1] == "=" and _SYMBOL_ALONE.match(following)))


def _is_running_prose(line: str, following: str, third: str) -> bool:
    tail = line[-50:]
    if "  " not in tail and ("=" not in tail + following and _OPEN_ENDED.search(tail, len(tail) - 9)):
        return True
    labels_a_value = third[:1] == "=" and following.count(" ") < 3
    return bool(
        _PROSE_START.match(following)
        and "  " not in following
        and not labels_a_value
        and _PROSE_END.search(tail)
    )
