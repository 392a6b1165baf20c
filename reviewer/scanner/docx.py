"""Reading a Word file: paragraphs, tables and equations, on the pages where Word last put them."""

from collections.abc import Iterator
from itertools import pairwise
from xml.etree.ElementTree import Element, SubElement

from reviewer.common.problems import InputError
from reviewer.model.connection import DesignMethod
from reviewer.scanner.document import Document, Line
from reviewer.scanner.docx_body import main_part
from reviewer.scanner.layout import METHODS
from reviewer.scanner.spelling import inline_fraction

# Marks in the running text, taken out as it is cut into pages. XML cannot hold these characters.
_BREAK, _RENDERED_BREAK, _PICTURE = "\f", "\x0e", "\x0f"
_SKIPPED = {"del", "moveFrom", "instrText", "Fallback", "rPr", "sectPr"}
_FIXED = {"tab": "  ", "cr": "\n", "noBreakHyphen": "-", "lastRenderedPageBreak": _RENDERED_BREAK}
_FIXED |= dict.fromkeys(("blip", "imagedata", "altChunk"), _PICTURE)

Block = tuple[str, DesignMethod | None]


def read_docx(name: str, content: bytes) -> Document:
    root = main_part(name, content)
    try:
        _break_at_sections(root)
        blocks = list(_blocks(root))
    except RecursionError:
        raise InputError.of(
            "is nested too deeply to read. Save it as a PDF, and scan that", file=name
        ) from None
    pages, pictured = _paginate(blocks)
    document = Document(pages)
    document.notices.append("A Word file has no fixed pages. These follow the page breaks saved in it.")
    for number, lines in enumerate(pages, 1):
        document.texts.append("\n".join(line.text for line in lines))
        if not lines:
            document.unread[number] = "no_text"
        elif number in pictured:
            document.pictures.append(number)
    return document


def _paginate(blocks: list[Block]) -> tuple[list[list[Line]], set[int]]:
    pages: list[list[Line]] = [[]]
    pictured = set()
    for text, column in blocks:
        for piece in text.replace(_BREAK, f"\n{_BREAK}\n").replace(_RENDERED_BREAK, "\n\x0e\n").split("\n"):
            if _PICTURE in piece:
                pictured.add(len(pages))
            # Word records a typed break a second time, as rendered, at the top of the page that it starts.
            if piece == _BREAK or (piece == _RENDERED_BREAK and (pages[-1] or len(pages) in pictured)):
                pages.append([])
            elif shown := piece.replace(_PICTURE, "").replace(_RENDERED_BREAK, "").strip():
                pages[-1].append(Line(shown, column=column))
    if pages[1:] and not pages[-1] and len(pages) not in pictured:
        pages.pop()
    return pages, pictured


def _tag(node: Element) -> str:
    return node.tag.rpartition("}")[2]


def _setting(node: Element, tag: str, key: str = "val") -> str | None:
    """An attribute of the first `tag` in or under a node: empty where it is not given, None with no tag."""
    found = node if _tag(node) == tag else node.find(f".//{{*}}{tag}")
    if found is None:
        return None
    return next((value for name, value in found.attrib.items() if name.endswith("}" + key)), "")


def _within(node: Element, *tags: str) -> Iterator[Element]:
    """The outermost of these under a node, through content controls and any other wrappers."""
    for child in node:
        if _tag(child) in tags:
            yield child
        elif _tag(child) not in _SKIPPED:
            yield from _within(child, *tags)


def _break_at_sections(root: Element) -> None:
    """A section's settings stand at its end, but their type says how it starts."""
    ends = [
        (node, settings)
        for node in _within(root, "p", "sectPr")
        if (settings := node if _tag(node) == "sectPr" else node.find("{*}pPr/{*}sectPr")) is not None
    ]
    for (paragraph, _), (_, following) in pairwise(ends):
        start = following.find("{*}type")
        if start is None or _setting(start, "type") not in ("continuous", "nextColumn"):
            SubElement(paragraph, "br", {"{}type": "page"})


def _blocks(node: Element) -> Iterator[Block]:
    for block in _within(node, "tbl", "p", "altChunk", "oMathPara", "oMath"):
        if _tag(block) == "tbl":
            yield from _table(block)
        else:
            yield _text(block), None


def _table(table: Element) -> Iterator[Block]:
    columns: dict[DesignMethod, list[str]] = {}
    for row in [*_within(table, "tr"), Element("end")]:
        cells = [_text(cell).strip("\n ") for cell in _within(row, "tc")]
        # A row that straddles two pages records the break in every cell.
        if any(_RENDERED_BREAK in cell for cell in cells):
            cells = [cell.replace(_RENDERED_BREAK, "") for cell in cells]
            yield from _emptied(columns)
            yield _RENDERED_BREAK, None
        if len(cells) == len(columns) == 2 and set(cells) != METHODS.keys():
            for texts, cell in zip(columns.values(), cells, strict=True):
                texts.append(cell)
            continue
        yield from _emptied(columns)
        columns = {METHODS[cell]: [] for cell in cells} if set(cells) == METHODS.keys() else {}
        yield "  ".join(cells), None


def _emptied(columns: dict[DesignMethod, list[str]]) -> Iterator[Block]:
    for method, texts in columns.items():
        yield "\n".join(texts), method
        texts.clear()


def _text(node: Element) -> str:
    tag = _tag(node)
    if tag in _SKIPPED or tag in _FIXED:
        return _FIXED.get(tag, "")
    if tag == "t":
        return node.text or ""
    if tag == "br":
        return _BREAK if _setting(node, "br", "type") == "page" else "\n"
    if tag == "sym":
        code = _setting(node, "sym", "char") or ""
        return chr(int(code, 16)) if len(code) == 4 and not code.strip("0123456789abcdefABCDEF") else " "
    if tag == "pPr":
        return _RENDERED_BREAK if _setting(node, "pageBreakBefore") in ("", "1", "true", "on") else ""
    if tag in ("f", "d", "rad", "sup", "eqArr", "m", "oMathPara"):
        return _math(tag, node)
    text = "".join(map(_text, node))
    if tag == "r" and _setting(node, "vertAlign") == "superscript":
        return "^" + text
    if tag == "txbxContent":
        return "\n" + text
    return text + "\n" if tag == "p" else text


def _math(tag: str, node: Element) -> str:
    if tag == "sup":
        return f"^({''.join(map(_text, node))})"
    if tag in ("eqArr", "oMathPara"):  # an ampersand only marks where the rows line up
        return "\n".join(_text(row).replace("&", "") for row in _within(node, "e", "oMath", "r"))
    if tag == "m":
        return "\n".join("  ".join(map(_text, _within(row, "e"))) for row in _within(node, "mr"))
    if tag == "f":
        above, below = ("".join(map(_text, node.findall("{*}" + part))) for part in ("num", "den"))
        return f" {inline_fraction(above, below)} "
    inside = ", ".join(map(_text, _within(node, "e")))
    return f"√({inside})" if tag == "rad" else f"({inside})"
