"""A known way in which a calc arrives at a wrong number."""

from typing import Literal

from reviewer.common.record import Record
from reviewer.model.weld import WeldMethod

Habit = Literal[
    "no_factor",
    "usual_factor",
    "capped",
    "factor_for_engaged_length",
    "rounded_up",
    "capacity_size",
    "provided_size",
    "required_size",
    "equal_welds",
]


class Slip(Record):
    """What the slip changes in the calc's arithmetic. Anything left out is as the calc says."""

    explains: str  # the printed number: D_required, weld_ratio, t_min_element or t_min_support
    reads: str = ""  # completes "consistent with ..."
    rule: str = ""
    scale: float | None = None
    ductility: Literal["on_peak", "twice", "dropped", "every_case"] | None = None
    length: Literal["engaged", "whole", "less_ends"] | None = None
    directional: Literal["left_out", "full"] | None = None
    resistance_factor: Literal["left_out"] | None = None
    method: WeldMethod | None = None
    faces: Literal["swapped"] | None = None
    stress: Literal["Fy"] | None = None
    electrode: Literal["unscaled"] | None = None
    governed_by: Literal["base_metal"] | None = None
    habit: Habit | None = None  # so usual that a number worked with it still follows the stated method
    sound: bool = False  # another valid way to work. These are tried first, alone and then in pairs
    alone: bool = False  # a sound way that is never one of a pair
