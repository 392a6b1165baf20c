"""Finding a Word file's main part, which need not be word/document.xml."""

import io
import posixpath
import zipfile
import zlib
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from reviewer.common.problems import InputError

_MOST_XML_BYTES = 100_000_000
_RELATIONSHIPS, _USUAL_PART = "_rels/.rels", "word/document.xml"
_NOT_WORD = "is not a PDF, a Word file or text. Print it to a PDF, and scan that"
_DAMAGED = "is a damaged Word file, and nothing in it was read"


def main_part(name: str, content: bytes) -> Element:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = {_part_name(part.filename): part for part in archive.infolist()}
            named = (
                _named_part(_parse(name, archive, parts[_RELATIONSHIPS])) if _RELATIONSHIPS in parts else None
            )
            if named and named not in parts:
                raise InputError.of(f"{_DAMAGED}: its main part, {named}, is missing", file=name)
            part = parts.get(named or _USUAL_PART)
            if part is None or part.filename.endswith(".bin"):  # a binary workbook
                raise InputError.of(_NOT_WORD, file=name)
            root = _parse(name, archive, part)
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, RuntimeError):
        raise InputError.of(_DAMAGED, file=name) from None
    if root.tag.rpartition("}")[2] != "document":  # workbooks and slides name a main part too
        raise InputError.of(_NOT_WORD, file=name)
    return root


def _parse(name: str, archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Element:
    if part.file_size > _MOST_XML_BYTES:
        raise InputError.of("is too large to read. Save it as a PDF, and scan that", file=name)
    return ElementTree.fromstring(archive.read(part))


def _named_part(relationships: Element) -> str | None:
    for relationship in relationships:
        if relationship.get("Type", "").endswith("/officeDocument"):
            return _part_name(relationship.get("Target", ""))
    return None


def _part_name(path: str) -> str:
    return posixpath.normpath(unquote(path).replace("\\", "/")).lstrip("/").lower()
