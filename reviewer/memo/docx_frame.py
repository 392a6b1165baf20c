"""The Word document that a memo is written into: a blank one or an office's template, with page numbers."""

import io
import re
import zipfile
from typing import Any

import docx
from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Pt

from reviewer.common.problems import InputError
from reviewer.memo.letterhead import OfficePath

_TEMPLATE_TYPE = b"wordprocessingml.template.main+xml"
_DOCUMENT_TYPE = b"wordprocessingml.document.main+xml"
# A second copy of the styles, for Word 2010, which would lack ours; and the template's own preview.
_STALE_PARTS = ("/stylesWithEffects", "/thumbnail")
_NEWEST_MODE = (
    f'<w:compatSetting {nsdecls("w")} w:name="compatibilityMode" w:val="15" '
    'w:uri="http://schemas.microsoft.com/office/word"/>'
)
# The settings that the schema puts after w:compat.
_AFTER_COMPAT = (
    *("w:docVars", "w:rsids", "m:mathPr", "w:attachedSchema", "w:themeFontLang", "w:clrSchemeMapping"),
    *("w:doNotIncludeSubdocsInStats", "w:doNotAutoCompressPictures", "w:forceUpgrade", "w:captions"),
    *("w:readModeInkLockDown", "w:smartTagType", "sl:schemaLibrary", "w:shapeDefaults"),
    *("w:doNotEmbedSmartTags", "w:decimalSymbol", "w:listSeparator"),
)


def _blank() -> Document:
    document = docx.Document()
    styles, settings = document.styles.element, document.settings.element
    for unwanted in (
        *styles.xpath("w:style[not(@w:default) or @w:type='paragraph']"),
        *settings.xpath("w:zoom"),
    ):
        unwanted.getparent().remove(unwanted)
    document.part.numbering_part.element.clear()
    section = document.sections[0]
    section.left_margin = section.right_margin = Pt(66)
    section.top_margin, section.bottom_margin, section.footer_distance = Pt(50), Pt(54), Pt(30)
    return document


def _read(template: OfficePath) -> Document:
    """As a document, even if it was saved as a template."""
    stream = io.BytesIO()
    try:
        with (
            zipfile.ZipFile(io.BytesIO(template.read_bytes())) as source,
            zipfile.ZipFile(stream, "w") as target,
        ):
            for name in source.namelist():
                part = source.read(name)
                is_types = name == "[Content_Types].xml"
                target.writestr(name, part.replace(_TEMPLATE_TYPE, _DOCUMENT_TYPE) if is_types else part)
        return docx.Document(stream)
    except (OSError, zipfile.BadZipFile, KeyError, ValueError, SyntaxError):
        message = "cannot be read as a Word document; close it in Word, or save it again as .docx"
        raise InputError.of(message, file=template) from None


def _leave_compatibility_mode(document: Document) -> None:
    settings = document.settings.element
    if (compat := settings.find(qn("w:compat"))) is None:
        compat = settings.insert_element_before(parse_xml(f"<w:compat {nsdecls('w')}/>"), *_AFTER_COMPAT)
    for setting in list(compat):
        if setting.get(qn("w:name")) == "compatibilityMode":
            compat.remove(setting)
    compat.append(parse_xml(_NEWEST_MODE))


def open_document(template: OfficePath | None) -> Document:
    document = _read(template) if template else _blank()
    document.element.body.get_or_add_sectPr()
    assert document.part.package is not None
    for links in (document.part.rels, document.part.package.rels):
        for key in [key for key, link in links.items() if link.reltype.endswith(_STALE_PARTS)]:
            del links[key]
    _leave_compatibility_mode(document)
    return document


def text_width(document: Document) -> float:
    """In points."""
    section = document.sections[-1]
    margins = (section.left_margin or Inches(1)) + (section.right_margin or Inches(1))
    return ((section.page_width or Inches(8.5)) - margins) / Pt(1)


def _has_page_number(story: Any) -> bool:
    # Word may cut a field's code into several runs.
    pieces = story.xpath(".//w:fldSimple/@w:instr | .//w:instrText/text() | .//w:fldChar/@w:fldCharType")
    codes = "".join(piece if piece.is_text else f" {piece} " for piece in pieces)
    return bool(re.search(r"\bPAGE\b", codes, re.IGNORECASE) or story.xpath(".//w:pgNum"))


def number_pages(document: Document, paragraph: str) -> None:
    """Add `paragraph` to each footer whose pages have no number, but for a first page that has its own."""
    section = document.sections[-1]
    kinds: list[tuple[Any, Any]] = [(section.header, section.footer)]
    if document.settings.odd_and_even_pages_header_footer:
        kinds.append((section.even_page_header, section.even_page_footer))
    for header, footer in kinds:
        # Merely to look at a header that no section has would make one.
        has_header = document.element.xpath("//w:sectPr/w:headerReference")
        if _has_page_number(story := footer._element) or (has_header and _has_page_number(header._element)):
            continue
        if len(story) == 1 and not story.xpath("w:p/*[not(self::w:pPr)] | *[not(self::w:p)] | .//w:pBdr"):
            story.remove(story[0])
        story.append(parse_xml(paragraph))
