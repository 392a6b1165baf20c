"""A PDF too long for Typst to hold at once, bound from parts.

The connections are typeset a batch at a time, on bare pages. The rest of the memo is then typeset around as
many blank pages, which get the template's own heads, feet and page numbers. Each bare page is then laid on
its blank.
"""

import io
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    Destination,
    DictionaryObject,
    NameObject,
    StreamObject,
)

from reviewer.memo.blocks import Block, Heading

# A link in a batch is typeset as an address with this scheme, and leads to its page once it is bound.
LINK_SCHEME = "memo:"
# Bookmarks that show where a batch's own pages are, among any that the template adds.
FIRST, LAST = "memo:first", "memo:last"
# A link by which a blank page is known.
BLANK = "memo:blank"
_LAID = NameObject("/MemoPage")


class BarePage(NamedTuple):
    page: PageObject
    headings: list[Heading]  # those that have bookmarks


def _bookmarks(outline: Sequence[Any]) -> Iterator[Destination]:
    for entry in outline:
        yield from _bookmarks(entry) if isinstance(entry, list) else (entry,)


def _between_marks(reader: PdfReader) -> list[int]:
    """The page of the FIRST bookmark, of the LAST, and of each one between them."""
    bookmarks = list(_bookmarks(reader.outline))
    titles = [bookmark.title for bookmark in bookmarks]
    wanted = bookmarks[titles.index(FIRST) : len(titles) - titles[::-1].index(LAST)]
    return [reader.get_destination_page_number(bookmark) or 0 for bookmark in wanted]


def bare_pages(batch: bytes, blocks: Sequence[Block]) -> list[BarePage]:
    reader = PdfReader(io.BytesIO(batch))
    first, *places, last = _between_marks(reader)
    pages = [BarePage(page, []) for page in reader.pages[first : last + 1]]
    headings = [block for block in blocks if isinstance(block, Heading) and block.is_bookmarked]
    for heading, place in zip(headings, places, strict=True):
        pages[place - first].headings.append(heading)
    return pages


def _stream(writer: PdfWriter, content: bytes) -> Any:
    stream = DecodedStreamObject()
    stream.set_data(content)
    return writer._add_object(stream)


def _lay(writer: PdfWriter, bare: PageObject, blank: PageObject, around: tuple[Any, Any]) -> None:
    """As a form, so that the page's content need not be parsed."""
    form = bare["/Contents"].clone(writer)
    assert isinstance(form, StreamObject)
    form[NameObject("/Subtype")] = NameObject("/Form")
    form[NameObject("/BBox")] = bare.mediabox
    form[NameObject("/Resources")] = bare.raw_get("/Resources").clone(writer)
    inherited: Any = blank["/Resources"]
    resources = DictionaryObject(inherited)
    resources[NameObject("/XObject")] = DictionaryObject(
        {**inherited.get("/XObject", DictionaryObject()).get_object(), _LAID: form.indirect_reference}
    )
    blank[NameObject("/Resources")] = resources
    blank[NameObject("/Contents")] = ArrayObject([around[0], blank.raw_get("/Contents"), around[1]])


def _addresses(page: PageObject) -> Iterator[tuple[str, Any]]:
    for annotation in (entry.get_object() for entry in page.annotations or ()):
        yield annotation["/A"].get("/URI", "") if "/A" in annotation else "", annotation


def _links(bare: PageObject, targets: dict[str, PageObject]) -> Iterator[DictionaryObject]:
    for address, annotation in _addresses(bare):
        if (target := targets.get(address.removeprefix(LINK_SCHEME))) is not None:
            link = DictionaryObject(
                {NameObject(key): annotation[key] for key in ("/Subtype", "/Rect", "/Border")}
            )
            link[NameObject("/Dest")] = ArrayObject([target.indirect_reference, NameObject("/Fit")])
            yield link


def bind(frame: bytes, pages: Sequence[BarePage]) -> bytes:
    """`frame` has a blank for each of `pages`."""
    writer = PdfWriter(clone_from=PdfReader(io.BytesIO(frame)))
    blanks = [page for page in writer.pages if BLANK in dict(_addresses(page))]
    pairs = list(zip(pages, blanks, strict=True))
    targets = {heading.anchor: blank for bare, blank in pairs for heading in bare.headings if heading.anchor}
    around = _stream(writer, b"q\n"), _stream(writer, f"\nQ {_LAID} Do".encode())
    for bare, blank in pairs:
        _lay(writer, bare.page, blank, around)
        kept = (annotation for address, annotation in _addresses(blank) if address != BLANK)
        blank.annotations = ArrayObject(annotation.indirect_reference for annotation in kept)
        for link in _links(bare.page, targets):
            writer.add_annotation(blank, link)
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()
