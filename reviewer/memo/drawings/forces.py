"""The force on each half of the weld, against 1.25 times the average."""

from reviewer.memo.drawings.canvas import DASHED, GREY, HEAVY, PALE, THIN, WELD, Canvas
from reviewer.memo.drawings.captions import load_notes, result
from reviewer.memo.drawings.drawing import Drawing
from reviewer.memo.drawings.geometry import Box
from reviewer.model.units import Unit
from reviewer.model.working import Working
from reviewer.reference.constants import constants

_PLOT = Box(6, 24, 150, 104)
_LABELS_AT = 166.0
_LABEL_DEPTH = 23.0


def forces(working: Working) -> Drawing | None:
    """Drawn where the factor applies or may apply, and where a calc has used it all the same."""
    facts = working.facts
    in_calc = facts.get("calc.ductility_factor", 1) > 1
    in_question = in_calc or facts.get("ductility_by_table") in ("apply", "judgment")
    if not (in_question and facts.get("f_peak") and "ductility" in facts):
        return None
    peak, least, average = facts["f_peak"], facts["f_min"], facts["f_avg"]
    factor = constants()["ductility_factor"].value
    factored, name = factor * average, f"{factor:g} × average"
    governs = bool(facts["ductility"] == "apply" and facts.get("factor_governs"))

    def level(force: float) -> float:
        return _PLOT.bottom - _PLOT.height * force / float(max(peak, factored))

    def figure(force: float) -> str:
        return result(working, force, Unit.LINE_FORCE)

    canvas, middle = Canvas(), _PLOT.middle.real
    halves = [
        ("Heavier half: peak", peak, _PLOT.left, middle),
        ("Lighter half: least", least, middle, _PLOT.right),
    ]
    if least == peak:
        halves = [("Both halves alike: peak = average", peak, _PLOT.left, _PLOT.right)]
    for index, (words, force, left, right) in enumerate(halves):
        canvas.shape(Box(left, level(force), right, _PLOT.bottom).corners(), PALE if index else GREY)
        x = (left + right) / 2
        bold = not index and facts["ductility"] == "apply" and not governs
        canvas.text(complex(x, _PLOT.bottom + 10), words, "middle")
        canvas.text(complex(x, _PLOT.bottom + 20), figure(force), "middle", bold=bold)
        if bold:
            canvas.text(complex(x, level(force) - 7), "Governs", "middle", bold=True)
    canvas.line([complex(_PLOT.left, _PLOT.bottom), complex(_PLOT.right, _PLOT.bottom)], WELD)

    remark = {"apply": "Governs" * governs, "judgment": "If applied", "do_not_apply": "Not applied"}
    upper = [name, figure(factored), *filter(None, [remark[facts["ductility"]]])]
    upper_at = level(factored) - 5 * (len(upper) - 1)
    lower_at = max(level(average), upper_at + _LABEL_DEPTH + 5 * (len(upper) - 2))
    for force, y, lines, pen, bold in (
        (factored, upper_at, upper, HEAVY, governs),
        (average, lower_at, ["Average", figure(average)], DASHED, False),
    ):
        end = complex(_PLOT.right + 4, level(force))
        canvas.line([complex(_PLOT.left, level(force)), end], pen)
        canvas.line([end, complex(_LABELS_AT - 3, y)], THIN)
        canvas.paragraph(complex(_LABELS_AT, y), lines, bold=bold)
    caption = _caption(facts["ductility"], factored > peak, f"{factor:g} times the average")
    return canvas.drawing("forces", "Peak and average force", caption, _PLOT.bottom + 27, load_notes(working))


def _caption(answer: str, above_peak: bool, factored: str) -> str:
    if answer == "do_not_apply":
        finding = f"{factored} is shown only for comparison, since the factor does not apply"
    elif not above_peak:
        finding = f"the peak is at least {factored}, so the peak governs"
    elif answer == "judgment":
        finding = f"{factored} would govern if the factor were applied"
    else:
        finding = f"{factored} is above the peak, so it governs"
    return f"Force per unit length of the joint, to scale: {finding}."
