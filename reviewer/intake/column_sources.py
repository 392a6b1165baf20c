"""What the user has said of a schedule's columns, gathered from options and column files."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PurePath
from typing import TYPE_CHECKING

from reviewer.common.decoding import decode
from reviewer.common.messages import printable, quoted
from reviewer.common.problems import InputError, Problem
from reviewer.intake.paths import read_file

if TYPE_CHECKING:
    from reviewer.intake.schedule.meanings import ColumnMap, Meaning

_Source = Mapping[str, str] | str | Path
Columns = _Source | Sequence[_Source] | None


def is_column_file(name: str, content: bytes) -> bool:
    if PurePath(name).suffix.lower() not in (".yaml", ".yml"):
        return False
    try:
        text, _ = decode(name, content)
    except InputError:
        return False
    return set(re.findall(r"^(columns|connections) *:", text.lower(), re.MULTILINE)) == {"columns"}


def read_column_options(options: Iterable[str]) -> dict[str, str]:
    """Each is HEADING=MEANING."""
    columns: dict[str, str] = {}
    for option in options:
        heading, _, meaning = (part.strip() for part in option.rpartition("="))
        if not heading:
            message = f'expected a heading and its meaning, as in "V2=Shear, kips", not {quoted(option)}'
            raise InputError.of(message, field="--column")
        if columns.setdefault(heading, meaning) != meaning:
            raise InputError.of(f"{quoted(heading)} is given two meanings", field="--column")
    return columns


@dataclass
class Told:
    files: list[tuple[str, bytes, Path | None]] = field(default_factory=list)
    _given: list[tuple[str | None, "dict[str, Meaning]"]] = field(
        default_factory=list
    )  # with each one's file

    def add(self, columns: Columns) -> None:
        if isinstance(columns, str | Path):
            self.add_file(str(columns), read_file(Path(columns)), Path(columns))
        elif isinstance(columns, Mapping):
            self._add(None, columns)
        else:
            for source in columns or ():
                self.add(source)

    def add_file(self, name: str, content: bytes, path: Path | None) -> None:
        from reviewer.intake.schedule.column_file import read_column_file

        if content not in (known for _, known, _ in self.files):
            self.files.append((name, content, path))
        self._add(printable(name), read_column_file(printable(name), content))

    def _add(self, file: str | None, columns: Mapping[str, str]) -> None:
        if columns:
            from reviewer.intake.schedule.column_file import read_meanings

            self._given.append((file, read_meanings(columns)))

    @cached_property
    def column_map(self) -> "ColumnMap":
        from reviewer.intake.schedule.meanings import ColumnMap

        return ColumnMap([pair for _, meanings in self._given for pair in meanings.items()])

    def unused(self) -> list[Problem]:
        """An office's file lists more headings than one job has, but an unused option is a slip."""
        return [
            Problem(
                message=f"no table that was read has a column {quoted(heading)}, so its meaning is not used"
            )
            for file, meanings in self._given
            for heading in meanings
            if file is None and not self.column_map.was_used(heading)
        ]
