"""The command line: a thin front on the public functions.

Private: programs import from `reviewer` alone.
"""

import gc
import importlib
import io
import os
import sys

import typer

# Each is a module here with a function `command`. Only the one that is asked for is imported.
COMMANDS = ("review", "ask", "explain", "rules", "scan", "template", "schema", "serve")


def build_app(names: tuple[str, ...] = COMMANDS) -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_root)
    for name in names:
        app.command(name)(importlib.import_module(f"reviewer.cli.{name}").command)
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


def run() -> None:
    """The installed command. It has the process to itself, so it may tune it for a quick start and end."""
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every installed package
    gc.set_threshold(200_000, 50, 50)
    try:
        main()
    finally:
        gc.freeze()  # spares a last collection on the way out


def main(arguments: list[str] | None = None) -> None:
    from reviewer.common.problems import InputError

    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise take a code page that has no φ or ≤.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    arguments = sys.argv[1:] if arguments is None else arguments
    names = (arguments[0],) if arguments and arguments[0] in COMMANDS else COMMANDS
    try:
        build_app(names)(arguments, prog_name="weld-reviewer")
    except InputError as error:
        print(error, file=sys.stderr)
        raise SystemExit(2) from None
