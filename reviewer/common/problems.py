"""Bad input, named by place and cause."""

from collections.abc import Iterable
from pathlib import PurePath

from reviewer.common.record import Record


class Problem(Record):
    """One fault in an input, or one thing that was read in a way the user should know of."""

    message: str
    file: str | None = None
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None
    connection: str | None = None
    field: str | None = None

    def __str__(self) -> str:
        place = [
            self.file,
            self.line and f"line {self.line}",
            self.sheet and f"sheet {self.sheet}",
            self.cell and f"cell {self.cell}",
            self.connection and f"connection {self.connection}",
            self.field,
        ]
        where = ", ".join(part for part in place if part)
        return f"{where}: {self.message}" if where else self.message

    def without_folder(self) -> str:
        """For a memo, whose reader has no use for the reviewer's folders."""
        return str(self.model_copy(update={"file": self.file and PurePath(self.file).name}))


class InputError(ValueError):
    """Raised with every problem that was found, not only the first."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    @classmethod
    def of(cls, message: str, *, file: object = None, field: str | None = None) -> "InputError":
        """An error with a single problem."""
        return cls([Problem(message=message, file=None if file is None else str(file), field=field)])
