"""The styles and the bullets that a Word memo needs, added to whatever an office's file has."""

from typing import Any

from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart

from reviewer.reference.files import REPORTS

_BULLETS = f"""<w:abstractNum {nsdecls("w")} w:abstractNumId="{{}}"><w:multiLevelType w:val="singleLevel"/>
<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>
<w:pPr><w:ind w:left="240" w:hanging="240"/></w:pPr></w:lvl></w:abstractNum>"""


def _by_name(document: Document) -> dict[str, Any]:
    """Word takes a style's name in either case, and keeps it in English whatever the id is."""
    return {style.name_val.casefold(): style for style in document.styles.element.style_lst if style.name_val}


def _numbering(document: Document) -> Any:
    part = document.part
    if not any(link.reltype == RELATIONSHIP_TYPE.NUMBERING for link in part.rels.values()):
        empty: Any = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        assert part.package is not None
        numbering = NumberingPart(
            PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, part.package
        )
        part.relate_to(numbering, RELATIONSHIP_TYPE.NUMBERING)
    return part.numbering_part.element


def _give_bullets(document: Document, style: Any) -> None:
    """Unless the style, or one that it is based on, names a list that the file has."""
    numbering, ancestor, seen = _numbering(document), style, set()
    while ancestor is not None and ancestor not in seen and not ancestor.xpath("w:pPr/w:numPr/w:numId"):
        seen.add(ancestor)
        ancestor = ancestor.base_style
    named = [] if ancestor is None else ancestor.xpath("w:pPr/w:numPr/w:numId/@w:val")
    if set(named) & set(numbering.xpath("w:num/@w:numId")):
        return
    definition = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    numbering.insert_element_before(parse_xml(_BULLETS.format(definition)), "w:num", "w:numIdMacAtCleanup")
    listed = style.get_or_add_pPr().get_or_add_numPr()
    listed.get_or_add_numId().val = numbering.add_num(definition).numId
    listed.get_or_add_ilvl().val = 0


def add_styles(document: Document) -> dict[str, str]:
    """Each style's id, by its name in lower case. An office's own style of the same name wins."""
    styles, present = document.styles.element, _by_name(document)
    taken = {style.styleId for style in styles.style_lst}
    ids: dict[str, str] = {}  # in the document, by that in our file
    added = []
    for style in parse_xml((REPORTS / "word-styles.xml").read_bytes()).findall(qn("w:style")):
        ours = style.styleId
        if (theirs := present.get(style.name_val.casefold())) is None:
            while style.styleId in taken:
                style.styleId += "0"
            added.append(theirs := style)
        ids[ours] = theirs.styleId
    for style in added:
        for link in style.xpath("w:basedOn | w:next"):
            link.set(qn("w:val"), ids[link.get(qn("w:val"))])
        styles.append(style)
    present = _by_name(document)
    _give_bullets(document, present["list bullet"])
    return {name: style.styleId for name, style in present.items()}
