"""The memo as a Word document, with real styles, tables, pictures and editable equations.

Its body is written as text, a few connections at a time: as a tree it would take ten times the memory, and
python-docx's own calls slow down with every table and picture.
"""

import datetime
import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import count

from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from markupsafe import Markup

from reviewer.memo.blocks import Memo, drawings_in
from reviewer.memo.docx_frame import number_pages, open_document, text_width
from reviewer.memo.docx_math import display_line
from reviewer.memo.docx_styles import add_styles
from reviewer.memo.letterhead import OfficePath
from reviewer.memo.page_fit import shares_without_broken_words
from reviewer.memo.templates import office_file, render_blocks
from reviewer.memo.typesetting import as_pictures

_PLACE = re.compile(rb"<[^<>]*memo-goes-here[^<>]*/>")
_BODY_TAG = re.compile(rb"<(\w+:)?body\b[^>]*")
_PREFIXES = ("w", "m", "r", "wp", "a", "pic")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _describe(document: Document, memo: Memo) -> None:
    properties = document.core_properties
    properties.title, properties.comments = memo.title, ""
    properties.author = properties.last_modified_by = memo.author[:255]
    properties.created = properties.modified = datetime.datetime.combine(memo.date, datetime.time(12))


def _embedder(document: Document) -> Callable[[bytes, str], str]:
    """Takes a picture and its media type, and gives its id. A template that was a memo may have ours."""
    main = document.part
    assert main.package is not None
    names = {part.partname for part in main.package.iter_parts()}
    numbers = count(1)

    @cache
    def embed(content: bytes, media_type: str) -> str:
        while True:
            key = f"memo{next(numbers)}"
            name = PackURI(f"/word/media/{key}.{media_type.removeprefix('image/')}")
            if key not in main.rels and name not in names:
                main.rels.add_relationship(RELATIONSHIP_TYPE.IMAGE, Part(name, media_type, content), key)
                return key

    return embed


def _body(memo: Memo, document: Document, styles: dict[str, str], *, in_template: bool) -> Iterator[bytes]:
    taken = set(document.element.xpath("//w:bookmarkStart/@w:id | //wp:docPr/@id"))
    free = (number for number in count(100_000) if str(number) not in taken)
    embed, next_id = _embedder(document), free.__next__
    pictures: dict[str, bytes] = {}

    def render(**variables: object) -> str:
        xml = render_blocks(
            "blocks.docx.xml.j2",
            memo=memo,
            width=text_width(document),
            style=lambda name: styles[name.casefold()],
            in_template=in_template,
            fitted=shares_without_broken_words,
            embed=embed,
            pictures=pictures,
            next_id=next_id,
            equation=lambda left, line: Markup(display_line(left, line)),
            **variables,
        )
        return _NOT_XML.sub("\ufffd", xml)

    stops = document.styles.element.get_by_id(styles["footer"]).xpath("w:pPr/w:tabs/w:tab/@w:pos")
    number_pages(document, render(part="footer", stops=stops, namespace=Markup(nsdecls("w"))))
    yield render(part="title").encode()
    for blocks in memo.parts():
        pictures |= as_pictures([drawing for drawing in drawings_in(blocks) if drawing.svg not in pictures])
        yield render(part="blocks", blocks=blocks).encode()


def _with_our_prefixes(tag: re.Match[bytes]) -> bytes:
    lacking = (prefix for prefix in _PREFIXES if f"xmlns:{prefix}=".encode() not in tag[0])
    return tag[0] + f" {nsdecls(*lacking)}".encode()


def _packed(document: Document, body: Iterable[bytes]) -> bytes:
    """With the body in its place, and no times on the parts."""
    saved, packed = io.BytesIO(), io.BytesIO()
    document.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.compress_type = zipfile.ZIP_DEFLATED
            pieces = [source.read(name)]
            if name == document.part.partname.membername:
                before, after = _PLACE.split(pieces[0])
                pieces = [_BODY_TAG.sub(_with_our_prefixes, before, count=1), *body, after]
            with target.open(entry, "w") as part:
                part.writelines(pieces)
    return packed.getvalue()


def write(memo: Memo, templates: OfficePath | None) -> bytes:
    template = office_file(templates, "memo.docx")
    document = open_document(template)
    body = list(_body(memo, document, add_styles(document), in_template=template is not None))
    document.element.body.sectPr.addprevious(parse_xml("<memo-goes-here/>"))
    _describe(document, memo)
    return _packed(document, body)
