"""Telling what a file is by its content, and refusing clearly what cannot be read."""

from pathlib import Path, PurePath

from reviewer.common.problems import InputError
from reviewer.scanner.document import Document, Progress

MOST_BYTES = 500_000_000
MOST_TEXT_BYTES = 50_000_000
_OFFICE_CONTAINER = b"\xd0\xcf\x11\xe0"
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"GIF8")


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError.of("this is a folder; name a file in it", file=path)
        _check_size(str(path), path.stat().st_size, MOST_BYTES)
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError.of("there is no such file", file=path) from None
    except OSError as error:
        raise InputError.of(f"cannot be read: {error.strerror}", file=path) from None


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def read_document(name: str, content: bytes, progress: Progress | None, *, ocr: bool = False) -> Document:
    _check_size(name, len(content), MOST_BYTES)
    if is_pdf(content):
        from reviewer.scanner.pdf import read_pdf

        return read_pdf(name, content, progress, ocr=ocr)
    if reason := _why_not(PurePath(name).suffix.lower(), content):
        raise InputError.of(reason, file=name)
    if content.startswith(b"PK\x03\x04"):
        from reviewer.scanner.docx import read_docx

        document = read_docx(name, content)
    else:
        from reviewer.scanner.plain import read_text

        _check_size(name, len(content), MOST_TEXT_BYTES)
        document = read_text(name, content)
    if progress:
        progress(len(document.texts), len(document.texts))
    return document


def _check_size(name: str, size: int, most: int) -> None:
    if size > most:
        message = (
            f"is {size / 1e6:,.0f} MB, and the limit is {most / 1e6:,.0f} MB. Split it, and scan each part"
        )
        raise InputError.of(message, file=name)


def _why_not(suffix: str, content: bytes) -> str | None:
    if not content:
        return "is empty"
    if content.startswith(_OFFICE_CONTAINER):
        return "is encrypted, or in an old Office format. Save it as a PDF with no password, and scan that"
    if content.startswith(_PICTURES):
        return "is a picture, with no text to read. Print it to a PDF, and read that with --ocr"
    if content.startswith(b"{\\rtf"):
        return "is in Rich Text Format. Save it as a PDF or as .docx, and scan that"
    if suffix == ".pdf" or (suffix == ".docx" and not content.startswith(b"PK\x03\x04")):
        return f"is damaged, or is not the {suffix} file that its name says. Nothing in it was read"
    return None
