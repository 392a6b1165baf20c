"""weld-reviewer template"""

from pathlib import Path
from typing import Annotated

import typer

from reviewer.common.problems import InputError


def command(
    file: Annotated[
        Path | None,
        typer.Argument(help="A .yaml or .xlsx file to write. With none, the YAML is printed."),
    ] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The same as FILE.")] = None,
    units: Annotated[str, typer.Option(metavar="US|SI", help="Of the headings and examples.")] = "US",
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace a file that exists.")] = False,
) -> None:
    """Write a starter input file with examples: YAML, or a workbook with drop-downs and notes."""
    from reviewer.api.inputs import template_bytes
    from reviewer.common.saving import write_whole

    if file and output:
        raise InputError.of("name the file once, with -o or without it")
    path = file or output
    if path is None:
        print(template_bytes("yaml", units).decode(), end="")
        return
    suffix = path.suffix.lower()
    if suffix not in (".yaml", ".yml", ".xlsx"):
        raise InputError.of("a template is written as .yaml or .xlsx", file=path)
    if path.is_file() and not overwrite:
        message = "exists, and may hold your own entries. Choose another name, or add --overwrite"
        raise InputError.of(message, file=path)
    write_whole(path, template_bytes("xlsx" if suffix == ".xlsx" else "yaml", units))
    print(f"Wrote {path}. Replace the examples with your connections, then run: weld-reviewer review {path}")
