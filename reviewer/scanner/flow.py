"""A page's lines as statements: a sentence or an equation to each, however it was broken in print."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from reviewer.model.connection import DesignMethod
from reviewer.model.scan import Box
from reviewer.scanner.document import Line
from reviewer.scanner.spelling import respell

# Stands where one line seems to be the denominator of the last. No sum is called wrong on the strength of it.
PRESUMED_OVER = "÷"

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
    r"\.(?<!Eq\.)(?<!Eqs\.)(?<!Eqn\.)(?<!Spec\.)(?<!No\.)(?<!Gr\.)(?<!Fig\.) (?=[A-Z][a-z ])"
)
_ABBREVIATED = re.compile(r"\b(?:[Mm]in|[Mm]ax|[Rr]eq|[Cc]onn|[Cc]ol|[Aa]vg|[Ee]d|-in)$")


class Page:
    """`text` has one statement to a line. Offsets into it lead back to the printed lines."""

    def __init__(self, number: int, lines: Sequence[Line]) -> None:
        self.number = number
        spelt = [(respell(line.text).strip(), line) for line in lines]
        self._lines = [line for text, line in spelt if text]
        pieces = [text for text, _ in spelt if text]
        following = [*pieces[1:], "", ""]
        for at, piece in enumerate(pieces[:-1]):
            same_column = self._lines[at].column == self._lines[at + 1].column
            pieces[at] = _joined(piece, following[at], following[at + 1]) if same_column else piece + "\n"
        self._line_starts = [0, *accumulate(map(len, pieces))][:-1]
        self.text = _SENTENCE_END.sub(_end_sentence, "".join(pieces))
        self.statements = self.text.split("\n")
        self.starts = [0, *accumulate(len(statement) + 1 for statement in self.statements)]

    def statement_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def around(self, statement: int, before: int, after: int) -> str:
        return "\n".join(self.statements[max(statement - before, 0) : statement + after + 1])

    def passage(self, statement: int) -> str:
        return " ".join(self.statements[statement].split())

    def column(self, statement: int) -> DesignMethod | None:
        return self._printed(statement)[0].column

    def boxes(self, statement: int) -> list[Box]:
        return [line.box for line in self._printed(statement) if line.box]

    def _printed(self, statement: int) -> Sequence[Line]:
        first = bisect_right(self._line_starts, self.starts[statement]) - 1
        return self._lines[first : bisect_right(self._line_starts, self.starts[statement + 1] - 2)]


def _end_sentence(stop: re.Match[str]) -> str:
    return stop[0] if _ABBREVIATED.search(stop.string, max(stop.start() - 5, 0), stop.start()) else ".\n"


def _joined(line: str, following: str, third: str) -> str:
    """A line with whatever stands between it and the next."""
    if line[-1] == "-" and line[-2:-1].isalnum():
        if line[-2].isalpha() and following[0].islower():
            return line if _COMPOUND.search(line) or following[:3] == "to-" else line[:-1]
        if following[0].isdigit():
            return line
    if following[0] in "=≤≥<>" or following[:2] == ":=" or _UNIT_ALONE.match(following):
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
