"""The Word document that a memo is written into: ours, or an office's template, with the styles it needs."""

import io
import zipfile
from pathlib import Path

import docx
from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Pt
from docx.text.paragraph import Paragraph

from reviewer.common.problems import InputError
from reviewer.reference.files import REPORTS

_TEMPLATE_TYPE = b"wordprocessingml.template.main+xml"
_DOCUMENT_TYPE = b"wordprocessingml.document.main+xml"


def repacked(content: bytes) -> bytes:
    """The same parts with no times on them, and as a document even if it was saved as a template."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(stream, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            part = part.replace(_TEMPLATE_TYPE, _DOCUMENT_TYPE) if name == "[Content_Types].xml" else part
            target.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def text_width(document: Document) -> float:
    """In points."""
    section = document.sections[-1]
    margins = (section.left_margin or Inches(1)) + (section.right_margin or Inches(1))
    return ((section.page_width or Inches(8.5)) - margins) / Pt(1)


def _add_styles(document: Document, *, replace: bool) -> None:
    """An office's own style of the same name wins. Ours replace those of python-docx's blank document."""
    styles = document.styles.element
    for style in parse_xml((REPORTS / "word-styles.xml").read_bytes()):
        name = style.find(qn("w:name"))
        if name is None:
            continue
        present = styles.get_by_name(name.get(qn("w:val")))
        if present is not None and not replace:
            continue
        if present is not None:
            styles.remove(present)
        for tab in style.iter(qn("w:tab")):
            tab.set(qn("w:pos"), str(round(text_width(document) * 20)))
        if not replace:  # the numbering that our bullets name belongs to our blank document
            for numbering in list(style.iter(qn("w:numPr"))):
                numbering.getparent().remove(numbering)
        styles.append(style)


def _field(paragraph: Paragraph, code: str) -> None:
    paragraph._p.append(
        parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="{code}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')
    )


def _add_footer(document: Document, running_head: str) -> None:
    footer = document.sections[-1].footer.paragraphs[0]
    footer.style = document.styles["Footer"]
    footer.add_run(f"{running_head}\tPage ")
    _field(footer, "PAGE")
    footer.add_run(" of ")
    _field(footer, "NUMPAGES")


def open_document(template: Path | None, running_head: str) -> Document:
    if template is None:
        document = docx.Document()
        section = document.sections[0]
        section.left_margin = section.right_margin = Pt(66)
        section.top_margin = section.bottom_margin = Pt(60)
    else:
        try:
            document = docx.Document(io.BytesIO(repacked(template.read_bytes())))
        except (OSError, zipfile.BadZipFile, KeyError, ValueError, SyntaxError):
            message = "cannot be read as a Word document; close it in Word, or save it again as .docx"
            raise InputError.of(message, file=template) from None
    _add_styles(document, replace=template is None)
    if document.sections[-1].footer.is_linked_to_previous:
        _add_footer(document, running_head)
    return document
