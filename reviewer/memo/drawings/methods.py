"""The weld's ratio by each method, as bars against 1.00."""

from reviewer.common.english import upper_first
from reviewer.memo.drawings.canvas import BLACK, DASHED, GREY, THIN, Canvas
from reviewer.memo.drawings.captions import load_notes, result
from reviewer.memo.drawings.drawing import Drawing
from reviewer.memo.drawings.geometry import Box
from reviewer.memo.drawings.lettering import wrapped
from reviewer.model.units import Unit, significant
from reviewer.model.working import Working

_BARS_FROM, _BARS_TO = 88.0, 196.0
_TOP, _ROW = 13.0, 21.0
# Where the weld is sized for more than these ratios show, a short bar must not be read as a pass.
_LEFT_OUT = {
    "factored": "Before the ductility factor",
    "effective_length": "On the whole weld, not the engaged length alone",
}


def methods(working: Working) -> Drawing | None:
    """Drawn where the choice of method makes a difference."""
    ratios = [method.ratio for method in working.methods if method.ratio is not None]
    if len({round(ratio, 2) for ratio in ratios}) < 2:
        return None
    canvas, scale = Canvas(), (_BARS_TO - _BARS_FROM) / max(1.0, *ratios)
    for index, method in enumerate(working.methods):
        y = _TOP + _ROW * (index + 0.5)
        label = upper_first(method.label) + " (used)" * method.chosen
        lines = wrapped(label, _BARS_FROM - (13 if method.chosen else 5), 2)
        canvas.paragraph(complex(_BARS_FROM - 4, y), lines, "end", bold=method.chosen)
        if method.ratio is None:
            canvas.text(complex(canvas.width - 1, y), "no result", "end")
            continue
        bar = Box(_BARS_FROM, y - 5, _BARS_FROM + method.ratio * scale, y + 5)
        canvas.shape(bar.corners(), BLACK if method.chosen else GREY, THIN)
        figure = (
            result(working, method.ratio, Unit.RATIO) if method.ratio < 100 else significant(method.ratio)
        )
        canvas.text(complex(canvas.width - 1, y), figure, "end", bold=method.chosen)
    bottom, limit = _TOP + _ROW * len(working.methods), _BARS_FROM + scale
    canvas.line([complex(_BARS_FROM, _TOP), complex(_BARS_FROM, bottom)])
    canvas.line([complex(limit, _TOP - 1), complex(limit, bottom)], DASHED._replace(width=1))
    canvas.text(complex(limit, _TOP - 7), "1.00", "middle")
    notes = load_notes(working)
    if basis := _LEFT_OUT.get(working.facts.get("sizing", "")):
        notes.insert(0, basis)
    caption = "The weld’s demand over its strength by each method, without the ductility factor"
    caption += (
        "; the black bar is the method used." if any(e.chosen and e.ratio for e in working.methods) else "."
    )
    return canvas.drawing("methods", "The methods compared", caption, bottom + 2, notes)
