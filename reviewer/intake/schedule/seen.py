"""A column as a form shows it, for the user to say what it means."""

from collections.abc import Iterator
from itertools import islice
from typing import Literal, NamedTuple

from reviewer.intake.schedule.cells import shown_text
from reviewer.intake.schedule.headings import split_unit
from reviewer.intake.schedule.sheet import Sheet
from reviewer.intake.schedule.titles import Title

_SAMPLES = 3
_CELLS_SAMPLED = 200

# "unknown" is passed over with a note. Until a "needed" column is explained, its table is not read.
Status = Literal["read", "ignored", "unknown", "needed"]


class SeenColumn(NamedTuple):
    file: str
    sheet: str | None
    heading: str
    key: str  # by which to give it a meaning
    samples: tuple[str, ...]
    status: Status
    field: str | None
    unit: str | None  # in its heading
    said: str | None  # the meaning that the user gave it


def seen_column(
    file: str, sheet: Sheet, title: Title, cells: Iterator[object], status: Status, field: str | None
) -> SeenColumn:
    samples = tuple(dict.fromkeys(filter(None, map(shown_text, islice(cells, _CELLS_SAMPLED)))))[:_SAMPLES]
    unit = next((measure.name for _, measure, _ in split_unit(title.text)[-1:] if measure), None)
    heading = " ".join(title.text.split())
    key = f"{sheet.name}!{heading}" if sheet.name else f"!{heading}" if "!" in heading else heading
    said = title.told.text if title.told else None
    return SeenColumn(file, sheet.name, heading, key, samples, status, field, unit, said)
