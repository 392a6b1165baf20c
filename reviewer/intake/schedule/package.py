"""The parts of an .xlsx file other than its sheets.

openpyxl is not used to read: it gives a formula or its stored value but not both, shows merged cells only
when it holds the whole workbook, and takes several times as long.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from reviewer.common import limits
from reviewer.intake.schedule.number_formats import BUILT_IN, Presenter, presenter
from reviewer.intake.schedule.sheet import STRUCK, trimmed

_CHUNK = 2**16
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Refused(ValueError):
    """The whole workbook is."""


class SheetPart(NamedTuple):
    name: str
    part: str
    hidden: bool


class Style(NamedTuple):
    present: Presenter | None
    struck: bool


class Package:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        # zipfile never unpacks more than the size that a part declares.
        if sum(member.file_size for member in self._zip.infolist()) > limits.UNPACKED_BYTES:
            limit = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise Refused(f"unpacked, this workbook is over the limit of {limit} MB; split the job")
        self._parts = {member.replace("\\", "/").lower(): member for member in self._zip.namelist()}
        main = self._related("")["officeDocument"]
        book, related = self._root(main), self._related(main)
        self.sheets = [
            SheetPart(
                sheet.attrib["name"], related[_relation(sheet)], sheet.get("state", "visible") != "visible"
            )
            for sheet in book.iterfind("{*}sheets/{*}sheet")
        ]
        if not self.sheets:
            raise KeyError("sheets")
        calculation = book.find("{*}calcPr")
        self.manual = calculation is not None and calculation.get("calcMode") == "manual"
        # A program that cannot calculate stores a zero for each formula, and asks Excel to start again.
        self.uncalculated = is_on(calculation, "fullCalcOnLoad")
        self.strings = self._strings(related.get("sharedStrings"))
        self.styles = self._styles(related.get("styles"), is_on(book.find("{*}workbookPr"), "date1904"))

    def records(self, part: str, holder: str) -> Iterator[Element]:
        """Each child of the element at the path `holder`, which is then let go; and last, the part's root."""
        builder = TreeBuilder()
        above = builder.start("part", {})  # our handle on the tree while it grows
        parser = XMLParser(target=builder)
        with self._zip.open(self._parts[part.lower()]) as file:
            while chunk := file.read(_CHUNK):
                if not len(above) and b"<!DOCTYPE" in chunk.replace(b"\0", b""):
                    raise Refused("this workbook declares XML entities, as no spreadsheet program does")
                parser.feed(chunk)
                if (found := above.find(holder)) is not None:
                    yield from found[:-1]  # the last may be unfinished
                    del found[:-1]
        parser.close()
        yield from above.iterfind(f"{holder}/*")
        yield above[0]

    def attached(self, part: str, kind: str) -> list[Element]:
        """The root of a sheet's comments or of its drawing, if it has them and they can be read."""
        try:
            return [self._root(self._related(part)[kind])]
        except (KeyError, ParseError):
            return []

    def _root(self, part: str) -> Element:
        return next(self.records(part, "nothing"))

    def _related(self, part: str) -> dict[str, str]:
        """The parts that this one refers to, by id and by kind."""
        folder, name = posixpath.split(part)
        found = {}
        for relation in self._root(posixpath.join(folder, "_rels", f"{name}.rels")):
            target = posixpath.normpath(posixpath.join(folder, relation.attrib["Target"])).lstrip("/")
            found[relation.attrib["Id"]] = found[relation.attrib["Type"].rpartition("/")[2]] = target
        return found

    def _strings(self, part: str | None) -> list[object]:
        records = self.records(part, "*") if part and part.lower() in self._parts else ()
        return [rich_text(record) for record in records if record.tag.endswith("}si")]

    def _styles(self, part: str | None, from_1904: bool) -> dict[str | None, Style]:
        """Only those that bear on a value, by the index that a cell gives."""
        if part is None:
            return {}
        root = self._root(part)
        codes = BUILT_IN | {
            int(number_format.attrib["numFmtId"]): number_format.attrib["formatCode"]
            for number_format in root.iterfind("{*}numFmts/*")
        }
        presenters = {number: presenter(code, from_1904=from_1904) for number, code in codes.items()}
        struck = {n for n, font in enumerate(root.iterfind("{*}fonts/*")) if _is_struck(font)}
        styles: dict[str | None, Style] = {
            str(index): Style(
                presenters.get(int(style.get("numFmtId", 0))), int(style.get("fontId", 0)) in struck
            )
            for index, style in enumerate(root.iterfind("{*}cellXfs/*"))
        }
        if "0" in styles:
            styles[None] = styles["0"]
        return {index: style for index, style in styles.items() if any(style)}


def rich_text(element: Element) -> object:
    """A string's text. A raised footnote digit stays raised, so that 95¹ is not read as 951."""
    pieces = []
    for child in element:
        if child.tag.endswith("}t"):
            pieces.append(child.text or "")
        elif child.tag.endswith("}r"):
            text, font = child.findtext("{*}t") or "", child.find("{*}rPr")
            if font is not None and text.strip() and _is_struck(font):
                return STRUCK
            raised = child.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
            pieces.append(text.translate(_RAISED) if raised else text)
    return plain_text("".join(pieces))


def plain_text(text: str) -> str | None:
    return trimmed(_ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text)


def is_on(element: Element | None, attribute: str) -> bool:
    return element is not None and element.get(attribute) in ("1", "true")


def _is_struck(font: Element) -> bool:
    strike = font.find("{*}strike")
    return strike is not None and strike.get("val") not in ("0", "false")


def _relation(sheet: Element) -> str:
    return {key.rpartition("}")[2]: value for key, value in sheet.items()}["id"]
