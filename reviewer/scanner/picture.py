"""A page as a PNG picture, with boxes highlighted."""

import ctypes
import struct
import zlib
from collections.abc import Iterable
from contextlib import closing

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from reviewer.common.problems import InputError
from reviewer.model.scan import Box
from reviewer.scanner.pdf import open_pdf

_LONG_SIDE = 1400  # pixels
_TINT = (1, 0.92, 0.35)


def page_picture(content: bytes, page: int, boxes: Iterable[Box] = ()) -> bytes:
    with open_pdf("the calc package", content) as pdf:
        if not 1 <= page <= len(pdf):
            raise InputError.of(f"there is no page {page}: the calc package has {len(pdf)}")
        try:
            with closing(pdf[page - 1]) as sheet:
                scale = _LONG_SIDE / max(sheet.get_size())
                with closing(sheet.render(scale=scale, rev_byteorder=True)) as bitmap:
                    pixels = np.array(bitmap.to_numpy()[:, :, :3])
                height, width, _ = pixels.shape
                tinted = np.zeros((height, width), bool)
                for left, bottom, right, top in boxes:
                    corners = [
                        _pixel(sheet.raw, width, height, x, y) for x, y in ((left, top), (right, bottom))
                    ]
                    (x0, x1), (y0, y1) = (sorted(pair) for pair in zip(*corners, strict=True))
                    tinted[y0:y1, x0:x1] = True
        except pypdfium2.PdfiumError:
            raise InputError.of(f"page {page} of the calc package is damaged, and cannot be shown") from None
    pixels[tinted] = pixels[tinted] * _TINT
    return _png(pixels)


def _pixel(page: object, width: int, height: int, x: float, y: float) -> tuple[int, int]:
    across, down = ctypes.c_int(), ctypes.c_int()
    pdfium.FPDF_PageToDevice(page, 0, 0, width, height, 0, x, y, across, down)
    return max(across.value, 0), max(down.value, 0)


def _png(pixels: NDArray[np.uint8]) -> bytes:
    """Written here, as nothing else would call for an imaging library."""
    height, width, _ = pixels.shape
    rows = np.pad(pixels.reshape(height, -1), ((0, 0), (1, 0)))  # each starts with its filter, none
    header = struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(rows.tobytes()), b"IEND")
    framed = (
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)
