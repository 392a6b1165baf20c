"""The memo as a PDF, typeset by Typst."""

import re
import unicodedata
from collections.abc import Sequence
from functools import partial
from itertools import chain
from pathlib import Path

import typst

from reviewer.common.english import listed
from reviewer.common.problems import InputError
from reviewer.memo.blocks import Block, Heading, Memo, Span, Text, drawings_in
from reviewer.memo.dialects import typst_math
from reviewer.memo.html import data_uri
from reviewer.memo.letterhead import Logo, OfficePath
from reviewer.memo.pdf_binding import BLANK, FIRST, LAST, LINK_SCHEME, BarePage, bare_pages, bind
from reviewer.memo.templates import office_file, render_blocks, render_page
from reviewer.memo.typesetting import drawing_files, free_memory, literal, typeset, without_glyphs
from reviewer.reference.files import REPORTS

_RUN = re.compile(r"[^\s/-]{7,}")
_PAGE_WIDTH = 480  # points
_WIDEST_LETTER = 6.8
# Some 40 connections. Typst holds every page of a run in memory.
_BLOCKS_AT_ONCE = 700
_MOST_CHARACTERS_NAMED = 5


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

    return literal(_RUN.sub(breakable, words))


def _span(span: Span, share: float, bare: bool) -> str:
    content = string(span.text, share)
    content = content if span.style == "plain" else f"{span.style}({content})"
    target = f'"{LINK_SCHEME}{span.link}"' if bare else f"<{span.link}>"
    return f"link({target}, {content})" if span.link else content


def _inline(spans: Text, share: float = 0.95, *, bare: bool) -> str:
    return " + ".join(_span(span, share, bare) for span in spans) or '""'


def _as_svg(logo: Logo) -> str:
    """Typst takes files from memory only as text."""
    size = f'width="{logo.width:.2f}" height="{logo.height:.2f}"'
    picture = f'<image {size} href="{data_uri(logo.content, logo.media_type)}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{picture}</svg>'


class _Press:
    """Typesets blocks inside the office's template, and remembers which characters they had."""

    def __init__(self, memo: Memo, templates: OfficePath | None) -> None:
        self._memo, self._templates = memo, templates
        self.characters: set[str] = set()

    def pdf(self, blocks: Sequence[Block | Sequence[Heading]], *, bare: bool = False) -> bytes:
        """A list of headings stands for a blank page with their bookmarks."""
        memo, logo, date = self._memo, self._memo.logo, self._memo.date
        names = drawing_files(drawings_in(block for block in blocks if isinstance(block, Block)))
        body = render_blocks(
            "blocks.typ.j2",
            blocks=blocks,
            blank=BLANK,
            marks=(FIRST, LAST) if bare else None,
            inline=partial(_inline, bare=bare),
            string=string,
            math=typst_math,
            files=names,
        )
        variables = {
            "title": literal(memo.title),
            "running_head": string(memo.running_head),
            "author": literal(memo.author),
            "date": f"datetime(year: {date.year}, month: {date.month}, day: {date.day})",
            "office_name": memo.office_name and string(memo.office_name),
            "logo": logo and f'image("logo.svg", width: {logo.width:.1f}pt, alt: "Logo")',
            "body": body,
        }
        files = {"main.typ": render_page("memo.typ.j2", self._templates, variables)}
        self.characters.update(files["main.typ"])
        files |= {name: svg for svg, name in names.items()}
        if logo:
            files["logo.svg"] = _as_svg(logo)
        whole = not bare and all(isinstance(block, Block) for block in blocks)
        # A template that is not on disk has no files beside it, and must not read the working folder's.
        root = self._templates if isinstance(self._templates, Path) else REPORTS
        try:
            return bytes(typeset(files, format="pdf", root=root, pdf_tags=whole))
        except typst.TypstError as error:
            if path := office_file(self._templates, "memo.typ.j2"):
                raise InputError.of(f"Typst cannot use this template: {error}", file=path) from None
            raise
        finally:
            if not whole:
                free_memory()


def _no_glyph_for(missing: Sequence[str]) -> str:
    named = [
        f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
        for character in missing[:_MOST_CHARACTERS_NAMED]
    ]
    named += [f"{len(missing) - len(named):,} more"] if len(missing) > len(named) else []
    return (
        f"the PDF shows an empty box for {listed(named)}, which no font at hand has; "
        "install a font with them, or write the memo as .docx or .html"
    )


def write(memo: Memo, templates: OfficePath | None) -> bytes:
    press, batches = _Press(memo, templates), memo.batches(_BLOCKS_AT_ONCE)
    first = next(batches, [])
    if len(first) < _BLOCKS_AT_ONCE:
        content = press.pdf([*memo.front, *first, *memo.back])
    else:
        pages: list[BarePage] = []
        for blocks in chain([first], batches):
            pages += bare_pages(press.pdf(blocks, bare=True), blocks)
        content = bind(press.pdf([*memo.front, *(page.headings for page in pages), *memo.back]), pages)
    if missing := without_glyphs(press.characters):
        memo.warn(_no_glyph_for(missing))
    return content
