"""Reading a page that is only a picture, with the optional RapidOCR."""

import ctypes
import re
import statistics
from collections.abc import Iterator
from contextlib import closing
from functools import cached_property
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple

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
# Spaces are often lost: after a mark or PL, and on either side of a definition's sign.
_PIECE = re.compile(r"[A-Z]+-?\d+(?=[A-Z]{4})|^PL(?=[tL]$)|:?=|(?:(?!:?=)\S)+")
_INK = 140  # of 255
_NOT_INSTALLED = (
    "OCR is not installed. In the clone, run this command as `python run.py ...`, which installs it; "
    'or run `pip install ".[ocr]"` there'
)


class _Run(NamedTuple):
    text: str
    box: NDArray[np.float32]
    words: list[tuple[str, float, float]]  # each with its left and right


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
        found = self._engine(pixels, return_word_box=True) if ink.any() else None
        if not found or not found.txts:
            return []
        runs = [
            _Run(
                text,
                box,
                [(word, min(x for x, _ in at), max(x for x, _ in at)) for word, _, at in words if at],
            )
            for text, box, sure, words in zip(
                found.txts, found.boxes, found.scores, found.word_results, strict=False
            )
            if sure > _LEAST_SURE and text.strip()
        ]
        if sum(len(text) for text, *_ in runs) < _FEWEST_LETTERS:
            return []
        # A run's box is too loose to give a size of type, so all have the page's.
        size = 0.8 * statistics.median(float(box[3][1] - box[0][1]) for _, box, _ in runs)
        slope = statistics.median(
            [
                float((box[1][1] - box[0][1]) / (box[1][0] - box[0][0]))
                for text, box, _ in runs
                if len(text) > 20
            ]
            or [0]
        )

        def on_page(box: Box) -> Box:
            corners = [_point(page, width, height, x, -y + slope * x) for x, y in (box[:2], box[2:])]
            (left, right), (bottom, top) = (sorted(pair) for pair in zip(*corners, strict=True))
            return left, bottom, right, top

        words = [word for run in runs for word in _words(run, size, slope)]
        return lay_out(words, list(_bars(ink, size, slope)), on_page)


def _words(run: _Run, size: float, slope: float) -> Iterator[Word]:
    """With the page's tilt taken out."""
    middle_x, middle_y = (float(mean) for mean in run.box.mean(axis=0))
    baseline = slope * middle_x - middle_y - 0.3 * size
    for text, left, right in run.words:
        for piece in _PIECE.finditer(text):
            start, end = (left + (right - left) * at / len(text) for at in piece.span())
            yield Word.at(piece[0], start, end - 0.15 * size, baseline, size)


def _bars(ink: NDArray[np.bool_], size: float, slope: float) -> Iterator[Bar]:
    """Level strokes that are longer than any in a letter, and are not the side of a table's cell."""
    edges = np.diff(np.pad(ink, ((0, 0), (1, 1))).astype(np.int8), axis=1)
    (rows, starts), (_, ends) = np.nonzero(edges == 1), np.nonzero(edges == -1)
    long = ends - starts > 1.1 * size
    last: list[Bar] = []
    for row, start, end in zip(rows[long].tolist(), starts[long].tolist(), ends[long].tolist(), strict=True):
        bar = Bar(start, end, slope * (start + end) / 2 - row)
        reach = slice(max(row - int(size), 0), row + int(size))
        ruled = any(ink[reach, x].mean() > 0.45 for x in (start, start + 1, end - 2, end - 1))
        if not ruled and not any(
            abs(bar.y - other.y) < 0.3 * size and bar.left < other.right and other.left < bar.right
            for other in last
        ):
            last = [*last[-20:], bar]
            yield bar


def _point(page: Any, width: int, height: int, x: float, y: float) -> tuple[float, float]:
    across, up = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDF_DeviceToPage(page.raw, 0, 0, width, height, 0, round(x), round(y), across, up)
    return across.value, up.value
