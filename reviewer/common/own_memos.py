"""Telling a memo of ours from a calc package."""

import logging
import re
import zipfile
from pathlib import Path

from reviewer.common import limits
from reviewer.common.stamps import is_unedited

MEMO_TITLE = "Review of welded connections"
_WORD_TITLE = re.compile(rb"<(?:\w+:)?title\b[^>]*>([^<]*)<")


def is_our_memo(path: Path) -> bool:
    """Whether a PDF or Word file is a memo that any release wrote, even one since edited or marked up.

    Editors keep the title in a file's properties. An office's template may set none, so a stamp counts too.
    """
    suffix = path.suffix.lower()
    if suffix not in (".pdf", ".docx"):
        return False
    try:
        title = _pdf_title(path) if suffix == ".pdf" else _word_title(path)
        return title == MEMO_TITLE or (
            path.stat().st_size <= limits.FILE_BYTES and is_unedited(path.read_bytes(), suffix)
        )
    except Exception:  # a damaged file can raise anything, and the scanner will name its fault
        return False


def _pdf_title(path: Path) -> str | None:
    from pypdf import PdfReader

    if not (log := logging.getLogger("pypdf")).handlers:
        log.addHandler(logging.NullHandler())  # else each flaw that it gets past is printed
    with path.open("rb") as file:
        properties = PdfReader(file).metadata
        return properties.title if properties else None


def _word_title(path: Path) -> str | None:
    with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as part:
        found = _WORD_TITLE.search(part.read(limits.MEGABYTE))
    return found[1].decode() if found else None
