"""Measuring text without its font, and making any text fit."""

import unicodedata
from functools import lru_cache

FONT = "Libertinus Serif, Times New Roman, Times, serif"
SIZE = 8.5
LEADING = 10.0

# Hundredths of an em: the wider of Libertinus Serif and Times, to the next 5.
_WIDTHS = {
    character: width
    for width, characters in {
        25: " ,.'|",
        30: ":;\\ijl",
        35: "!()-/Ift’",
        40: "J[]`rs°",
        45: '"?cez“”',
        50: "#$*0123456789_abgoqvx{}",
        55: "^dhknpuy~",
        60: "+<=>FPS×−",
        70: "BCELRTZ",
        75: "ADGHKNOQUVXYw",
        85: "%&m",
        95: "@MW",
    }.items()
    for character in characters
}
_ANY_OTHER = 110
_BOLD = 1.1


@lru_cache(maxsize=4096)
def text_width(text: str, bold: bool = False) -> float:
    """In points, erring on the wide side."""
    return sum(_WIDTHS.get(character, _ANY_OTHER) for character in text) * SIZE / 100 * (_BOLD if bold else 1)


def printable(text: str) -> str:
    """One line, without the control characters that XML forbids or that turn text round."""
    line = " ".join(text.split())
    if line.isprintable():
        return line
    return "".join(run for run in line if not unicodedata.category(run).startswith("C"))


def shortened(text: str, room: float) -> str:
    text = printable(text)
    if text_width(text) <= room:
        return text
    room -= text_width("…")
    for count, character in enumerate(text):
        room -= text_width(character)
        if room < 0:
            return text[:count].rstrip() + "…"
    return text


def wrapped(text: str, room: float, most: int) -> list[str]:
    """At most so many lines. The last ends in an ellipsis if the text needs more."""
    lines: list[str] = []
    used = 0.0
    for word in printable(text).split():
        used += text_width(f" {word}")
        if lines and (used <= room or len(lines) == most):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
            used = text_width(word)
    return [shortened(line, room) for line in lines]
