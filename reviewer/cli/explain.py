"""weld-reviewer explain"""

from pathlib import Path
from typing import Annotated

import typer

import reviewer
from reviewer.cli.column_options import ColumnOption, ColumnsOption, column_sources
from reviewer.cli.console import warn
from reviewer.cli.options import DesignMethodOption, RulesOption, UnitsOption
from reviewer.common.saving import kept_note, write_output


def command(
    file: Annotated[Path, typer.Argument(help="An input file.")],
    connection_id: Annotated[str, typer.Argument(metavar="ID", help="A connection in it.")],
    why_not: Annotated[str | None, typer.Option(metavar="RULE", help="Say what became of one rule.")] = None,
    graph: Annotated[Path | None, typer.Option(help="Write the trace as .dot, .graphml or .json.")] = None,
    design_method: DesignMethodOption = None,
    units: UnitsOption = None,
    column: ColumnOption = None,
    columns: ColumnsOption = None,
    rules: RulesOption = None,
) -> None:
    """Show how one connection's answers follow from its inputs, and what would change them."""
    from reviewer.api.explain import graph_bytes

    job = reviewer.load(
        file, design_method=design_method, units=units, columns=column_sources(columns, column)
    )
    explanation = reviewer.explain(job, connection_id, rules=rules, why_not=why_not)
    if graph:
        inputs = [source.path for source in job.inputs]
        if kept := write_output(graph, graph_bytes(explanation.graph, graph), inputs=inputs):
            warn(kept_note(graph, kept))
    print(explanation.text)
