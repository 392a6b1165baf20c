"""Kinds of quantity. Everything is held in kip and inch, and converted only to be shown."""

from enum import Enum
from math import floor, gcd, log10
from typing import Literal

UnitSystem = Literal["US", "SI"]

MM_PER_INCH = 25.4
KN_PER_KIP = 4.4482216152605
MPA_PER_KSI = 1000 * KN_PER_KIP / MM_PER_INCH**2
MM_PER_SIXTEENTH = MM_PER_INCH / 16


class Unit(Enum):
    """Each kind's US label, SI label, and SI amount per US unit."""

    NUMBER = ("number", "", "", 1.0)
    RATIO = ("ratio", "", "", 1.0)
    ANGLE = ("angle", "°", "°", 1.0)
    LENGTH = ("length", "in.", "mm", MM_PER_INCH)
    SIZE = ("size", "in.", "mm", MM_PER_INCH)  # a length that is written as a fraction where it is one
    SIXTEENTHS = ("sixteenths", "sixteenths", "mm", MM_PER_SIXTEENTH)
    AREA = ("area", "in.²", "mm²", MM_PER_INCH**2)
    LINE_INERTIA = ("line_inertia", "in.³", "mm³", MM_PER_INCH**3)
    MODULUS = ("modulus", "in.³", "mm³", MM_PER_INCH**3)
    LINE_MOMENT = ("line_moment", "kip-in./in.", "N-mm/mm", 1000 * KN_PER_KIP)
    FORCE = ("force", "kips", "kN", KN_PER_KIP)
    MOMENT = ("moment", "kip-in.", "kN-m", KN_PER_KIP * MM_PER_INCH / 1000)
    STRESS = ("stress", "ksi", "MPa", MPA_PER_KSI)
    LINE_FORCE = ("line_force", "kip/in.", "N/mm", 1000 * KN_PER_KIP / MM_PER_INCH)
    # The Manual's shorthand constants have units too, so its formulas stay true in an SI memo.
    WELD_STRENGTH = ("weld_strength", "kip/in.", "MPa", 16 * MPA_PER_KSI)  # per unit of weld size
    SIZE_PER_LINE_FORCE = ("size_per_line_force", "", "/MPa", 1 / (16 * MPA_PER_KSI))
    SIXTEENTHS_PER_INCH = ("sixteenths_per_inch", "", "", 1 / 16)

    def __init__(self, key: str, us_label: str, si_label: str, si_factor: float) -> None:
        self.key = key
        self.us_label = us_label
        self.si_label = si_label
        self.si_factor = si_factor

    def label(self, system: UnitSystem) -> str:
        return self.si_label if system == "SI" else self.us_label

    def convert(self, value: float, system: UnitSystem) -> float:
        return value * self.si_factor if system == "SI" else value


def significant(value: float, figures: int = 3) -> str:
    """A number to so many significant figures, never with an exponent: 0.881, 6.20, 3,640."""
    rounded = float(f"{value:.{figures}g}")
    if rounded == 0:
        return "0"
    return f"{rounded:,.{max(0, figures - 1 - floor(log10(abs(rounded))))}f}"


def as_fraction(inches: float) -> str | None:
    """5/16 or 1 1/4, or None where the length is not a whole number of sixteenths."""
    sixteenths = round(inches * 16)
    if sixteenths <= 0 or abs(inches * 16 - sixteenths) > 1e-3:
        return None
    whole, part = divmod(sixteenths, 16)
    common = gcd(part, 16)
    fraction = f"{part // common}/{16 // common}"
    return f"{whole} {fraction}" if whole and part else fraction if part else str(whole)


def format_number(value: float, unit: Unit, system: UnitSystem, *, given: bool = False) -> str:
    """The digits of a quantity: a result to three figures, a `given` value as it would be typed."""
    shown = unit.convert(value, system)
    if unit is Unit.RATIO:
        return f"{shown:.2f}"
    if unit is Unit.SIZE and system == "US" and (fraction := as_fraction(value)):
        return fraction
    if not given and not (unit is Unit.SIZE and system == "SI"):
        return significant(shown)
    digits = significant(shown, max(4, len(f"{abs(shown):.0f}")))
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def format_quantity(value: float, unit: Unit, system: UnitSystem, *, given: bool = False) -> str:
    """A quantity with its unit: 5/16 in., 14.5 kip/in., 74.8°."""
    label = unit.label(system)
    gap = "" if unit is Unit.ANGLE or not label else " "
    return f"{format_number(value, unit, system, given=given)}{gap}{label}"
