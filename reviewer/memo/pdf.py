"""The memo as a PDF, typeset by Typst with the fonts that it carries."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import typst

from reviewer.common.problems import InputError
from reviewer.memo.blocks import Memo, Span, Text
from reviewer.memo.dialects import typst_math
from reviewer.memo.drawings import Drawing
from reviewer.memo.html import data_uri
from reviewer.memo.letterhead import Logo
from reviewer.memo.templates import office_file, render_blocks, render_page

_RUN = re.compile(r"[^\s/-]{7,}")
_PAGE_WIDTH = 480  # points
_WIDEST_LETTER = 6.8
# Latin, Greek and Cyrillic, with punctuation and the common signs.
_BEYOND_OWN_FONTS = re.compile("[^\x00-\u052f\u1e00-\u22ff]")
_PIXELS_PER_INCH = 220


def _literal(words: str) -> str:
    """A Typst string, in which no character is markup."""
    return '"' + words.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def string(words: str, share: float = 0.45) -> str:
    """As a literal, but a mark too long for its share of the page's width may break."""
    most = max(4, int((share * _PAGE_WIDTH - 7) / _WIDEST_LETTER))

    def breakable(run: re.Match[str]) -> str:
        word = run[0]
        if len(word) <= most or (
            len(word) < 2 * most and word[1:].islower() and word.strip(".,;:()").isalpha()
        ):
            return word
        pieces = re.split("(?<=_)", word)
        return "\u200b".join(piece[at : at + most] for piece in pieces for at in range(0, len(piece), most))

    return _literal(_RUN.sub(breakable, words))


def _span(span: Span, share: float) -> str:
    content = string(span.text, share)
    content = content if span.style == "plain" else f"{span.style}({content})"
    return f"link(<{span.link}>, {content})" if span.link else content


def _inline(spans: Text, share: float = 0.95) -> str:
    return " + ".join(_span(span, share) for span in spans) or '""'


def _compile(files: dict[str, bytes], **options: Any) -> Any:
    # The machine's fonts would make the same memo differ from one machine to the next.
    own_fonts = not any(_BEYOND_OWN_FONTS.search(files[name].decode()) for name in files)
    sources: Any = files  # typst takes files from memory, though its type stubs do not say so
    return typst.compile(sources, ignore_system_fonts=own_fonts, **options)


def _drawing_files(drawings: Sequence[Drawing]) -> dict[str, str]:
    return {svg: f"{n}.svg" for n, svg in enumerate(dict.fromkeys(drawing.svg for drawing in drawings))}


def as_pictures(drawings: Sequence[Drawing]) -> dict[str, bytes]:
    """A PNG for each drawing, by its SVG."""
    names = _drawing_files(drawings)
    if not names:
        return {}
    widths = {drawing.svg: drawing.width for drawing in drawings}
    pages = [f'#page(image("{name}", width: {widths[svg]}pt))' for svg, name in names.items()]
    source = "\n".join(["#set page(width: auto, height: auto, margin: 0pt)", *pages])
    files = {"main.typ": source.encode(), **{name: svg.encode() for svg, name in names.items()}}
    pictures = _compile(files, format="png", ppi=_PIXELS_PER_INCH)
    return dict(zip(names, pictures if isinstance(pictures, list) else [pictures], strict=True))


def _as_svg(logo: Logo) -> str:
    """Typst takes files from memory only as text."""
    size = f'width="{logo.width:.2f}" height="{logo.height:.2f}"'
    picture = f'<image {size} href="{data_uri(logo.content, logo.media_type)}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{picture}</svg>'


def write(memo: Memo, templates: Path | None) -> bytes:
    names = _drawing_files(memo.drawings)
    body = render_blocks(
        "blocks.typ.j2", blocks=memo.blocks, inline=_inline, string=string, math=typst_math, files=names
    )
    logo, date = memo.logo, memo.date
    variables = {
        "title": _literal(memo.title),
        "running_head": string(memo.running_head),
        "author": _literal(memo.author),
        "date": f"datetime(year: {date.year}, month: {date.month}, day: {date.day})",
        "office_name": memo.office_name and string(memo.office_name),
        "logo": logo and f'image("logo.svg", width: {logo.width:.1f}pt, alt: "Logo")',
        "body": body,
    }
    files = {"main.typ": render_page("memo.typ.j2", templates, variables).encode()}
    files |= {name: svg.encode() for svg, name in names.items()}
    if logo:
        files["logo.svg"] = _as_svg(logo).encode()
    try:
        return bytes(_compile(files, format="pdf", root=templates))
    except typst.TypstError as error:
        if path := office_file(templates, "memo.typ.j2"):
            raise InputError.of(f"Typst cannot use this template: {error}", file=path) from None
        raise
