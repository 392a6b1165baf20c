"""The command line: a thin front on the public functions.

Private: programs import from `reviewer` alone. Nothing slow is imported until Ctrl+C has been seen to.
"""

import gc
import io
import os
import sys

TYPE_CHECKING = False  # importing typing for it would take longer than all else here
if TYPE_CHECKING:
    import typer

# Each is a module here with a function `command`. Only the one that is asked for is imported.
COMMANDS = ("review", "ask", "explain", "rules", "scan", "template", "schema", "serve")


def build_app(names: tuple[str, ...] = COMMANDS) -> "typer.Typer":
    from reviewer.cli.app import app_of

    return app_of(names)


def run() -> None:
    """The installed command. It has the process to itself, so it may tune it for a quick start and end."""
    try:
        from reviewer.common.interrupts import stop_on_interrupt

        stop_on_interrupt()
    except KeyboardInterrupt:
        raise SystemExit(130) from None
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every installed package
    gc.set_threshold(200_000, 50, 50)
    try:
        main()
    finally:
        gc.freeze()  # spares a last collection on the way out


def main(arguments: list[str] | None = None) -> None:
    from reviewer.cli.failing import ending_plainly

    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise take a code page that has no φ or ≤.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    arguments = sys.argv[1:] if arguments is None else arguments
    names = (arguments[0],) if arguments and arguments[0] in COMMANDS else COMMANDS
    with ending_plainly():
        build_app(names)(arguments, prog_name="weld-reviewer")
