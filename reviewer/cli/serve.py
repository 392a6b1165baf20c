"""weld-reviewer serve"""

from pathlib import Path
from typing import Annotated

import typer

from reviewer.cli.options import RulesOption
from reviewer.common.interrupts import left_to_python


def command(
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, metavar="N", help="8125 unless it is taken. 0 takes any free port."),
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    rules: RulesOption = None,
    office_name: Annotated[str | None, typer.Option(help="For the memo's letterhead.")] = None,
    folder: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Save reviews here as you go, and reopen them.")
    ] = None,
) -> None:
    """Open a page on this computer to ask, review and read the rules."""
    import webbrowser

    from reviewer.web.app import create_app
    from reviewer.web.server import LocalServer

    server = LocalServer(create_app(rules=rules, office_name=office_name, folder=folder), port)
    with left_to_python():
        print(f"Weld Reviewer is at {server.address}", flush=True)
        print("Only this computer can open it.", end=" ")
        print("Press Ctrl+C to stop; work that is not saved in a folder is then lost.", flush=True)
        if not no_browser:
            webbrowser.open(server.address)
        server.run()
