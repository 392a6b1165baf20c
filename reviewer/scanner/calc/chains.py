"""The chains of a statement: symbol = formula = numbers = result."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from reviewer.scanner.calc.names import GRADE, SHAPE
from reviewer.scanner.calc.quantities import QUANTITY, Quantity, quantity_of

_EQUALS = re.compile(r"(?<![<>!=])(?::=|=|≈|≡)(?![=>])")
_GOES_ON = re.compile(
    r" ?(?:[×·*/^÷]|\+|-(?![A-Za-z]{3})"
    r"|x ?[\d(]|[(\[](?![A-Za-z]{2,}[ .)\]]|[TC]\)|[A-Za-z][^()]*[A-Za-z]{4}|[\d.,]+ ?"
    r"(?:kN|mm|MPa)[\w-]*\)(?:$|[ .,])))|[\d√φ]|,\d"
)
_SYMBOL_FOLLOWS = re.compile(
    r" ?(?!(?:OK|NG|ok|o\.k|in|on|at|to|of|is|or|by|as|so|if|and|for|per|the|but|use|max"
    r"|min)\b)[^\W\d]\w{0,3}\b(?![ ][a-z]{3})"
)
_BREAK = re.compile(r"  |[,;] |[<>≤≥→⇒∴]| (?:and|with|so|where|for) ")
_SYMBOL = re.compile(
    r"(?:φ[a-z]? ?[·*]? ?)?[^\W\d][\w']*(?:[.,][^\W\d_]\w*|,\d|-[a-z]{1,2}\b)*(?:\(\w{2,6}\))?"
    r"(?:(?<!\w\w\w) (?:req[\w']*|min|max|avg|prov\w*|des|peak))?(?: ?/ ?Ω\w?)?$"
)
_WORD = re.compile(
    r"(?<![\w.(])(?!(?:sin|cos|tan|min|max|kips?|ksi|deg|sqrt"
    r"|sixteenths)\b)[A-Za-z][a-z]*[aeiou][a-z]*[,:.]? (?![-+×·*/x] )|: |; "
)


# A spreadsheet may show a cell's formula to the right of its value.
_TERM = r"(?:[(√]|(?i:sqrt|max|min|sin|cos|tan)\()*(?:[\d.]+|[^\W\d][\w']{0,5})\)*"
_FORMULA_BESIDE = re.compile(rf"  +(?=\S*(?: \S+)*[*^(])({_TERM}(?: ?[-+*/^,] ?{_TERM}){{1,40}})(?=  |$)")


_SUM_IN_A_CELL = re.compile(
    r"(?<=  )(?=(?:\S+ )*?\S*[×*·(])(?=(?:\S+ )*?\S*\d\.\d)[\d(√](?: ?[-\d.()\[\]+×*·/^√]){4,120}(?=  +\d)"
)


class Chain(NamedTuple):
    start: int  # of its label
    end: int
    label: str
    symbol: str
    steps: tuple[str, ...]
    result: Quantity | None
    concluded: bool  # a sign leads from its last step to its result


def _result(text: str, start: int, end: int) -> re.Match[str] | None:
    """The quantity with which a piece of a chain starts, unless it is the start of more working."""
    found = QUANTITY.match(text, start + len(text[start:end]) - len(text[start:end].lstrip()), end)
    if not found:
        return None
    rest = text[found.end() : end]
    if end < len(text) and re.fullmatch(r" ?\(\w{1,4}\) ?[-+×·*x/].*", rest):  # 9.8 (D) + 17.6 (L)
        return None
    if not rest.startswith("  "):
        has_unit = found["unit"] or found["feet"]
        if _GOES_ON.match(rest) or (not has_unit and (_SYMBOL_FOLLOWS.match(rest) or rest[:1].isalpha())):
            return None
    return found


def _formula_end(piece: str) -> int | None:
    """Where a formula gives way to something else, outside its brackets."""
    lead = len(piece) - len(piece.lstrip())
    for found in _BREAK.finditer(piece.rstrip(), lead):
        before, after = piece[: found.start()], piece[found.end() :].lstrip()
        carries_on = before.rstrip()[-1:] in "+-×·*/" or re.match(r"[+×·*/]|- ", after)
        if sum(map(before.count, "([")) <= sum(map(before.count, ")]")) and not carries_on:
            return found.start()
    return None


def _head(text: str) -> tuple[str, str, tuple[str, ...]]:
    """The label, and the symbol or else the sum, that stand before a chain's first sign."""
    text = text.rstrip()
    last = text.rpartition("  ")[2]
    symbol = _SYMBOL.search(last[-40:])
    before = last[: len(last) - len(symbol[0])] if symbol else last
    if symbol and not re.search(r"(?:[×·*/+^(]|[\d)]|\S -) ?$", before.lstrip("( ")):
        return text, symbol[0], ()
    if symbol and re.search(
        r"[A-Za-z)]{3} [-—] $|[a-z]{2} ?\($|[\w.] \($|(?:[A-Za-z]\d+|[A-Za-z]\)|[a-z] \d+) $", before
    ):
        return text, symbol[0], ()
    if symbol and (SHAPE.search(before) or GRADE.search(before)):
        return text, symbol[0], ()
    cut = max((word.end() for word in _WORD.finditer(last)), default=0)
    sum_ = last[cut:].strip()
    if re.search(r"[×·*/+^]|\d\)?\(|\d ?x ?\d| - ", sum_) and not re.fullmatch(
        r"(?:[A-Z.]{3,} )*[\[(][A-Za-z/.\-]+[\])]", sum_
    ):
        return text[: len(text) - len(last) + cut], "", (sum_,)
    return text, "", ()


def _unsigned(text: str) -> Iterator[Chain]:
    """A table may have one cell for a sum and the next for its result."""
    cell = _SUM_IN_A_CELL.search(text)
    if cell and (found := _result(text, cell.end(), len(text))):
        yield Chain(0, found.end(), text[: cell.start()], "", (cell[0].strip(),), quantity_of(found), False)


def chains_of(text: str) -> Iterator[Chain]:
    if "=" not in text:
        yield from _unsigned(text)
    signs = [found.span() for found in _EQUALS.finditer(text)]
    ends = [*(start for start, _ in signs), len(text)][1:]
    start, steps, result = 0, None, None
    label = symbol = ""
    for (sign, opens), closes in zip(signs, ends, strict=True):
        if steps is None:
            label, symbol, first = _head(text[start:sign])
            steps, result = list(first), None
        piece, end, concluded = text[opens:closes], None, False
        if found := _result(text, opens, closes):
            result, concluded = quantity_of(found), True
            if not steps and (beside := _FORMULA_BESIDE.match(text, found.end())):
                steps, end, concluded = [beside[1]], beside.end(), False
            elif closes == len(text) or text[found.end() : closes].strip(" ."):
                end = found.end()
            else:
                steps.append(found[0].strip())
        elif piece.strip():
            cut = _formula_end(piece)
            steps.append(piece[:cut].strip())
            if cut is not None:
                # A report prints the result in the next cell, with no sign.
                found = _result(text, opens + cut, closes) if piece[cut : cut + 2] == "  " else None
                result, end = (quantity_of(found), found.end()) if found else (result, opens + cut)
        if end is not None or closes == len(text):
            end = closes if end is None else end
            yield Chain(start, end, label, symbol, tuple(steps), result, concluded)
            start, steps = end, None
