"""Running Typst, with the fonts that it carries wherever they are enough."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any

import typst

from reviewer.memo.drawings import Drawing

_PIXELS_PER_INCH = 220
_SNUG_PAGES = "#set page(width: auto, height: auto, margin: 0pt)"
_IN_NO_FONT = "\U0010fffd"
# Latin, Greek and Cyrillic, with punctuation and the common signs.
_BEYOND_OWN_FONTS = re.compile("[^\x00-\u052f\u1e00-\u22ff]")
# Typst keeps the work of its last ten runs, in case it is asked for again.
_RUNS_REMEMBERED = 10


def literal(words: str) -> str:
    """A Typst string, in which no character is markup."""
    return '"' + words.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


@cache
def _fonts(*, of_machine: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=of_machine)


def _run(files: Mapping[str, str], *, machine_fonts: bool = False, **options: Any) -> Any:
    # typst takes files from memory, though its type stubs do not say so.
    sources: Any = {name: content.encode() for name, content in files.items()}
    return typst.compile(sources, font_paths=_fonts(of_machine=machine_fonts), **options)


def _pages(made: bytes | list[bytes]) -> list[bytes]:
    return made if isinstance(made, list) else [made]


def typeset(files: Mapping[str, str], **options: Any) -> Any:
    """`files` has main.typ. The machine's fonts would make one memo differ from one machine to the next."""
    return _run(files, machine_fonts=any(map(_BEYOND_OWN_FONTS.search, files.values())), **options)


def free_memory() -> None:
    for _ in range(_RUNS_REMEMBERED + 1):
        _run({"main.typ": ""}, format="svg")


def without_glyphs(texts: Iterable[str]) -> list[str]:
    """The characters for which `typeset` would print an empty box."""
    characters = sorted({c for words in texts if not words.isascii() for c in set(words) if not c.isascii()})
    pages = "".join(f"#page({literal(character)})" for character in (_IN_NO_FONT, *characters))
    machine_fonts = any(map(_BEYOND_OWN_FONTS.search, characters))
    box, *drawn = _pages(
        _run({"main.typ": f"{_SNUG_PAGES}\n{pages}"}, machine_fonts=machine_fonts, format="svg")
    )
    return [character for character, page in zip(characters, drawn, strict=True) if page == box]


def drawing_files(drawings: Iterable[Drawing]) -> dict[str, str]:
    """A file's name for each SVG."""
    return {svg: f"{n}.svg" for n, svg in enumerate(dict.fromkeys(drawing.svg for drawing in drawings))}


def as_pictures(drawings: Sequence[Drawing]) -> dict[str, bytes]:
    """A PNG for each drawing, by its SVG."""
    names = drawing_files(drawings)
    if not names:
        return {}
    widths = {drawing.svg: drawing.width for drawing in drawings}
    pages = [f'#page(image("{name}", width: {widths[svg]}pt))' for svg, name in names.items()]
    files = {"main.typ": "\n".join([_SNUG_PAGES, *pages]), **{name: svg for svg, name in names.items()}}
    return dict(zip(names, _pages(typeset(files, format="png", ppi=_PIXELS_PER_INCH)), strict=True))
