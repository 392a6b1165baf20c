"""--column and --columns, for the commands that read a schedule."""

from pathlib import Path
from typing import Annotated

import typer

ColumnOption = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        metavar="HEADING=MEANING",
        help='What a column means, as in "P=Axial force, kips, tension positive". Repeat it for each.',
    ),
]
ColumnsOption = Annotated[
    Path | None, typer.Option("--columns", metavar="FILE", help="A YAML file of such meanings.")
]


def column_sources(file: Path | None, options: list[str] | None) -> list[Path | dict[str, str]]:
    """As `load` takes them. An option beats the file."""
    sources: list[Path | dict[str, str]] = [file] if file else []
    if options:
        from reviewer.api.inputs import read_column_options

        sources.append(read_column_options(options))
    return sources
