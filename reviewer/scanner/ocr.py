"""Reading a page that is only a picture, with the optional RapidOCR."""

import ctypes
import re
import statistics
from collections.abc import Iterator
from contextlib import closing
from functools import cached_property
from importlib import import_module
from importlib.util import find_spec
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from reviewer.common.problems import InputError
from reviewer.model.scan import Box
from reviewer.scanner.document import Line
from reviewer.scanner.layout import lay_out
from reviewer.scanner.placed_text import Bar, Word

_LONG_SIDE = 2000  # pixels
_LEAST_SURE = 0.6
_FEWEST_LETTERS = 20  # fewer are specks on a blank page, or the labels of a drawing
_INK = 140  # of 255
_NOT_INSTALLED = (
    "OCR is not installed. In the clone, run this command as `python run.py ...`, which installs it; "
    'or run `pip install ".[ocr]"` there'
)


class Recogniser:
    def __init__(self) -> None:
        if not (find_spec("rapidocr") and find_spec("onnxruntime")):
            raise InputError.of(_NOT_INSTALLED)

    @cached_property
    def _engine(self) -> Any:
        return import_module("rapidocr").RapidOCR(
            params={"Global.log_level": "error", "Global.use_cls": False}
        )

    def lines(self, page: Any) -> list[Line]:
        scale = _LONG_SIDE / max(page.get_size())
        with closing(page.render(scale=scale)) as bitmap:
            pixels = np.array(bitmap.to_numpy()[:, :, :3])
        height, width, _ = pixels.shape
        ink = pixels.mean(axis=2) < _INK
        found = self._engine(pixels) if ink.any() else None
        if not found or not found.txts:
            return []
        runs = [
            (text, box)
            for text, box, sure in zip(found.txts, found.boxes, found.scores, strict=True)
            if sure > _LEAST_SURE and text.strip()
        ]
        if sum(len(text) for text, _ in runs) < _FEWEST_LETTERS:
            return []
        # A run's box is too loose to give a size of type, so all have the page's.
        size = 0.8 * statistics.median(float(box[3][1] - box[0][1]) for _, box in runs)
        slope = statistics.median(
            [float((box[1][1] - box[0][1]) / (box[1][0] - box[0][0])) for text, box in runs if len(text) > 20]
            or [0]
        )

        def on_page(box: Box) -> Box:
            corners = [_point(page, width, height, x, -y + slope * x) for x, y in (box[:2], box[2:])]
            (left, right), (bottom, top) = (sorted(pair) for pair in zip(*corners, strict=True))
            return left, bottom, right, top

        words = [word for text, box in runs for word in _words(text, box, size, slope)]
        return lay_out(words, list(_bars(ink, size, slope)), on_page)


def _words(text: str, box: NDArray[np.float32], size: float, slope: float) -> Iterator[Word]:
    """Placed by their letters, with the page's tilt taken out."""
    left, right, middle = float(box[:, 0].min()), float(box[:, 0].max()), float(box[:, 1].mean())
    baseline = slope * (left + right) / 2 - middle - 0.3 * size
    pitch = (right - left) / len(text)
    for word in re.finditer(r"\S+", text):
        yield Word.at(word[0], left + pitch * word.start(), left + pitch * word.end(), baseline, size)


def _bars(ink: NDArray[np.bool_], size: float, slope: float) -> Iterator[Bar]:
    """Level strokes that are longer than any in a letter."""
    edges = np.diff(np.pad(ink, ((0, 0), (1, 1))).astype(np.int8), axis=1)
    (rows, starts), (_, ends) = np.nonzero(edges == 1), np.nonzero(edges == -1)
    long = ends - starts > 1.1 * size
    last: list[Bar] = []
    for row, start, end in zip(rows[long].tolist(), starts[long].tolist(), ends[long].tolist(), strict=True):
        bar = Bar(start, end, slope * (start + end) / 2 - row)
        if not any(
            abs(bar.y - other.y) < 0.3 * size and bar.left < other.right and other.left < bar.right
            for other in last
        ):
            last = [*last[-20:], bar]
            yield bar


def _point(page: Any, width: int, height: int, x: float, y: float) -> tuple[float, float]:
    across, up = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDF_DeviceToPage(page.raw, 0, 0, width, height, 0, round(x), round(y), across, up)
    return across.value, up.value
