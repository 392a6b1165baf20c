"""Whether the numbers of a metric name, such as W460x89, are those of a US one, such as W18x60.

A metric name is a rounded conversion, and tables round differently: W410x38.8 is also written W410x39. The
tolerances take in that rounding, but not a different section of nearly the same size, such as L75x75x6.
"""

import math

_MM = 25.4
_KG_PER_M = 0.45359237 / 0.3048  # in one pound per foot
_SERIES = 0.025  # of a nominal depth: 5 in. is 130
_OUTSIDE_MM = 0.65
_WALL_MM = 0.1
_WHOLE_WALLS_FROM_MM = 11  # 12.7 is also written 13
_MASS_SHARE, _MASS_KG = 0.01, 0.7
_ODD_MASSES = {(360, 57.8): 56.6}  # W14x38 is named for more than it weighs

# A pipe's nominal diameter in millimeters is a label, and no conversion.
_SMALL_PIPES = {15: 0.5, 20: 0.75, 32: 1.25, 40: 1.5, 65: 2.5, 80: 3, 90: 3.5}


def misfit(
    prefix: str,
    metric_outline: tuple[float, ...],
    metric_last: float,
    outline: tuple[float, ...],
    last: float,
) -> float:
    """The worst difference as a share of its tolerance, so that the names agree at 1 or less."""
    if len(metric_outline) != len(outline):
        return math.inf
    if not outline:
        return 0 if _SMALL_PIPES.get(round(metric_last), metric_last / 25) == last < metric_last else math.inf
    if prefix in ("L", "HSS"):
        whole = metric_last.is_integer() and metric_last >= _WHOLE_WALLS_FROM_MM
        outside = max(abs(mm - inches * _MM) for mm, inches in zip(metric_outline, outline, strict=True))
        return max(outside / _OUTSIDE_MM, abs(metric_last - last * _MM) / (0.5 if whole else _WALL_MM))
    if abs(metric_outline[0] / (outline[0] * _MM) - 1) > _SERIES:
        return math.inf
    mass = _ODD_MASSES.get((round(metric_outline[0]), metric_last), metric_last)
    return abs(mass - last * _KG_PER_M) / max(_MASS_SHARE * mass, _MASS_KG)
