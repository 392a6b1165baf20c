"""An office's name and logo."""

import zipfile
from dataclasses import dataclass
from pathlib import Path

from reviewer.common.problems import InputError

# An office's file or folder: on disk, or in an archive that the web page holds in memory.
OfficePath = Path | zipfile.Path

_LARGEST = 5 * 2**20  # bytes
_BOX = (160, 40)  # points


@dataclass(frozen=True)
class Logo:
    content: bytes
    media_type: str
    width: float  # as it is printed, in points
    height: float


def read_logo(path: OfficePath) -> Logo:
    from docx.image.image import Image

    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST + 1)
    except OSError as error:
        raise InputError.of(f"the logo cannot be read: {error.strerror}", file=path) from None
    if len(content) > _LARGEST:
        raise InputError.of(f"a logo may be at most {_LARGEST // 2**20} MB", file=path)
    try:
        image = Image.from_blob(content)
        scale = min(_BOX[0] / image.px_width, _BOX[1] / image.px_height)
    except Exception:  # the reader has no one error for a damaged picture
        raise InputError.of(
            "expected a PNG or JPEG picture for the logo; save it again as PNG", file=path
        ) from None
    if image.content_type not in ("image/png", "image/jpeg"):
        raise InputError.of("expected a PNG or JPEG picture for the logo", file=path)
    return Logo(content, image.content_type, image.px_width * scale, image.px_height * scale)


def read_office_name(name: str | None) -> str | None:
    """On one line, without the control characters that no document can hold."""
    return (
        " ".join("".join(character if character.isprintable() else " " for character in name or "").split())
        or None
    )
