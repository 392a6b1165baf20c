"""The load cases of one row: one, or more where a load has either sign or several columns."""

import math
import re
from itertools import product
from typing import Any, NamedTuple

from reviewer.common import limits
from reviewer.fields.flat import KeyPath, place_value
from reviewer.fields.values import Unreadable, read_value
from reviewer.intake.schedule.callouts import read_callout
from reviewer.intake.schedule.cells import as_written, shown_text
from reviewer.intake.schedule.columns import Column
from reviewer.intake.schedule.headings import EITHER_SIGN, Sign, is_force
from reviewer.intake.schedule.sheet import Row, Shown

# Capitals only, since t is a tonne.
_SENSE = re.compile(
    r"(.*?\d.*?) ?\(?(?<![A-Za-z])(T ?/ ?C|C ?/ ?T|T|C|(?i:tens(?:ion)?|comp(?:ression)?))\.?\)?"
)
_BRACES = {"brace", "brace_2"}


class _Option(NamedTuple):
    column: Column
    written: object
    label: str


class Item(NamedTuple):
    """A load case, or another item of a list, with the columns that gave it."""

    data: dict[str, Any]
    columns: list[Column]


def items_of(row: Row, slot: KeyPath, columns: list[Column]) -> list[Item]:
    """`columns` are those of one item that the row has filled."""
    if all(_is_plain(column, row.cells[column.index]) for column in columns):
        plain: dict[str, Any] = {}
        for column in columns:
            written = column.written(row.cells[column.index])
            if len(column.path) == len(slot) + 1:
                plain[str(column.path[-1])] = written
            else:
                place_value(plain, column.path[len(slot) :], written)
        return [Item(plain, columns)]
    by_path: dict[KeyPath, list[_Option]] = {}
    for column in columns:
        by_path.setdefault(column.path, []).extend(_options(column, row.cells[column.index]))
    choices = [_stated(options) if len(options) > 1 else options for options in by_path.values()]
    varied = [options for options in choices if len(options) > 1]
    if varied and (reason := _why_not_combined(choices, varied)):
        choices = [options[:1] for options in choices if options is not varied[0]]
        choices.append([varied[0][0]._replace(written=Unreadable(reason))])
        varied = []
    items = []
    for chosen in product(*choices):
        data: dict[str, Any] = {}
        for option in chosen:
            place_value(data, option.column.path[len(slot) :], option.written)
        if varied:
            labels = [one.label for one, all_ in zip(chosen, choices, strict=True) if len(all_) > 1]
            if not isinstance(name := data.get("name"), Unreadable):
                data["name"] = f"{shown_text(name) or f'Row {row.number}'} ({', '.join(labels)})"
        items.append(Item(data, [option.column for option in chosen]))
    return items


def _is_plain(column: Column, cell: object) -> bool:
    """Whether the cell is surely one value, to be read as it stands. Nearly all are."""
    if column.heading.sign or column.heading.variant:
        return False
    if type(cell) is str:
        return (cell[-1].isdigit() and cell[0] not in "±+") or not is_force(column.field)
    return type(cell) is not Shown


def _options(column: Column, cell: object) -> list[_Option]:
    sign = column.heading.sign
    if type(cell) is str:
        cell = read_callout(column.field, cell).value
    if is_force(column.field):
        cell, sign = _own_sign(column, cell) or (cell, sign)
    variant = column.heading.variant

    def option(taken: Sign | None, label: str) -> _Option:
        notation = column.notation._replace(
            sign=None if taken == "as_written" or taken == "either" else taken
        )
        return _Option(column, as_written(cell, column.field, notation), label)

    if sign != "either":
        return [option(sign, variant or "")]
    word = variant or column.field.title.lower()
    both = [option("positive", f"+{word}"), option("negative", f"-{word}")]
    return both if _value(both[0]) else both[:1]


def _own_sign(column: Column, cell: object) -> tuple[object, Sign] | None:
    """A cell such as ±300 or 80 C, without its mark."""
    if isinstance(cell, Shown):
        return (cell, "either") if EITHER_SIGN.match(cell.text) else None
    if not isinstance(cell, str) or len(cell) > limits.QUANTITY_CHARACTERS:
        return None
    if found := EITHER_SIGN.match(cell):
        return cell[found.end() :], "either"
    found = _SENSE.fullmatch(cell)
    if not found or column.path[-1] not in ("axial", *_BRACES) or found[1][0] in "-−(":
        return None
    if found[2] == "T" and not column.notation.measure and found[1][-1].isdigit():
        return None  # with no other unit, it may be tons
    return found[1], "either" if "/" in found[2] else "positive" if found[2][0] in "Tt" else "negative"


def _value(option: _Option) -> object:
    return read_value(option.column.field, option.written, "US").value


def _stated(options: list[_Option]) -> list[_Option]:
    """A dash under Compression is no load case."""
    read = [(option, read_value(option.column.field, option.written, "US")) for option in options]
    return [option for option, value in read if value.error or value.value is not None] or options[:1]


def _why_not_combined(choices: list[list[_Option]], varied: list[list[_Option]]) -> str | None:
    keys = {options[0].column.path[-1] for options in choices}
    if keys & _BRACES and keys & {"shear", "axial", "moment"}:
        return "the forces on the weld must go with the sign of the brace force; give each sign its own row"
    if math.prod(map(len, varied)) > limits.LIST_ITEMS:
        return f"this row would make more than {limits.LIST_ITEMS:,} load cases; give each its own row"
    return None
