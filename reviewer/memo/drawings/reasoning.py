"""From the premises, through the rule, to the answer on the ductility factor."""

import re
from collections.abc import Sequence

from reviewer.memo.drawings.canvas import DASHED, HEAVY, OUTLINE, PALE, THIN, WHITE, Canvas
from reviewer.memo.drawings.drawing import WIDE, Drawing
from reviewer.memo.drawings.geometry import Box
from reviewer.memo.drawings.lettering import LEADING, shortened, text_width, wrapped
from reviewer.memo.drawings.marks import arrows
from reviewer.model.working import Reason, Statement, Working
from reviewer.reference.publications import AUTHORITY_WORDS

_WIDEST_PREMISE = 200.0
_ANSWER = (407.0, 479.0)  # the left and right of its column
_PAD = 4.0
_MOST_OVERRIDDEN = 3
_SENTENCE_END = re.compile(r"(?<=[a-z]{2}\.)(?<! in\.) (?=[A-Z])")


def reasoning(working: Working) -> Drawing | None:
    answer = next((answer for answer in working.answers if answer.fact == "ductility"), None)
    if answer is None or answer.reason is None:
        return None
    reason, canvas = answer.reason, Canvas(WIDE)
    said = [_premise(premise) for premise in reason.premises]
    width = min(_WIDEST_PREMISE, max(map(text_width, said), default=0) + 2 * _PAD + 1)
    left, center = (1.0, 1 + width), (width + 21, _ANSWER[0] - 16)
    premises = [_lines(sentence, left, 2) for sentence in said]
    rule = _lines(reason.because, center, 6)
    verdict = wrapped(answer.wording, _ANSWER[1] - _ANSWER[0] - 4 * _PAD, 3)
    stack = sum(_depth(premise) + 2 for premise in premises) - 2
    depth = max(stack, _depth(rule) + LEADING, _depth(verdict) + LEADING)
    middle = 1 + depth / 2

    top, junction = middle - stack / 2, left[1] + 7
    for lines in premises:
        box = _box(canvas, left, top, lines)
        y = box.middle.imag
        canvas.line([complex(box.right, y), complex(junction, y), complex(junction, middle)], OUTLINE)
        top = box.bottom + 2
    rule_box = _headed_box(canvas, center, middle, AUTHORITY_WORDS[reason.authority], rule, answer=False)
    _headed_box(canvas, _ANSWER, middle, "Ductility factor", verdict, answer=True)
    links = [(junction, center[0])] * bool(premises) + [(center[1], _ANSWER[0])]
    arrows(canvas, [(complex(start, middle), complex(end, middle)) for start, end in links], OUTLINE, 5)

    bottom = 1 + depth
    if answer.set_aside:
        bottom = _draw_overridden(canvas, answer.set_aside, rule_box, bottom + 13)
    notes = [f"For load case “{shortened(answer.load_case, 300)}”"] if answer.load_case else []
    caption = "The facts on the left meet the rule in the middle, which gives the answer"
    caption += "; the dashed box holds what that rule overrides." if answer.set_aside else "."
    return canvas.drawing("reasoning", "Reasoning on the ductility factor", caption, bottom, notes)


def _premise(statement: Statement) -> str:
    source = {"assumed": " (assumed)", "scanned": " (scanned)"}.get(statement.how, "")
    return f"{statement.label}: {statement.text}{source}"


def _lines(text: str, column: tuple[float, float], most: int) -> list[str]:
    return wrapped(text, column[1] - column[0] - 2 * _PAD, most)


def _depth(lines: Sequence[str]) -> float:
    return LEADING * len(lines) + _PAD


def _box(canvas: Canvas, column: tuple[float, float], top: float, lines: Sequence[str]) -> Box:
    box = Box(column[0], top, column[1], top + _depth(lines))
    canvas.shape(box.corners(), WHITE, THIN)
    canvas.paragraph(complex(box.left + _PAD, box.middle.imag), lines)
    return box


def _headed_box(
    canvas: Canvas,
    column: tuple[float, float],
    middle: float,
    head: str,
    lines: Sequence[str],
    *,
    answer: bool,
) -> Box:
    half = (_depth(lines) + LEADING) / 2
    box = Box(column[0], middle - half, column[1], middle + half)
    canvas.shape(box.corners(), PALE if answer else WHITE, HEAVY if answer else OUTLINE)
    canvas.text(complex(box.left + _PAD, box.top + (_PAD + LEADING) / 2), head, bold=not answer)
    canvas.paragraph(complex(box.left + _PAD, middle + LEADING / 2), lines, bold=answer)
    return box


def _draw_overridden(canvas: Canvas, set_aside: Sequence[Reason], rule: Box, top: float) -> float:
    """Each by its conclusion and the first sentence of its reason. Returns the bottom of their box."""
    column = (1.0, _ANSWER[1])
    lines = [
        line
        for overridden in set_aside[:_MOST_OVERRIDDEN]
        for line in _lines(
            f"“{overridden.conclusion}”: {_SENTENCE_END.split(overridden.because)[0]}", column, 2
        )
    ]
    if len(set_aside) > _MOST_OVERRIDDEN:
        lines.append(f"And {len(set_aside) - _MOST_OVERRIDDEN} more.")
    box = Box(column[0], top, column[1], top + _depth(lines))
    canvas.shape(box.corners(), WHITE, DASHED)
    canvas.paragraph(complex(box.left + _PAD, box.middle.imag), lines)
    x = rule.middle.real
    arrows(canvas, [(complex(x, rule.bottom), complex(x, top))], OUTLINE, 5)
    canvas.text(complex(x + 5, top - 6.5), "overrides")
    return box.bottom
