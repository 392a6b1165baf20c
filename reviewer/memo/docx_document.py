"""The memo as a Word document, with real styles, tables, pictures and editable equations."""

import datetime
import io
from functools import cache
from itertools import count
from pathlib import Path

from docx.document import Document
from docx.oxml import parse_xml
from markupsafe import Markup

from reviewer.memo.blocks import Memo
from reviewer.memo.docx_math import display_line
from reviewer.memo.docx_styles import open_document, repacked, text_width
from reviewer.memo.pdf import as_pictures
from reviewer.memo.templates import office_file, render_blocks


def _describe(document: Document, memo: Memo) -> None:
    properties = document.core_properties
    properties.title, properties.comments = memo.title, ""
    properties.author = properties.last_modified_by = memo.author[:255]
    properties.created = properties.modified = datetime.datetime.combine(memo.date, datetime.time(12))


def write(memo: Memo, templates: Path | None) -> bytes:
    document = open_document(office_file(templates, "memo.docx"), memo.running_head)
    pictures = as_pictures(memo.drawings)
    # The body is written as XML: python-docx's own calls slow down with every table and picture.
    body = render_blocks(
        "blocks.docx.xml.j2",
        memo=memo,
        width=text_width(document),
        style=cache(lambda name: document.styles[name].style_id),
        embed=cache(lambda content: document.part.get_or_add_image(io.BytesIO(content))[0]),
        pictures=pictures,
        next_id=count(10_000).__next__,
        equation=lambda left, line: Markup(display_line(left, line)),
    )
    page_settings = document.element.body.get_or_add_sectPr()
    for element in list(parse_xml(body)):
        page_settings.addprevious(element)
    _describe(document, memo)
    stream = io.BytesIO()
    document.save(stream)
    return repacked(stream.getvalue())
