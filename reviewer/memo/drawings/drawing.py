"""A finished drawing."""

from dataclasses import dataclass
from typing import Literal

Name = Literal["joint", "free_body", "whitmore", "forces", "group", "methods", "reasoning"]

# In points. Two narrow drawings fit side by side in the width of the memo's text.
NARROW = 234
WIDE = 480


@dataclass(frozen=True)
class Drawing:
    name: Name
    title: str
    caption: str  # what to see, and what is not to scale
    svg: str
    width: float  # in points, as is the height
    height: float
