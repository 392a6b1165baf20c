"""The commands, gathered for typer."""

import importlib
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup


def _name_values(parameters: list[Any]) -> None:
    """Left alone, typer's help gives Python's types, as in `--brief <bool>` and `-o <list[Path]>`."""
    for parameter in parameters:
        if parameter.param_type_name == "option" and parameter.is_flag:
            parameter.metavar = ""
        elif "list[" in getattr(parameter, "bare_type", str)():
            label = "<path>" if "Path" in parameter.bare_type() else "<str>"
            parameter.display_type = lambda ctx, label=label: label


class _Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _name_values(self.get_params(ctx))
        super().format_help(ctx, formatter)


class _Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _name_values(self.get_params(ctx))
        super().format_help(ctx, formatter)


def app_of(names: tuple[str, ...]) -> typer.Typer:
    app = typer.Typer(cls=_Group, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_root)
    for name in names:
        app.command(name, cls=_Command)(importlib.import_module(f"reviewer.cli.{name}").command)
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        from reviewer import __version__

        print(f"weld-reviewer {__version__}")
        raise typer.Exit


def _root(
    version: bool = typer.Option(
        False, "--version", callback=_print_version, is_eager=True, help="Print the version."
    ),
) -> None:
    """Review welded steel connections to AISC practice."""
