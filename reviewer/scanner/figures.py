"""A printed quantity as a number, unless the printing leaves room for doubt."""

import re

from reviewer.fields.quantities import parse_quantity
from reviewer.model.units import Unit

UNITS = {
    "thickness": Unit.SIZE, "size": Unit.SIZE, "length": Unit.LENGTH, "width": Unit.LENGTH,
    "eccentricity": Unit.LENGTH, "t_min_element": Unit.LENGTH, "t_min_support": Unit.LENGTH,
    "Fy": Unit.STRESS, "Fu": Unit.STRESS, "shear": Unit.FORCE, "axial": Unit.FORCE, "moment": Unit.MOMENT,
    "D_required": Unit.SIXTEENTHS, "weld_ratio": Unit.RATIO, "ductility_factor": Unit.NUMBER,
}  # fmt: skip
# AISC's fraction font. Its 8, 4 and 2, for 1/8, 1/4 and 1/2, cannot be told from whole numbers.
_FONT = {"z": "1/16", "x": "3/16", "c": "5/16", "a": "3/8", "v": "7/16", "s": "5/8", "w": "3/4", "d": "7/8"}
_FONT_FRACTION = re.compile(r"(\d*)([zxcavswd])(?=[- ]in|\")")
FRACTION_FONT = re.compile(r"(?<![\w'])\d{0,2}[zxcavswd](?:-in\.| in\.(?= |$))|\(s\) ?t", re.MULTILINE)
# In inches. Past these, a lost slash or point is likelier than the value: 34 in. was 3/4 in.
_LARGEST = {"size": 1.5, "thickness": 6, "length": 200, "eccentricity": 200}


class DoubtfulFigure(ValueError):
    """Its message says why."""


def read_figure(text: str, name: str, *, fraction_font: bool) -> float:
    """The value of the field `name`, in kip and inch."""
    if whole := re.fullmatch(r'(\d+)[- ]*(?:in|inch|inches|")', text):
        thin = UNITS[name] is Unit.SIZE
        if (thin and whole[1] in ("2", "4", "8")) or (fraction_font and whole[1][-1] in "248"):
            share = f"1/{whole[1][-1]}"
            raise DoubtfulFigure(f"its last digit may be {share} in AISC's fraction font")
    text = _FONT_FRACTION.sub(lambda part: f"{part[1]} {_FONT[part[2]]}".strip(), text)
    text = re.sub(r"(?<=\d)-(?=[a-z])", " ", " ".join(text.split()))
    try:
        value = parse_quantity(text, UNITS[name], "US")
    except ValueError as error:
        raise DoubtfulFigure(str(error)) from None
    if abs(value) > _LARGEST.get(name, float("inf")):
        raise DoubtfulFigure("it is too large, so a slash or a point may have been lost")
    return value
