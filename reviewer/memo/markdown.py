"""The memo as Markdown, with LaTeX mathematics. Its drawings are kept at the end of the file."""

import re

from reviewer.memo.blocks import Memo, Span, Text, drawings_in
from reviewer.memo.dialects import latex
from reviewer.memo.html import data_uri
from reviewer.memo.letterhead import OfficePath
from reviewer.memo.templates import render_blocks, render_page

# Markup anywhere; the start of a list or a heading's underline; and what a reader would make into a link.
_MARKUP = re.compile(r"[\\`*_\[\]<>|$#&~{}@^]|^[-+=:]|:(?=//)|(?<=www)\.")
_NUMBERED = re.compile(r"^(\d+)([.)])(?=\s|$)")
_WRAPS = {"plain": "", "strong": "**", "quiet": "*"}


def escape(words: str) -> str:
    return _NUMBERED.sub(r"\1\\\2", _MARKUP.sub(r"\\\g<0>", " ".join(words.split())))


def _span(span: Span) -> str:
    wrap = _WRAPS[span.style]
    return f"{wrap}{escape(span.text)}{wrap}" if span.text.strip() else span.text


def _inline(spans: Text) -> str:
    return "".join(map(_span, spans))


def write(memo: Memo, templates: OfficePath | None) -> bytes:
    numbers: dict[str, int] = {}
    pieces = []
    for blocks in memo.parts():
        for drawing in drawings_in(blocks):
            numbers.setdefault(drawing.svg, len(numbers) + 1)
        pieces.append(
            render_blocks(
                "blocks.md.j2", blocks=blocks, inline=_inline, escape=escape, latex=latex, numbers=numbers
            )
        )
    pieces += (f"[figure-{n}]: {data_uri(svg.encode(), 'image/svg+xml')}\n" for svg, n in numbers.items())
    variables = {
        "title": escape(memo.title),
        "running_head": escape(memo.running_head),
        "office_name": memo.office_name and escape(memo.office_name),
        "logo": memo.logo and data_uri(memo.logo.content, memo.logo.media_type),
        "body": "".join(pieces),
    }
    return render_page("memo.md.j2", templates, variables).encode()
