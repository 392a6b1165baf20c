"""What the commands share: a progress bar, and printing that leaves a user's text alone."""

import shutil
import sys
import textwrap
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from reviewer.common.json_text import ascii_json

Progress = Callable[[int, int], None]


def warn(text: object, end: str = "\n") -> None:
    print(text, end=end, file=sys.stderr, flush=True)


def print_json(text: str) -> None:
    print(ascii_json(text))


@contextmanager
def progress_bar(label: str) -> Iterator[Progress | None]:
    """A callback taking (done, total) that draws on a terminal, or None where there is none."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True) as bar:
        bar.console.show_cursor()  # Ctrl+C would leave it hidden
        task = bar.add_task(label, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def say(text: str, indent: int = 0, hang: int = 0) -> None:
    """Print a paragraph, wrapped to the terminal."""
    width = max(60, min(110, shutil.get_terminal_size().columns - 1))
    first, rest = " " * indent, " " * (indent + hang)
    print(textwrap.fill(text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False))
